#pragma once

#include "framework/model/model.hpp"
#include "models/harmonic/options.hpp"

namespace rhythmlab::harmonic {

// Both take what the options leave to `auto` from the signal, never from labels.

std::unique_ptr<Problem> prepare_simulation(const Options& options, const Series& channel);
/// Filters see the signal resampled, without its baseline and standardized. Throws InputError if it has no rhythm.
std::unique_ptr<Problem> prepare_recording(const Options& options, const Series& channel);

}  // namespace rhythmlab::harmonic
