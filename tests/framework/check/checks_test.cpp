#include "framework/check/checks.hpp"

#include <doctest/doctest.h>

#include "filters/catalog.hpp"
#include "framework/model/plain_model.hpp"

using namespace rhythmlab;
using Verdict = check::Finding::Verdict;

namespace {

enum class Fault {
  none,
  narrow_likelihood,
  unnormalized,
  wide_moves,
  false_constant_noise,
  row,
  nonlinear_step,
  wide_start,
  false_time_invariance,
  varying_observation_noise
};

/// A gain that wanders, seen through a wandering input, with one mistake of those that authors make.
struct Flawed {
  Fault fault;

  static double forcing(Step step) { return std::cos(static_cast<double>(step.index)); }

  Layout layout() const {
    return {.states = {{"u"}, {"gain"}},
            .channels = {{"y"}},
            .constant_noise = true,
            .time_invariant = fault == Fault::false_time_invariance,
            .linear_states = 1};
  }
  template <class Real>
  void start(State<Real> x, Noise<Real>& noise) const {
    x[0] = noise.normal();
    x[1] = noise.normal(1, 0.5);
  }
  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step step) const {
    x[1] += (fault == Fault::false_constant_noise ? 0.1 * exp(x[0]) : Real(0.1)) * noise.normal();
    x[0] = 0.8 * x[0] + noise.normal(forcing(step), 1);
  }
  template <class Real>
  void advance_nonlinear(State<Real> x, Noise<Real>& noise, Step step) const {
    x[0] = (fault == Fault::nonlinear_step ? 0.5 : 0.8) * x[0] + noise.normal(forcing(step), 1);
  }
  template <class Real>
  void observe(State<const Real> x, State<Real> y, Noise<Real>& noise, Step /*step*/) const {
    y[0] = x[0] * x[1] + (fault == Fault::varying_observation_noise ? exp(0.3 * x[0]) : Real(1.0)) * noise.normal();
  }
  template <class Real>
  Real observation_row(State<const Real> x, State<Real> row, std::size_t /*channel*/, Step /*step*/) const {
    row[0] = fault == Fault::row ? 3.0 * x[0] : x[0];
    return 0.0;
  }
  template <class Real>
  Real log_likelihood(State<const Real> x, const Observation& y) const {
    const Real right = log_normal<Real>(y.values[0] - x[2], fault == Fault::narrow_likelihood ? 0.7 : 1.0);
    return fault == Fault::unnormalized ? right + 0.2 * x[0] : right;
  }
  template <class Real>
  Real log_start(State<const Real> x) const {
    return log_normal<Real>(x[0], fault == Fault::wide_start ? 1.5 : 1.0) + log_normal<Real>(x[1] - 1.0, 0.25);
  }
  template <class Real>
  Real log_move(State<const Real> from, State<const double> to, Step step) const {
    return log_normal<Real>(to[0] - 0.8 * from[0] - forcing(step), fault == Fault::wide_moves ? 1.5 : 1.0) +
           log_normal<Real>(to[1] - from[1], 0.01);
  }
};

/// A coin whose log odds wander. Its likelihood may state other odds than its draws have.
struct Coin {
  double bias = 0;

  Layout layout() const { return {.states = {{"log_odds"}}, .channels = {{"heads"}}}; }
  template <class Real>
  void start(State<Real> x, Noise<Real>& noise) const {
    x[0] = noise.normal();
  }
  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step /*step*/) const {
    x[0] += noise.normal(0, 0.1);
  }
  template <class Real>
  void observe(State<const Real> x, State<Real> y, Noise<Real>& noise, Step /*step*/) const {
    y[0] = select(noise.uniform(0, 1) < 1.0 / (1.0 + exp(-x[0])), 1.0, 0.0);
  }
  template <class Real>
  Real log_likelihood(State<const Real> x, const Observation& y) const {
    return y.values[0] * (x[0] + bias) - log1p(exp(x[0] + bias));
  }
};

template <class Check>
Verdict verdict(Check one_check, Fault fault) {
  Random random({0, 0});
  const auto model = make_state_space(Flawed{fault});
  return one_check(*model, check::draw_probes(*model, 100, random), random).verdict;
}

}  // namespace

TEST_CASE("each check passes a sound model, and fails the mistakes that it is there for") {
  for (const auto& [one_check, faults] :
       {std::pair(&check::likelihood, std::vector{Fault::narrow_likelihood, Fault::unnormalized}),
        std::pair(&check::transition_density,
                  std::vector{Fault::wide_moves, Fault::wide_start, Fault::false_time_invariance}),
        std::pair(&check::gaussian_form, std::vector{Fault::false_constant_noise}),
        std::pair(&check::conditionally_linear_form,
                  std::vector{Fault::row, Fault::nonlinear_step, Fault::varying_observation_noise})}) {
    CHECK(verdict(one_check, Fault::none) == Verdict::passed);
    for (const Fault fault : faults)
      CHECK_MESSAGE(verdict(one_check, fault) == Verdict::failed, static_cast<int>(fault));
  }
}

TEST_CASE("a filter is calibrated on a sound model, and not on one whose forms disagree") {
  Catalog catalog;
  add_filters(catalog);
  Random random({0, 0});
  CHECK(check::calibration(ProblemOf(Flawed{Fault::none}, {}), catalog, random).verdict == Verdict::passed);
  CHECK(check::calibration(ProblemOf(Flawed{Fault::row}, {}), catalog, random).verdict == Verdict::failed);
}

TEST_CASE("the likelihood of counts is checked as probabilities") {
  for (const double bias : {0.0, 0.3}) {
    Random random({0, 0});
    const auto model = make_state_space(Coin{bias});
    CHECK(check::likelihood(*model, check::draw_probes(*model, 100, random), random).verdict ==
          (bias == 0 ? Verdict::passed : Verdict::failed));
  }
}
