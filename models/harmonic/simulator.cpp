#include "models/harmonic/simulator.hpp"

#include "framework/model/plain_model.hpp"

namespace rhythmlab::harmonic {
namespace {

/// Replaces the filters' wide `auto` start with one signal of the spectrum asked for.
void choose_harmonics(const Options& options, Random& random, Equations& model) {
  const auto amplitude = [&](std::size_t k) { return std::pow(static_cast<double>(k + 1), options.spectrum_slope); };
  double power = 0;
  for (std::size_t k = 0; k < model.harmonics; ++k) power += 0.5 * square(amplitude(k));
  for (std::size_t k = 0; k < model.harmonics; ++k) {
    const auto [sine, cosine] = sine_cosine(random.uniform(0, two_pi));
    const double scaled = amplitude(k) / std::sqrt(power);
    if (!options.start_cosines) model.initial[Equations::first_cosine + k] = {.first = scaled * cosine};
    if (!options.start_sines) model.initial[Equations::first_cosine + model.harmonics + k] = {.first = scaled * sine};
  }
  if (!options.start_offset) model.initial[Equations::offset] = {};
}

}  // namespace

Simulation simulate(const Options& options, std::size_t steps, Random& random) {
  Equations model = options.equations(options.simulated_scale());
  choose_harmonics(options, random, model);
  const Layout layout = model.layout();
  Simulation simulation = blank_simulation(layout, steps);

  std::vector<double> rows(layout.rows());
  const State<double> x = std::span(rows).first(layout.states.size());
  const Draws step_draws = Noise<double>::count([&](Noise<double>& noise) { model.advance(x, noise, {}); });
  Noise<double> noise = draw_noise({x.size(), x.size()}, random);
  model.start(x, noise);
  constexpr double never = std::numeric_limits<double>::infinity();
  double jump_time = options.jump_time.value_or(never);

  for (std::size_t index = 0; index < steps; ++index) {
    const Step step{index, static_cast<double>(index) / model.rate};
    if (index > 0) model.advance(x, noise = draw_noise(step_draws, random), step);
    if (step.time >= jump_time) {
      x[Equations::frequency] += options.jump_to - x[Equations::mean_frequency];
      x[Equations::mean_frequency] = options.jump_to;
      model.min_frequency = std::min(model.min_frequency, options.jump_to);
      model.max_frequency = std::max(model.max_frequency, options.jump_to);
      jump_time = never;
    }
    if (model.wrap_phase) x[Equations::phase] = wrap_angle(x[Equations::phase]);
    model.observe<double>(x, std::span(rows).last(1), noise = Noise<double>::none(), step);
    for (std::size_t row = 0; row < rows.size(); ++row) simulation.truth[row].values[index] = rows[row];
    simulation.observed[0].values[index] = rows.back() + model.observation_sd * random.normal();
  }
  return simulation;
}

}  // namespace rhythmlab::harmonic
