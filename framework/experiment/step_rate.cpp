#include "framework/experiment/step_rate.hpp"

#include <map>

#include "framework/error.hpp"

namespace rhythmlab {
namespace {

/// Any other fault is reported later, at its place in the experiment.
bool lacks_rate(const Source& source) {
  try {
    outline_recording(source);
    return false;
  } catch (const SettingError& error) {
    return error.key() == "rate";
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void read_untimed_rows_as_steps(std::vector<Point>& points) {
  std::map<std::string, bool> untimed;
  for (Point& point : points) {
    std::optional<Source>& source = point.data.source;
    if (!source || source->file.empty() || source->rate) continue;
    // A recording's model is made without the simulator's settings, but a rate among them says that time matters.
    if (!point.model->counts_steps() || point.data.simulator.contains("rate")) continue;
    const auto [known, is_new] = untimed.try_emplace(to_yaml_line(point.data.node));
    if (is_new) known->second = lacks_rate(*source);
    if (known->second) source->rate = 1;
  }
}

}  // namespace rhythmlab
