#pragma once

#include "framework/model/filter.hpp"
#include "framework/numeric/ancestors.hpp"

namespace rhythmlab {

/// The parameters that every filter that resamples has.
struct Resampling {
  Scheme scheme = Scheme::systematic;
  double below = 0.5;

  void declare(Parameters& parameters);
};

/// Replaces weighted particles with equally weighted copies.
class Resampler {
 public:
  /// For blocks shaped like this one.
  Resampler(Resampling options, const Block& particles, Setup setup);

  /// Whether the effective sample size has fallen far enough.
  bool due(const Weights& weights) const;
  /// Returns which particle each new one is a copy of, in ascending order.
  std::span<const std::uint32_t> resample(Block& particles, Weights& weights);
  /// The same for given counts of copies, which sum to the number of particles.
  std::span<const std::uint32_t> replicate(Block& particles, std::span<const std::uint32_t> copies);
  /// Adds normal noise of this variance to every state of each copy but the first of its ancestor.
  void jitter(Block& particles, std::span<const std::uint32_t> ancestors, double variance);

 private:
  Resampling options_;
  const Layout& layout_;
  Random& random_;
  Ancestors ancestors_;
  LaneArray jitter_sd_;
};

/// Brings each bounded state back within its bounds.
void confine(Block& particles, const Layout& layout);

}  // namespace rhythmlab
