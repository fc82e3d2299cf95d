#include "framework/numeric/moments.hpp"

#include "framework/numeric/functions.hpp"

namespace rhythmlab {
namespace {

/// One row's weighted sums of deviations and of their squares.
struct RowSums {
  Lanes about, deviations, squares;
  bool angle;
};

/// Adds `count` packs, a row of all of them at a time, so that each sum leaves its register that much less often.
template <std::size_t count>
void add_packs(const Lanes* values, std::size_t stride, const Lanes* weights, std::span<RowSums> rows) {
  std::array<Lanes, count> weight;
  std::copy_n(weights, count, weight.begin());
  for (RowSums& row : rows) {
    std::array<Lanes, count> deviation;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) deviation[i] = values[i * stride] - row.about;
    if (row.angle) [[unlikely]] {
#pragma GCC unroll 4
      for (Lanes& angle : deviation) angle = wrap_angle(angle);
    }
    Lanes deviations = row.deviations, squares = row.squares;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
      const Lanes weighted = weight[i] * deviation[i];
      deviations += weighted;
      squares += weighted * deviation[i];
    }
    row.deviations = deviations;
    row.squares = squares;
    ++values;
  }
}

template <std::size_t count>
void products_with(const Block& particles, const LaneArray& weights, std::size_t row, std::size_t first,
                   Matrix& products) {
  std::array<Lanes, count> sums;
  sums.fill(0.0);
  for (std::size_t p = 0; p < particles.packs(); ++p) {
    const Lanes* x = particles.pack(p).data();
    const Lanes weighted = weights.pack(p) * x[row];
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) sums[i] += weighted * x[first + i];
  }
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) products(row, first + i) = products(first + i, row) = sum_of(sums[i]);
}

}  // namespace

double weighted_mean(const Block& particles, std::size_t row, const Weights& weights) {
  Lanes sum = 0.0;
  for (std::size_t p = 0; p < particles.packs(); ++p) sum += weights.normalized().pack(p) * particles.pack(p)[row];
  return sum_of(sum);
}

void weighted_moments(const Block& particles, const Weights& weights, std::size_t first_row,
                      std::span<const std::size_t> angles, std::span<double> means, std::span<double> sds) {
  constexpr std::size_t together = 4;
  std::array<RowSums, 32> room;
  for (std::size_t done = 0; done < means.size(); done += room.size()) {
    const std::size_t first = first_row + done;
    const std::span sums(room.data(), std::min(room.size(), means.size() - done));
    for (std::size_t i = 0; i < sums.size(); ++i) {
      sums[i] = {particles.at(first + i, weights.heaviest()), 0.0, 0.0, std::ranges::count(angles, done + i) > 0};
    }
    std::size_t p = 0;
    for (; p + together <= particles.packs(); p += together) {
      add_packs<together>(&particles.pack(p)[first], particles.rows(), &weights.normalized().pack(p), sums);
    }
    for (; p < particles.packs(); ++p) add_packs<1>(&particles.pack(p)[first], 0, &weights.normalized().pack(p), sums);
    for (std::size_t i = 0; i < sums.size(); ++i) {
      const double shift = sum_of(sums[i].deviations);
      means[done + i] = lane(sums[i].about, 0) + shift;
      sds[done + i] = std::sqrt(std::max(sum_of(sums[i].squares) - shift * shift, 0.0));
    }
  }
}

void weighted_products(const Block& particles, const Weights& weights, Matrix& products) {
  constexpr std::array passes = {products_with<1>, products_with<2>, products_with<3>, products_with<4>};
  for (std::size_t row = 0; row < products.rows(); ++row) {
    for (std::size_t first = 0; first <= row; first += passes.size()) {
      passes[std::min(passes.size() - 1, row - first)](particles, weights.normalized(), row, first, products);
    }
  }
}

}  // namespace rhythmlab
