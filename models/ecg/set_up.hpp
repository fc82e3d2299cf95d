#pragma once

#include <span>
#include <vector>

#include "models/ecg/equations.hpp"

namespace rhythmlab::ecg {

/// What the automatic set-up takes from a noisy lead. lead = baseline + scale * (the model's signal + noise).
struct SetUp {
  Equations equations;
  std::vector<double> phases;  ///< 0 at each R peak, and linear in between
  std::vector<double> baseline;
  double scale = 1;
  Waves waves;  ///< the fit to the mean beat, in the model's units
  /// How far the equations' centres are ahead of those of `waves`, in rad. Euler's step uses the slope at its start,
  /// which would otherwise draw every wave half a sample late.
  double centre_advance = 0;
};

/// After Sameni et al. 2007. `peaks` are at least three R peaks, in seconds from the first value.
SetUp set_up(std::span<const double> lead, double rate, std::span<const double> peaks, const Options& options);

}  // namespace rhythmlab::ecg
