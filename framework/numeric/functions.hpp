#pragma once

// The functions that a model's equations may call, the same for double, Lanes and Dual. Call those of <cmath>
// unqualified, and make a constant a `Real` where one takes two numbers: pow(x, Real(1.5)).

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "framework/numeric/dual.hpp"
#include "framework/numeric/lanes.hpp"

namespace rhythmlab {

using std::abs, std::atan, std::atan2, std::cos, std::exp, std::log, std::log1p, std::pow, std::sin, std::sqrt;
using std::tanh;

inline constexpr double two_pi = 2 * std::numbers::pi;

/// Takes the place of `?:`, which lanes lack.
inline double select(bool condition, double yes, double no) { return condition ? yes : no; }
inline Dual select(Dual::Comparison condition, const Dual& yes, const Dual& no) { return condition.holds ? yes : no; }
inline double min(double a, double b) { return std::min(a, b); }
inline double max(double a, double b) { return std::max(a, b); }
inline Dual min(const Dual& a, const Dual& b) { return select(b < a, b, a); }
inline Dual max(const Dual& a, const Dual& b) { return select(a < b, b, a); }
#ifndef RHYTHMLAB_ONE_LANE
inline Lanes select(const Lanes::batch_bool_type& condition, const Lanes& yes, const Lanes& no) {
  return xsimd::select(condition, yes, no);
}
/// Without this one, an AVX-512 mask would pass for a bool.
inline Lanes select(const Lanes::batch_bool_type& condition, double yes, double no) {
  return xsimd::select(condition, Lanes(yes), Lanes(no));
}
inline Lanes min(const Lanes& a, const Lanes& b) { return xsimd::min(a, b); }
inline Lanes max(const Lanes& a, const Lanes& b) { return xsimd::max(a, b); }
#endif

template <class Real>
Real square(const Real& x) {
  return x * x;
}

/// The nearest whole number, for |x| below 2^51. Adding 1.5 * 2^52 leaves no bits for a fraction.
template <class Real>
Real nearest_whole(const Real& x) {
  return (x + 0x1.8p52) - 0x1.8p52;
}
inline Dual nearest_whole(const Dual& x) { return nearest_whole(x.value); }

/// The same angle, from -pi to pi.
template <class Real>
Real wrap_angle(const Real& angle) {
  return angle - two_pi * nearest_whole(angle * (1 / two_pi));
}

/// Mirrors a value that has stepped over a bound back inside.
template <class Real>
Real reflect(const Real& x, double lower, double upper) {
  return select(x > Real(upper), 2 * upper - x, select(x < Real(lower), 2 * lower - x, x));
}

/// The sum of (-1)^k x^k first! / (first + 2k)! over `terms` terms: with x the squared angle, the series of the
/// cosine (first = 0) or of the sine over the angle (first = 1).
template <int first, int terms, class Real>
[[gnu::always_inline]] inline Real alternating_series(const Real& x) {
  constexpr auto coefficients = [] {
    std::array<double, terms> c{1};
    for (int k = 1; k < terms; ++k) c[k] = -c[k - 1] / ((first + 2 * k - 1) * (first + 2 * k));
    return c;
  }();
  // The even and the odd terms are summed apart, which halves the time that each step waits for the one before.
  const Real x2 = x * x;
  Real last = coefficients[terms - 1];
  Real other = coefficients[terms - 2];
#pragma GCC unroll 8
  for (int k = terms - 3; k >= 0; k -= 2) {
    last = last * x2 + coefficients[k];
    if (k > 0) other = other * x2 + coefficients[k - 1];
  }
  return terms % 2 == 1 ? last + x * other : other + x * last;
}

template <class Real>
struct SineCosine {
  Real sine;
  Real cosine;
};

/// Both at once, with no branch and as fast for a phase that has run for hours as for a small one. The absolute
/// error is below 1e-15 up to a million turns.
template <class Real>
[[gnu::always_inline]] inline SineCosine<Real> sine_cosine(const Real& angle) {
  constexpr double pi_head = 0x1.921fb544p1;  // short enough that its multiples are exact
  constexpr double pi_tail = 0x1.0b4611a626331p-33;
  const Real half_turns = nearest_whole(angle * std::numbers::inv_pi);
  const Real rest = (angle - half_turns * pi_head) - half_turns * pi_tail;
  const Real sign = 1.0 - 2.0 * abs(half_turns - 2.0 * nearest_whole(half_turns * 0.5));
  return {sign * rest * alternating_series<1, 10>(rest * rest), sign * alternating_series<0, 11>(rest * rest)};
}

inline SineCosine<Dual> sine_cosine(const Dual& angle) {
  const auto [sine, cosine] = sine_cosine(angle.value);
  return {angle.chained(sine, cosine), angle.chained(cosine, -sine)};
}

/// The logarithm of the normal density with zero mean.
template <class Real>
Real log_normal(const Real& deviation, const Real& variance) {
  return -0.5 * (log(two_pi * variance) + deviation * deviation / variance);
}

}  // namespace rhythmlab
