#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "framework/recording/edf/header.hpp"
#include "framework/recording/recording.hpp"

namespace rhythmlab::edf {

/// Calls `visit` with the number of each record from `first` to before `end`, and the signal's bytes in it.
void for_each_record(const Header& header, const Signal& signal, std::uint64_t first, std::uint64_t end,
                     const std::function<void(std::uint64_t, std::string_view)>& visit);

/// Records that follow each other without a pause.
struct Run {
  double start = 0;  ///< seconds
  std::uint64_t first_record = 0;
  std::uint64_t records = 0;
};

/// Its times count from the first sample, not from the whole second before it as the file's do.
struct Timeline {
  std::vector<Run> runs;  ///< at least one
  std::vector<Annotation> annotations;
};

/// What the annotation signals say. Throws InputError if they are corrupt, or if records overlap in time.
Timeline read_timeline(const Header& header);

}  // namespace rhythmlab::edf
