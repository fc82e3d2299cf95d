#pragma once

// A model is written once, as a copyable struct of templates over the number type. It must have
//
//   Layout layout() const;
//   template <class Real> void start(State<Real> x, Noise<Real>& noise) const;      // the state at step 0
//   template <class Real> void advance(State<Real> x, Noise<Real>& noise, Step step) const;
//
// and one or both of
//
//   template <class Real> void observe(State<const Real> x, State<Real> y, Noise<Real>& noise, Step step) const;
//   template <class Real> Real log_likelihood(State<const Real> x, const Observation& y) const;
//
// With `observe` it is Gaussian: the Kalman family sees its equations linearized in the state and in the noise.
// Without `log_likelihood`, `observe` must add normal noise of a constant covariance. In `log_likelihood`, Real is
// always Lanes, and x goes on after the states with what `observe` gives without noise.
//
// For a transition density that is not normal (see Layout::constant_noise), both of
//
//   template <class Real> Real log_start(State<const Real> x) const;
//   template <class Real> Real log_move(State<const Real> from, State<const double> to, Step step) const;
//
// To be conditionally linear (see Layout::linear_states), one of the first two, and the third if the linear states
// enter the observation. The linear part's own matrices are read off `start` and `advance`.
//
//   template <class Real> void advance_nonlinear(State<Real> x, Noise<Real>& noise, Step step) const;
//   template <class Real> void advance_nonlinear(State<Real> x, State<Real> drive, Noise<Real>& noise, Step) const;
//   template <class Real> Real observation_row(State<const Real> x, State<Real> row, std::size_t channel, Step) const;
//
// `drive` and `row` receive the coefficients of the linear states, and `observation_row` returns the rest.
//
// To hear each estimate (each trial has its own copy of the struct), and to add series of its own to the results:
//
//   void hear(const Estimate& estimate, Step step);
//   bool must_hear() const;   // whether a filter that cannot feed back is refused
//   std::vector<Series> records() const;

#include <memory>

#include "framework/model/derived_forms.hpp"
#include "framework/model/members.hpp"

namespace rhythmlab {

/// Derives the block, scalar and Jacobian forms of a model's equations.
template <class Equations>
class Adapter final : public DerivedForms {
  using Has = MembersOf<Equations>;

 public:
  explicit Adapter(const Equations& equations) : DerivedForms(equations.layout()), equations_(equations) {
    count_draws();
    Members members{Has::observe, Has::log_likelihood, Has::log_move, Has::advance_nonlinear || Has::drive,
                    Has::observation_row};
    if constexpr (Has::hear) members.hears = equations_.must_hear();
    derive(
        members, [this](State<Dual> x, Noise<Dual>& noise, Step) { equations_.start(x, noise); },
        [this](State<Dual> x, Noise<Dual>& noise, Step step) { equations_.advance(x, noise, step); },
        [this](State<Dual> x, Noise<Dual>& noise, Step step) { observe(x, noise, step); });
  }
  Adapter(const Adapter&) = delete;

  [[gnu::flatten]] void advance(Block& particles, Random& random, Step step) override {
    if (step.index == 0) return start(particles, random);
    for_each_pack(particles.packs(), step_draws_, random, [&](std::size_t p, Noise<Lanes>& noise) {
      equations_.advance(states(particles.pack(p)), noise, step);
    });
  }

  [[gnu::flatten]] void advance_without_noise(Block& particles, Step step) override {
    auto none = Noise<Lanes>::none();
    for (std::size_t p = 0; p < particles.packs(); ++p) equations_.advance(states(particles.pack(p)), none, step);
  }

  [[gnu::flatten]] void expect(Block& particles, Step step) override {
    auto none = Noise<Lanes>::none();
    // Backwards, since the pass before has left the last packs in the nearest cache, and the next begins at the first.
    for (std::size_t p = particles.packs(); p-- > 0;) observe(particles.pack(p), none, step);
  }

  void expect(std::span<double> values, Step step) override {
    auto none = Noise<double>::none();
    observe(values, none, step);
  }

  void draw_observation(Block& particles, Random& random, Step step) override {
    for_each_pack(particles.packs(), observation_draws_, random,
                  [&](std::size_t p, Noise<Lanes>& noise) { observe(particles.pack(p), noise, step); });
  }

  const LaneArray& log_likelihood(Block& particles, const Observation& y) override {
    expect(particles, y.step);
    return weigh(particles, y);
  }

  [[gnu::flatten]] const LaneArray& advance_and_weigh(Block& particles, Random& random, const Observation& y) override {
    if (y.step.index == 0) {
      start(particles, random);
      return log_likelihood(particles, y);
    }
    auto none = Noise<Lanes>::none();
    for_each_pack(particles.packs(), step_draws_, random, [&](std::size_t p, Noise<Lanes>& noise) {
      equations_.advance(states(particles.pack(p)), noise, y.step);
      observe(particles.pack(p), none, y.step);
    });
    return weigh(particles, y);
  }

  const LaneArray& log_initial(const Block& particles) override {
    if constexpr (Has::log_move) {
      return densities(particles, [&](State<const Lanes> x) { return equations_.log_start(x); });
    }
    return DerivedForms::log_initial(particles);
  }

  void leave(const Block& particles, Step step) override {
    if constexpr (!Has::log_move) return DerivedForms::leave(particles, step);
    origins_ = particles;
    entered_ = step;
  }

  const LaneArray& log_move(std::span<const double> to) override {
    if constexpr (Has::log_move) {
      return densities(origins_, [&](State<const Lanes> from) { return equations_.log_move(from, to, entered_); });
    }
    return DerivedForms::log_move(to);
  }

  [[gnu::flatten]] const Block& advance_nonlinear(Block& particles, Random& random, Step step) override {
    sized(drive_rows_, Has::drive ? layout_.linear_states : 0, particles);
    for_each_pack(particles.packs(), nonlinear_draws_, random, [&](std::size_t p, Noise<Lanes>& noise) {
      advance_nonlinear(states(particles.pack(p)), drive_rows_.pack(p), noise, step);
    });
    return drive_rows_;
  }

  [[gnu::flatten]] const Block& observation_rows(const Block& particles, Step step) override {
    const std::size_t linear = layout_.linear_states;
    sized(observation_rows_, layout_.channels.size() * (linear + 1), particles);
    if constexpr (Has::observation_row) {
      for (std::size_t c = 0; c < layout_.channels.size(); ++c) {
        for (std::size_t p = 0; p < particles.packs(); ++p) {
          const State<Lanes> row = observation_rows_.pack(p).subspan(c * (linear + 1));
          row[linear] = equations_.observation_row(states(particles.pack(p)), row.first(linear), c, step);
        }
      }
    }
    return observation_rows_;
  }

  const LaneArray& link_means(const Block& particles, Step step) override {
    sized(link_means_, particles);
    auto none = Noise<Lanes>::none();
    for (std::size_t p = 0; p < particles.packs(); ++p) {
      for (std::size_t i = 0; i < layout_.nonlinear_states(); ++i) spare_[i] = particles.pack(p)[i];
      advance_nonlinear(State<Lanes>(spare_), {}, none, step);
      link_means_.pack(p) = spare_[layout_.link->state];
    }
    return link_means_;
  }

  void hear([[maybe_unused]] const Estimate& estimate, [[maybe_unused]] Step step) override {
    if constexpr (Has::hear) equations_.hear(estimate, step);
  }

  std::vector<Series> records() override {
    if constexpr (Has::records) return equations_.records();
    return {};
  }

 private:
  template <class Real>
  State<Real> states(State<Real> rows) const {
    return rows.first(layout_.states.size());
  }

  void count_draws() {
    std::vector<double> values(layout_.rows());
    std::vector<double> drive(layout_.linear_states);
    const State<double> x = states<double>(values);
    const Step next{1, 1 / layout_.rate};
    start_draws_ = Noise<double>::count([&](Noise<double>& noise) { equations_.start(x, noise); });
    step_draws_ = Noise<double>::count([&](Noise<double>& noise) { equations_.advance(x, noise, next); });
    observation_draws_ = Noise<double>::count([&](Noise<double>& noise) { observe<double>(values, noise, {}); });
    nonlinear_draws_ = Noise<double>::count([&](auto& noise) { advance_nonlinear<double>(x, drive, noise, next); });
  }

  [[gnu::noinline]] void start(Block& particles, Random& random) {
    for (std::size_t p = 0; p < particles.packs();) {
      const float* normals = random.normals(start_draws_.normals * group_size);
      const double* uniforms = stratified_uniforms(p * lane_count, particles.size(), random);
      for (std::size_t first = 0; first < group_size; first += lane_count, ++p) {
        Noise<Lanes> noise(normals + first, uniforms + first, start_draws_, group_size);
        equations_.start(states(particles.pack(p)), noise);
      }
    }
  }

  /// The log-likelihoods, once the channel rows are filled.
  [[gnu::noinline]] const LaneArray& weigh(const Block& particles, const Observation& y) {
    sized(likelihoods_, particles);
    if (!y.present()) {
      likelihoods_.fill(0);
    } else if constexpr (Has::log_likelihood) {
      for (std::size_t p = 0; p < particles.packs(); ++p) {
        likelihoods_.pack(p) =
            equations_.log_likelihood(State<const Lanes>(particles.pack(p).first(layout_.rows())), y);
      }
    } else {
      normal_log_likelihood(particles, y, likelihoods_);
    }
    return likelihoods_;
  }

  void advance_without_noise(std::span<double> state, Step step) override {
    auto none = Noise<double>::none();
    equations_.advance(state, none, step);
  }

  template <class Real>
  void observe([[maybe_unused]] State<Real> rows, [[maybe_unused]] Noise<Real>& noise, [[maybe_unused]] Step step) {
    if constexpr (Has::observe) {
      const State<const Real> x = states(rows);
      equations_.observe(x, rows.subspan(x.size(), layout_.channels.size()), noise, step);
    }
  }

  template <class Real>
  void advance_nonlinear([[maybe_unused]] State<Real> x, [[maybe_unused]] State<Real> drive,
                         [[maybe_unused]] Noise<Real>& noise, [[maybe_unused]] Step step) {
    if constexpr (Has::drive) {
      equations_.advance_nonlinear(x, drive, noise, step);
    } else if constexpr (Has::advance_nonlinear) {
      equations_.advance_nonlinear(x, noise, step);
    }
  }

  template <class Density>
  const LaneArray& densities(const Block& particles, Density density) {
    sized(densities_, particles);
    for (std::size_t p = 0; p < particles.packs(); ++p) densities_.pack(p) = density(states(particles.pack(p)));
    return densities_;
  }

  Equations equations_;
  std::vector<Lanes> spare_ = std::vector<Lanes>(layout_.states.size(), 0.0);
  Step entered_;
};

template <class Equations>
std::unique_ptr<StateSpace> make_state_space(const Equations& equations) {
  if constexpr (MembersOf<Equations>::sufficient) return std::make_unique<Adapter<Equations>>(equations);
  return nullptr;
}

}  // namespace rhythmlab
