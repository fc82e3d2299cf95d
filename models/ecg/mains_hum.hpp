#pragma once

#include <span>
#include <vector>

namespace rhythmlab::ecg {

/// Mains hum at 50 or 60 Hz, with a slowly changing size and phase; zeros if there is none to speak of.
std::vector<double> mains_hum(std::span<const double> lead, double rate, std::span<const double> peaks);

}  // namespace rhythmlab::ecg
