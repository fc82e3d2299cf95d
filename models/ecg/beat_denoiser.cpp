#include "models/ecg/beat_denoiser.hpp"

#include <algorithm>
#include <cmath>

#include "framework/signal/gaps.hpp"
#include "framework/signal/sliding.hpp"
#include "models/ecg/mains_hum.hpp"
#include "models/ecg/noise_level.hpp"

namespace rhythmlab::ecg {
namespace {

// Pieces bound the memory, and let the beats change their shape over the hours.
constexpr double piece_seconds = 600;
constexpr double margin_seconds = 3;

/// The median distance from the top to the bottom of a QRS complex.
double qrs_height(std::span<const double> lead, double rate, std::span<const double> peaks) {
  const auto smooth = blur(bridge_gaps(lead), 0.005 * rate);
  std::vector<double> heights;
  for (const double peak : peaks) {
    const std::size_t last = std::min(whole((peak + 0.06) * rate), smooth.size() - 1);
    const auto [low, high] =
        std::minmax_element(&smooth[std::min(whole((peak - 0.06) * rate), last)], &smooth[last] + 1);
    heights.push_back(*high - *low);
  }
  return median_of(std::move(heights));
}

/// How much to leave in of something that looks like noise: half if its variance is that of the detail.
double share_kept(double variance, double detail) { return detail * detail / (detail * detail + variance + 1e-30); }

/// A gap of more than a few hundredths of a second may hide a beat, of which the model knows nothing.
void widen_in_gaps(std::vector<double>& variance, std::span<const double> lead, double rate) {
  constexpr double variance_of_beats = 0.03;
  std::vector<double> absent;
  for (const double value : lead) absent.push_back(std::isfinite(value) ? 0 : 1);
  const auto depth = blur(absent, 0.02 * rate);
  for (std::size_t t = 0; t < lead.size(); ++t) variance[t] += absent[t] * variance_of_beats * std::pow(depth[t], 6);
}

/// `lead` is in heights of the QRS complex.
Denoised denoise_piece(std::vector<double> lead, double rate, std::span<const double> peaks,
                       const DenoiserOptions& options) {
  const auto hum = mains_hum(lead, rate, peaks);
  double hum_power = 0;
  for (std::size_t t = 0; t < lead.size(); ++t) {
    lead[t] -= hum[t];
    hum_power += hum[t] * hum[t] / static_cast<double>(lead.size());
  }
  // The top of the spectrum shows the white noise. What the band around 35 Hz has beyond that is muscle noise.
  auto noise = noise_variances(lead, rate, peaks, std::max(0.45 * rate, 64.0));
  const auto with_muscle = noise_variances(lead, rate, peaks, 35);
  for (std::size_t t = 0; t < lead.size(); ++t) {
    const double muscle = std::max(with_muscle[t] - noise[t], 0.0);
    noise[t] += muscle * (1 - share_kept(muscle * 128 / rate, 10 * options.detail)) + 1e-9;
  }
  Denoised result = BeatModel(lead, noise, rate, peaks).estimate(options.smooth);
  const double hum_kept = share_kept(hum_power, 3 * options.detail);
  widen_in_gaps(result.variance, lead, rate);
  for (std::size_t t = 0; t < lead.size(); ++t) {
    if (!std::isfinite(lead[t])) continue;
    // White noise that is spread far beyond the heart's band is hardly the heart's own.
    const double kept = share_kept(noise[t], options.detail * std::min(1.0, 128 / rate));
    result.signal[t] += kept * (lead[t] - result.signal[t]) + hum_kept * hum[t];
    result.variance[t] = (1 - kept) * (result.variance[t] + kept * noise[t]);
  }
  return result;
}

}  // namespace

Denoised denoise(std::span<const double> lead, double rate, std::span<const double> peaks,
                 const DenoiserOptions& options) {
  const double height = qrs_height(lead, rate, peaks);
  const std::size_t pieces = std::max<std::size_t>(1, whole(static_cast<double>(lead.size()) / rate / piece_seconds));
  const std::size_t margin = whole(margin_seconds * rate);
  Denoised result;
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    const std::size_t first = piece * lead.size() / pieces;
    const std::size_t end = (piece + 1) * lead.size() / pieces;
    const std::size_t from = first - std::min(first, margin);
    std::vector<double> scaled(lead.data() + from, lead.data() + std::min(end + margin, lead.size()));
    const double offset = median_of(bridge_gaps(scaled));
    for (double& value : scaled) value = (value - offset) / height;
    std::vector<double> inside;
    for (const double peak : peaks) {
      const double position = peak * rate - static_cast<double>(from);
      if (position >= 0 && position < static_cast<double>(scaled.size())) inside.push_back(position / rate);
    }
    const Denoised part = denoise_piece(std::move(scaled), rate, inside, options);
    for (std::size_t t = first - from; t < end - from; ++t) {
      result.signal.push_back(offset + height * part.signal[t]);
      result.variance.push_back(height * height * part.variance[t]);
      result.baseline.push_back(offset + height * part.baseline[t]);
    }
  }
  return result;
}

}  // namespace rhythmlab::ecg
