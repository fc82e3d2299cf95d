#include "framework/model/catalog.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"
#include "models/heart_rate/baselines.hpp"
#include "models/heart_rate/metrics.hpp"
#include "models/heart_rate/problem.hpp"
#include "models/heart_rate/simulator.hpp"
#include "models/heart_rate/truth.hpp"

namespace rhythmlab {
namespace heart_rate {
namespace {

constexpr double least_sampling_rate = 12;  // Hz: below it the band-pass filters have no band left

class HeartRate final : public Model {
 public:
  explicit HeartRate(const Settings& settings) : options_(configured<Options>(settings)) { options_.check(); }

  Capabilities capabilities() const override {
    Capabilities offered{Capability::sampled, Capability::transition_density, Capability::one_state};
    if (options_.needs_estimates()) offered.add(Capability::feedback);
    return offered;
  }

  std::vector<Quantity> quantities() const override {
    std::vector<Quantity> list = {{"heart_rate", "bpm", false, options_.lowest, options_.highest}, {"usable", ""}};
    for (const Sensor& sensor : sensors()) {
      if (sensor.method == options_.method) list.push_back({sensor.name + "_contribution", "%"});
    }
    return list;
  }

  std::vector<Role> roles() const override { return sensor_roles(); }
  std::size_t state_count() const override { return 1; }
  std::vector<Metric> metrics() const override { return beat_metrics(); }
  std::size_t default_steps() const override { return 150; }
  Simulation simulate(std::size_t steps, Random& random) const override {
    return simulate_run(options_, steps, random);
  }
  std::vector<ChannelSize> simulated_channels(std::size_t steps) const override {
    return channels_of_run(options_, steps);
  }
  std::vector<Series> truth(const Recording& clean) const override { return true_rates(clean, options_); }

  std::unique_ptr<Problem> prepare(const std::vector<Series>& channels, bool /*simulated*/) const override {
    const double begin = thread_seconds();
    Signals signals{options_, Windows::over(channels, options_), {options_.lowest, options_.highest}, {}};
    for (const Series& channel : channels) {
      if (uses(channel.name)) signals.channels.push_back(without_flat_stretches(channel));
    }
    check(signals);
    auto problem = std::make_unique<HeartRateProblem>(signals);
    problem->charged_seconds = thread_seconds() - begin;
    return problem;
  }

 private:
  bool uses(const std::string& channel) const {
    if (channel.starts_with("ppg")) return options_.use_ppg;
    if (channel.starts_with("acc")) return options_.use_acc;
    return channel != "ecg" || options_.use_ecg;
  }

  void check(const Signals& signals) const {
    if (signals.channels.size() == signals.of("acc").size()) {
      throw InputError("there is no PPG or ECG to find a pulse in; name one with --channel ppg=NAME or data.channels");
    }
    for (const Series& channel : signals.channels) {
      if (channel.rate >= least_sampling_rate) continue;
      throw InputError(
          fmt::format("{} is sampled at {:g} Hz, and at least {} Hz is needed; check the rate, or leave it out",
                      channel.name, channel.rate, least_sampling_rate));
    }
    if (signals.windows.count == 0) {
      const Series& channel = signals.channels.front();
      throw InputError(fmt::format("the recording lasts {:.3g} s, shorter than one window of {:g} s; use a longer one",
                                   channel.time(channel.values.size()) - channel.start, options_.window));
    }
  }

  Options options_;
};

/// Windows overlap, so a smoother counts each sample several times; the offline tracker's likelihood is flatter.
Tracker tracker(const char* filter, Settings settings) {
  settings["method"] = std::string("robust");
  return {.filter = filter,
          .filter_settings = {{"points", 360.0}, {"estimate", std::string("median")}},
          .model_settings = std::move(settings),
          .columns = {"heart_rate", "heart_rate_sd", "usable"}};
}

}  // namespace
}  // namespace heart_rate

void add_heart_rate(Catalog& catalog) {
  catalog.add(ModelEntry{
      .name = "heart-rate",
      .summary = "The heart rate under motion, from PPG, accelerometer and ECG in any mix (Nathan and Jafari 2018).",
      .parameters = declared_parameters<heart_rate::Options>(),
      .make = [](const Settings& settings) { return std::make_unique<heart_rate::HeartRate>(settings); },
      .causal = heart_rate::tracker("grid", {}),
      .offline = heart_rate::tracker("grid-smoother", {{"sharpness", 1.2}}),
  });
  heart_rate::add_baselines(catalog);
}

}  // namespace rhythmlab
