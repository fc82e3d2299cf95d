#include "framework/numeric/gather.hpp"

#include <algorithm>
#include <array>

namespace rhythmlab {
namespace {

// gather_pack reads all that it needs of a row before it writes that row, so `to` may be one of its sources.

#if defined(__AVX512F__) && !defined(RHYTHMLAB_ONE_LANE)

/// Sorted sources mostly lie within two packs, and then one permute makes a whole row. Each further pack costs one
/// more.
[[gnu::always_inline]] inline void gather_pack(const Block& from, const std::uint32_t* sources, Lanes* to) {
  const std::size_t rows = from.rows();
  const __m512i wanted = _mm512_cvtepu32_epi64(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(sources)));
  const auto pack_of = [&](std::size_t lane) { return from.pack(sources[lane] / lane_count).data(); };
  const auto lanes_like = [&](std::size_t lane) {
    return _mm512_cmpeq_epi64_mask(_mm512_srli_epi64(wanted, 3), _mm512_set1_epi64(sources[lane] >> 3));
  };
  const Lanes* first = pack_of(0);
  const Lanes* last = pack_of(7);
  const __m512i within = _mm512_and_si512(wanted, _mm512_set1_epi64(7));
  const __m512i choice = _mm512_mask_or_epi64(within, lanes_like(7), within, _mm512_set1_epi64(8));
  unsigned left = 0xffU & ~static_cast<unsigned>(lanes_like(0) | lanes_like(7));
  if (left == 0) [[likely]] {
#pragma GCC unroll 4
    for (std::size_t row = 0; row < rows; ++row) to[row] = _mm512_permutex2var_pd(first[row], choice, last[row]);
    return;
  }

  std::array<const Lanes*, lane_count> others;
  std::array<__mmask8, lane_count> masks;
  std::size_t count = 0;
  for (; left != 0; left &= ~static_cast<unsigned>(masks[count++])) {
    others[count] = pack_of(std::countr_zero(left));
    masks[count] = lanes_like(std::countr_zero(left));
  }
  for (std::size_t row = 0; row < rows; ++row) {
    __m512d values = _mm512_permutex2var_pd(first[row], choice, last[row]);
    for (std::size_t k = 0; k < count; ++k)
      values = _mm512_mask_permutexvar_pd(values, masks[k], wanted, others[k][row]);
    to[row] = values;
  }
}

#else

template <std::size_t... lanes>
void gather_lanes(const Block& from, const std::uint32_t* sources, Lanes* to, std::index_sequence<lanes...>) {
  const std::size_t rows = from.rows();
  const std::array particles = {reinterpret_cast<const double*>(from.pack(sources[lanes] / lane_count).data()) +
                                sources[lanes] % lane_count...};
#pragma GCC unroll 4
  for (std::size_t row = 0; row < rows; ++row) to[row] = Lanes{particles[lanes][row * lane_count]...};
}

void gather_pack(const Block& from, const std::uint32_t* sources, Lanes* to) {
  gather_lanes(from, sources, to, std::make_index_sequence<lane_count>());
}

#endif

/// The sources of each pack. The lanes that pad the last group copy the last particle's.
class PackSources {
 public:
  explicit PackSources(std::span<const std::uint32_t> sources)
      : sources_(sources.data()), whole_(sources.size() / group_size * group_size) {
    for (std::size_t i = 0; i < group_size; ++i) rest_[i] = sources[std::min(whole_ + i, sources.size() - 1)];
  }
  const std::uint32_t* operator[](std::size_t pack) const {
    const std::size_t first = pack * lane_count;
    return first < whole_ ? sources_ + first : &rest_[first - whole_];
  }

 private:
  const std::uint32_t* sources_;
  std::size_t whole_;
  std::array<std::uint32_t, group_size> rest_;
};

}  // namespace

void gather(const Block& from, std::span<const std::uint32_t> sources, Block& to) {
  const PackSources of(sources);
  for (std::size_t p = 0; p < to.packs(); ++p) gather_pack(from, of[p], to.pack(p).data());
}

/// A pack must be filled before its sources are. Those that need no later pack wait, and are filled backwards from the
/// next one that does; since the sources ascend, nothing beyond that one reads them.
void gather_in_place(Block& particles, std::span<const std::uint32_t> sources) {
  const PackSources of(sources);
  for (std::size_t p = 0, done = 0; p < particles.packs(); ++p) {
    const bool needs_later = of[p][lane_count - 1] / lane_count > p;
    if (!needs_later && p + 1 < particles.packs()) continue;
    for (std::size_t q = p + 1; q-- > done;) gather_pack(particles, of[q], particles.pack(q).data());
    done = p + 1;
  }
}

}  // namespace rhythmlab
