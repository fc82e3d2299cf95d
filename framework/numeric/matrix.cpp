#include "framework/numeric/matrix.hpp"

#include <algorithm>
#include <cmath>

#include "framework/numeric/functions.hpp"

namespace rhythmlab {
namespace {

/// 0, 1, 2… across the lanes.
Lanes lane_numbers() {
  static constexpr std::array<double, group_size> numbers = {0, 1, 2, 3, 4, 5, 6, 7};
  return load_lanes(numbers.data());
}

/// `rows` by `packs` of a product at once, so that the sums stay in registers and do not wait for each other.
template <std::size_t rows, std::size_t packs>
void multiply_tile(const Matrix& left, const Matrix& right, std::size_t row, std::size_t pack, Matrix& product) {
  std::array<Lanes, rows * packs> sums;
#pragma GCC unroll 8
  for (std::size_t s = 0; s < sums.size(); ++s) sums[s] = 0.0;
  for (std::size_t k = 0; k < right.rows(); ++k) {
#pragma GCC unroll 8
    for (std::size_t s = 0; s < sums.size(); ++s) sums[s] += left(row + s / packs, k) * right.row(k)[pack + s % packs];
  }
#pragma GCC unroll 8
  for (std::size_t s = 0; s < sums.size(); ++s) product.row(row + s / packs)[pack + s % packs] = sums[s];
}

/// The columns of a product that lie in `packs` packs, from `pack` on.
template <std::size_t packs>
void multiply_columns(const Matrix& left, const Matrix& right, std::size_t pack, Matrix& product) {
  constexpr std::size_t rows = packs < 4 ? 4 : 2;
  std::size_t row = 0;
  for (; row + rows <= left.rows(); row += rows) multiply_tile<rows, packs>(left, right, row, pack, product);
  for (; row < left.rows(); ++row) multiply_tile<1, packs>(left, right, row, pack, product);
}

}  // namespace

Matrix::Matrix(const std::vector<std::vector<double>>& table)
    : Matrix(table.size(), table.empty() ? 0 : table[0].size()) {
  for (std::size_t i = 0; i < rows_; ++i) std::ranges::copy(table[i], values(i).begin());
}

bool Matrix::is_diagonal() const {
  for (std::size_t i = 0; i < rows_; ++i) {
    for (std::size_t j = 0; j < columns_; ++j) {
      if (i != j && (*this)(i, j) != 0) return false;
    }
  }
  return true;
}

bool Matrix::is_identity() const {
  for (std::size_t i = 0; i < rows_; ++i) {
    if ((*this)(i, i) != 1) return false;
  }
  return is_diagonal();
}

Matrix Matrix::corner(std::size_t first) const {
  Matrix part(rows_ - first, columns_ - first);
  for (std::size_t i = first; i < rows_; ++i)
    std::ranges::copy(values(i).subspan(first), part.values(i - first).begin());
  return part;
}

void multiply(ConstRow vector, const Matrix& matrix, Row product) {
  for (std::size_t p = 0; p < product.size(); ++p) {
    Lanes sum = 0.0;
    for (std::size_t k = 0; k < matrix.rows(); ++k) sum += entry(vector, k) * matrix.row(k)[p];
    product[p] = sum;
  }
}

void multiply(const Matrix& left, const Matrix& right, Matrix& product) {
  const std::size_t packs = product.row(0).size();
  std::size_t pack = 0;
  for (; pack + 4 <= packs; pack += 4) multiply_columns<4>(left, right, pack, product);
  for (; pack + 2 <= packs; pack += 2) multiply_columns<2>(left, right, pack, product);
  if (pack < packs) multiply_columns<1>(left, right, pack, product);
}

void add_outer(Matrix& matrix, double factor, ConstRow vector) {
  for (std::size_t p = 0; p < vector.size(); ++p) {
    const Lanes part = vector[p];
    for (std::size_t i = 0; i < matrix.rows(); ++i) matrix.row(i)[p] += factor * (entry(vector, i) * part);
  }
}

bool solve(Matrix& left, Matrix& right) {
  const std::size_t size = left.rows();
  for (std::size_t i = 0; i < size; ++i) {
    std::size_t pivot = i;
    for (std::size_t j = i + 1; j < size; ++j) {
      if (std::abs(left(j, i)) > std::abs(left(pivot, i))) pivot = j;
    }
    const double inverse = 1 / left(pivot, i);
    if (!std::isfinite(inverse)) return false;
    for (Matrix* matrix : {&left, &right}) {
      if (pivot != i) std::ranges::swap_ranges(matrix->row(i), matrix->row(pivot));
      for (Lanes& lanes : matrix->row(i)) lanes *= inverse;
    }
    for (std::size_t j = 0; j < size; ++j) {
      if (j == i) continue;
      const double factor = -left(j, i);
      add_scaled(left.row(j), factor, left.row(i));
      add_scaled(right.row(j), factor, right.row(i));
    }
  }
  return true;
}

bool factorize(const Matrix& covariance, Matrix& root) {
  const std::size_t size = covariance.rows();
  copy_row(covariance.lanes(), root.lanes());
  for (std::size_t i = 0; i < size; ++i) {
    const Row row = root.row(i);
    const double pivot = root(i, i);
    if (!(pivot >= -1e-7 * covariance(i, i))) return false;
    const bool vanishes = pivot <= 1e-14 * covariance(i, i);
    // A state with no variance left can have no covariance left either.
    for (std::size_t j = i + 1; vanishes && j < size; ++j) {
      if (!(square(root(i, j)) <= 1e-7 * covariance(i, i) * covariance(j, j))) return false;
    }
    const double inverse = vanishes ? 0 : 1 / pivot;
    for (std::size_t j = i + 1; j < size; ++j) {
      add_scaled(root.row(j).subspan(j / lane_count), -root(i, j) * inverse, row.subspan(j / lane_count));
    }
    const double scale = std::sqrt(inverse);
    for (std::size_t p = 0; p < row.size(); ++p) {
      const Lanes column = lane_numbers() + static_cast<double>(p * lane_count);
      row[p] = select(column < Lanes(static_cast<double>(i)), Lanes(0.0), row[p] * scale);
    }
  }
  return true;
}

}  // namespace rhythmlab
