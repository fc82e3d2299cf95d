#include "models/harmonic/truth.hpp"

#include <algorithm>
#include <cmath>

#include "framework/signal/r_peaks.hpp"

namespace rhythmlab::harmonic {
namespace {

constexpr double truth_rate = 50;       // Hz
constexpr double longest_interval = 3;  // seconds; a longer one is a gap in the beats, where the rate is unknown

std::vector<double> beat_times(const Recording& recording) {
  const Series* lead = find_series(recording.channels, "beats");
  if (!lead) return labelled_beats(recording.annotations);
  std::vector<double> times = find_r_peaks(lead->values, lead->rate).times;
  for (double& time : times) time += lead->start;
  return times;
}

/// Calls `rate(k, share)` for each time of the series, which lies that share of the way from times[k] to the next.
template <class Rate>
void fill_between(Series& series, const std::vector<double>& times, double longest, Rate rate) {
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    const auto next = std::ranges::upper_bound(times, series.time(i));
    if (next == times.begin() || next == times.end() || next[0] - next[-1] > longest) continue;
    const double share = (series.time(i) - next[-1]) / (next[0] - next[-1]);
    series.values[i] = rate(static_cast<std::size_t>(next - times.begin()) - 1, share);
  }
}

}  // namespace

std::vector<Series> true_rates(const Recording& recording) {
  const Series& signal = recording.channels.at(0);
  const double duration = static_cast<double>(signal.values.size()) / signal.rate;
  Series frequency{"frequency", "Hz", truth_rate, signal.start,
                   std::vector(static_cast<std::size_t>(std::ceil(duration * truth_rate)), missing)};

  const std::vector<double> beats = beat_times(recording);
  const Reference* reference = find_series(recording.references, "heart_rate");
  if (beats.size() > 1) {
    fill_between(frequency, beats, longest_interval,
                 [&](std::size_t k, double) { return 1 / (beats[k + 1] - beats[k]); });
  } else if (reference && !find_series(recording.channels, "beats")) {
    fill_between(frequency, reference->times, std::max(longest_interval, reference->window),
                 [&](std::size_t k, double share) {
                   return std::lerp(reference->values[k], reference->values[k + 1], share) / 60;
                 });
  } else {
    return {};
  }
  Series heart_rate{"heart_rate", "bpm", frequency.rate, frequency.start, frequency.values};
  for (double& value : heart_rate.values) value *= 60;
  return {frequency, heart_rate};
}

}  // namespace rhythmlab::harmonic
