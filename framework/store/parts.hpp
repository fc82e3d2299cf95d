#pragma once

#include <deque>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "framework/store/disk.hpp"
#include "framework/store/part_format.hpp"

namespace rhythmlab {

/// The part file that this run writes.
struct OwnPart {
  OpenFile file;
  std::size_t size = 0;         ///< up to the end of its last whole record
  std::size_t chunk_bytes = 0;  ///< PackedRecord::chunk_bytes of them all
};

/// The part files of one output, one for each run that did not finish. Records are only ever appended, so a crash
/// can spoil no more than the record being written. `find` and `add` may be called from any thread.
class Parts final : public Shelf {
 public:
  /// Reads the folder through, and keeps the records whose checksums hold.
  explicit Parts(std::string folder);

  /// The files in which something was spoilt or cut short.
  const std::vector<std::string>& damaged() const { return damaged_; }
  bool empty() const { return places_.empty(); }
  void add(const PackedRecord& record);

  /// Nothing, until a record has been added.
  const std::optional<OwnPart>& own() const { return own_; }
  /// Marks the end of its records, and returns the offset from which other things may follow them.
  std::size_t end_own() const;
  /// Where a record's values begin, if it is in that part.
  std::optional<std::size_t> address_in_own(Slot slot) const;

  std::optional<Slot> find(Key key) const override;
  std::vector<Key> trial_keys() const override;
  TrialScores scores(Slot slot) const override { return contents(slot).scores; }
  std::vector<std::string> notes(Slot slot) const override { return contents(slot).notes; }
  std::vector<Array> arrays(Slot slot, Group group) const override;
  void read(Slot slot, const Array& array, std::span<double> values) const override;

 private:
  struct Place {
    std::size_t offset;  ///< of the contents
    std::uint32_t contents_bytes;
    std::uint32_t file;
  };

  void scan(const std::string& path);
  void remember(const Frame& frame, std::size_t file, std::size_t offset);
  void begin_own();
  void read_bytes(const Place& place, std::size_t skip, void* data, std::size_t size) const;
  Contents contents(Slot slot) const;

  std::string folder_;
  std::vector<std::string> paths_;
  std::vector<std::string> damaged_;
  SlotIndex slots_;
  std::deque<Place> places_;
  std::vector<bool> is_trial_;
  std::optional<OwnPart> own_;  ///< the last of the paths
  WriteBehind write_behind_;
  mutable std::map<std::size_t, OpenFile> inputs_;
  mutable std::mutex mutex_;
};

/// The paths of the part files in a folder, sorted.
std::vector<std::string> part_files(const std::string& folder);

}  // namespace rhythmlab
