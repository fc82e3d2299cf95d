#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "framework/numeric/functions.hpp"

namespace rhythmlab::ecg {

inline constexpr std::size_t wave_count = 5;
inline constexpr std::array<const char*, wave_count> wave_names{"p", "q", "r", "s", "t"};
inline constexpr double least_width = 0.01;  // rad

/// A Gaussian bump over the phase of a heartbeat, which is 0 at the R peak.
struct Wave {
  double amplitude = 0;  ///< alpha
  double centre = 0;     ///< nu, rad
  double width = 0;      ///< b, rad
};
using Waves = std::array<Wave, wave_count>;

/// exp(-x^2 / 2), held at 4e-18 in the tails, where subnormal numbers would be slow.
template <class Real>
Real bell(const Real& x) {
  return exp(max(-0.5 * x * x, Real(-40.0)));
}

inline double sum_of_waves(const Waves& waves, double phase) {
  double sum = 0;
  for (const Wave& wave : waves) sum += wave.amplitude * bell(wrap_angle(phase - wave.centre) / wave.width);
  return sum;
}

/// The five waves, in their order, that with a constant fit a mean beat by weighted least squares. `interval` is the
/// seconds that a beat lasts, which says where to look for each wave. `noise_sd` is that of a value of weight 1.
Waves fit_waves(std::span<const double> phases, std::span<const double> values, std::span<const double> weights,
                double interval, double noise_sd);

}  // namespace rhythmlab::ecg
