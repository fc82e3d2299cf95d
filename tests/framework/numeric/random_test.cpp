#include "framework/numeric/random.hpp"

#include <Random123/philox.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <vector>

using namespace rhythmlab;

namespace {

/// One xoshiro128++ generator, from its definition.
struct PlainGenerator {
  std::array<std::uint32_t, 4> s;
  std::uint32_t next() {
    const std::uint32_t result = std::rotl(s[0] + s[3], 7) + s[0];
    s = {s[0] ^ s[1] ^ s[3], s[0] ^ s[1] ^ s[2], s[0] ^ s[2] ^ (s[1] << 9), std::rotl(s[1] ^ s[3], 11)};
    return result;
  }
};

std::vector<PlainGenerator> plain_generators(StreamKey key) {
  std::vector<PlainGenerator> generators(Random::streams);
  for (std::uint64_t stream = 0; stream < Random::streams; ++stream) {
    const auto seed = r123::Philox4x64()({{stream, 0, 0, 0}}, {{key.high, key.low}});
    for (std::size_t i = 0; i < 4; ++i) generators[stream].s[i] = static_cast<std::uint32_t>(seed[i]);
  }
  return generators;
}

std::vector<double> normals(StreamKey key, std::size_t count) {
  Random random(key);
  std::vector<double> values(count);
  for (double& value : values) value = random.normal();
  return values;
}

/// The mean of f(i), in standard errors from what it should be.
template <class Term>
double score(std::size_t count, double mean, double variance, Term term) {
  double sum = 0;
  for (std::size_t i = 0; i < count; ++i) sum += term(i) - mean;
  return std::abs(sum) / std::sqrt(variance * static_cast<double>(count));
}

}  // namespace

TEST_CASE("the integers are those of sixteen plain xoshiro128++ generators, whatever the instruction set") {
  PlainGenerator published{{1, 2, 3, 4}};  // the first outputs of the authors' reference code
  for (const std::uint32_t expected : {641U, 1573767U, 3222811527U, 3517856514U}) REQUIRE(published.next() == expected);

  Random random({7, 9});
  auto generators = plain_generators({7, 9});
  for (std::size_t i = 0; i < 1000; ++i) REQUIRE(random.integer() == generators[i % Random::streams].next());
}

TEST_CASE("the normals are Box-Muller's in double precision, to the rounding of a float") {
  const std::vector<double> values = normals({3, 4}, 1 << 16);
  auto generators = plain_generators({3, 4});
  for (std::size_t first = 0; first < values.size(); first += 2 * Random::streams) {
    for (std::size_t stream = 0; stream < Random::streams; ++stream) {
      const float u = (static_cast<float>(generators[stream].next() >> 1) + 0.5F) * 0x1p-31F;
      const double radius = std::sqrt(-2 * std::log(double{u}));
      const std::uint32_t bits = generators[stream].next();
      const double angle = std::numbers::pi / 4 * (1 + static_cast<std::int32_t>(bits << 2) * 0x1p-31);
      REQUIRE(std::abs(values[first + stream] - radius * std::cos(angle) * (bits >> 31 ? -1 : 1)) < 3e-6);
      REQUIRE(std::abs(values[first + 16 + stream] - radius * std::sin(angle) * (bits >> 30 & 1 ? -1 : 1)) < 3e-6);
    }
  }
}

TEST_CASE("the normals have a normal law's moments and tails") {
  const std::vector<double> x = normals({1, 1}, 1 << 23);
  CHECK(score(x.size(), 0, 1, [&](std::size_t i) { return x[i]; }) < 4);
  CHECK(score(x.size(), 1, 2, [&](std::size_t i) { return x[i] * x[i]; }) < 4);
  CHECK(score(x.size(), 0, 15, [&](std::size_t i) { return x[i] * x[i] * x[i]; }) < 4);
  CHECK(score(x.size(), 3, 96, [&](std::size_t i) { return x[i] * x[i] * x[i] * x[i]; }) < 4);
  for (const double limit : {-4.5, -3.0, -1.0, 0.1, 2.0, 4.0}) {
    const double p = 0.5 * std::erfc(limit / std::numbers::sqrt2);
    CHECK(score(x.size(), p, p * (1 - p), [&](std::size_t i) { return x[i] > limit ? 1 : 0; }) < 4);
  }
}

TEST_CASE("normals are uncorrelated, squares included, across lanes, pairs and keys that differ in one bit") {
  constexpr std::size_t count = 1 << 19;
  const std::vector<double> x = normals({0, 0}, count + 64);
  const auto check = [&](const double* y) {
    CHECK(score(count, 0, 1, [&](std::size_t i) { return x[i] * y[i]; }) < 4);
    CHECK(score(count, 0, 4, [&](std::size_t i) { return (x[i] * x[i] - 1) * (y[i] * y[i] - 1); }) < 4);
  };
  for (const std::size_t lag : {1, 8, 16, 32}) check(x.data() + lag);
  for (const StreamKey key : {StreamKey{0, 1}, StreamKey{1, 0}, StreamKey{0, 1ULL << 63}}) {
    check(normals(key, count).data());
  }
}

TEST_CASE("a stream of normals does not depend on how many are asked for at once") {
  const std::vector<double> expected = normals({5, 5}, 20000);
  Random random({5, 5});
  std::size_t done = 0;
  for (const std::size_t count : {std::size_t{3}, Random::largest_draw, std::size_t{511}, Random::largest_draw}) {
    const float* drawn = random.normals(count);
    CHECK(std::equal(drawn, drawn + count, &expected[done]));
    done += count;
  }
}

TEST_CASE("uniforms fill (0, 1) evenly") {
  Random random({2, 2});
  CHECK(score(1 << 20, 0.5, 1.0 / 12, [&](std::size_t) { return *random.uniforms(1); }) < 4);
  CHECK(score(1 << 20, 0.01, 0.0099, [&](std::size_t) { return random.uniform() < 0.01 ? 1 : 0; }) < 4);
}
