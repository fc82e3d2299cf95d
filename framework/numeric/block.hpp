#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "framework/numeric/lanes.hpp"

namespace rhythmlab {

/// Particles, each with `rows` numbers. They lie in packs of as many particles as there are lanes, and a pack's rows
/// are adjacent: a model sees it as one state vector of Lanes, and every pass reads memory in order. The lanes that
/// pad the last group hold particles like any other, which are given no weight.
class Block {
 public:
  Block() = default;
  Block(std::size_t rows, std::size_t size);

  std::size_t rows() const { return rows_; }
  std::size_t size() const { return size_; }
  std::size_t packs() const { return packs_; }

  std::span<Lanes> pack(std::size_t index) { return {lanes_.data() + index * rows_, rows_}; }
  std::span<const Lanes> pack(std::size_t index) const { return {lanes_.data() + index * rows_, rows_}; }
  double& at(std::size_t row, std::size_t particle) {
    return lane(pack(particle / lane_count)[row], particle % lane_count);
  }
  double at(std::size_t row, std::size_t particle) const {
    return lane(pack(particle / lane_count)[row], particle % lane_count);
  }

  /// Copies one particle's first rows, as many as `values` holds.
  void read(std::size_t particle, std::span<double> values) const {
    for (std::size_t row = 0; row < values.size(); ++row) values[row] = at(row, particle);
  }
  void read_row(std::size_t row, LaneArray& values) const {
    for (std::size_t p = 0; p < packs_; ++p) values.pack(p) = pack(p)[row];
  }
  /// Takes as many of another block's first rows as this one has.
  void copy_rows_of(const Block& other) {
    for (std::size_t p = 0; p < packs_; ++p) std::ranges::copy(other.pack(p).first(rows_), pack(p).begin());
  }

 private:
  std::size_t rows_ = 0;
  std::size_t size_ = 0;
  std::size_t packs_ = 0;
  std::vector<Lanes> lanes_;
};

}  // namespace rhythmlab
