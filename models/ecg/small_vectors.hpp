#pragma once

#include <array>
#include <cstddef>
#include <numeric>

namespace rhythmlab::ecg {

template <std::size_t size>
double dot(const std::array<double, size>& a, const std::array<double, size>& b) {
  return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

template <std::size_t size>
inline void add_scaled(std::array<double, size>& sum, double factor, const std::array<double, size>& term) {
  const auto copy = term;  // so that the compiler knows it is not `sum`, and vectorizes
  for (std::size_t i = 0; i < size; ++i) sum[i] += factor * copy[i];
}

}  // namespace rhythmlab::ecg
