// An EDF or BDF file, from its header to an excerpt.
#include <algorithm>
#include <cstdint>

#include "framework/recording/reader.hpp"
#include "tests/fuzz/scratch_folder.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const ScratchFolder folder;
  try {
    const auto reader = rhythmlab::open_edf(folder.write("r.edf", {reinterpret_cast<const char*>(data), size}));
    for (std::size_t i = 0; i < reader->outline.channels.size(); ++i) {
      // An interruption may rightly be of any length, so only the end is read.
      const std::size_t samples = reader->outline.channels[i].samples;
      const std::size_t count = std::min<std::size_t>(samples, 5000);
      reader->read(i, samples - count, count);
    }
  } catch (const rhythmlab::InputError&) {
  }
  return 0;
}
