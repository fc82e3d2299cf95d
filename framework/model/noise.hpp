#pragma once

#include <cstdint>
#include <span>
#include <type_traits>

#include "framework/error.hpp"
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

[[noreturn, gnu::cold, gnu::noinline]] inline void refuse_extra_draw() {
  throw InputError(
      "the model draws more noise at some steps or states than at others; always draw it, and scale it by 0");
}

/// The noise of one call of an equation. The count of draws may depend on parameters, but not on the state or the step.
template <class Real>
class Noise {
 public:
  using Normal = std::conditional_t<std::is_same_v<Real, Dual>, Dual, float>;
  using Uniform = std::conditional_t<std::is_same_v<Real, Dual>, Dual, double>;

  Noise(const Normal* normals, const Uniform* uniforms, Draws draws, std::size_t stride = 1)
      : normals_(normals), uniforms_(uniforms), left_(draws), stride_(stride) {}

  /// Standard normal.
  Real normal() { return next(normals_, left_.normals); }
  Real normal(double mean, double sd) { return mean + sd * normal(); }
  Real normal(const Real& mean, const Real& sd) requires(!std::is_same_v<Real, double>) { return mean + sd * normal(); }
  /// The first uniform of `start` is stratified over the particles.
  Real uniform(double lower, double upper) { return lower + (upper - lower) * next(uniforms_, left_.uniforms); }

  /// Every draw is its law's mean.
  static Noise none() {
    static constexpr std::array<float, group_size> zeros = {};
    static constexpr std::array<double, group_size> halves = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
    return {zeros.data(), halves.data(), {SIZE_MAX, SIZE_MAX}, 0};
  }

  /// Runs an equation, which takes a Noise<double>, to see what it draws.
  template <class Equation>
  static Draws count(Equation equation) {
    Noise noise = none();
    equation(noise);
    return {SIZE_MAX - noise.left_.normals, SIZE_MAX - noise.left_.uniforms};
  }

 private:
  template <class Stored>
  Real next(const Stored*& from, std::size_t& left) {
    if (left-- == 0) refuse_extra_draw();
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
  Draws left_;
  std::size_t stride_;
};

/// Fresh noise for one state.
inline Noise<double> draw_noise(Draws draws, Random& random) {
  return {random.normals(draws.normals), random.uniforms(draws.uniforms), draws};
}

/// Calls `equation(pack index, noise)` for each pack, with fresh noise.
template <class Equation>
void for_each_pack(std::size_t packs, Draws draws, Random& random, Equation equation) {
  for (std::size_t p = 0; p < packs;) {
    const float* normals = random.normals(draws.normals * group_size);
    const double* uniforms = random.uniforms(draws.uniforms * group_size);
    for (std::size_t first = 0; first < group_size; first += lane_count, ++p) {
      Noise<Lanes> noise(normals + first, uniforms + first, draws, group_size);
      equation(p, noise);
    }
  }
}

}  // namespace rhythmlab
