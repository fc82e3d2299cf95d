#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "framework/error.hpp"
#include "framework/numeric/ancestors.hpp"
#include "framework/numeric/weights.hpp"

using namespace rhythmlab;

namespace {

/// Very uneven, and every fifth is zero.
Weights uneven_weights(std::size_t size, Random& random) {
  LaneArray logarithms(size);
  for (std::size_t i = 0; i < size; ++i) logarithms[i] = i % 5 == 4 ? -INFINITY : 2 * random.normal() - 5000;
  Weights weights(size);
  weights.multiply(logarithms);
  return weights;
}

}  // namespace

TEST_CASE("every scheme is unbiased, ascending, and never copies a particle of no weight") {
  Random random({1, 0});
  constexpr int draws = 4000;
  for (const Scheme scheme : {Scheme::systematic, Scheme::stratified, Scheme::residual, Scheme::multinomial}) {
    for (const std::size_t size : {1, 2, 10, 37}) {
      const Weights weights = uneven_weights(size, random);
      Ancestors ancestors(size);
      std::vector<double> totals(size);
      for (int draw = 0; draw < draws; ++draw) {
        const auto chosen = ancestors.draw(weights.normalized().values(), scheme, random);
        REQUIRE(std::ranges::is_sorted(chosen));
        for (std::uint32_t i = 0; i < size; ++i) {
          const auto copies = static_cast<double>(std::ranges::count(chosen, i));
          const double share = static_cast<double>(size) * weights.normalized()[i];
          if (scheme == Scheme::systematic) REQUIRE(std::abs(copies - share) < 1);
          if (scheme == Scheme::residual) REQUIRE(copies >= std::floor(share));
          totals[i] += copies;
        }
      }
      for (std::size_t i = 0; i < size; ++i) {
        const double expected = draws * static_cast<double>(size) * weights.normalized()[i];
        CHECK(std::abs(totals[i] - expected) <= 4.5 * std::sqrt(expected));  // no scheme varies more than multinomial
      }
    }
  }
}

TEST_CASE("weights give the closed-form mean likelihood and effective size, however small the likelihoods") {
  LaneArray logarithms(3);
  for (std::size_t i = 0; i < 3; ++i) logarithms[i] = std::log(static_cast<double>(i + 1)) - 1e4;
  Weights weights(3);
  CHECK(weights.multiply(logarithms) == doctest::Approx(std::log(2) - 1e4).epsilon(1e-14));
  CHECK(weights.normalized()[2] == doctest::Approx(0.5));
  CHECK(weights.effective_size() == doctest::Approx(36.0 / 14));
  CHECK(weights.heaviest() == 2);

  logarithms[1] = NAN;
  CHECK_THROWS_WITH_AS(Weights(3).multiply(logarithms), "a particle's likelihood is not a number", Divergence);
  logarithms.fill(-INFINITY);
  CHECK_THROWS_WITH_AS(Weights(3).multiply(logarithms), "all weights are zero", Divergence);
}

TEST_CASE("weights are the library's exponentials to rounding, down to where they become zero") {
  Random random({4, 0});
  LaneArray logarithms(4096);
  for (std::size_t i = 1; i < logarithms.size(); ++i) logarithms[i] = -310 * std::pow(random.uniform(), 3);
  Weights weights(logarithms.size());
  weights.multiply(logarithms);
  for (std::size_t i = 0; i < logarithms.size(); ++i) {
    const double expected = logarithms[i] < -300 ? 0 : std::exp(logarithms[i]);
    const double error = std::abs(weights.normalized()[i] / weights.normalized()[0] - expected);
    REQUIRE(error <= 3e-16 * (10 - logarithms[i]) * expected);
  }
}
