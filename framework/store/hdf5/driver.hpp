#pragma once

#include <cstdint>
#include <exception>
#include <optional>

#include "framework/store/disk.hpp"

namespace rhythmlab::hdf5 {

/// A file that HDF5 writes through a driver of ours. Unlike the library's own drivers, it can leave bytes that the file
/// holds already where they are, and make them a chunk of a dataset. The result is an ordinary HDF5 file.
struct Destination {
  const OpenFile& file;
  /// HDF5 puts its superblock in the first `superblock_room` of these bytes, and all else after them.
  std::size_t occupied = 0;
  /// While this is set, the next chunk is given this address. Its "data" must be this member, and is not written.
  std::optional<std::size_t> present_chunk;
  /// The first write that failed. HDF5 is not told, since it could then never close the file.
  std::exception_ptr failure;
};

inline constexpr std::size_t superblock_room = 64;

/// Has a list of file access properties write to the destination. Returns HDF5's status.
int use_driver(std::int64_t access, Destination& destination);

}  // namespace rhythmlab::hdf5
