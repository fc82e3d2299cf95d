#pragma once

// What a filter may ask of a model. The calls take whole blocks of particles, so that being virtual costs nothing.
// A block's first rows are the states and the next are the channels (Layout::rows); a filter may keep more after them.
// What a call returns by reference stays valid until that call is made again.

#include <span>
#include <vector>

#include "framework/model/layout.hpp"
#include "framework/numeric/block.hpp"
#include "framework/numeric/matrix.hpp"
#include "framework/numeric/random.hpp"
#include "framework/signal/series.hpp"

namespace rhythmlab {

struct Estimate;

class Sampled {
 public:
  /// Draws each particle's state at this step from its state before, or at step 0 from the initial law.
  virtual void advance(Block& particles, Random& random, Step step) = 0;
  /// Takes a step, not step 0, with all noise at its mean.
  virtual void advance_without_noise(Block& particles, Step step) = 0;
  /// Fills the channel rows with the observation that each particle expects.
  virtual void expect(Block& particles, Step step) = 0;
  /// The same for one state, which `values` holds with room for the channels after it.
  virtual void expect(std::span<double> values, Step step) = 0;
  /// Fills the channel rows with a draw of the observation.
  virtual void draw_observation(Block& particles, Random& random, Step step) = 0;
  /// Each particle's log-likelihood, which is 0 if the observation is missing. It also does what `expect` does.
  virtual const LaneArray& log_likelihood(Block& particles, const Observation& y) = 0;
  /// `advance` to the observation's step and then `log_likelihood`, in one pass over the particles.
  virtual const LaneArray& advance_and_weigh(Block& particles, Random& random, const Observation& y) = 0;

 protected:
  ~Sampled() = default;
};

/// A function near a point: value + jacobian * (x - point), plus noise with this covariance.
struct Linearization {
  Linearization() = default;
  Linearization(std::size_t outputs, std::size_t inputs)
      : value(outputs), jacobian(outputs, inputs), noise(outputs, outputs) {}
  std::vector<double> value;
  Matrix jacobian;
  Matrix noise;
};

/// A Gaussian model is also sampled, which gives its mean functions for a block of sigma points.
class Gaussian {
 public:
  /// The initial mean as `value`, and the initial covariance as `noise`.
  virtual const Linearization& initial() = 0;
  virtual const Linearization& linearize_step(std::span<const double> state, Step step) = 0;
  virtual const Linearization& linearize_observation(std::span<const double> state, Step step) = 0;
  /// The covariances alone, which cost nothing where they are constant.
  virtual const Matrix& process_noise(std::span<const double> state, Step step) = 0;
  virtual const Matrix& observation_noise(std::span<const double> state, Step step) = 0;

 protected:
  ~Gaussian() = default;
};

class TransitionDensity {
 public:
  /// The logarithm of the initial density at each particle.
  virtual const LaneArray& log_initial(const Block& particles) = 0;
  /// Names the particles that the following moves leave, and the step that they enter.
  virtual void leave(const Block& particles, Step step) = 0;
  /// The logarithm of the density of the move from each of those particles to this state.
  virtual const LaneArray& log_move(std::span<const double> to) = 0;

 protected:
  ~TransitionDensity() = default;
};

/// The constant matrices of the linear states (Schön, Gustafsson and Nordlund 2005).
struct LinearPart {
  std::vector<double> initial_mean;
  Matrix initial_covariance;
  Matrix transition;
  Matrix process_noise;
  /// The variance of each channel's noise; empty if the linear part does not enter the observation.
  std::vector<double> observation_noise;
  /// The variance of the noise in the step of Layout::driven_state.
  double drive_noise = 0;
};

class ConditionallyLinear {
 public:
  virtual const LinearPart& linear_part() = 0;
  /// Draws a step, not step 0, of the nonlinear states alone. If one is driven, it is left without its noise and
  /// without the linear part's share, and the block returned holds the coefficients of that share.
  virtual const Block& advance_nonlinear(Block& particles, Random& random, Step step) = 0;
  /// For each channel in turn: the coefficients of the linear states, then the rest of the expected observation.
  virtual const Block& observation_rows(const Block& particles, Step step) = 0;

 protected:
  ~ConditionallyLinear() = default;
};

class Linkable {
 public:
  /// The mean of the linked state (Layout::link) after this step, from each particle.
  virtual const LaneArray& link_means(const Block& particles, Step step) = 0;
  virtual double link_variance() = 0;

 protected:
  ~Linkable() = default;
};

/// A model's equations for one trial. equations.hpp derives all of this from a few templates.
class StateSpace {
 public:
  virtual ~StateSpace() = default;

  virtual const Layout& layout() const = 0;
  virtual Capabilities capabilities() const = 0;

  /// Each throws InputError if the model does not offer it.
  virtual Sampled& sampled() = 0;
  virtual Gaussian& gaussian() = 0;
  virtual TransitionDensity& transition_density() = 0;
  virtual ConditionallyLinear& conditionally_linear() = 0;
  virtual Linkable& linkable() = 0;

  /// A causal filter's estimate, after each step.
  virtual void hear(const Estimate& estimate, Step step) = 0;
  /// What the model itself has recorded over the trial, to be stored beside the estimates.
  virtual std::vector<Series> records() = 0;
};

}  // namespace rhythmlab
