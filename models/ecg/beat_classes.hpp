#pragma once

#include <span>
#include <vector>

#include "models/ecg/beats.hpp"

namespace rhythmlab::ecg {

/// Sorts the beats into classes of like shape, aligns each with its class, and returns the number of classes. A beat
/// that has fewer than two others like it gets no class. `noise` is the variance of each sample's noise.
std::size_t classify(std::vector<Beat>& beats, std::span<const double> lead, std::span<const double> noise,
                     double rate);

}  // namespace rhythmlab::ecg
