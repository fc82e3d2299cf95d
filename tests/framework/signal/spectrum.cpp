#include "framework/signal/spectrum.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "tests/framework/signal/tone.hpp"

using namespace rhythmlab;

TEST_CASE("the Fourier transform equals its defining sum, at any size") {
  const std::vector<double> values{3, -1, 4, 1, -5, 9, 2};
  for (const std::size_t size : {7, 10, 16}) {
    Fourier fourier(size);
    const auto bins = fourier.transform(values);
    REQUIRE(bins.size() == size / 2 + 1);
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
      std::complex<double> sum;
      for (std::size_t i = 0; i < values.size(); ++i) {
        const double turns = static_cast<double>(bin * i) / static_cast<double>(size);
        sum += values[i] * std::polar(1.0, -2 * std::numbers::pi * turns);
      }
      CHECK(std::abs(bins[bin] - sum) < 1e-12);
    }
  }
}

TEST_CASE("a tone's spectrum peaks at its frequency and integrates to its power, whatever its offset") {
  Series wave = tone(7.25, 100, 8);
  for (double& value : wave.values) value = 1000 + 3 * value;
  for (const Taper taper : {Taper::rectangular, Taper::hann}) {
    const Spectrum spectrum = Periodogram({taper, 0.01}).of(wave.values, wave.rate);
    CHECK(spectrum.resolution <= 0.01);
    const auto peak = std::max_element(spectrum.power.begin(), spectrum.power.end()) - spectrum.power.begin();
    CHECK(peak == spectrum.nearest_bin(7.25));
    const double sum = std::accumulate(spectrum.power.begin(), spectrum.power.end(), 0.0);
    CHECK(sum * spectrum.resolution == doctest::Approx(4.5));
  }
}

TEST_CASE("a spectrogram has a spectrum for each whole window, and none of the power of a missing stretch") {
  Series wave = tone(2, 25, 21);
  wave.start = 100;
  std::fill(wave.values.begin(), wave.values.begin() + 200, missing);
  const Spectrogram result = spectrogram(wave, 8, 2);
  REQUIRE(result.windows.size() == 7);
  CHECK(result.time(1) == 106);
  const std::size_t bin = result.windows[0].nearest_bin(2);
  CHECK(result.windows[0].power[bin] == 0);
  CHECK(result.windows[6].power[bin] > 1);
  CHECK(result.mean().power[bin] < result.windows[6].power[bin]);
  CHECK(spectrogram(wave, 22, 2).windows.empty());
}
