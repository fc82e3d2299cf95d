#pragma once

#include <span>
#include <vector>

#include "models/ecg/beat_model.hpp"

namespace rhythmlab::ecg {

struct DenoiserOptions {
  bool smooth = true;  ///< false leaves out the backward pass
  /// A share of the height of the QRS complex. Roughness much smaller than this is taken to be the heart's own.
  double detail = 0.007;
};

/// Fits a BeatModel to each few minutes of a lead, and gives its estimate in the lead's units. `peaks` are in seconds
/// from the first value, and there is at least one.
Denoised denoise(std::span<const double> lead, double rate, std::span<const double> peaks,
                 const DenoiserOptions& options);

}  // namespace rhythmlab::ecg
