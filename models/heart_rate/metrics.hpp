#pragma once

#include <vector>

#include "framework/model/model.hpp"

namespace rhythmlab::heart_rate {

/// How well the series `beat`, which a baseline may give, matches the labelled beats.
std::vector<Metric> beat_metrics();

}  // namespace rhythmlab::heart_rate
