#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

/// HDF5 stores a dataset in chunks, and a checksum follows each. To read one value is to read and check its chunk.
namespace rhythmlab::hdf5 {

using Shape = std::vector<std::size_t>;

inline constexpr std::size_t shared_chunk_values = 1 << 13;

/// Short rows share a chunk, unless the dataset is `sparse`; a very long one is cut into several.
Shape chunk_shape(const Shape& shape, bool sparse);

/// Whether a row of so many values is exactly one chunk.
bool is_one_chunk(std::size_t row_values);

/// The checksum of a chunk, in the bytes that HDF5's Fletcher-32 filter puts after it.
std::uint32_t fletcher32(std::span<const double> values);

}  // namespace rhythmlab::hdf5
