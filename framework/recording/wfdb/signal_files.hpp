#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "framework/recording/wfdb/header.hpp"
#include "framework/recording/wfdb/packing.hpp"

namespace rhythmlab::wfdb {

/// The samples of a record of one segment.
class SignalFiles {
 public:
  /// Throws InputError if a file is absent, or shorter than the header says.
  explicit SignalFiles(Header header);

  std::uint64_t frames() const { return *header_.frames; }
  std::vector<std::string> paths() const;

  /// Writes the physical values from sample `first` on, and leaves alone those that are missing. It reads only that
  /// part of the file, except in format 8, whose differences add up from the start. A whole signal is checked against
  /// its checksum.
  void read(std::size_t signal, std::uint64_t first, std::span<double> values) const;

 private:
  struct File {
    std::string path;
    Packing packing;
    std::uint64_t offset = 0;
    std::uint64_t frame_size = 0;  ///< samples of all its signals in one frame
    std::size_t signals = 0;
  };
  /// Where a signal is in its file's frames.
  struct Slot {
    std::size_t file = SIZE_MAX;  ///< none for a signal that was not recorded
    std::uint64_t position = 0;
    std::size_t index = 0;
  };

  void add_slot(const Signal& signal);
  std::uint64_t frames_in(const File& file) const;
  std::vector<std::int64_t> stored(std::size_t signal, std::uint64_t first_frame, std::uint64_t frames) const;

  Header header_;
  std::vector<File> files_;
  std::vector<Slot> slots_;
};

}  // namespace rhythmlab::wfdb
