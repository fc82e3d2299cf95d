#include "models/harmonic/front_end.hpp"

#include <fmt/core.h>

#include <numeric>

#include "framework/error.hpp"
#include "framework/signal/band_pass.hpp"
#include "framework/signal/gaps.hpp"
#include "framework/signal/resample.hpp"
#include "framework/signal/sliding.hpp"
#include "models/harmonic/calibration.hpp"
#include "models/harmonic/levels.hpp"
#include "models/harmonic/problem.hpp"

namespace rhythmlab::harmonic {
namespace {

using Notes = std::vector<std::string>;

constexpr double fastest_heart = 15;        // Hz, which is a mouse's
constexpr double least_noise_share = 0.02;  // no real rhythm repeats itself more exactly
constexpr double largest_peak = 2;          // times the usual one; what goes beyond is an artefact

/// The variance of the white noise under the harmonics: the mean of the spectrum where it is near its lower quartile.
std::optional<double> noise_floor(const Series& channel) {
  const double length = static_cast<double>(channel.values.size());
  if (length < 256) return {};
  const double window = std::min(256.0, std::floor(length / 8));
  const double step = std::max(window / 2, std::floor(length / 32));
  std::vector<double> power = spectrogram(channel, window / channel.rate, step / channel.rate).mean().power;
  std::ranges::sort(power);
  const auto end = std::ranges::upper_bound(power, 2 * power[power.size() / 4]);
  const double floor = std::accumulate(power.begin(), end, 0.0) / static_cast<double>(end - power.begin());
  return floor > 0 ? std::optional(floor * channel.rate / 2) : std::nullopt;
}

Series first_seconds(Series series, std::optional<double> seconds) {
  if (seconds && *seconds * series.rate < static_cast<double>(series.values.size())) {
    series.values.resize(whole(*seconds * series.rate));
  }
  return series;
}

void require_variation(const Series& channel) {
  const auto present = [](double value) { return std::isfinite(value); };
  const auto first = std::ranges::find_if(channel.values, present);
  if (first == channel.values.end()) {
    throw InputError("every sample of the signal is missing; choose another channel or stretch of time");
  }
  if (std::ranges::all_of(channel.values, [&](double value) { return value == *first || !present(value); })) {
    throw InputError(fmt::format(
        "the signal is flat (always {:g}), so it has no rhythm; choose another channel or stretch of time", *first));
  }
}

void require_visible(double frequency, const Series& channel) {
  if (frequency >= channel.rate / 2) {
    throw SettingError("frequency", fmt::format("a frequency of {:g} Hz cannot be seen in {:g} samples a second; it "
                                                "is in Hz, so 72 beats a minute are 1.2",
                                                frequency, channel.rate));
  }
  const double seconds = channel.time(channel.values.size()) - channel.start;
  if (frequency * seconds < 2) {
    throw SettingError("frequency",
                       fmt::format("these {:.3g} s hold less than two cycles of {:g} Hz; check the frequency "
                                   "and the sampling rate, or take a longer stretch",
                                   seconds, frequency));
  }
}

Rhythm rhythm_of(const Series& channel, std::optional<double> given, Notes& notes) {
  require_variation(channel);
  if (given) require_visible(*given, channel);
  const double end = channel.time(channel.values.size());
  std::optional<Rhythm> rhythm = find_rhythm(channel, given);
  if (!rhythm && !given) {
    throw InputError(fmt::format(
        "no rhythm stands out from the noise in these {:.3g} s at {:g} Hz (it takes about six cycles); check the "
        "channel and the sampling rate, or set model.frequency to the fundamental that you expect, in Hz",
        end - channel.start, channel.rate));
  }
  if (!rhythm) {
    notes.push_back(
        fmt::format("no rhythm near {:g} Hz stands out from the noise; the estimates may mean little", *given));
    rhythm.emplace();
    const double window = 8 / *given;
    for (double from = channel.start; from < end;) {
      rhythm->stretches.push_back({from, std::min(from + window, end), {*given}, window, 1});
      from += window;
    }
  }
  if (given) {
    rhythm->frequency = rhythm->first_frequency = *given;
    return *rhythm;
  }
  if (rhythm->beside_mains) notes.emplace_back("mains hum is the strongest rhythm, and was passed over");
  notes.push_back(fmt::format("fundamental: typically {:.4g} Hz; first seen at {:.3g} s, with {:.4g} Hz",
                              rhythm->frequency, rhythm->stretches.front().from, rhythm->first_frequency));
  return *rhythm;
}

/// A whole fraction of the recording's rate that holds the harmonics of twice the typical frequency. More samples
/// would only cost time, and their errors would be far from independent.
double working_rate(const Options& options, double recorded, double frequency) {
  if (options.rate) return *options.rate;
  // These are given for one step, so they would mean something else at another rate.
  if (options.persistence || options.frequency_noise || options.mean_step || options.amplitude_noise ||
      options.offset_noise || options.observation_noise) {
    return recorded;
  }
  const double needed = std::max(options.harmonics, 5) * std::max(4 * frequency, 2 * options.max_frequency.value_or(0));
  return recorded / std::max(1.0, std::floor(recorded / needed));
}

/// Takes out what is slower than `edge` Hz, and returns it.
std::vector<double> remove_baseline(Series& signal, double edge) {
  std::vector<double> baseline(signal.values.size(), 0.0);
  if (edge == 0) return baseline;
  if (edge >= signal.rate / 2) {
    throw SettingError("high_pass", fmt::format("high_pass must be below half the rate of {:g} Hz", signal.rate));
  }
  std::vector<double> passed = band_pass(signal.values, signal.rate, {.low = edge});
  std::ranges::transform(signal.values, passed, baseline.begin(), std::minus());
  signal.values = std::move(passed);
  return hold_through_gaps(baseline);
}

Levels levels_to_scale_by(const Series& signal, const Rhythm& rhythm, const Options& options) {
  // The papers give their variances as shares of the whole signal's.
  const double seconds = options.set_up_seconds.value_or(signal.time(signal.values.size()) - signal.start);
  const Stretch all{.from = signal.start, .to = signal.start + seconds, .sighting = {rhythm.frequency}, .vote = 1};
  const Levels levels =
      measure_levels(signal, options.observation_noise ? std::vector{all} : rhythm.stretches, options.harmonics);
  if (!(levels.sd > 0)) throw InputError("the signal is too short to be tracked; it takes about six cycles");
  return levels;
}

/// Where the user has left them to `auto`, sets the dynamics that suit real rhythms better than the simulator's do.
Options with_recorded_dynamics(Options options, const Rhythm& rhythm, const Scale& scale) {
  const double f = rhythm.frequency;
  const double cycles = f / scale.rate;  // in one step
  const bool heart = f <= fastest_heart;
  const auto fill = [](auto& option, auto value) { option = option.value_or(value); };
  fill(options.frequency_noise, square(f * (heart ? 0.05 : 0.012)) * cycles);
  fill(options.persistence, std::exp(-cycles / (heart ? 3 : 40)));
  fill(options.mean_step, f * (heart ? 0.03 : 0.005) * std::sqrt(cycles));
  // In a short pass, the harmonics rise from nothing and fade again within its cycles.
  fill(options.amplitude_noise, std::max(0.002, 0.3 / std::max(rhythm.seconds() * f, 6.0)) * scale.power * cycles);
  fill(options.start_frequency, fmt::format("normal({}, {})", rhythm.first_frequency, rhythm.first_frequency / 25));
  return options;
}

}  // namespace

std::unique_ptr<Problem> prepare_simulation(const Options& options, const Series& channel) {
  Scale scale = options.simulated_scale();
  scale.rate = channel.rate;
  if (!options.observation_noise) scale.noise = noise_floor(channel).value_or(scale.noise);
  return std::make_unique<HarmonicProblem>(options.equations(scale), scale.frequency, channel);
}

std::unique_ptr<Problem> prepare_recording(const Options& options, const Series& channel) {
  Notes notes;
  Series signal = channel;
  if (const std::size_t skipped = calibration_length(first_seconds(signal, options.set_up_seconds))) {
    std::fill_n(signal.values.begin(), skipped, missing);
    notes.push_back(fmt::format("a calibration square wave until {:.3g} s counts as missing", signal.time(skipped)));
  }
  const Rhythm rhythm = rhythm_of(first_seconds(signal, options.set_up_seconds), options.frequency, notes);
  const double f = rhythm.frequency;

  const double rate = working_rate(options, channel.rate, f);
  if (rate <= 2 * f || rate > 100 * channel.rate) {
    throw SettingError("rate",
                       fmt::format("model.rate is {:g} Hz, but a fundamental of {:.4g} Hz recorded at {:g} Hz needs "
                                   "more than {:.4g} and at most {:g}; change it, or leave it to auto",
                                   rate, f, channel.rate, 2 * f, 100 * channel.rate));
  }
  signal = resample(signal, rate);
  const double edge = options.high_pass.value_or(options.offset_noise ? 0 : 0.4 * f);
  Restoration restoration{channel.units, remove_baseline(signal, edge), 1, f <= fastest_heart};
  const Levels levels = levels_to_scale_by(signal, rhythm, options);
  restoration.scale = levels.sd;
  for (double& value : restoration.baseline) value += levels.mean;
  const bool clips = edge > 0 && !options.observation_noise;
  const double limit = clips ? largest_peak * levels.peak : std::numeric_limits<double>::infinity();
  for (double& value : signal.values) {
    value = std::isfinite(value) ? std::clamp(value - levels.mean, -limit, limit) / levels.sd : missing;
  }
  const double noise = std::max(levels.noise_share, least_noise_share);
  const Scale scale{rate, f, std::max(1 - noise, 0.2), noise};
  notes.push_back(
      fmt::format("filters see {:.4g} samples a second{}, in units of {:.3g}{}{}, with a noise variance of {:.2g}",
                  rate, edge > 0 ? fmt::format(" above {:.3g} Hz", edge) : "", levels.sd,
                  channel.units.empty() ? "" : " ", channel.units, options.observation_noise.value_or(noise)));

  auto problem = std::make_unique<HarmonicProblem>(with_recorded_dynamics(options, rhythm, scale).equations(scale), f,
                                                   std::move(signal), std::move(restoration));
  problem->notes = std::move(notes);
  return problem;
}

}  // namespace rhythmlab::harmonic
