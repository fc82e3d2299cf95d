#pragma once

#include <optional>
#include <vector>

#include "framework/model/filter.hpp"

namespace rhythmlab {

struct GridOptions {
  enum class Summary { mean, median, mode };

  int points = 400;
  std::optional<double> lower;
  std::optional<double> upper;
  Summary summary = Summary::mean;

  void declare(Parameters& parameters);
  /// For FilterEntry::step_cost.
  static double step_cost(const Settings& settings, double particles, double states);
};

/// The probabilities of equal cells between two ends. Each cell stands for the state at its middle.
struct GridLaw {
  double lower = 0;
  double upper = 0;
  LaneArray probabilities;

  double width() const { return (upper - lower) / static_cast<double>(probabilities.size()); }
  double middle(std::size_t cell) const { return lower + (static_cast<double>(cell) + 0.5) * width(); }
};

/// Bayes' recursion for a model with one state, by the midpoint rule (Kitagawa 1987). An end of the grid is where the
/// options or the state's bounds put it; failing both, it follows the posterior.
class GridPosterior {
 public:
  GridPosterior(const GridOptions& options, Setup setup);

  /// Takes the steps in order, and returns the law of the state given the observations so far.
  const GridLaw& filter(const Observation& y, Estimate& estimate);
  /// Turns the filtered law of a step into the smoothed one, given the smoothed law of the next step.
  void smooth(GridLaw& law, const GridLaw& next, Step next_step);
  /// Fills in the estimate, and its standard deviation about the mean.
  void summarize(const GridLaw& law, Step step, Estimate& estimate);

 private:
  void place_ahead(Step step);
  bool fit_to_posterior();
  double update(const Observation& y, Estimate* predicting);
  void fill(const GridLaw& law);
  const std::vector<LaneArray>& moves(const GridLaw& from, const GridLaw& to, Step step);

  GridOptions options_;
  Sampled& model_;
  TransitionDensity& transition_;
  bool constant_moves_;
  Block points_;
  Weights weights_;
  LaneArray logarithms_;
  GridLaw law_;
  GridLaw earlier_;
  std::vector<LaneArray> moves_;  ///< for each cell, the density of reaching it from each earlier cell
  Random placing_{StreamKey{}};   ///< its fixed key keeps the filter deterministic
};

}  // namespace rhythmlab
