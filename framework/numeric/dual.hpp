#pragma once

#include <cmath>

#include "framework/numeric/lanes.hpp"

namespace rhythmlab {

/// A number with its derivatives in as many directions as there are lanes (forward automatic differentiation).
/// Unlike Eigen's AutoDiffScalar it allocates nothing when the state size is a run-time value.
struct Dual {
  Lanes slope = 0.0;
  double value = 0;

  Dual() = default;
  Dual(double constant) : value(constant) {}
  Dual(double at, Lanes derivatives) : slope(derivatives), value(at) {}

  friend Dual operator-(const Dual& a) { return {-a.value, -a.slope}; }
  friend Dual operator+(const Dual& a, const Dual& b) { return {a.value + b.value, a.slope + b.slope}; }
  friend Dual operator-(const Dual& a, const Dual& b) { return {a.value - b.value, a.slope - b.slope}; }
  friend Dual operator*(const Dual& a, const Dual& b) {
    return {a.value * b.value, a.slope * b.value + b.slope * a.value};
  }
  friend Dual operator*(double a, const Dual& b) { return {a * b.value, b.slope * a}; }
  friend Dual operator*(const Dual& a, double b) { return b * a; }
  friend Dual operator/(const Dual& a, const Dual& b) {
    const double ratio = a.value / b.value;
    return {ratio, (a.slope - b.slope * ratio) * (1 / b.value)};
  }
  Dual& operator+=(const Dual& other) { return *this = *this + other; }
  Dual& operator-=(const Dual& other) { return *this = *this - other; }
  Dual& operator*=(const Dual& other) { return *this = *this * other; }
  Dual& operator/=(const Dual& other) { return *this = *this / other; }

  /// It is no bool, so that an `if` on a state does not compile. With AVX-512 lanes alone it would, and would then
  /// hold for all the particles of a pack if it held for one.
  struct Comparison {
    bool holds;
    template <bool allowed = false>
    explicit operator bool() const {
      static_assert(allowed, "an equation cannot branch on a state; write rl::select(x[0] > 0.0, yes, no)");
      return holds;
    }
    friend Comparison operator&&(Comparison a, Comparison b) { return {a.holds && b.holds}; }
    friend Comparison operator||(Comparison a, Comparison b) { return {a.holds || b.holds}; }
    friend Comparison operator!(Comparison a) { return {!a.holds}; }
  };
  friend Comparison operator<(const Dual& a, const Dual& b) { return {a.value < b.value}; }
  friend Comparison operator<=(const Dual& a, const Dual& b) { return {a.value <= b.value}; }
  friend Comparison operator>(const Dual& a, const Dual& b) { return b < a; }
  friend Comparison operator>=(const Dual& a, const Dual& b) { return b <= a; }

  /// f(x), given the value and the derivative of f at x.
  Dual chained(double result, double derivative) const { return {result, slope * derivative}; }

  friend Dual exp(const Dual& x) {
    const double result = std::exp(x.value);
    return x.chained(result, result);
  }
  friend Dual log(const Dual& x) { return x.chained(std::log(x.value), 1 / x.value); }
  friend Dual log1p(const Dual& x) { return x.chained(std::log1p(x.value), 1 / (1 + x.value)); }
  friend Dual sqrt(const Dual& x) { return x.chained(std::sqrt(x.value), 0.5 / std::sqrt(x.value)); }
  friend Dual sin(const Dual& x) { return x.chained(std::sin(x.value), std::cos(x.value)); }
  friend Dual cos(const Dual& x) { return x.chained(std::cos(x.value), -std::sin(x.value)); }
  friend Dual tanh(const Dual& x) { return x.chained(std::tanh(x.value), 1 - std::pow(std::tanh(x.value), 2)); }
  friend Dual atan(const Dual& x) { return x.chained(std::atan(x.value), 1 / (1 + x.value * x.value)); }
  friend Dual atan2(const Dual& y, const Dual& x) {
    const double squared = x.value * x.value + y.value * y.value;
    return {std::atan2(y.value, x.value), (y.slope * x.value - x.slope * y.value) / squared};
  }
  friend Dual pow(const Dual& x, const Dual& power) {
    const double result = std::pow(x.value, power.value);
    const double by_power = x.value > 0 ? result * std::log(x.value) : 0;
    return {result, x.slope * (power.value * std::pow(x.value, power.value - 1)) + power.slope * by_power};
  }
  friend Dual abs(const Dual& x) { return x.value < 0 ? -x : x; }
};

}  // namespace rhythmlab
