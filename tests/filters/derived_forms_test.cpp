// Small models that reach the parts of the adapter and of the filters that the linear and harmonic ones do not.

#include "framework/model/plain_model.hpp"
#include "tests/filters/oracle.hpp"
#include "tests/filters/scene.hpp"

using namespace rhythmlab;

namespace {

/// A position that is seen, driven by two linear states that are not. It does not say that its dynamics are linear.
struct Driven {
  Layout layout() const {
    return {.states = {{"z"}, {"u"}, {"v"}}, .channels = {{"y"}}, .linear_states = 2, .driven_state = 0};
  }
  template <class Real>
  void start(State<Real> x, Noise<Real>& noise) const {
    for (Real& state : x) state = noise.normal();
  }
  template <class Real>
  void advance_nonlinear(State<Real> x, State<Real> drive, Noise<Real>& /*noise*/, Step /*step*/) const {
    x[0] *= 0.8;
    drive[0] = 1.0;
    drive[1] = -0.5;
  }
  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step /*step*/) const {
    x[0] = 0.8 * x[0] + x[1] - 0.5 * x[2] + noise.normal(0, 0.5);
    x[1] = 0.9 * x[1] + 0.1 * x[2] + noise.normal(0, 0.2);
    x[2] += noise.normal(0, 0.1);
  }
  template <class Real>
  void observe(State<const Real> x, State<Real> y, Noise<Real>& noise, Step /*step*/) const {
    y[0] = x[0] + noise.normal();
  }
};

/// It breaks the rule that every step draws alike.
struct Kicked : Driven {
  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step step) const {
    Driven::advance(x, noise, step);
    if (step.index % 10 == 0) x[0] += noise.normal();
  }
};

}  // namespace

TEST_CASE("with a linear part that drives a particle's state, the marginalized filter converges to the Kalman filter") {
  const Scene scene(model_entry<Driven>("driven", ""), {}, 50);
  const oracle::Answer exact = oracle::solve({.transition = {{0.8, 1, -0.5}, {0, 0.9, 0.1}, {0, 0, 1}},
                                              .process_noise = {{0.25, 0, 0}, {0, 0.04, 0}, {0, 0, 0.01}},
                                              .observation_noise = {{1}},
                                              .initial_covariance = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                                              .initial_mean = {0, 0, 0},
                                              .observation =
                                                  [](std::size_t) {
                                                    return NumberTable{{1, 0, 0}};
                                                  }},
                                             scene.data.observed);
  const auto check = [&](const Outcome& outcome, const oracle::Moments& moments, double tolerance) {
    std::size_t i = 0;
    for (const std::string name : {"z", "u", "v"}) {
      CHECK(rms_distance(values_of(outcome, name), moments.mean[i]) < tolerance);
      CHECK(rms_distance(values_of(outcome, name + "_sd"), moments.sd[i++]) < tolerance);
    }
  };
  check(scene.run("marginalized", 40000), exact.filtered, 3 / std::sqrt(40000));
  // The smoothers must differentiate or regress this model's step, and keep its matrices, at every step.
  check(scene.run("eks"), exact.smoothed, 1e-12);
  check(scene.run("spks", 1, {{"backward", "information"}}), exact.smoothed, 1e-12);
}

TEST_CASE("the regression of a square on sigma points has the closed form, for any alpha") {
  // The growth model's observation is x^2 / 20, and its second step leaves from a known state.
  const Scene scene("growth", {{"initial_variance", 0.0}}, 2);
  const double mean = 8 * std::cos(1.2), variance = 10;
  const double slope = 2 * mean / 20, expected = (mean * mean + variance) / 20;
  const double innovation_variance = slope * slope * variance + 2 * variance * variance / 400 + 1;
  const double error = scene.data.observed[0].values[1] - expected;
  for (const double alpha : {0.1, 1.0, 2.0}) {
    const Outcome outcome = scene.run("ukf", 1, {{"alpha", alpha}});
    CHECK(values_of(outcome, "y_predicted")[1] == doctest::Approx(expected).epsilon(1e-12));
    CHECK(values_of(outcome, "x")[1] ==
          doctest::Approx(mean + variance * slope * error / innovation_variance).epsilon(1e-12));
  }
}

TEST_CASE("advancing and weighing in one pass gives what the two calls give") {
  const auto model = make_state_space(Driven());
  Random random({1, 2}), twin({1, 2});
  Block together(4, 21), apart(4, 21);
  for (std::size_t index = 0; index < 3; ++index) {
    const double value = index == 1 ? missing : 0.7;
    const Observation y{{index, 0}, {&value, 1}};
    const LaneArray once = model->sampled().advance_and_weigh(together, random, y);
    model->sampled().advance(apart, twin, y.step);
    const LaneArray& twice = model->sampled().log_likelihood(apart, y);
    for (std::size_t i = 0; i < 21; ++i) {
      CHECK(once[i] == doctest::Approx(twice[i]).epsilon(1e-14));
      for (std::size_t row = 0; row < 4; ++row)
        CHECK(together.at(row, i) == doctest::Approx(apart.at(row, i)).epsilon(1e-14));
    }
  }
}

TEST_CASE("a model that draws more noise at some steps is refused there, by particles and by derivatives") {
  const auto model = make_state_space(Kicked());
  Random random({1, 2});
  Block particles(4, 21);
  const std::array<double, 3> state = {};
  CHECK_NOTHROW(model->sampled().advance(particles, random, {9, 0}));
  CHECK_THROWS_AS(model->sampled().advance(particles, random, {10, 0}), InputError);
  CHECK_THROWS_AS(model->gaussian().linearize_step(state, {10, 0}), InputError);
}
