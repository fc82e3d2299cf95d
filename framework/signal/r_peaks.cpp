#include "framework/signal/r_peaks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "framework/signal/gaps.hpp"
#include "framework/signal/peaks.hpp"
#include "framework/signal/r_peaks_presence.hpp"
#include "framework/signal/r_peaks_response.hpp"
#include "framework/signal/r_peaks_rhythm.hpp"
#include "framework/signal/sliding.hpp"

namespace rhythmlab {
namespace {

using Values = std::vector<double>;

constexpr double unusual_shape = -2;  // log-odds that a beat is unlike the usual one
// The median size, in noise of unit variance, of one filter's output and of two in quadrature.
constexpr double normal_median = 0.6745;
constexpr double rayleigh_median = 1.177;

/// Means of `factor` values, less the first, so that a flat line is exactly zero.
Values decimated(const Values& values, std::size_t factor) {
  Values means(values.size() / factor);
  for (std::size_t i = 0; i < means.size() * factor; ++i) {
    means[i / factor] += (values[i] - values[0]) / static_cast<double>(factor);
  }
  return means;
}

/// The size of any deflection as brief as a QRS complex, whatever its shape: an even and an odd wavelet in quadrature.
Values envelope(const Values& lead, double rate) {
  const auto reach = static_cast<int>(whole(0.07 * rate));
  Values even;
  Values odd;
  for (int lag = -reach; lag <= reach; ++lag) {
    const double wide = lag / (0.017 * rate);
    const double narrow = lag / (0.0125 * rate);
    even.push_back((1 - wide * wide) * std::exp(-wide * wide / 2));
    odd.push_back(1.43 * narrow * std::exp(-narrow * narrow / 2));  // as much noise passes as through the even one
  }
  const double offset = std::reduce(even.begin(), even.end()) / static_cast<double>(even.size());
  for (double& weight : even) weight -= offset;
  Values size = correlate(lead, even);
  const Values slope = correlate(lead, odd);
  for (std::size_t i = 0; i < size.size(); ++i) size[i] = std::sqrt(size[i] * size[i] + slope[i] * slope[i]);
  return size;
}

/// The index of the largest size within `reach` of `centre`.
std::size_t largest_near(const Values& values, std::size_t centre, std::size_t reach) {
  std::size_t best = centre;
  for (std::size_t i = centre - std::min(centre, reach); i <= centre + reach && i < values.size(); ++i) {
    if (std::abs(values[i]) > std::abs(values[best])) best = i;
  }
  return best;
}

/// The matched filter: the median beat, centred on its largest deflection and tapered to ignore the baseline.
Values usual_beat(const Values& deflections, double rate, const std::vector<BeatCandidate>& beats) {
  const std::size_t reach = whole(0.2 * rate);
  const std::size_t margin = whole(0.06 * rate);
  Values wide;
  Values column(beats.size());
  for (std::size_t i = 0; i <= 2 * (reach + margin); ++i) {
    const double lag = static_cast<double>(i) - static_cast<double>(reach + margin);
    for (std::size_t k = 0; k < beats.size(); ++k) column[k] = value_at(deflections, beats[k].time * rate + lag);
    wide.push_back(median_of(column));
  }
  const double* first = &wide[largest_near(wide, reach + margin, margin) - reach];
  Values kernel(first, first + 2 * reach + 1);
  Values taper;
  for (std::size_t i = 0; i < kernel.size(); ++i) {
    const double lag = static_cast<double>(i) / static_cast<double>(reach) - 1;
    taper.push_back(std::exp(-3 * lag * lag));
  }
  const double offset =
      std::transform_reduce(kernel.begin(), kernel.end(), taper.begin(), 0.0) / std::reduce(taper.begin(), taper.end());
  for (std::size_t i = 0; i < kernel.size(); ++i) kernel[i] = (kernel[i] - offset) * taper[i];
  return kernel;
}

/// Peaks of the matched filter, if there is one yet, and peaks of the envelope for beats of any other shape.
std::vector<BeatCandidate> candidates_of(const DetectorResponse& any, double log_odds, const DetectorResponse* matched,
                                         const Values& deflections, double rate) {
  constexpr double hopeless = -3;
  std::vector<BeatCandidate> candidates;
  const auto offer = [&](const BeatCandidate& candidate) {
    if (candidate.evidence > hopeless) candidates.push_back(candidate);
  };
  for (const std::size_t peak : find_peaks(any.output())) {
    const std::size_t top = matched != nullptr ? largest_near(deflections, peak, whole(0.05 * rate)) : peak;
    offer({static_cast<double>(top) / rate, any.evidence(peak) + log_odds, false});
  }
  if (matched != nullptr) {
    for (const std::size_t peak : find_peaks(matched->output())) {
      offer({refine_peak(matched->output(), peak) / rate, matched->evidence(peak), true});
    }
  }
  std::ranges::stable_sort(candidates, {}, &BeatCandidate::time);
  return candidates;
}

/// A beat that the envelope found takes its time from the matched filter if that sees it too, so that all beats of one
/// shape are timed alike.
void time_alike(std::vector<BeatCandidate>& beats, const std::vector<BeatCandidate>& candidates) {
  for (BeatCandidate& beat : beats) {
    const BeatCandidate found = beat;
    double best = 0.5 * found.evidence;
    auto other = std::ranges::lower_bound(candidates, found.time - 0.06, {}, &BeatCandidate::time);
    for (; !found.usual && other != candidates.end() && other->time < found.time + 0.06; ++other) {
      if (!other->usual || other->evidence < best) continue;
      best = other->evidence;
      beat = *other;
    }
  }
}

/// Beats from the envelope alone, with `eagerness` added to its log-odds; then the usual beat and the beats by turns.
BeatSequence refined(const DetectorResponse& any, const Values& lead, const std::vector<bool>& live,
                     const Values& deflections, double rate, double eagerness) {
  BeatSequence found = likeliest_beats(candidates_of(any, eagerness, nullptr, deflections, rate), {});
  for (int round = 0; round < 3; ++round) {
    const auto models = without_steps(found.beats, lead, rate);
    if (models.empty()) break;
    const DetectorResponse matched(correlate(lead, usual_beat(deflections, rate, models)), live, rate, normal_median);
    const auto candidates = candidates_of(any, unusual_shape, &matched, deflections, rate);
    found = likeliest_beats(candidates, found.beats);
    time_alike(found.beats, candidates);
  }
  return found;
}

}  // namespace

Heartbeats find_r_peaks(std::span<const double> values, double rate) {
  const double duration = static_cast<double>(values.size()) / rate;
  if (duration < 1) return {{}, {{0, duration}}};
  const auto factor = std::max<std::size_t>(1, static_cast<std::size_t>(rate / 120));
  const double slow_rate = rate / static_cast<double>(factor);
  const Values lead = decimated(bridge_gaps(values), factor);
  Values deflections = blur(lead, 0.005 * slow_rate);
  const Values level = blur(lead, 0.06 * slow_rate);
  for (std::size_t i = 0; i < lead.size(); ++i) deflections[i] -= level[i];

  const auto live = live_samples(lead, slow_rate);
  const DetectorResponse any(envelope(lead, slow_rate), live, slow_rate, rayleigh_median);
  // A wary start can lock on to every second beat, and an eager one on to the T waves too, so both are tried.
  const BeatSequence wary = refined(any, lead, live, deflections, slow_rate, 0);
  const BeatSequence eager = refined(any, lead, live, deflections, slow_rate, 2.5);
  const auto& beats = eager.score > wary.score ? eager.beats : wary.beats;
  Heartbeats found = confirm_heartbeats(without_steps(beats, lead, slow_rate), deflections, slow_rate, duration);
  for (double& time : found.times) time += static_cast<double>(factor - 1) / 2 / rate;
  return found;
}

}  // namespace rhythmlab
