#pragma once

#include <span>
#include <vector>

namespace rhythmlab::ecg {

/// 1 for each sample that is present and clear of every QRS complex, otherwise 0.
std::vector<double> quiet_samples(std::span<const double> lead, double rate, std::span<const double> peaks);

/// The variance of white noise at each sample that would give the power found around a frequency between the QRS
/// complexes, where a heart has next to none. It is steady but for clear bursts. `peaks` are in seconds.
std::vector<double> noise_variances(std::span<const double> lead, double rate, std::span<const double> peaks,
                                    double frequency);

}  // namespace rhythmlab::ecg
