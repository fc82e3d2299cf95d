#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

namespace rhythmlab::ecg {

// A lag is the time since an R peak, in seconds. A beat reaches over these.
inline constexpr double first_lag = -0.35;
inline constexpr double last_lag = 0.75;

/// A Gaussian over the lag, of height 1.
inline double bump(double lag, double centre, double width) {
  return std::exp(-std::pow((lag - centre) / width, 2) / 2);
}

inline constexpr int no_class = -1;

struct Beat {
  double time = 0;             ///< of its R peak, in seconds from the first sample
  int shape_class = no_class;  ///< the beats of a class share a mean beat
  bool unseen = false;         ///< its R peak is outside the recording, and is guessed from the rhythm
  std::size_t first = 0;       ///< the samples that belong to it and to no other beat
  std::size_t end = 0;

  double lag(std::size_t sample, double rate) const { return static_cast<double>(sample) / rate - time; }
};

/// Sets `first` and `end`, cutting between one beat's T wave and the next one's P wave.
void share_out_samples(std::vector<Beat>& beats, double rate, std::size_t length);

}  // namespace rhythmlab::ecg
