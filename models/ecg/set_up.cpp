#include "models/ecg/set_up.hpp"

#include <numeric>

#include "framework/signal/gaps.hpp"
#include "framework/signal/r_peaks.hpp"
#include "framework/signal/sliding.hpp"

namespace rhythmlab::ecg {
namespace {

using Values = std::vector<double>;

constexpr std::size_t bins = 250;
constexpr double baseline_width = 0.3;  // seconds; this Gaussian is 3 dB down at 0.44 Hz

double sd_of(const Values& values) {
  const double mean = std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
  double sum = 0;
  for (const double value : values) sum += square(value - mean);
  return std::sqrt(sum / static_cast<double>(values.size()));
}

/// Beats counted from one before the first R peak. That one, and one after the last, are put outside the recording, so
/// that no beat is drawn that was not found. Over a stretch with no heartbeat, the count goes on at the usual rate.
Values beat_counts(std::size_t length, double rate, std::span<const double> found, double interval) {
  constexpr double clear = 0.02;  // seconds
  Values peaks{std::min(2 * found[0] - found[1], -clear)};
  peaks.insert(peaks.end(), found.begin(), found.end());
  peaks.push_back(std::max(2 * found.back() - found[found.size() - 2], static_cast<double>(length) / rate + clear));
  const auto turns = [&](std::size_t k) {
    const double gap = peaks[k + 1] - peaks[k];
    return gap > longest_pause + clear ? std::ceil(gap / interval) : 1;
  };
  Values counts(length);
  std::size_t k = 0;
  double before = 0;
  for (std::size_t t = 0; t < length; ++t) {
    const double time = static_cast<double>(t) / rate;
    for (; k + 2 < peaks.size() && time >= peaks[k + 1]; ++k) before += turns(k);
    counts[t] = before + turns(k) * (time - peaks[k]) / (peaks[k + 1] - peaks[k]);
  }
  return counts;
}

/// Which samples are present, and within `reach` seconds of an R peak.
std::vector<bool> near_peaks(std::span<const double> lead, double rate, std::span<const double> peaks, double reach) {
  std::vector<bool> usable(lead.size());
  for (const double peak : peaks) {
    const std::size_t end = std::min(whole((peak + reach) * rate), lead.size());
    for (std::size_t t = whole((peak - reach) * rate); t < end; ++t) usable[t] = std::isfinite(lead[t]);
  }
  return usable;
}

/// The usable samples, by their phase.
struct Fold {
  Values phases;  ///< the mean in each bin that has any
  Values means;
  Values counts;
};

Fold fold(const Values& values, const Values& phases, const std::vector<bool>& usable) {
  Fold all{Values(bins), Values(bins), Values(bins)};
  for (std::size_t t = 0; t < values.size(); ++t) {
    if (!usable[t]) continue;
    const std::size_t bin =
        std::min(static_cast<std::size_t>(std::max(phases[t] / two_pi + 0.5, 0.0) * bins), bins - 1);
    all.phases[bin] += phases[t];
    all.means[bin] += values[t];
    all.counts[bin] += 1;
  }
  Fold filled;
  for (std::size_t bin = 0; bin < bins; ++bin) {
    if (all.counts[bin] == 0) continue;
    filled.phases.push_back(all.phases[bin] / all.counts[bin]);
    filled.means.push_back(all.means[bin] / all.counts[bin]);
    filled.counts.push_back(all.counts[bin]);
  }
  return filled;
}

/// The spread between the T wave and the next P wave, which is taken to be the radian on each side of -2.6.
double quiet_spread(const Values& residual, const Values& phases, const std::vector<bool>& usable) {
  Values squares = residual;
  for (double& value : squares) value *= value;
  const Fold folded = fold(squares, phases, usable);
  double sum = 1e-8;
  double count = 1;
  for (std::size_t bin = 0; bin < folded.phases.size(); ++bin) {
    if (std::abs(wrap_angle(folded.phases[bin] + 2.6)) > 1) continue;
    sum += folded.means[bin] * folded.counts[bin];
    count += folded.counts[bin];
  }
  return std::sqrt(sum / count);
}

/// How far each of a wave's parameters must move from beat to beat to explain what the mean beat leaves, beyond what
/// the noise explains. Each beat is projected on the wave's derivative in that parameter.
Wave spread_of(const Wave& wave, const Values& residual, const Values& counts, double noise_sd) {
  struct Projection {
    double along = 0;
    double length = 0;
  };
  std::vector<std::array<Projection, 3>> beats(whole(counts.back() - counts.front()) + 3);
  for (std::size_t t = 0; t < residual.size(); ++t) {
    const double distance = wrap_angle(two_pi * counts[t] - wave.centre) / wave.width;
    if (std::abs(distance) > 4 || residual[t] == 0) continue;
    const double slope = wave.amplitude * bell(distance) * distance / wave.width;
    const std::array derivatives{bell(distance), slope, slope * distance};
    auto& beat = beats[whole(counts[t] - std::floor(counts.front()))];
    for (std::size_t p = 0; p < 3; ++p) {
      beat[p].along += derivatives[p] * residual[t];
      beat[p].length += square(derivatives[p]);
    }
  }
  const auto spread = [&](std::size_t p, double size) {
    double excess = 0;
    double weight = 1e-30;
    for (const auto& beat : beats) {
      excess += square(beat[p].along) - square(noise_sd) * beat[p].length;
      weight += square(beat[p].length);
    }
    return std::clamp(std::sqrt(std::max(excess, 0.0) / weight), 0.01 * size, 0.2 * size);
  };
  return {spread(0, std::abs(wave.amplitude) + 0.01), spread(1, wave.width), spread(2, wave.width)};
}

/// The standard deviation of a random walk's step that makes the values likeliest, seen through this noise.
double likeliest_step(const Values& values, const std::vector<bool>& usable, double noise_sd) {
  double best = 0;
  double least = HUGE_VAL;
  for (double ratio = 1e-4; ratio < 1e3; ratio *= 2) {  // of the step's variance to the noise's
    const double variance = 1 + (ratio + std::sqrt(ratio * ratio + 4 * ratio)) / 2;  // of a settled filter's innovation
    double level = 0;
    double cost = 0;
    for (std::size_t t = 0; t < values.size(); ++t) {
      const double innovation = values[t] / noise_sd - level;
      level += (1 - 1 / variance) * innovation;
      if (usable[t]) cost += square(innovation) / variance + std::log(variance);
    }
    if (cost < least) {
      least = cost;
      best = ratio;
    }
  }
  return noise_sd * std::sqrt(best);
}

/// Sets the baseline, the scale and the waves. Returns what they leave of each usable sample, in the model's units.
Values fit_shape(SetUp& result, std::span<const double> lead, double rate, const std::vector<bool>& usable,
                 double interval) {
  // A rough baseline serves for the fit. The final one is the slow part of what the waves leave.
  const Values bridged = bridge_gaps(lead);
  Values residual = bridged;
  result.baseline = blur(bridged, 2 * baseline_width * rate);
  for (std::size_t t = 0; t < lead.size(); ++t) residual[t] = usable[t] ? bridged[t] - result.baseline[t] : 0;
  result.scale = 5 * sd_of(residual);
  for (double& value : residual) value /= result.scale;
  const Fold beat = fold(residual, result.phases, usable);
  // Five waves fit no real beat exactly, so averaging many beats does not make the fit's error as small as the noise's.
  const double fit_error = quiet_spread(residual, result.phases, usable) * std::sqrt(1 + median_of(beat.counts) / 50);
  result.waves = fit_waves(beat.phases, beat.means, beat.counts, interval, fit_error);
  for (std::size_t t = 0; t < lead.size(); ++t) {
    residual[t] = bridged[t] - (usable[t] ? result.scale * sum_of_waves(result.waves, result.phases[t]) : 0);
  }
  result.baseline = blur(residual, baseline_width * rate);
  for (std::size_t t = 0; t < lead.size(); ++t) {
    residual[t] = usable[t] ? (residual[t] - result.baseline[t]) / result.scale : 0;
  }
  return residual;
}

void fit_rhythm(Equations& equations, std::span<const double> peaks, double interval) {
  Values speeds;
  Values changes{0};
  for (std::size_t k = 1; k < peaks.size(); ++k) {
    speeds.push_back(two_pi / std::min(peaks[k] - peaks[k - 1], 1.75 * interval));
    if (k > 1) changes.push_back(speeds[k - 1] - speeds[k - 2]);
  }
  equations.speed = std::reduce(speeds.begin(), speeds.end()) / static_cast<double>(speeds.size());
  equations.speed_spread = std::max(sd_of(speeds), 0.005 * equations.speed);
  equations.speed_noise = std::max(sd_of(changes), 0.005 * equations.speed) * std::sqrt(equations.period / interval);
  equations.phase_noise = equations.options.phase_noise_scale * equations.speed_spread * equations.period;
}

}  // namespace

SetUp set_up(std::span<const double> lead, double rate, std::span<const double> peaks, const Options& options) {
  Values intervals(peaks.size());
  std::adjacent_difference(peaks.begin(), peaks.end(), intervals.begin());
  const double interval = median_of({intervals.begin() + 1, intervals.end()});
  const Values counts = beat_counts(lead.size(), rate, peaks, interval);
  SetUp result{.equations = {.options = options, .period = 1 / rate}};
  const std::vector<bool> usable = near_peaks(lead, rate, peaks, 0.8 * interval);
  for (const double count : counts) result.phases.push_back(wrap_angle(two_pi * count));
  const Values residual = fit_shape(result, lead, rate, usable, interval);

  Equations& equations = result.equations;
  fit_rhythm(equations, peaks, interval);
  const double noise_sd = quiet_spread(residual, result.phases, usable);
  equations.set_observation_noise(equations.speed / rate / std::sqrt(12), noise_sd);
  equations.signal_noise = options.signal_noise_scale * likeliest_step(residual, usable, noise_sd);
  equations.first_phase = result.phases.front();
  equations.waves = result.waves;
  result.centre_advance = options.step == Stepping::euler ? equations.speed / rate / 2 : 0;
  const double per_step = options.wave_noise_scale / std::sqrt(interval * rate);  // a beat's steps add up to the spread
  for (std::size_t j = 0; j < wave_count; ++j) {
    equations.waves[j].centre -= result.centre_advance;
    const Wave spread = equations.wave_spread[j] = spread_of(result.waves[j], residual, counts, noise_sd);
    equations.wave_noise[j] = {per_step * spread.amplitude, per_step * spread.centre, per_step * spread.width};
  }
  return result;
}

}  // namespace rhythmlab::ecg
