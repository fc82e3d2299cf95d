#include "models/ecg/beats.hpp"

#include <algorithm>

#include "framework/signal/sliding.hpp"

namespace rhythmlab::ecg {

void share_out_samples(std::vector<Beat>& beats, double rate, std::size_t length) {
  const auto sample_at = [&](double time) { return std::min(whole(time * rate), length); };
  for (std::size_t k = 0; k < beats.size(); ++k) {
    Beat& beat = beats[k];
    const double interval = k + 1 < beats.size() ? beats[k + 1].time - beat.time : HUGE_VAL;
    const double cut = std::max(0.62 * interval, interval + first_lag);
    const bool adjoins = k > 0 && beats[k - 1].time + last_lag > beat.time + first_lag;
    beat.first = std::max(adjoins ? 0 : sample_at(beat.time + first_lag), k > 0 ? beats[k - 1].end : 0);
    beat.end = std::max(beat.first, sample_at(beat.time + std::min(cut, last_lag)));
  }
}

}  // namespace rhythmlab::ecg
