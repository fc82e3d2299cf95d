#pragma once

// Tests of a model for its author. All are made on draws from the state-space model itself.

#include "framework/check/finding.hpp"
#include "framework/check/probe.hpp"
#include "framework/model/catalog.hpp"

namespace rhythmlab::check {

/// The likelihood is the density of the observations that the model draws.
Finding likelihood(StateSpace& model, const std::vector<Probe>& probes, Random& random);
/// The initial and the transition density are those of the starts and the steps that the model draws.
Finding transition_density(StateSpace& model, const std::vector<Probe>& probes, Random& random);
/// The means, covariances and Jacobians are those of the sampled form.
Finding gaussian_form(StateSpace& model, const std::vector<Probe>& probes, Random& random);
/// A step and an observation built from the linear part are those of the sampled form.
Finding conditionally_linear_form(StateSpace& model, const std::vector<Probe>& probes, Random& random);
/// A consistent filter's squared errors are on average the variances that it states.
Finding calibration(const Problem& problem, const Catalog& catalog, Random& random);

}  // namespace rhythmlab::check
