#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace rhythmlab {

/// Names a stream of random numbers. Keys that differ in any bit give unrelated streams.
struct StreamKey {
  std::uint64_t high = 0;
  std::uint64_t low = 0;
  bool operator==(const StreamKey&) const = default;
};

/// Sixteen xoshiro128++ generators side by side, seeded from the key by Philox. The integers are the same for every
/// instruction set, and the normals the same to rounding.
///
/// Normals come from Box-Muller in single precision: they have 24 significant bits and reach 6.66 standard deviations,
/// beyond which the true law has 3e-11 of its mass.
class Random {
 public:
  static constexpr std::size_t streams = 16;
  static constexpr std::size_t largest_draw = 4096;

  explicit Random(StreamKey key);

  std::uint32_t integer() {
    if (next_integer_ == streams) refill_integers();
    return integers_[next_integer_++];
  }
  /// Uniform on (0, 1), in steps of 2^-32.
  double uniform() { return (integer() + 0.5) * 0x1p-32; }
  double uniform(double lower, double upper) { return lower + (upper - lower) * uniform(); }
  /// Uniform on 0 .. count - 1.
  std::size_t index(std::size_t count) { return static_cast<std::size_t>(uniform() * static_cast<double>(count)); }
  double normal() { return *normals(1); }

  /// The next `count` standard normals, at most `largest_draw`. They stay valid until the next draw of normals.
  const float* normals(std::size_t count) { return take(normals_, count); }
  /// The same for uniforms on (0, 1).
  const double* uniforms(std::size_t count) { return take(uniforms_, count); }

 private:
  static constexpr std::size_t batch = 512;
  template <class Number>
  struct Supply {
    alignas(64) std::array<Number, largest_draw + batch> values;
    std::size_t next = 0;
    std::size_t end = 0;
  };

  template <class Number>
  const Number* take(Supply<Number>& supply, std::size_t count) {
    if (supply.end - supply.next < count) replenish(supply, count);
    supply.next += count;
    return supply.values.data() + (supply.next - count);
  }
  template <class Number>
  void replenish(Supply<Number>& supply, std::size_t count);
  void fill(float* normals);
  void fill(double* uniforms);
  void refill_integers();

  alignas(64) std::array<std::array<std::uint32_t, streams>, 4> state_;
  alignas(64) std::array<std::uint32_t, streams> integers_;
  std::size_t next_integer_ = streams;
  Supply<float> normals_;
  Supply<double> uniforms_;
};

}  // namespace rhythmlab
