#include "framework/numeric/weights.hpp"

#include <limits>

#include "framework/error.hpp"
#include "framework/numeric/functions.hpp"

namespace rhythmlab {
namespace {

constexpr double log_of_zero = -std::numeric_limits<double>::infinity();

/// exp(x) for x up to 0. A weight below 1e-130 becomes 0: it changes no sum, and its square would be a denormal
/// number, which processors handle slowly.
Lanes weight_of(Lanes x) {
  // x = n ln 2 + rest, and |rest| < 0.35, where 14 terms of the series reach double precision. The shift that rounds n
  // also leaves n + 1023 in the lowest bits, from where it moves into the exponent.
  constexpr double shift = 0x1.8p52 + 1023, ln2_head = 0x1.62e42feep-1, ln2_tail = 0x1.a39ef35793c76p-33;
  const Lanes shifted = x * std::numbers::log2e + shift;
  const Lanes rest = (x - (shifted - shift) * ln2_head) - (shifted - shift) * ln2_tail;
  const Lanes minus_square = -square(rest);
  const Lanes series = alternating_series<0, 7>(minus_square) + rest * alternating_series<1, 7>(minus_square);
  using Bits = std::uint64_t __attribute__((vector_size(sizeof(Lanes))));
  return select(x < Lanes(-300.0), Lanes(0.0), series * std::bit_cast<Lanes>(std::bit_cast<Bits>(shifted) << 52));
}

}  // namespace

Weights::Weights(std::size_t size) : logarithms_(size), normalized_(size) {
  if (size == 0) throw InputError("the filter was given no particles; its entry needs .uses_particles = true");
  reset();
}

void Weights::reset() {
  effective_size_ = static_cast<double>(size());
  logarithms_.fill(-std::log(effective_size_));
  logarithms_.pad(log_of_zero);
  normalized_.fill(1 / effective_size_);
  normalized_.pad(0);
  heaviest_ = 0;
}

double Weights::multiply(const LaneArray& log_likelihood) {
  const std::size_t packs = logarithms_.packs();
  Lanes* const logarithms = &logarithms_.pack(0);
  Lanes* const normalized = &normalized_.pack(0);
  const Lanes* const likelihoods = &log_likelihood.pack(0);
  Lanes tops = log_of_zero;
  Lanes poison = 0.0;  // max() may drop a NaN, but a sum keeps it
  for (std::size_t p = 0; p < packs; ++p) {
    const Lanes logarithm = logarithms[p] += likelihoods[p];
    tops = max(tops, logarithm);
    poison += logarithm;
  }
  if (std::isnan(sum_of(poison))) throw Divergence("a particle's likelihood is not a number");
  std::size_t top_lane = 0;
  for (std::size_t l = 1; l < lane_count; ++l) top_lane = lane(tops, l) > lane(tops, top_lane) ? l : top_lane;
  const double top = lane(tops, top_lane);
  if (!std::isfinite(top)) throw Divergence(top < 0 ? "all weights are zero" : "a particle's likelihood is infinite");
  for (heaviest_ = top_lane; logarithms_[heaviest_] != top;) heaviest_ += lane_count;

  Lanes sums = 0.0;
  Lanes squares = 0.0;
  for (std::size_t p = 0; p < packs; ++p) {
    const Lanes weight = normalized[p] = weight_of(logarithms[p] - top);
    sums += weight;
    squares += weight * weight;
  }
  const double sum = sum_of(sums);
  const double log_sum = top + std::log(sum);
  for (std::size_t p = 0; p < packs; ++p) {
    logarithms[p] -= log_sum;
    normalized[p] *= 1 / sum;
  }
  effective_size_ = sum * sum / sum_of(squares);
  return log_sum;
}

}  // namespace rhythmlab
