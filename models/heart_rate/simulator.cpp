#include "models/heart_rate/simulator.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "framework/numeric/random.hpp"
#include "framework/signal/resample.hpp"
#include "models/heart_rate/windows.hpp"

namespace rhythmlab::heart_rate {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double rest_seconds = 30;
constexpr std::array<std::pair<const char*, const char*>, 6> worn_channels{
    {{"ppg1", ""}, {"ppg2", ""}, {"acc1", "g"}, {"acc2", "g"}, {"acc3", "g"}, {"ecg", "mV"}}};

/// A smooth random curve about zero, with unit variance.
class Wander {
 public:
  explicit Wander(Random& random) {
    for (Wave& wave : waves_) wave = {random.uniform(40, 200), random.uniform(0, turn)};
  }
  double at(double time) const {
    double sum = 0;
    for (const Wave& wave : waves_) sum += std::sin(turn * time / wave.period + wave.phase);
    return sum / std::numbers::sqrt2;
  }

 private:
  struct Wave {
    double period;  ///< seconds
    double phase;
  };
  std::array<Wave, 4> waves_;
};

double pulse_wave(double beats) { return std::sin(turn * beats) + 0.35 * std::sin(2 * turn * beats + 1); }

/// An R wave at each whole beat, and a T wave after it.
double ecg_wave(double beats, double bpm) {
  const double seconds = (beats - std::round(beats)) * 60 / bpm;
  const double after = beats - std::floor(beats);
  return std::exp(-std::pow(seconds / 0.018, 2)) + 0.2 * std::exp(-std::pow((after - 0.35) / 0.08, 2));
}

/// The steps, and the arm's swing at half their rate.
double gait(double steps, double lag) {
  return std::sin(turn * steps - lag) + 0.5 * std::sin(turn * steps / 2 - 2 * lag);
}

}  // namespace

std::vector<ChannelSize> channels_of_run(const Options& options, std::size_t windows) {
  const double end = Windows{0, options.window, options.hop, windows}.end(windows - 1);
  const auto samples = static_cast<std::size_t>(std::ceil(end * options.rate - 1e-6));
  std::vector<ChannelSize> sizes;
  for (const auto& [name, units] : worn_channels) sizes.push_back({name, options.rate, samples});
  return sizes;
}

Simulation simulate_run(const Options& options, std::size_t windows, Random& random) {
  const Windows steps{0, options.window, options.hop, windows};
  const std::size_t samples = channels_of_run(options, windows).front().samples;
  std::vector<Series> observed;
  for (const auto& [name, units] : worn_channels) observed.push_back({name, units, options.rate});
  const Wander heart(random);
  const Wander legs(random);
  const double resting = random.uniform(65, 85);
  const double rise = random.uniform(40, 65);
  Series beats{.rate = options.rate, .values = {random.uniform()}};
  double strides = 0;

  for (std::size_t i = 0; i <= samples; ++i) {
    const double time = beats.time(i);
    const double running = std::max(time - rest_seconds, 0.0);
    const double bpm = resting + rise * (1 - std::exp(-running / 40)) + 5 * heart.at(time);
    const double beat = beats.values.back();
    beats.values.push_back(beat + bpm / 60 / options.rate);
    if (i == samples) break;
    strides += options.cadence * (1 + 0.02 * legs.at(time)) / 60 / options.rate;

    const double effort = std::min(running / 2, 1.0);
    const auto noise = [&](double share) { return share * options.noise * random.normal(); };
    const std::array values = {pulse_wave(beat) + options.motion * effort * gait(strides, 0.8) + noise(1),
                               pulse_wave(beat) + options.motion * effort * gait(strides, 2.0) + noise(1),
                               0.8 * effort * gait(strides, 0) + noise(0.05),
                               0.5 * effort * gait(strides, 1.3) + noise(0.05),
                               1 + 0.6 * effort * gait(strides, 0.4) + noise(0.05),
                               ecg_wave(beat, bpm) + noise(0.2)};
    for (std::size_t c = 0; c < values.size(); ++c) observed[c].values.push_back(values[c]);
  }

  Series truth = steps.series("heart_rate", "bpm");
  for (std::size_t k = 0; k < windows; ++k) {
    truth.values[k] = (interpolate(beats, steps.end(k)) - interpolate(beats, steps.begin(k))) * 60 / steps.length;
  }
  return {std::move(observed), {std::move(truth)}};
}

}  // namespace rhythmlab::heart_rate
