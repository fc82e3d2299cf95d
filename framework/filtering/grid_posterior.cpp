#include "framework/filtering/grid_posterior.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"
#include "framework/numeric/functions.hpp"

namespace rhythmlab {
namespace {

constexpr double negligible = 1e-14;  // of the likeliest cell's probability
constexpr int most_placements = 60;

GridOptions with_bounds(GridOptions options, const Quantity& state) {
  const double lower = state.angle ? -std::numbers::pi : state.lower;
  const double upper = state.angle ? std::numbers::pi : state.upper;
  if (std::isfinite(lower)) options.lower = std::max(options.lower.value_or(lower), lower);
  if (std::isfinite(upper)) options.upper = std::min(options.upper.value_or(upper), upper);
  if (options.lower && options.upper && *options.lower >= *options.upper) {
    throw SettingError("upper", fmt::format("the grid would run from {} to {}; put 'lower' below 'upper', within the "
                                            "state's bounds",
                                            *options.lower, *options.upper));
  }
  return options;
}

double dot(const LaneArray& a, const LaneArray& b) {
  Lanes sum = 0.0;
  for (std::size_t p = 0; p < a.packs(); ++p) sum += a.pack(p) * b.pack(p);
  return sum_of(sum);
}

/// The probability is taken to be even within a cell.
double median(const GridLaw& law) {
  std::size_t cell = 0;
  double left = 0.5;
  while (cell + 1 < law.probabilities.size() && law.probabilities[cell] < left) left -= law.probabilities[cell++];
  return law.middle(cell) + (left / law.probabilities[cell] - 0.5) * law.width();
}

}  // namespace

void GridOptions::declare(Parameters& p) {
  p.add("points", points, "the number of cells; a step's time grows with its square").range(16, 10000);
  p.add("lower", lower, "the grid's lower end; auto is the state's bound, or else follows the posterior");
  p.add("upper", upper, "the grid's upper end, likewise");
  p.add("estimate", summary, {"mean", "median", "mode"}, "what to report; the median has the least absolute error");
}

double GridOptions::step_cost(const Settings& settings, double /*particles*/, double /*states*/) {
  return square(static_cast<double>(configured<GridOptions>(settings).points));
}

GridPosterior::GridPosterior(const GridOptions& options, Setup setup)
    : options_(with_bounds(options, setup.model.layout().states[0])),
      model_(setup.model.sampled()),
      transition_(setup.model.transition_density()),
      constant_moves_(setup.model.layout().time_invariant && options_.lower && options_.upper),
      points_(setup.model.layout().rows(), options.points),
      weights_(options.points),
      logarithms_(options.points),
      law_{options_.lower.value_or(0), options_.upper.value_or(0), LaneArray(options.points)} {}

const GridLaw& GridPosterior::filter(const Observation& y, Estimate& estimate) {
  earlier_ = law_;
  const bool fixed = options_.lower && options_.upper;
  if (!fixed) place_ahead(y.step);
  estimate.log_likelihood = update(y, &estimate);
  for (int placements = 1; !fixed && fit_to_posterior(); ++placements) {
    if (placements == most_placements) throw Divergence("no grid fits the posterior; set 'lower' and 'upper'");
    estimate.log_likelihood = update(y, nullptr);  // a narrowed grid holds only part of the prediction
  }
  if (!y.present()) estimate.log_likelihood = 0;
  summarize(law_, y.step, estimate);
  return law_;
}

/// Moves the earlier cells at random, and spreads the grid well beyond where they land.
void GridPosterior::place_ahead(Step step) {
  fill(earlier_);
  model_.advance(points_, placing_, step);
  points_.read_row(0, logarithms_);
  const auto [least, most] = std::ranges::minmax(logarithms_.values());
  law_.lower = options_.lower.value_or(least - (most - least) / 2);
  law_.upper = options_.upper.value_or(most + (most - least) / 2);
  if (!(law_.lower < law_.upper)) throw Divergence("the state has left the grid; move 'lower' or 'upper'");
}

/// Widens a grid that cuts the posterior off, and narrows one that it hardly fills. Says whether it did either.
bool GridPosterior::fit_to_posterior() {
  const std::span<const double> cells = law_.probabilities.values();
  const auto matters = [least = negligible * std::ranges::max(cells)](double cell) { return cell > least; };
  const auto below = static_cast<double>(std::ranges::find_if(cells, matters) - cells.begin());
  const auto above = static_cast<double>(std::find_if(cells.rbegin(), cells.rend(), matters) - cells.rbegin());
  const double span = law_.upper - law_.lower;
  const double width = law_.width();

  const bool cut_below = below == 0 && !options_.lower;
  const bool cut_above = above == 0 && !options_.upper;
  if (cut_below) law_.lower -= span / 2;
  if (cut_above) law_.upper += span / 2;
  if (cut_below || cut_above) return true;

  const double margin = 1 + (static_cast<double>(cells.size()) - below - above) / 10;
  const double spare_below = options_.lower ? 0 : std::max(below - margin, 0.0) * width;
  const double spare_above = options_.upper ? 0 : std::max(above - margin, 0.0) * width;
  if (spare_below + spare_above < span / 3) return false;
  law_.lower += spare_below;
  law_.upper -= spare_above;
  return true;
}

/// Predicts and weighs on the present grid. Returns the observation's log-likelihood.
double GridPosterior::update(const Observation& y, Estimate* predicting) {
  if (y.step.index > 0) {
    const std::vector<LaneArray>& into = moves(earlier_, law_, y.step);
    for (std::size_t i = 0; i < into.size(); ++i) logarithms_[i] = std::log(dot(into[i], earlier_.probabilities));
  }
  fill(law_);
  if (y.step.index == 0) logarithms_ = transition_.log_initial(points_);
  logarithms_.pad(0);
  weights_.reset();
  const double log_mass = weights_.multiply(logarithms_) + std::log(law_.upper - law_.lower);
  const LaneArray& log_likelihood = model_.log_likelihood(points_, y);
  if (predicting) predicting->record_prediction(points_, weights_);
  const double log_evidence = log_mass + weights_.multiply(log_likelihood);
  law_.probabilities = weights_.normalized();
  return log_evidence;
}

void GridPosterior::smooth(GridLaw& law, const GridLaw& next, Step next_step) {
  const std::vector<LaneArray>& into = moves(law, next, next_step);
  logarithms_.fill(0);
  LaneArray& gains = logarithms_;
  for (std::size_t i = 0; i < into.size(); ++i) {
    if (next.probabilities[i] == 0) continue;
    const double surprise = next.probabilities[i] / dot(into[i], law.probabilities);
    for (std::size_t p = 0; p < gains.packs(); ++p) gains.pack(p) += surprise * into[i].pack(p);
  }
  for (std::size_t p = 0; p < gains.packs(); ++p) law.probabilities.pack(p) *= gains.pack(p);
}

void GridPosterior::summarize(const GridLaw& law, Step step, Estimate& estimate) {
  fill(law);
  model_.expect(points_, step);
  for (std::size_t p = 0; p < logarithms_.packs(); ++p) logarithms_.pack(p) = log(law.probabilities.pack(p));
  weights_.reset();
  weights_.multiply(logarithms_);
  estimate.record(points_, weights_);
  estimate.effective_size = missing;
  if (options_.summary == GridOptions::Summary::median) estimate.mean[0] = median(law);
  if (options_.summary == GridOptions::Summary::mode) estimate.mean[0] = law.middle(law.probabilities.largest());
}

void GridPosterior::fill(const GridLaw& law) {
  for (std::size_t i = 0; i < points_.packs() * lane_count; ++i) {
    points_.at(0, i) = law.middle(std::min(i, points_.size() - 1));
  }
}

const std::vector<LaneArray>& GridPosterior::moves(const GridLaw& from, const GridLaw& to, Step step) {
  if (constant_moves_ && !moves_.empty()) return moves_;
  moves_.resize(points_.size(), logarithms_);
  fill(from);
  transition_.leave(points_, step);
  for (std::size_t i = 0; i < moves_.size(); ++i) {
    const double state = to.middle(i);
    const LaneArray& log_density = transition_.log_move({&state, 1});
    // The floor keeps products clear of denormal numbers, which are slow.
    for (std::size_t p = 0; p < log_density.packs(); ++p) {
      moves_[i].pack(p) = exp(max(log_density.pack(p), Lanes(-350.0)));
    }
  }
  return moves_;
}

}  // namespace rhythmlab
