#include "models/heart_rate/truth.hpp"

#include <algorithm>
#include <cmath>

#include "models/heart_rate/windows.hpp"

namespace rhythmlab::heart_rate {
namespace {

/// The mean of the reference's values that belong to this window, or NaN. A value that is itself a mean covers part
/// of the window, so only those near the middle count.
double mean_within(const Reference& reference, const Windows& windows, std::size_t window) {
  const double middle = windows.begin(window) + windows.length / 2;
  const double reach = std::max(windows.length - reference.window, reference.window / 4) / 2;
  const double slack = reference.window > 0 ? 1e-6 : 0;
  double sum = 0;
  double count = 0;
  auto time = std::ranges::lower_bound(reference.times, middle - reach - slack);
  for (; time != reference.times.end() && *time < middle + reach + slack; ++time) {
    const double value = reference.values[time - reference.times.begin()];
    if (std::isnan(value)) continue;
    sum += value;
    ++count;
  }
  return count > 0 ? sum / count : missing;
}

}  // namespace

std::vector<Series> true_rates(const Recording& recording, const Options& options) {
  const Windows windows = Windows::over(recording.channels, options);
  if (const Reference* reference = find_series(recording.references, "heart_rate")) {
    Series rates = windows.series("heart_rate", "bpm");
    for (std::size_t k = 0; k < windows.count; ++k) rates.values[k] = mean_within(*reference, windows, k);
    return {rates};
  }
  const std::vector<double> beats = labelled_beats(recording.annotations);
  if (beats.empty()) return {};
  return {windows.mean_rates(beats)};
}

}  // namespace rhythmlab::heart_rate
