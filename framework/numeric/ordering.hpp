#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace rhythmlab {

/// Sorts by buckets, which takes linear time for keys that are spread over their range, and N log N at worst.
class Ordering {
 public:
  explicit Ordering(std::size_t size);

  /// Ranks the keys, the least first and equal ones in order. Throws Divergence if a key is not finite.
  void sort(std::span<const double> keys);
  std::uint32_t position(std::size_t rank) const { return entries_[rank].position; }
  double key(std::size_t rank) const { return entries_[rank].key; }

 private:
  struct Entry {
    double key;
    std::uint32_t position;
  };
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> buckets_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace rhythmlab
