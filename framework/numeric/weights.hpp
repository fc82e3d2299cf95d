#pragma once

#include "framework/numeric/lanes.hpp"

namespace rhythmlab {

/// The particles' weights. They are kept as logarithms, so a particle far behind can still catch up.
class Weights {
 public:
  explicit Weights(std::size_t size);

  /// Makes them all equal.
  void reset();
  /// Multiplies each by a likelihood and normalizes. Returns the logarithm of the weighted mean likelihood.
  /// Throws Divergence if one is NaN or all are zero.
  double multiply(const LaneArray& log_likelihood);

  /// They sum to 1, and the padding is 0.
  const LaneArray& normalized() const { return normalized_; }
  /// 1 over the sum of their squares.
  double effective_size() const { return effective_size_; }
  /// A particle that no other outweighs.
  std::size_t heaviest() const { return heaviest_; }
  std::size_t size() const { return normalized_.size(); }

 private:
  LaneArray logarithms_;
  LaneArray normalized_;
  double effective_size_ = 0;
  std::size_t heaviest_ = 0;
};

}  // namespace rhythmlab
