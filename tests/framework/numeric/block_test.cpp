#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "framework/numeric/gather.hpp"
#include "framework/numeric/moments.hpp"
#include "framework/numeric/random.hpp"

using namespace rhythmlab;

namespace {

Block normal_block(std::size_t rows, std::size_t size, Random& random) {
  Block block(rows, size);
  for (std::size_t i = 0; i < size * rows; ++i) block.at(i / size, i % size) = random.normal();
  return block;
}

Weights lognormal_weights(std::size_t size, Random& random) {
  LaneArray logarithms(size);
  for (double& logarithm : logarithms.values()) logarithm = 2 * random.normal();
  Weights weights(size);
  weights.multiply(logarithms);
  return weights;
}

bool holds_copies(const Block& to, const Block& from, const std::vector<std::uint32_t>& sources) {
  for (std::size_t i = 0; i < sources.size(); ++i) {
    for (std::size_t row = 0; row < from.rows(); ++row) {
      if (to.at(row, i) != from.at(row, sources[i])) return false;
    }
  }
  return true;
}

}  // namespace

TEST_CASE("gather copies the particles named, for any count: in any order, and in place if they ascend") {
  Random random({2, 0});
  for (std::size_t size = 1; size < 200; ++size) {
    // Sources from a pool of a few are copied far to both sides, and those from all stay near their places.
    for (const std::size_t pool : {std::size_t{1}, std::size_t{3}, 1 + size / 4, 20 * size}) {
      std::vector<std::uint32_t> survivors(pool), sources(size);
      for (std::uint32_t& survivor : survivors) survivor = static_cast<std::uint32_t>(random.index(size));
      for (std::uint32_t& source : sources) source = survivors[random.index(pool)];
      const Block from = normal_block(3, size, random);
      Block to(3, size);
      gather(from, sources, to);
      REQUIRE(holds_copies(to, from, sources));

      std::ranges::sort(sources);
      to = from;
      gather_in_place(to, sources);
      REQUIRE(holds_copies(to, from, sources));
    }
  }
}

TEST_CASE("no particle outweighs the heaviest") {
  Random random({5, 0});
  for (std::size_t size = 1; size < 70; ++size) {
    const Weights weights = lognormal_weights(size, random);
    REQUIRE(weights.heaviest() < size);
    CHECK(weights.normalized()[weights.heaviest()] == std::ranges::max(weights.normalized().values()));
  }
}

TEST_CASE("weighted moments and products equal the plain sums") {
  Random random({3, 0});
  constexpr std::size_t size = 45, rows = 35;
  const Weights weights = lognormal_weights(size, random);
  const Block particles = normal_block(rows, size, random);
  std::array<double, rows> means{}, sds{};
  Matrix products(rows, rows);
  weighted_moments(particles, weights, 0, {}, means, sds);
  weighted_products(particles, weights, products);
  for (std::size_t a = 0; a < rows; ++a) {
    double mean = 0;
    for (std::size_t i = 0; i < size; ++i) mean += weights.normalized()[i] * particles.at(a, i);
    CHECK(means[a] == doctest::Approx(mean).epsilon(1e-13));
    for (std::size_t b = 0; b < rows; ++b) {
      double sum = 0;
      for (std::size_t i = 0; i < size; ++i) sum += weights.normalized()[i] * particles.at(a, i) * particles.at(b, i);
      CHECK(products(a, b) == doctest::Approx(sum).epsilon(1e-13));
      if (a == b) CHECK(sds[a] == doctest::Approx(std::sqrt(sum - mean * mean)).epsilon(1e-12));
    }
  }
}

TEST_CASE("an angle's mean is taken across the cut, and that of the row beside it is not") {
  Block particles(3, 2);
  for (std::size_t row = 1; row < 3; ++row) {
    particles.at(row, 0) = 3;
    particles.at(row, 1) = -3;
  }
  std::array<double, 2> means{}, sds{};
  weighted_moments(particles, Weights(2), 1, std::array{std::size_t{1}}, means, sds);
  CHECK(means[0] == doctest::Approx(0));
  CHECK(sds[0] == doctest::Approx(3));
  CHECK(means[1] == doctest::Approx(M_PI));
  CHECK(sds[1] == doctest::Approx(M_PI - 3));
}
