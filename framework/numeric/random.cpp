#include "framework/numeric/random.hpp"

#include <Random123/philox.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "framework/numeric/lanes.hpp"

namespace rhythmlab {
namespace {

#ifdef RHYTHMLAB_ONE_LANE
template <class Number>
using LanesOf = Number;
#else
template <class Number>
using LanesOf = xsimd::batch<Number>;
#endif
using Integers = LanesOf<std::uint32_t>;
using Signed = LanesOf<std::int32_t>;
using Floats = LanesOf<float>;
constexpr std::size_t width = sizeof(Floats) / sizeof(float);
using GeneratorState = std::array<std::array<std::uint32_t, Random::streams>, 4>;

// The compiler's own vectors and conversions serve one lane as well as many.
using RawIntegers = std::uint32_t __attribute__((vector_size(sizeof(Floats)), aligned(4), may_alias));
using RawSigned = std::int32_t __attribute__((vector_size(sizeof(Floats))));
using RawFloats = float __attribute__((vector_size(sizeof(Floats)), aligned(4), may_alias));

Integers load(const std::uint32_t* from) {
  return std::bit_cast<Integers>(*reinterpret_cast<const RawIntegers*>(from));
}
void store(Integers values, std::uint32_t* to) {
  *reinterpret_cast<RawIntegers*>(to) = std::bit_cast<RawIntegers>(values);
}
void store(Floats values, float* to) { *reinterpret_cast<RawFloats*>(to) = std::bit_cast<RawFloats>(values); }

/// As many of the xoshiro128++ generators (Blackman and Vigna 2021) as fit a register, on loan from the state.
class Generators {
 public:
  Generators(GeneratorState& state, std::size_t first) : state_(state), first_(first) {
    for (std::size_t i = 0; i < 4; ++i) word_[i] = load(&state[i][first]);
  }
  ~Generators() {
    for (std::size_t i = 0; i < 4; ++i) store(word_[i], &state_[i][first_]);
  }

  [[gnu::always_inline]] Integers next() {
    const Integers result = rotated<7>(word_[0] + word_[3]) + word_[0];
    const Integers shifted = word_[1] << 9;
    word_[2] ^= word_[0];
    word_[3] ^= word_[1];
    word_[1] ^= word_[2];
    word_[0] ^= word_[3];
    word_[2] ^= shifted;
    word_[3] = rotated<11>(word_[3]);
    return result;
  }

 private:
  template <int bits>
  static Integers rotated(Integers x) {
    return (x << bits) | (x >> (32 - bits));
  }

  GeneratorState& state_;
  std::size_t first_;
  std::array<Integers, 4> word_;
};

void draw_integers(GeneratorState& state, std::uint32_t* out, std::size_t count) {
  for (std::size_t first = 0; first < Random::streams; first += width) {
    Generators generators(state, first);
    for (std::size_t at = first; at < count; at += Random::streams) store(generators.next(), out + at);
  }
}

Floats as_floats(Integers bits) { return std::bit_cast<Floats>(bits); }
Floats flipped(Floats x, Integers sign) { return as_floats(std::bit_cast<Integers>(x) ^ (sign & 0x80000000)); }

template <class Whole>
Floats converted(Whole bits) {
  return std::bit_cast<Floats>(__builtin_convertvector(std::bit_cast<RawSigned>(bits), RawFloats));
}

/// -2 ln u, with u uniform on (0, 1] from the upper 31 bits.
[[gnu::always_inline]] inline Floats squared_radius(Integers bits) {
  const Floats u = converted(bits >> 1) * 0x1p-31F + 0x1p-32F;
  // u = m 2^exponent, with m from sqrt(1/2) to sqrt(2).
  constexpr std::uint32_t root_half = 0x3f3504f3;
  const Integers offset = std::bit_cast<Integers>(u) - root_half;
  const Floats exponent = converted(std::bit_cast<Signed>(offset) >> 23);
  const Floats m = as_floats((offset & 0x007fffffU) + root_half);
  // ln m = 2 atanh s, and |s| < 0.172, so four terms of the series reach single precision.
  const Floats s = (m - 1.0F) / (m + 1.0F);
  const Floats s2 = s * s;
  const Floats series = ((s2 * (-4.0F / 7) - 4.0F / 5) * s2 - 4.0F / 3) * s2 - 4.0F;
  return s * series - exponent * (2 * std::numbers::ln2_v<float>);
}

/// A point uniform on the unit circle. The angle is drawn within pi/4 of the diagonal, where short series need no
/// range reduction, and two more bits choose the quadrant.
[[gnu::always_inline]] inline std::pair<Floats, Floats> direction(Integers bits) {
  constexpr float root_half = std::numbers::sqrt2_v<float> / 2;
  const Floats a = converted(bits << 2) * (std::numbers::pi_v<float> / 4 * 0x1p-31F);
  const Floats a2 = a * a;
  const Floats sine = a * (((a2 * (-root_half / 5040) + root_half / 120) * a2 - root_half / 6) * a2 + root_half);
  const Floats cosine =
      (((a2 * (root_half / 40320) - root_half / 720) * a2 + root_half / 24) * a2 - root_half / 2) * a2 + root_half;
  return {flipped(cosine - sine, bits), flipped(cosine + sine, bits << 1)};
}

}  // namespace

Random::Random(StreamKey key) {
  for (std::size_t stream = 0; stream < streams; ++stream) {
    const auto seed = r123::Philox4x64()({{stream, 0, 0, 0}}, {{key.high, key.low}});
    for (std::size_t word = 0; word < 4; ++word) state_[word][stream] = static_cast<std::uint32_t>(seed[word]);
  }
}

template <class Number>
void Random::replenish(Supply<Number>& supply, std::size_t count) {
  std::copy(supply.values.begin() + supply.next, supply.values.begin() + supply.end, supply.values.begin());
  supply.end -= supply.next;
  supply.next = 0;
  for (; supply.end < count; supply.end += batch) fill(supply.values.data() + supply.end);
}
template void Random::replenish(Supply<float>&, std::size_t);
template void Random::replenish(Supply<double>&, std::size_t);

void Random::refill_integers() {
  draw_integers(state_, integers_.data(), streams);
  next_integer_ = 0;
}

void Random::fill(double* out) {
  alignas(64) std::array<std::uint32_t, batch> bits;
  draw_integers(state_, bits.data(), batch);
  for (std::size_t i = 0; i < batch; ++i) out[i] = (bits[i] + 0.5) * 0x1p-32;
}

/// Each stream's integers alternate between a radius and a direction. Two short passes let the processor overlap more
/// turns than one long one.
void Random::fill(float* out) {
  constexpr std::size_t turns = batch / (2 * streams);
  std::array<Floats, turns> squares;
  std::array<Integers, turns> directions;
  for (std::size_t first = 0; first < streams; first += width) {
    Generators generators(state_, first);
    for (std::size_t turn = 0; turn < turns; ++turn) {
      squares[turn] = squared_radius(generators.next());
      directions[turn] = generators.next();
    }
    for (std::size_t turn = 0; turn < turns; ++turn) {
      using std::sqrt;
      const Floats radius = sqrt(squares[turn]);
      const auto [x, y] = direction(directions[turn]);
      store(radius * x, out + 2 * turn * streams + first);
      store(radius * y, out + (2 * turn + 1) * streams + first);
    }
  }
}

}  // namespace rhythmlab
