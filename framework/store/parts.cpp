#include "framework/store/parts.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>

#include "framework/store/hdf5/driver.hpp"

namespace rhythmlab {
namespace {

constexpr std::size_t most_open_inputs = 256;

bool body_is_whole(const OpenFile& file, const Frame& frame, std::size_t offset, std::string& buffer) {
  std::string contents(frame.contents_bytes, '\0');
  if (!file.read(offset, contents.data(), contents.size())) return false;
  offset += contents.size();
  const std::size_t end = offset + frame.value_bytes;
  std::uint64_t checksum = 0;
  for (const Array& array : decode_contents(contents).arrays) {
    for (const std::size_t size : {array.size() * sizeof(double), sizeof(std::uint32_t)}) {
      if (size > end - offset) return false;
      buffer.resize(size);
      if (!file.read(offset, buffer.data(), size)) return false;
      checksum = add_to_checksum(checksum, buffer);
      offset += size;
    }
  }
  return add_to_checksum(checksum, contents) == frame.body_checksum;
}

/// Where a frame's mark is next found, from `offset` on; `size` if nowhere.
std::size_t next_mark(const OpenFile& file, std::size_t offset, std::size_t size) {
  const std::string_view mark = bytes_of<std::uint64_t>({&Frame::usual_mark, 1});
  for (std::string window; offset + mark.size() < size; offset += window.size() - mark.size()) {
    window.resize(std::min<std::size_t>(size - offset, 1 << 16));
    if (!file.read(offset, window.data(), window.size())) break;
    if (const std::size_t found = window.find(mark); found != window.npos) return offset + found;
  }
  return size;
}

}  // namespace

std::vector<std::string> part_files(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
    if (entry.path().extension() == ".part") paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

Parts::Parts(std::string folder) : folder_(std::move(folder)) {
  for (const std::string& path : part_files(folder_)) scan(path);
}

void Parts::scan(const std::string& path) {
  OpenFile file(path, O_RDONLY);
  if (!file && errno == ENOENT) return;  // its run has just finished
  if (!file) throw InputError(fmt::format("{}: cannot be read; check its permissions", path));
  const std::size_t size = file.size();
  std::string buffer;
  bool spoilt = false;
  for (std::size_t offset = hdf5::superblock_room; offset < size;) {
    Frame frame;
    const bool framed = file.read(offset, &frame, sizeof frame) && frame.frame_checksum == frame.own_checksum() &&
                        frame.record_bytes() <= size - offset;
    if (framed && frame.kind == Frame::last) break;
    if (framed && body_is_whole(file, frame, offset + sizeof frame, buffer)) {
      remember(frame, paths_.size(), offset);
      offset += frame.record_bytes();
    } else {
      spoilt = true;
      offset = next_mark(file, offset + 1, size);
    }
  }
  if (spoilt || size <= hdf5::superblock_room) damaged_.push_back(path);
  // An open file stays readable when a run that finishes meanwhile removes it.
  if (inputs_.size() < most_open_inputs) inputs_.emplace(paths_.size(), std::move(file));
  paths_.push_back(path);
}

void Parts::remember(const Frame& frame, std::size_t file, std::size_t offset) {
  if (!slots_.add(frame.key)) return;
  places_.push_back(
      {offset + sizeof frame, static_cast<std::uint32_t>(frame.contents_bytes), static_cast<std::uint32_t>(file)});
  is_trial_.push_back(frame.kind == Frame::trial);
}

void Parts::begin_own() {
  for (std::size_t number = paths_.size(); !own_; ++number) {
    OpenFile file(fmt::format("{}/{:06}.part", folder_, number), O_RDWR | O_CREAT | O_EXCL);
    if (!file && errno == EEXIST) continue;
    if (!file) throw write_error(file.path(), errno);
    paths_.push_back(file.path());
    own_.emplace(OwnPart{std::move(file), hdf5::superblock_room});
  }
}

void Parts::add(const PackedRecord& record) {
  const std::lock_guard lock(mutex_);
  if (!own_) begin_own();
  own_->file.write(own_->size, record.pieces());
  remember(record.frame(), paths_.size() - 1, own_->size);
  own_->size += record.frame().record_bytes();
  own_->chunk_bytes += record.chunk_bytes();
  // Short arrays are better left in the cache, from which the join will copy them.
  write_behind_.add(own_->file, record.chunk_bytes());
}

std::size_t Parts::end_own() const {
  Frame last;
  last.frame_checksum = last.own_checksum();
  own_->file.write(own_->size, {{bytes_of<Frame>({&last, 1})}});
  return own_->size + sizeof last;
}

std::optional<std::size_t> Parts::address_in_own(Slot slot) const {
  const Place& place = places_[slot];
  if (!own_ || place.file != paths_.size() - 1) return std::nullopt;
  return place.offset + place.contents_bytes;
}

std::optional<Slot> Parts::find(Key key) const {
  const std::lock_guard lock(mutex_);
  return slots_.find(key);
}

std::vector<Key> Parts::trial_keys() const {
  std::vector<Key> keys;
  for (Slot slot = 0; slot < slots_.size(); ++slot) {
    if (is_trial_[slot]) keys.push_back(slots_.key(slot));
  }
  return keys;
}

void Parts::read_bytes(const Place& place, std::size_t skip, void* data, std::size_t size) const {
  if (!inputs_.contains(place.file) && inputs_.size() >= most_open_inputs) inputs_.erase(inputs_.begin());
  const OpenFile& file = inputs_.try_emplace(place.file, paths_[place.file], O_RDONLY).first->second;
  if (!file.read(place.offset + skip, data, size)) {
    throw InputError(fmt::format("{}: changed while it was being read; run the same command again", file.path()));
  }
}

Contents Parts::contents(Slot slot) const {
  const Place& place = places_[slot];
  std::string bytes(place.contents_bytes, '\0');
  read_bytes(place, 0, bytes.data(), bytes.size());
  return decode_contents(bytes);
}

std::vector<Array> Parts::arrays(Slot slot, Group group) const {
  std::vector<Array> arrays = contents(slot).arrays;
  std::erase_if(arrays, [&](const Array& array) { return array.group != group; });
  return arrays;
}

void Parts::read(Slot slot, const Array& array, std::span<double> values) const {
  const Place& place = places_[slot];
  read_bytes(place, place.contents_bytes + array.position, values.data(), values.size_bytes());
}

}  // namespace rhythmlab
