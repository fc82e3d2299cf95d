#include "models/ecg/noise_level.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "framework/signal/gaps.hpp"
#include "framework/signal/sliding.hpp"

namespace rhythmlab::ecg {
namespace {

/// What lies around a frequency, or near half the rate if that is lower, scaled so that white noise keeps its variance.
std::vector<double> high_band(std::span<const double> lead, double rate, double frequency) {
  const double centre = std::min(frequency / rate, 0.5);  // cycles a sample
  const double width = 0.65 / centre;
  const auto reach = static_cast<int>(whole(3.5 * width));
  std::vector<double> kernel;
  for (int lag = -reach; lag <= reach; ++lag) {
    kernel.push_back(std::cos(2 * std::numbers::pi * centre * lag) * std::exp(-lag * lag / (2 * width * width)));
  }
  const double mean = std::reduce(kernel.begin(), kernel.end()) / static_cast<double>(kernel.size());
  for (double& weight : kernel) weight -= mean;
  const double length = std::sqrt(std::transform_reduce(kernel.begin(), kernel.end(), kernel.begin(), 0.0));
  for (double& weight : kernel) weight /= length;
  return correlate(bridge_gaps(lead), kernel);
}

}  // namespace

std::vector<double> quiet_samples(std::span<const double> lead, double rate, std::span<const double> peaks) {
  std::vector<double> quiet;
  for (const double value : lead) quiet.push_back(std::isfinite(value) ? 1 : 0);
  for (const double peak : peaks) {
    for (std::size_t i = whole((peak - 0.08) * rate); i < std::min(whole((peak + 0.09) * rate), quiet.size()); ++i)
      quiet[i] = 0;
  }
  return quiet;
}

std::vector<double> noise_variances(std::span<const double> lead, double rate, std::span<const double> peaks,
                                    double frequency) {
  const auto quiet = quiet_samples(lead, rate, peaks);
  const auto band = high_band(lead, rate, frequency);
  const std::size_t blocks = std::max<std::size_t>(1, whole(static_cast<double>(lead.size()) / rate));  // of a second
  std::vector<double> powers;
  for (std::size_t b = 0; b < blocks; ++b) {
    std::vector<double> squares;
    for (const double least_quiet : {1, 0}) {  // a block with no quiet sample makes do with the others
      for (std::size_t i = b * lead.size() / blocks; i < (b + 1) * lead.size() / blocks; ++i) {
        if (quiet[i] >= least_quiet) squares.push_back(band[i] * band[i]);
      }
      if (!squares.empty()) break;
    }
    // The mean square of noise is 2.2 times its median. A beat that the detector missed raises only the mean, and must
    // not pass for a burst of noise, or it would be smoothed away.
    const double mean = std::reduce(squares.begin(), squares.end()) / static_cast<double>(squares.size());
    powers.push_back(std::min(mean, 4 * median_of(squares)));
  }
  const auto usual = moving_median(powers, 12);
  constexpr double burst = 2.5;  // a block of white noise is this far from the median about once in 10,000
  std::vector<double> steady(blocks);
  for (std::size_t b = 0; b < blocks; ++b) steady[b] = std::min(powers[b], burst * usual[b]);
  steady = moving_mean(steady, 12);
  std::vector<double> variances(lead.size());
  for (std::size_t i = 0; i < lead.size(); ++i) {
    const std::size_t b = i * blocks / lead.size();
    const bool apart = powers[b] > burst * usual[b] || steady[b] > burst * usual[b];
    variances[i] = apart ? powers[b] : steady[b];
  }
  return variances;
}

}  // namespace rhythmlab::ecg
