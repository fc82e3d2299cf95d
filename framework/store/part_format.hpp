#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "framework/store/record.hpp"
#include "framework/store/shelf.hpp"

namespace rhythmlab {

/// A part file begins with room for an HDF5 superblock. Then come records, each a Frame, its encoded Contents, and its
/// arrays, which have the form of HDF5's chunks: the values, then their Fletcher-32. Only the build that wrote a record
/// can reuse it, so all is in that machine's byte order.
struct Frame {
  static constexpr std::uint64_t usual_mark = 0x656d6172665f6c72;  // "rl_frame"
  /// What follows the `last` frame is no record.
  enum Kind : std::uint64_t { trial, data, last };

  std::uint64_t mark = usual_mark;  ///< by which the next frame is found after damage
  Kind kind = last;
  Key key;
  std::uint64_t contents_bytes = 0;
  std::uint64_t value_bytes = 0;
  std::uint64_t body_checksum = 0;
  std::uint64_t frame_checksum = 0;  ///< of the fields above, so that sizes are trusted only when whole

  std::uint64_t own_checksum() const;
  std::size_t record_bytes() const { return sizeof(Frame) + contents_bytes + value_bytes; }
};

struct Contents {
  TrialScores scores;
  std::vector<std::string> notes;
  std::vector<Array> arrays;  ///< `position` counts bytes from the record's first value
};

Contents decode_contents(std::string_view bytes);

/// Carries a checksum on over one more piece: each array's values and their Fletcher-32, and last the contents.
std::uint64_t add_to_checksum(std::uint64_t checksum, std::string_view piece);

template <class Value>
std::string_view bytes_of(std::span<const Value> values) {
  return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

/// A record as the pieces to write one after another. It points into the series that it was made from.
class PackedRecord {
 public:
  PackedRecord(Key key, const TrialRecord& trial);
  PackedRecord(Key key, const DataRecord& data);
  PackedRecord(const PackedRecord&) = delete;

  const Frame& frame() const { return frame_; }
  /// The bytes of those arrays that are long enough to be chunks of a results file as they are.
  std::size_t chunk_bytes() const { return chunk_bytes_; }
  const std::vector<std::string_view>& pieces() const { return pieces_; }

 private:
  void add(Array array, const std::vector<double>& values);
  void add(Group group, const std::vector<Series>& list);
  void add(const std::vector<Cloud>& clouds);
  void seal(Frame::Kind kind, Key key);

  Frame frame_;
  Contents contents_;
  std::string encoded_;
  std::deque<std::vector<double>> cloud_values_;
  std::deque<std::uint32_t> array_checksums_;
  std::vector<std::string_view> pieces_;
  std::size_t chunk_bytes_ = 0;
};

}  // namespace rhythmlab
