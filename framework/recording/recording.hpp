#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "framework/signal/series.hpp"

namespace rhythmlab {

/// A label at one moment, such as a heartbeat marked by a cardiologist.
struct Annotation {
  double time = 0;   ///< seconds from the start of the recording
  std::string code;  ///< WFDB's mnemonic: "N" is a normal beat, "V" a ventricular one, "+" a change of rhythm
  std::string text;
  bool beat = false;
};

/// The times of the labels that mark beats, ascending.
inline std::vector<double> labelled_beats(const std::vector<Annotation>& annotations) {
  std::vector<double> times;
  for (const Annotation& annotation : annotations) {
    if (annotation.beat) times.push_back(annotation.time);
  }
  std::ranges::sort(times);
  return times;
}

/// Values that come with a recording as its right answer, such as the heart rate from a chest strap.
struct Reference {
  std::string name;  ///< the quantity: "heart_rate"
  std::string units;
  std::vector<double> times;  ///< seconds; the middle of the window where there is one
  std::vector<double> values;
  double window = 0;  ///< seconds that each value averages over; 0 for a value at one moment
};

/// What a file holds. A model is prepared from the channels alone; the labels are only for scoring.
struct Recording {
  std::vector<Series> channels;
  std::vector<Annotation> annotations;
  std::vector<Reference> references;
};

}  // namespace rhythmlab
