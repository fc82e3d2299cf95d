#include <fmt/core.h>

#include <map>

#include "framework/check/checks.hpp"
#include "framework/model/parameters.hpp"
#include "framework/numeric/functions.hpp"

namespace rhythmlab::check {
namespace {

using LogDensity = std::function<double(std::span<const double>)>;

/// Some rows of a block of draws, summed up by a few quantiles of each.
struct Quantiles {
  static constexpr std::array levels = {0.1, 0.3, 0.5, 0.7, 0.9};

  Quantiles(const Block& draws, std::size_t first_row, std::size_t rows) : of_row(rows) {
    LaneArray row(draws.size());
    for (std::size_t i = 0; i < rows; ++i) {
      draws.read_row(first_row + i, row);
      std::ranges::sort(row.values());
      for (const double level : levels) of_row[i].push_back(row[std::size_t(level * double(draws.size()))]);
    }
  }

  std::vector<std::vector<double>> of_row;
};

/// Integrates the density by importance sampling from Cauchy laws as wide as the draws. Its whole mass must be 1, and
/// its mass below each of the draws' quantiles that quantile's level.
void compare_density(const Layout& layout, const Block& draws, std::size_t first_row, std::size_t rows,
                     const LogDensity& log_density, Step step, Random& random, Comparisons& comparisons) {
  const Quantiles quantiles(draws, first_row, rows);
  constexpr std::size_t samples = 100000, levels = Quantiles::levels.size();
  std::vector<double> point(rows), sums(rows * levels + 1), squares(sums.size());
  for (std::size_t n = 0; n < samples; ++n) {
    double weight = 1;
    for (std::size_t i = 0; i < rows; ++i) {
      const std::vector<double>& at = quantiles.of_row[i];
      const double width = (at.back() - at.front()) / 3;
      const double t = std::tan(random.uniform(-0.25, 0.25) * two_pi);
      point[i] = at[levels / 2] + width * t;
      const bool beyond_one_turn = layout.row(first_row + i).angle && std::abs(width * t) > std::numbers::pi;
      weight *= beyond_one_turn ? 0 : std::numbers::pi * width * (1 + t * t);
    }
    weight *= std::exp(log_density(point));
    for (std::size_t k = 0; k < sums.size(); ++k) {
      if (k < rows * levels && point[k / levels] > quantiles.of_row[k / levels][k % levels]) continue;
      sums[k] += weight / samples;
      squares[k] += weight * weight / samples;
    }
  }
  for (std::size_t k = 0; k < sums.size(); ++k) {
    const bool whole = k == rows * levels;
    const double level = whole ? 1 : Quantiles::levels[k % levels];
    const std::string part =
        whole ? "in all"
              : fmt::format("below the {} quantile of the draws of {}", level, layout.row(first_row + k / levels).name);
    const double variance = (squares[k] - square(sums[k])) / samples + level * (1 - level) / draw_count;
    comparisons.add(fmt::format("at step {} its mass {}", step.index, part), sums[k], level, std::sqrt(variance),
                    0.005);
  }
}

/// If the observations drawn are all whole numbers, compares the probability of each with its share, and returns true.
bool compare_probabilities(const Layout& layout, const Block& draws, const LogDensity& log_probability, Step step,
                           Comparisons& comparisons) {
  std::map<std::vector<double>, double> shares;
  std::vector<double> y(layout.channels.size());
  for (std::size_t n = 0; n < draws.size(); ++n) {
    for (std::size_t c = 0; c < y.size(); ++c) y[c] = draws.at(layout.states.size() + c, n);
    if (!std::ranges::all_of(y, [](double value) { return value == std::round(value); })) return false;
    shares[y] += 1.0 / draw_count;
  }
  for (const auto& [values, share] : shares) {
    comparisons.add(fmt::format("at step {} its probability of {}", step.index, to_text(values)),
                    std::exp(log_probability(values)), share, std::sqrt(share * std::abs(1 - share) / draw_count),
                    0.005);
  }
  return true;
}

/// A model's densities need not know its bounds.
LogDensity within_bounds(const Layout& layout, const LogDensity& log_density) {
  return [&layout, log_density](std::span<const double> x) -> double {
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (x[i] < layout.states[i].lower || x[i] > layout.states[i].upper) return -INFINITY;
    }
    return log_density(x);
  };
}

void compare_initial_density(StateSpace& model, Random& random, Comparisons& comparisons) {
  const Layout& layout = model.layout();
  Block draws(layout.rows(), draw_count), one(layout.rows(), 1);
  model.sampled().advance(draws, random, {});
  for (std::size_t i = 0; i < layout.states.size(); ++i) {
    if (draws.at(i, 0) == draws.at(i, 1)) return;  // a start that is known has no density
  }
  const auto density = [&](std::span<const double> x) {
    for (std::size_t i = 0; i < x.size(); ++i) one.at(i, 0) = x[i];
    return model.transition_density().log_initial(one)[0];
  };
  compare_density(layout, draws, 0, layout.states.size(), within_bounds(layout, density), {}, random, comparisons);
}

/// Importance sampling tells little in more dimensions than this.
constexpr std::size_t most_dimensions = 6;

Finding too_many_dimensions(const char* check) {
  return {check, Finding::Verdict::not_applicable,
          fmt::format("it cannot be integrated well in more than {} dimensions", most_dimensions)};
}

}  // namespace

Finding likelihood(StateSpace& model, const std::vector<Probe>& probes, Random& random) {
  constexpr const char* name = "likelihood";
  const Layout& layout = model.layout();
  if (!model.capabilities().has(Capability::gaussian)) {
    return {name, Finding::Verdict::not_applicable,
            "the model draws no observations, so its likelihood is a heuristic"};
  }
  if (layout.channels.size() > most_dimensions) return too_many_dimensions(name);
  Comparisons comparisons;
  for (const Probe& probe : probes) {
    Block draws = probe.copies(layout, draw_count), one = probe.copies(layout, 1);
    model.sampled().draw_observation(draws, random, probe.step);
    const auto density = [&](std::span<const double> y) {
      return model.sampled().log_likelihood(one, {probe.step, y})[0];
    };
    if (compare_probabilities(layout, draws, density, probe.step, comparisons)) continue;
    compare_density(layout, draws, layout.states.size(), layout.channels.size(), density, probe.step, random,
                    comparisons);
  }
  return comparisons.finding(name);
}

Finding transition_density(StateSpace& model, const std::vector<Probe>& probes, Random& random) {
  constexpr const char* name = "transition density";
  const Layout& layout = model.layout();
  if (!model.capabilities().has(Capability::transition_density)) {
    return {name, Finding::Verdict::not_applicable, "the model offers none"};
  }
  if (layout.states.size() > most_dimensions) return too_many_dimensions(name);
  TransitionDensity& moves = model.transition_density();
  Comparisons comparisons;
  for (const Probe& probe : probes) {
    Block draws = probe.copies(layout, draw_count);
    model.sampled().advance(draws, random, probe.next);
    // A filter that is told that the moves never change keeps those of the first step.
    moves.leave(probe.copies(layout, 1), layout.time_invariant ? Step{1, 1 / layout.rate} : probe.next);
    const LogDensity density = within_bounds(layout, [&](std::span<const double> x) { return moves.log_move(x)[0]; });
    compare_density(layout, draws, 0, layout.states.size(), density, probe.next, random, comparisons);
  }
  compare_initial_density(model, random, comparisons);
  return comparisons.finding(name);
}

}  // namespace rhythmlab::check
