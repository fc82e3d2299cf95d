#include "framework/runner/count_search.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <functional>

#include "framework/numeric/random.hpp"

namespace rhythmlab {
namespace {

using Cost = std::function<double(double)>;

/// Timings vary by 3 %, and one in five is up to 60 % too long, on either side of the ratio.
std::size_t search(const Cost& cost, double target, Random& random) {
  const auto disturbance = [&] {
    return std::exp(0.03 * random.normal()) * (random.uniform() < 0.2 ? random.uniform(1, 1.6) : 1);
  };
  CountSearch search(32, 1'000'000);
  while (!search.done()) search.add(cost(static_cast<double>(search.count())) / target * disturbance() / disturbance());
  return search.count();
}

TEST_CASE("the count found takes the target's time to 10 %, whatever the shape of the cost") {
  const Cost costs[] = {[](double n) { return n; }, [](double n) { return 300 + n; },
                        [](double n) { return n * n + 50 * n; }, [](double n) { return n * std::log(n + 1); },
                        [](double n) { return 40 + 8 * std::ceil(n / 8); }};
  Random random({1, 2});
  for (const Cost& cost : costs) {
    int misses = 0;
    for (int i = 0; i < 200; ++i) {
      const double target = cost(std::round(std::exp(random.uniform(1, 12))));
      misses += std::abs(cost(static_cast<double>(search(cost, target, random))) / target - 1) > 0.1;
    }
    CHECK(misses <= 1);
  }
}

TEST_CASE("a target out of reach ends at the nearest bound") {
  Random random({3, 4});
  CHECK(search([](double n) { return 10 + 10 * n; }, 1, random) == 1);
  CHECK(search([](double n) { return n; }, 1e9, random) == 1'000'000);
}

TEST_CASE("noise does not move a target out of reach off its bound, where the counts near it cost the same") {
  Random random({5, 6});
  int off_the_bound = 0;
  for (int i = 0; i < 200; ++i) {
    off_the_bound += search([](double n) { return 40 + 8 * std::ceil(n / 8); }, 1, random) != 1;
    off_the_bound += search([](double n) { return std::min(n, 1000.0); }, 1e6, random) != 1'000'000;
  }
  CHECK(off_the_bound == 0);
}

}  // namespace
}  // namespace rhythmlab
