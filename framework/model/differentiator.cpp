#include "framework/model/differentiator.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"

namespace rhythmlab {
namespace {

/// 1 in lane `direction - first`, if there is such a lane.
Lanes unit(std::size_t direction, std::size_t first) {
  static constexpr std::array<double, 2 * group_size> one_in_the_middle = {0, 0, 0, 0, 0, 0, 0, 0, 1};
  return load_lanes(&one_in_the_middle[group_size - std::min(direction - first, lane_count)]);
}

}  // namespace

Differentiator::Differentiator(std::size_t inputs, std::size_t first_output, std::size_t outputs, Draws draws,
                               Equation equation)
    : inputs_(inputs),
      first_output_(first_output),
      draws_(draws),
      equation_(std::move(equation)),
      values_(first_output + outputs),
      noise_(draws.normals + draws.uniforms),
      by_noise_(noise_.size(), outputs),
      result_(outputs, inputs) {
  constexpr std::size_t most = Random::largest_draw / group_size;
  if (std::max(draws.normals, draws.uniforms) > most) {
    throw InputError(
        fmt::format("the model draws {} random numbers at once, and at most {} are possible; use fewer "
                    "states",
                    noise_.size(), most));
  }
}

/// The directions are the states and then the draws, a pass for each pack of lanes.
void Differentiator::run_pass(std::span<const double> state, Step step, std::size_t first_direction) {
  for (std::size_t i = 0; i < inputs_; ++i) values_[i] = {state[i], unit(i, first_direction)};
  for (std::size_t k = 0; k < noise_.size(); ++k) {
    const Lanes slope = unit(inputs_ + k, first_direction);
    noise_[k] = k < draws_.normals ? Dual(0, slope) : Dual(0.5, slope * std::sqrt(1.0 / 12));
  }
  Noise<Dual> noise(noise_.data(), noise_.data() + draws_.normals, draws_);
  equation_(values_, noise, step);
}

const Linearization& Differentiator::linearize(std::span<const double> state, Step step, bool with_noise) {
  const std::size_t directions = inputs_ + (with_noise ? noise_.size() : 0);
  for (std::size_t first = 0; first == 0 || first < directions; first += lane_count) {
    run_pass(state, step, first);
    for (std::size_t i = 0; i < result_.value.size(); ++i) {
      const Dual& output = values_[first_output_ + i];
      result_.value[i] = output.value;
      if (first + lane_count <= inputs_) {
        result_.jacobian.row(i)[first / lane_count] = output.slope;
        continue;
      }
      for (std::size_t direction = first; direction < std::min(directions, first + lane_count); ++direction) {
        double& derivative = direction < inputs_ ? result_.jacobian(i, direction) : by_noise_(direction - inputs_, i);
        derivative = lane(output.slope, direction - first);
      }
    }
  }
  if (with_noise) {
    result_.noise.set_zero();
    for (std::size_t k = 0; k < noise_.size(); ++k) {
      for (std::size_t i = 0; i < result_.value.size(); ++i) {
        if (by_noise_(k, i) != 0) add_scaled(result_.noise.row(i), by_noise_(k, i), by_noise_.row(k));
      }
    }
  }
  return result_;
}

}  // namespace rhythmlab
