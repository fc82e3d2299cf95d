#include "framework/model/catalog.hpp"

#include "framework/error.hpp"
#include "models/ecg/denoisers.hpp"
#include "models/ecg/metrics.hpp"
#include "models/ecg/problem.hpp"
#include "models/ecg/simulator.hpp"

namespace rhythmlab {
namespace {

class Ecg final : public Model {
 public:
  explicit Ecg(const Settings& settings) : options_(configured<ecg::Options>(settings)) {
    for (const auto& [key, list] :
         {std::pair{"amplitudes", options_.amplitudes}, {"centres", options_.centres}, {"widths", options_.widths}}) {
      if (list.size() != ecg::wave_count) {
        throw SettingError(key, std::string(key) + " needs five numbers, for the P, Q, R, S and T waves");
      }
    }
    if (options_.amplitudes == NumberList(ecg::wave_count)) {
      throw SettingError("amplitudes", "amplitudes are all 0, which is no heartbeat; give at least one wave a height");
    }
    const Layout layout = ecg::Equations{options_}.layout();
    for (const Quantity& state : layout.states) {
      if (state.name != "signal") quantities_.push_back(state);
    }
  }

  Capabilities capabilities() const override {
    return {Capability::sampled, Capability::gaussian, Capability::conditionally_linear};
  }

  std::vector<Role> roles() const override {
    return {{"ecg", {"mlii", "ii", "ecg", "ekg", "lead", "mcl", "ml", "i", "iii", "v", "v5", "v2", "v1", "avf"}}};
  }

  std::vector<Quantity> quantities() const override { return quantities_; }
  std::size_t state_count() const override { return options_.states; }
  std::vector<Metric> metrics() const override { return ecg::denoising_metrics(); }
  std::size_t default_steps() const override { return static_cast<std::size_t>(10 * options_.rate); }

  Simulation simulate(std::size_t steps, Random& random) const override {
    return ecg::simulate_ecg(options_, steps, random);
  }
  std::vector<ChannelSize> simulated_channels(std::size_t steps) const override {
    return {{"ecg", options_.rate, steps}};
  }

  std::vector<Series> truth(const Recording& clean) const override {
    Series signal = *find_series(clean.channels, "ecg");
    signal.name = "signal";
    return {signal};
  }

  /// A simulated lead is set up like any other: its filters are told none of the generator's parameters.
  std::unique_ptr<Problem> prepare(const std::vector<Series>& channels, bool /*simulated*/) const override {
    return std::make_unique<ecg::EcgProblem>(*find_series(channels, "ecg"), options_);
  }

 private:
  ecg::Options options_;
  std::vector<Quantity> quantities_{{"signal"}, {"baseline"}};
};

}  // namespace

void add_ecg(Catalog& catalog) {
  const std::vector<std::string> columns{"signal", "signal_sd", "baseline"};
  catalog.add(ModelEntry{
      .name = "ecg",
      .summary =
          "An ECG lead as five Gaussian waves over the phase of the heartbeat (Lin 2011), fitted to the recording.",
      .parameters = declared_parameters<ecg::Options>(),
      .make = [](const Settings& settings) { return std::make_unique<Ecg>(settings); },
      .causal = Tracker{.filter = "beat-filter", .columns = columns},
      .offline = Tracker{.filter = "beat-smoother", .columns = columns}});
  ecg::add_denoisers(catalog);
}

}  // namespace rhythmlab
