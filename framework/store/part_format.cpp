#include "framework/store/part_format.hpp"

#define XXH_INLINE_ALL  // with this build's instructions it is twice as fast as the library
#include <xxhash.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "framework/store/hdf5/chunks.hpp"

namespace rhythmlab {
namespace {

struct Encoder {
  std::string bytes;

  template <class Value>
  void operator()(const Value& value) {
    static_assert(std::has_unique_object_representations_v<Value> || std::is_floating_point_v<Value>);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  void operator()(const std::string& text) {
    (*this)(text.size());
    bytes += text;
  }
};

/// Reads zeros past the end.
struct Decoder {
  std::string_view bytes;

  std::string_view take(std::size_t size) {
    const std::string_view taken = bytes.substr(0, size);
    bytes.remove_prefix(taken.size());
    return taken;
  }
  template <class Value>
  void operator()(Value& value) {
    value = {};
    take(sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
  }
  void operator()(std::string& text) { text = take(count()); }
  std::size_t count() {
    std::size_t value = 0;
    (*this)(value);
    return std::min(value, bytes.size());
  }
};

template <class Coder, class... Fields>
void code(Coder& coder, Fields&... fields) {
  (coder(fields), ...);
}

template <class Coder, class AnyArray>
void code_array(Coder& coder, AnyArray& array) {
  code(coder, array.group, array.name, array.units, array.angle, array.timing.rate, array.timing.start,
       array.timing.length, array.particles, array.position);
}

std::string encode_contents(const Contents& contents) {
  Encoder encoder;
  encoder(contents.scores.metrics.size());
  for (const auto& [name, value] : contents.scores.metrics) code(encoder, name, value);
  const std::optional<Failure>& failure = contents.scores.failure;
  encoder(std::size_t{failure.has_value()});
  if (failure) code(encoder, failure->reason, failure->step);
  encoder(contents.notes.size());
  for (const std::string& note : contents.notes) encoder(note);
  encoder(contents.arrays.size());
  for (const Array& array : contents.arrays) code_array(encoder, array);
  return std::move(encoder.bytes);
}

}  // namespace

Contents decode_contents(std::string_view bytes) {
  Decoder decoder{bytes};
  Contents contents;
  for (std::size_t left = decoder.count(); left > 0; --left) {
    std::string name;
    decoder(name);
    decoder(contents.scores.metrics[name]);
  }
  if (decoder.count() > 0) {
    Failure& failure = contents.scores.failure.emplace();
    code(decoder, failure.reason, failure.step);
  }
  contents.notes.resize(decoder.count());
  for (std::string& note : contents.notes) decoder(note);
  contents.arrays.resize(decoder.count());
  for (Array& array : contents.arrays) code_array(decoder, array);
  return contents;
}

std::uint64_t Frame::own_checksum() const { return XXH3_64bits(this, offsetof(Frame, frame_checksum)); }

std::uint64_t add_to_checksum(std::uint64_t checksum, std::string_view piece) {
  return XXH3_64bits_withSeed(piece.data(), piece.size(), checksum);
}

PackedRecord::PackedRecord(Key key, const TrialRecord& trial) {
  contents_.scores = {trial.metrics, trial.failure};
  contents_.notes = trial.notes;
  if (!trial.failure) {
    add(Group::estimates, trial.estimates);
    add(trial.clouds);
  }
  seal(Frame::trial, key);
}

PackedRecord::PackedRecord(Key key, const DataRecord& data) {
  contents_.notes = data.notes;
  add(Group::observed, data.observed);
  add(Group::truth, data.truth);
  seal(Frame::data, key);
}

void PackedRecord::add(Array array, const std::vector<double>& values) {
  if (values.empty()) return;
  array.position = frame_.value_bytes;
  contents_.arrays.push_back(std::move(array));
  const std::uint32_t& checksum = array_checksums_.emplace_back(hdf5::fletcher32(values));
  for (const std::string_view piece : {bytes_of<double>(values), bytes_of<std::uint32_t>({&checksum, 1})}) {
    pieces_.push_back(piece);
    frame_.value_bytes += piece.size();
    frame_.body_checksum = add_to_checksum(frame_.body_checksum, piece);
  }
  if (hdf5::is_one_chunk(values.size())) chunk_bytes_ += values.size() * sizeof(double);
}

void PackedRecord::add(Group group, const std::vector<Series>& list) {
  for (const Series& series : list) {
    add({group, series.name, series.units, series.angle, {series.rate, series.start, series.values.size()}},
        series.values);
  }
}

void PackedRecord::add(const std::vector<Cloud>& clouds) {
  if (clouds.empty()) return;
  const Timing timing{.length = clouds.size()};
  std::vector<double>& times = cloud_values_.emplace_back();
  std::size_t particles = 0;
  for (const Cloud& cloud : clouds) {
    times.push_back(cloud.time);
    for (const Cloud::Column& column : cloud.columns) particles = std::max(particles, column.values.size());
  }
  add({Group::clouds, std::string(cloud_times), "s", false, timing}, times);
  for (const Cloud::Column& first : clouds.front().columns) {
    std::vector<double>& values = cloud_values_.emplace_back(clouds.size() * particles, missing);
    for (std::size_t index = 0; index < clouds.size(); ++index) {
      const Cloud::Column* column = find_series(clouds[index].columns, first.name);
      if (column != nullptr) std::ranges::copy(column->values, values.data() + index * particles);
    }
    add({Group::clouds, first.name, first.units, false, timing, particles}, values);
  }
}

void PackedRecord::seal(Frame::Kind kind, Key key) {
  encoded_ = encode_contents(contents_);
  pieces_.insert(pieces_.begin(), encoded_);
  frame_.kind = kind;
  frame_.key = key;
  frame_.contents_bytes = encoded_.size();
  frame_.body_checksum = add_to_checksum(frame_.body_checksum, encoded_);
  frame_.frame_checksum = frame_.own_checksum();
  pieces_.insert(pieces_.begin(), bytes_of<Frame>({&frame_, 1}));
}

}  // namespace rhythmlab
