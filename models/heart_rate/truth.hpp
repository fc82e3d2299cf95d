#pragma once

#include <vector>

#include "framework/recording/recording.hpp"
#include "models/heart_rate/options.hpp"

namespace rhythmlab::heart_rate {

/// The mean rate over each window, from the recording's reference rates or else its labelled beats; or nothing.
std::vector<Series> true_rates(const Recording& recording, const Options& options);

}  // namespace rhythmlab::heart_rate
