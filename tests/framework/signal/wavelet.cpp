#include "framework/signal/wavelet.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "framework/numeric/random.hpp"

using namespace rhythmlab;
using Wavelet = Shrinkage::Wavelet;

TEST_CASE("with no threshold, every wavelet gives the values back, at any length") {
  Random random({5, 1});
  for (const Wavelet wavelet : {Wavelet::haar, Wavelet::db2, Wavelet::sym4}) {
    for (const std::size_t length : {1, 7, 300}) {
      const float* normals = random.normals(length);
      const std::vector<double> values(normals, normals + length);
      const auto result = shrink_wavelets(values, {.wavelet = wavelet, .threshold = 0});
      for (std::size_t i = 0; i < length; ++i) CHECK(std::abs(result[i] - values[i]) < 1e-9);
    }
  }
}

TEST_CASE("one level of Haar with everything removed is the filter 1/4, 1/2, 1/4") {
  const auto result =
      shrink_wavelets(std::vector<double>{1, 5, 2, 8, 3}, {Wavelet::haar, Shrinkage::Rule::soft, 100, 1});
  const std::vector<double> expected{2, 3.25, 4.25, 5.25, 4.25};
  for (std::size_t i = 0; i < expected.size(); ++i) CHECK(result[i] == doctest::Approx(expected[i]));
}

TEST_CASE("shrinkage removes most of the noise from a step and leaves it sharp") {
  Random random({6, 1});
  std::vector<double> values(1000);
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = (i < 500 ? 0 : 20) + random.normal();
  const auto result = shrink_wavelets(values, {Wavelet::haar, Shrinkage::Rule::hard, 4, 6});
  double error = 0;
  for (std::size_t i = 0; i < values.size(); ++i) error += std::pow(result[i] - (i < 500 ? 0 : 20), 2) / 1000;
  CHECK(error < 0.06);
}
