#pragma once

#include "framework/numeric/block.hpp"
#include "framework/numeric/matrix.hpp"
#include "framework/numeric/weights.hpp"

namespace rhythmlab {

double weighted_mean(const Block& particles, std::size_t row, const Weights& weights);

/// The weighted means and standard deviations of as many rows as `means` holds. They are taken about the heaviest
/// particle, which keeps a variance accurate, and decides where the circle is cut for the `angles` (places in `means`).
void weighted_moments(const Block& particles, const Weights& weights, std::size_t first_row,
                      std::span<const std::size_t> angles, std::span<double> means, std::span<double> sds);

/// The weighted mean of x x' over the first rows: the covariance, once their mean has been subtracted.
void weighted_products(const Block& particles, const Weights& weights, Matrix& products);

}  // namespace rhythmlab
