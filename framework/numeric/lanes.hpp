#pragma once

// GCC 12 warns about the deliberately undefined registers inside its own AVX-512 intrinsics (GCC bug 105593).
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <xsimd/xsimd.hpp>
#pragma GCC diagnostic pop

#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <vector>

namespace rhythmlab {

/// One number for each of several particles. Code written for it serves every instruction set.
#ifdef RHYTHMLAB_ONE_LANE  // only for the benchmark that measures what the lanes gain
using Lanes = double;
#else
using Lanes = xsimd::batch<double>;
#endif

inline constexpr std::size_t lane_count = sizeof(Lanes) / sizeof(double);

/// Particles draw their noise in groups of this many, whatever the lane count, so each gets the same numbers.
inline constexpr std::size_t group_size = 8;

#ifdef RHYTHMLAB_ONE_LANE
inline Lanes load_lanes(const double* from) { return *from; }
inline void store_lanes(Lanes lanes, double* to) { *to = lanes; }
inline double sum_of(Lanes lanes) { return lanes; }
#else
inline Lanes load_lanes(const double* from) { return Lanes::load_unaligned(from); }
inline void store_lanes(Lanes lanes, double* to) { lanes.store_unaligned(to); }
inline double sum_of(Lanes lanes) { return xsimd::hadd(lanes); }
#endif

/// Widens as it loads. GCC does that in one instruction only if it is named.
inline Lanes load_lanes(const float* from) {
#if defined(__AVX512F__) && !defined(RHYTHMLAB_ONE_LANE)
  return _mm512_cvtps_pd(_mm256_loadu_ps(from));
#elif defined(__AVX__) && !defined(RHYTHMLAB_ONE_LANE)
  return _mm256_cvtps_pd(_mm_loadu_ps(from));
#else
  std::array<double, lane_count> widened;
  for (std::size_t i = 0; i < lane_count; ++i) widened[i] = from[i];
  return load_lanes(widened.data());
#endif
}

inline double& lane(Lanes& lanes, std::size_t index) { return reinterpret_cast<double*>(&lanes)[index]; }
inline double lane(const Lanes& lanes, std::size_t index) { return reinterpret_cast<const double*>(&lanes)[index]; }

/// The packs of lanes that hold this many particles, padded to a whole group.
inline std::size_t pack_count(std::size_t particles) {
  return (particles + group_size - 1) / group_size * (group_size / lane_count);
}

/// One number for each particle, seen as packs of lanes or one by one.
class LaneArray {
 public:
  explicit LaneArray(std::size_t size = 0, double value = 0) : size_(size), packs_(pack_count(size), Lanes(value)) {}

  std::size_t size() const { return size_; }
  std::size_t packs() const { return packs_.size(); }
  Lanes& pack(std::size_t index) { return packs_[index]; }
  const Lanes& pack(std::size_t index) const { return packs_[index]; }
  double& operator[](std::size_t index) { return values().data()[index]; }
  double operator[](std::size_t index) const { return values().data()[index]; }
  std::span<double> values() { return {reinterpret_cast<double*>(packs_.data()), size_}; }
  std::span<const double> values() const { return {reinterpret_cast<const double*>(packs_.data()), size_}; }

  void fill(double value) {
    for (Lanes& pack : packs_) pack = value;
  }
  /// Sets the lanes beyond the last particle.
  void pad(double value) {
    for (std::size_t i = size_; i < packs() * lane_count; ++i) (*this)[i] = value;
  }
  /// The position of the largest value, the first of equals.
  std::size_t largest() const;

 private:
  std::size_t size_;
  std::vector<Lanes> packs_;
};

}  // namespace rhythmlab
