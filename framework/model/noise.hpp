#pragma once

#include <span>
#include <type_traits>

#include "framework/numeric/functions.hpp"
#include "framework/numeric/random.hpp"

namespace rhythmlab {

/// A state, or an observation. `Real` is double, Lanes (several particles) or Dual (with derivatives).
template <class Real>
using State = std::span<Real>;

/// How many numbers of each kind an equation draws.
struct Draws {
  std::size_t normals = 0;
  std::size_t uniforms = 0;
};

/// The noise of one call of an equation. The count of draws may depend on parameters, but not on the state or the step.
template <class Real>
class Noise {
 public:
  using Normal = std::conditional_t<std::is_same_v<Real, Dual>, Dual, float>;
  using Uniform = std::conditional_t<std::is_same_v<Real, Dual>, Dual, double>;

  Noise(const Normal* normals, const Uniform* uniforms, std::size_t stride = 1)
      : normals_(normals), uniforms_(uniforms), stride_(stride) {}

  /// Standard normal.
  Real normal() { return next(normals_); }
  Real normal(double mean, double sd) { return mean + sd * normal(); }
  /// The first uniform of `start` is stratified over the particles.
  Real uniform(double lower, double upper) { return lower + (upper - lower) * next(uniforms_); }

  /// Every draw is its law's mean.
  static Noise none() {
    static constexpr std::array<float, group_size> zeros = {};
    static constexpr std::array<double, group_size> halves = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
    return {zeros.data(), halves.data(), 0};
  }

  /// Runs an equation, which takes a Noise<double>, to see what it draws.
  template <class Equation>
  static Draws count(Equation equation) {
    const std::vector<double> halves(Random::largest_draw, 0.5);
    const std::vector<float> zeros(Random::largest_draw);
    Noise noise(zeros.data(), halves.data());
    equation(noise);
    return {static_cast<std::size_t>(noise.normals_ - zeros.data()),
            static_cast<std::size_t>(noise.uniforms_ - halves.data())};
  }

 private:
  template <class Stored>
  Real next(const Stored*& from) {
    const Stored* here = from;
    from += stride_;
    if constexpr (std::is_same_v<Real, double> || std::is_same_v<Real, Dual>) {
      return *here;
    } else {
      return load_lanes(here);
    }
  }

  const Normal* normals_;
  const Uniform* uniforms_;
  std::size_t stride_;
};

/// Fresh noise for one state.
inline Noise<double> draw_noise(Draws draws, Random& random) {
  return {random.normals(draws.normals), random.uniforms(draws.uniforms)};
}

/// Calls `equation(pack index, noise)` for each pack, with fresh noise.
template <class Equation>
void for_each_pack(std::size_t packs, Draws draws, Random& random, Equation equation) {
  for (std::size_t p = 0; p < packs;) {
    const float* normals = random.normals(draws.normals * group_size);
    const double* uniforms = random.uniforms(draws.uniforms * group_size);
    for (std::size_t first = 0; first < group_size; first += lane_count, ++p) {
      Noise<Lanes> noise(normals + first, uniforms + first, group_size);
      equation(p, noise);
    }
  }
}

}  // namespace rhythmlab
