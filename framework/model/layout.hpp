#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include "framework/model/capability.hpp"

namespace rhythmlab {

/// One state whose Gaussian step scores a link from any particle to any predecessor (Kim 2015, eq. 10).
struct Link {
  std::size_t state = 0;
  /// The nonlinear states that come from the predecessor, as the linear part does. The observation depends on no other.
  std::vector<std::size_t> inherited;
};

/// What a model says about its states and its equations.
struct Layout {
  std::vector<Quantity> states;
  /// The observation without its noise. Filters estimate these too. Only a Model of its own may have none.
  std::vector<Quantity> channels;
  double rate = 1;  ///< steps a second, of simulated data

  /// `advance` adds noise whose covariance is the same at every state and step. If that noise is normal and reaches
  /// every state, the model has a transition density.
  bool constant_noise = false;
  /// Within the bounds, `advance` is also linear, with the same matrix at every step.
  bool linear_dynamics = false;
  /// The transition density is the same at every step.
  bool time_invariant = false;

  /// The last so many states are linear and Gaussian given the others, and independent of them at the start.
  std::size_t linear_states = 0;
  /// The nonlinear state to whose step the linear part adds, if there is one (Lin 2011).
  std::optional<std::size_t> driven_state;
  std::optional<Link> link;

  /// The rows of a block of particles: the states, then the channels.
  std::size_t rows() const { return states.size() + channels.size(); }
  const Quantity& row(std::size_t index) const {
    return index < states.size() ? states[index] : channels[index - states.size()];
  }
  std::size_t nonlinear_states() const { return states.size() - linear_states; }
};

/// The step being entered. Step 0 is that of the first observation.
struct Step {
  std::size_t index = 0;
  double time = 0;  ///< seconds
};

struct Observation {
  Step step;
  std::span<const double> values;  ///< one a channel; NaN where it is missing

  bool present() const {
    return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
  }
};

}  // namespace rhythmlab
