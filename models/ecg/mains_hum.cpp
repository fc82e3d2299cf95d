#include "models/ecg/mains_hum.hpp"

#include <algorithm>
#include <complex>
#include <numbers>
#include <numeric>

#include "framework/signal/gaps.hpp"
#include "framework/signal/sliding.hpp"
#include "models/ecg/noise_level.hpp"

namespace rhythmlab::ecg {
namespace {

/// The sinusoid that fits the weighted values of the second or so around each sample.
std::vector<double> sinusoid_in(std::span<const double> values, std::span<const double> weights, double rate,
                                double frequency) {
  const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi * frequency / rate);
  std::vector<double> cosine(values.size());
  std::vector<double> sine(values.size());
  std::complex<double> phase = 1;
  for (std::size_t i = 0; i < values.size(); ++i, phase *= turn) {
    cosine[i] = weights[i] * values[i] * phase.real();
    sine[i] = weights[i] * values[i] * phase.imag();
  }
  const double width = 0.6 * rate;
  cosine = blur(cosine, width);
  sine = blur(sine, width);
  std::vector<double> wave = blur(weights, width);
  phase = 1;
  for (std::size_t i = 0; i < values.size(); ++i, phase *= turn) {
    wave[i] = 2 * (cosine[i] * phase.real() + sine[i] * phase.imag()) / std::max(wave[i], 0.1);
  }
  return wave;
}

}  // namespace

std::vector<double> mains_hum(std::span<const double> lead, double rate, std::span<const double> peaks) {
  const auto quiet = quiet_samples(lead, rate, peaks);
  auto ripple = bridge_gaps(lead);
  const auto slow = blur(ripple, 0.02 * rate);
  for (std::size_t i = 0; i < ripple.size(); ++i) ripple[i] -= slow[i];
  const auto power_at = [&](double frequency) {
    const auto wave = sinusoid_in(ripple, quiet, rate, frequency);
    return std::transform_reduce(wave.begin(), wave.end(), wave.begin(), 0.0);
  };
  std::vector<double> hum(lead.size());
  for (const double mains : {50.0, 60.0}) {
    if (mains > rate / 2 - 2 || power_at(mains) <= 3 * (power_at(mains - 2) + power_at(mains + 2))) continue;
    for (int round = 0; round < 2; ++round) {  // the second takes what a mains slightly off its frequency left
      const auto wave = sinusoid_in(ripple, quiet, rate, mains);
      for (std::size_t i = 0; i < hum.size(); ++i) {
        hum[i] += wave[i];
        ripple[i] -= wave[i];
      }
    }
  }
  return hum;
}

}  // namespace rhythmlab::ecg
