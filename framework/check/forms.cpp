#include <fmt/core.h>

#include "framework/check/checks.hpp"
#include "framework/numeric/functions.hpp"

namespace rhythmlab::check {
namespace {

struct Average {
  double mean;
  double standard_error;
};

template <class Term>
Average average(std::size_t count, Term term) {
  const double first = term(0);
  double sum = 0, squares = 0;
  for (std::size_t n = 0; n < count; ++n) {
    sum += term(n) - first;
    squares += square(term(n) - first);
  }
  const auto size = static_cast<double>(count);
  return {first + sum / size, std::sqrt(std::max(squares / size - square(sum / size), 0.0) / size)};
}

/// Noise that enters an equation nonlinearly is only approximated by a linearization. This share of a standard
/// deviation, or of a variance, is let pass.
constexpr double approximation = 0.05;

/// The mean and the covariance of some rows of the draws against those stated.
void compare_moments(const std::string& where, const Layout& layout, const Block& draws, std::size_t first_row,
                     const Linearization& stated, double added_uncertainty, Comparisons& comparisons) {
  const auto deviation = [&](std::size_t i, std::size_t n) { return draws.at(first_row + i, n) - stated.value[i]; };
  const auto sd = [&](std::size_t i) { return std::sqrt(stated.noise(i, i)) + 1e-9 * (1 + std::abs(stated.value[i])); };
  for (std::size_t i = 0; i < stated.value.size(); ++i) {
    const std::string& name = layout.row(first_row + i).name;
    const Average mean = average(draws.size(), [&](std::size_t n) { return draws.at(first_row + i, n); });
    comparisons.add(fmt::format("{}, the mean of the draws of {}", where, name), mean.mean, stated.value[i],
                    mean.standard_error * added_uncertainty, approximation * sd(i));
    for (std::size_t j = 0; j <= i; ++j) {
      const Average product = average(draws.size(), [&](std::size_t n) { return deviation(i, n) * deviation(j, n); });
      const std::string what =
          i == j ? "variance of " + name : "covariance of " + name + " and " + layout.row(first_row + j).name;
      comparisons.add(fmt::format("{}, the draws' {}", where, what), product.mean, stated.noise(i, j),
                      product.standard_error * added_uncertainty, approximation * sd(i) * sd(j));
    }
  }
}

/// A Jacobian against central differences of the function, which fills in the rows of a block.
template <class Function>
void compare_jacobian(const std::string& where, const Layout& layout, const Probe& probe, std::size_t first_row,
                      const Matrix& jacobian, Function function, Comparisons& comparisons) {
  for (std::size_t j = 0; j < jacobian.columns(); ++j) {
    const double reach = 1e-6 * std::max(std::abs(probe.state[j]), 0.1);
    Block ends = probe.copies(layout, 2);
    ends.at(j, 0) += reach;
    ends.at(j, 1) -= reach;
    function(ends);
    for (std::size_t i = 0; i < jacobian.rows(); ++i) {
      const double ahead = ends.at(first_row + i, 0), slope = (ahead - ends.at(first_row + i, 1)) / (2 * reach);
      comparisons.add(
          fmt::format("{}, the slope of {} in {}", where, layout.row(first_row + i).name, layout.states[j].name), slope,
          jacobian(i, j), 0, 1e-4 * std::abs(slope) + 1e-13 * (1 + std::abs(ahead)) / reach);
    }
  }
}

/// The mean and the covariance of a step, as the conditionally linear form has them. Those of the nonlinear states
/// come from its own draws.
Linearization step_by_parts(StateSpace& model, const Probe& probe, Random& random) {
  const Layout& layout = model.layout();
  const LinearPart& part = model.conditionally_linear().linear_part();
  const std::size_t first = layout.nonlinear_states();
  Block draws = probe.copies(layout, draw_count);
  const Block& drive = model.conditionally_linear().advance_nonlinear(draws, random, probe.next);
  for (std::size_t n = 0; layout.driven_state && n < draws.size(); ++n) {
    double& driven = draws.at(*layout.driven_state, n) += std::sqrt(part.drive_noise) * random.normal();
    for (std::size_t k = 0; k < layout.linear_states; ++k) driven += drive.at(k, n) * probe.state[first + k];
  }

  Linearization step(layout.states.size(), 0);
  for (std::size_t i = 0; i < first; ++i) {
    step.value[i] = average(draws.size(), [&](std::size_t n) { return draws.at(i, n); }).mean;
    for (std::size_t j = 0; j <= i; ++j) {
      const auto product = [&](std::size_t n) {
        return (draws.at(i, n) - step.value[i]) * (draws.at(j, n) - step.value[j]);
      };
      step.noise(i, j) = average(draws.size(), product).mean;
    }
  }
  for (std::size_t i = 0; i < layout.linear_states; ++i) {
    for (std::size_t j = 0; j < layout.linear_states; ++j) {
      step.value[first + i] += part.transition(i, j) * probe.state[first + j];
      step.noise(first + i, first + j) = part.process_noise(i, j);
    }
  }
  return step;
}

/// A channel's mean, as the conditionally linear form has it.
double observation_by_parts(StateSpace& model, const Probe& probe, std::size_t channel, Random& random) {
  const Layout& layout = model.layout();
  const std::size_t first = layout.nonlinear_states(), linear = layout.linear_states;
  // Whatever the linear states are now, the rows must be the same, or else the observation if they do not enter it.
  Block moved = probe.copies(layout, 1);
  for (std::size_t k = 0; k < linear; ++k) moved.at(first + k, 0) += 1 + random.uniform();
  if (model.conditionally_linear().linear_part().observation_noise.empty()) {
    model.sampled().expect(moved, probe.step);
    return moved.at(layout.states.size() + channel, 0);
  }
  const Block& rows = model.conditionally_linear().observation_rows(moved, probe.step);
  double value = rows.at(channel * (linear + 1) + linear, 0);
  for (std::size_t k = 0; k < linear; ++k) value += rows.at(channel * (linear + 1) + k, 0) * probe.state[first + k];
  return value;
}

void compare_observation_by_parts(StateSpace& model, const Probe& probe, Random& random, Comparisons& comparisons) {
  const Layout& layout = model.layout();
  const std::vector<double>& variances = model.conditionally_linear().linear_part().observation_noise;
  const std::string where = fmt::format("in observation {}", probe.step.index);
  Block one = probe.copies(layout, 1);
  model.sampled().expect(one, probe.step);
  Linearization stated(layout.channels.size(), 0);
  for (std::size_t c = 0; c < layout.channels.size(); ++c) {
    const double value = stated.value[c] = observation_by_parts(model, probe, c, random);
    comparisons.add(fmt::format("{}, {} by the linear part", where, layout.channels[c].name), value,
                    one.at(layout.states.size() + c, 0), 0, 1e-9 * (1 + std::abs(value)));
  }
  if (variances.empty()) return;
  for (std::size_t c = 0; c < variances.size(); ++c) stated.noise(c, c) = variances[c];
  Block draws = probe.copies(layout, draw_count);
  model.sampled().draw_observation(draws, random, probe.step);
  compare_moments(where, layout, draws, layout.states.size(), stated, 1, comparisons);
}

}  // namespace

Finding gaussian_form(StateSpace& model, const std::vector<Probe>& probes, Random& random) {
  constexpr const char* name = "Gaussian form";
  if (!model.capabilities().has(Capability::gaussian))
    return {name, Finding::Verdict::not_applicable, "the model offers none"};
  const Layout& layout = model.layout();
  const std::size_t states = layout.states.size();
  Sampled& sampled = model.sampled();
  Comparisons comparisons;
  Block draws(layout.rows(), draw_count);
  sampled.advance(draws, random, {});
  compare_moments("at the start", layout, draws, 0, model.gaussian().initial(), 1, comparisons);

  for (const Probe& probe : probes) {
    std::string where = fmt::format("in step {}", probe.next.index);
    const Linearization& step = model.gaussian().linearize_step(probe.state, probe.next);
    sampled.advance(draws = probe.copies(layout, draw_count), random, probe.next);
    compare_moments(where, layout, draws, 0, step, 1, comparisons);
    compare_jacobian(
        where, layout, probe, 0, step.jacobian, [&](Block& ends) { sampled.advance_without_noise(ends, probe.next); },
        comparisons);

    where = fmt::format("in observation {}", probe.step.index);
    const Linearization& observation = model.gaussian().linearize_observation(probe.state, probe.step);
    sampled.draw_observation(draws = probe.copies(layout, draw_count), random, probe.step);
    compare_moments(where, layout, draws, states, observation, 1, comparisons);
    compare_jacobian(
        where, layout, probe, states, observation.jacobian, [&](Block& ends) { sampled.expect(ends, probe.step); },
        comparisons);
  }
  return comparisons.finding(name);
}

Finding conditionally_linear_form(StateSpace& model, const std::vector<Probe>& probes, Random& random) {
  constexpr const char* name = "conditionally linear form";
  if (!model.capabilities().has(Capability::conditionally_linear)) {
    return {name, Finding::Verdict::not_applicable, "the model offers none"};
  }
  const Layout& layout = model.layout();
  Comparisons comparisons;
  for (const Probe& probe : probes) {
    Block draws = probe.copies(layout, draw_count);
    model.sampled().advance(draws, random, probe.next);
    // Both sides are draws here, and each has its error.
    compare_moments(fmt::format("in step {}", probe.next.index), layout, draws, 0, step_by_parts(model, probe, random),
                    std::numbers::sqrt2, comparisons);

    compare_observation_by_parts(model, probe, random, comparisons);
  }
  return comparisons.finding(name);
}

}  // namespace rhythmlab::check
