#pragma once

#include "framework/model/model.hpp"
#include "models/heart_rate/options.hpp"

namespace rhythmlab::heart_rate {

/// Two PPG channels, three axes and an ECG of someone who rests for 30 s and then runs, for this many windows.
Simulation simulate_run(const Options& options, std::size_t windows, Random& random);
std::vector<ChannelSize> channels_of_run(const Options& options, std::size_t windows);

}  // namespace rhythmlab::heart_rate
