#include "framework/store/hdf5/chunks.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <functional>
#include <numeric>

namespace rhythmlab::hdf5 {
namespace {

constexpr std::size_t short_row_values = 1 << 10;
constexpr std::size_t most_chunk_values = 1 << 20;

/// Pieces are of one size, since the last takes as much room as the others.
std::size_t even_piece(std::size_t length, std::size_t most) {
  const std::size_t pieces = (length + most - 1) / most;
  return (length + pieces - 1) / pieces;
}

/// Modulo 65535, but zero only for zero.
std::uint64_t folded(std::uint64_t sum) { return sum == 0 ? 0 : (sum - 1) % 65535 + 1; }

}  // namespace

Shape chunk_shape(const Shape& shape, bool sparse) {
  const std::size_t row_values = std::accumulate(shape.begin() + 1, shape.end(), std::size_t{1}, std::multiplies());
  Shape chunk = shape;
  chunk[0] = sparse || row_values > short_row_values ? 1 : even_piece(shape[0], shared_chunk_values / row_values);
  if (row_values <= most_chunk_values) return chunk;
  chunk[1] = 1;
  chunk.back() = even_piece(shape.back(), most_chunk_values);
  return chunk;
}

bool is_one_chunk(std::size_t row_values) { return row_values > short_row_values && row_values <= most_chunk_values; }

// The sum of the 16-bit words, and the sum of its running totals. HDF5's own loop takes a word at a time, which would
// cost more than all the rest of storing; here each lane keeps both sums for every 32nd word.
std::uint32_t fletcher32(std::span<const double> values) {
  static_assert(std::endian::native == std::endian::little);
  constexpr std::size_t lanes = 32;
  constexpr std::size_t most_rounds = 256;  // before a lane's sums could overflow
  std::span<const std::byte> rest = std::as_bytes(values);
  const auto take = [&](auto& words) {
    std::memcpy(&words, rest.data(), sizeof words);
    rest = rest.subspan(sizeof words);
  };
  std::uint64_t sum = 0, totals = 0;
  for (std::array<std::uint16_t, lanes> words; rest.size() >= sizeof words;) {
    const std::size_t rounds = std::min(most_rounds, rest.size() / sizeof words);
    std::array<std::uint32_t, lanes> lane_sums{}, lane_totals{};
    for (std::size_t round = 0; round < rounds; ++round) {
      take(words);
      for (std::size_t lane = 0; lane < lanes; ++lane) lane_totals[lane] += lane_sums[lane] += words[lane];
    }
    totals += rounds * lanes * sum;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      sum += lane_sums[lane];
      totals += lanes * lane_totals[lane] - lane * lane_sums[lane];
    }
    sum = folded(sum);
    totals = folded(totals);
  }
  for (std::uint16_t word = 0; !rest.empty(); totals += sum += word) take(word);

  // HDF5 reads each word with its high byte first. Modulo 65535, that only swaps the bytes of the sums.
  const auto swapped = [](std::uint64_t half) { return std::rotl(static_cast<std::uint16_t>(folded(half)), 8); };
  return std::uint32_t{swapped(totals)} << 16 | swapped(sum);
}

}  // namespace rhythmlab::hdf5
