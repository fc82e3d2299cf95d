#pragma once

#include <cstdint>
#include <string>
#include <vector>

// EDF, EDF+, and BDF, which is either with samples of 24 bits.
namespace rhythmlab::edf {

struct Signal {
  std::string name;
  std::string units;
  std::uint64_t per_record = 0;  ///< samples
  std::uint64_t offset = 0;      ///< bytes of a record that come before them
  double scale = 1;              ///< a physical value is scale * (shift + stored)
  double shift = 0;
};

/// After the header come records of equal size, each with a stretch of every signal in turn.
struct Header {
  std::string path;
  std::string format;
  bool interrupted = false;       ///< EDF+D: only the annotations say when a record starts
  std::uint64_t size = 0;         ///< bytes
  std::uint64_t sample_size = 2;  ///< bytes
  std::uint64_t record_size = 0;  ///< bytes
  std::uint64_t records = 0;
  double record_seconds = 0;
  std::vector<Signal> signals;
  std::vector<Signal> annotation_signals;  ///< whose bytes are text
  std::vector<std::string> notes;

  double rate(const Signal& signal) const { return static_cast<double>(signal.per_record) / record_seconds; }
};

/// Throws InputError if a field that is needed makes no sense, or the file is not as long as they say.
Header read_header(const std::string& path);

}  // namespace rhythmlab::edf
