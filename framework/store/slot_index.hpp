#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <vector>

#include "framework/store/key.hpp"

namespace rhythmlab {

/// A record's number on its shelf. Records are numbered as they come, and read in much the same order, so reading by
/// slot stays in the cache however many there are.
using Slot = std::size_t;

/// A hash table from keys to slots, in half the memory of an unordered_map: there are two keys for every trial.
class SlotIndex {
 public:
  /// Gives the key the next slot; false if it has one already.
  bool add(Key key) {
    if (2 * (keys_.size() + 1) > cells_.size()) grow();
    std::uint32_t& cell = cells_[cell_of(key)];
    if (cell != vacant) return false;
    cell = static_cast<std::uint32_t>(keys_.size());
    keys_.push_back(key);
    return true;
  }
  std::optional<Slot> find(Key key) const {
    const std::uint32_t cell = cells_[cell_of(key)];
    return cell == vacant ? std::nullopt : std::optional<Slot>(cell);
  }
  std::size_t size() const { return keys_.size(); }
  Key key(Slot slot) const { return keys_[slot]; }

 private:
  static constexpr std::uint32_t vacant = std::numeric_limits<std::uint32_t>::max();

  /// The cell that has the key's slot, or else the one that would.
  std::size_t cell_of(Key key) const {
    std::size_t at = key.low % cells_.size();
    while (cells_[at] != vacant && keys_[cells_[at]] != key) at = (at + 1) % cells_.size();
    return at;
  }
  void grow() {
    cells_.assign(2 * cells_.size(), vacant);
    for (std::uint32_t slot = 0; slot < keys_.size(); ++slot) cells_[cell_of(keys_[slot])] = slot;
  }

  std::deque<Key> keys_;
  std::vector<std::uint32_t> cells_{vacant};
};

}  // namespace rhythmlab
