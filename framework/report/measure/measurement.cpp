#include "framework/report/measure/measurement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "framework/experiment/metric_rule.hpp"
#include "framework/report/measure/parts.hpp"
#include "framework/report/measure/sample.hpp"

namespace rhythmlab::report {
namespace {

using Values = std::vector<double>;

double statistic_of(Statistic statistic, std::span<const double> values) {
  if (statistic == Statistic::mean) return mean(values);
  if (statistic == Statistic::median) return quantile(values, 0.5);
  if (statistic == Statistic::min || statistic == Statistic::max)
    return quantile(values, statistic == Statistic::min ? 0 : 1);
  const double sd = standard_deviation(values);
  if (statistic == Statistic::sd || std::isnan(sd)) return sd;
  const double bias = mean(values);
  if (statistic == Statistic::lower_limit) return bias - normal_95 * sd;
  if (statistic == Statistic::upper_limit) return bias + normal_95 * sd;
  const auto inside =
      std::count_if(values.begin(), values.end(), [&](double x) { return std::abs(x - bias) <= normal_95 * sd; });
  return static_cast<double>(inside) / static_cast<double>(values.size());
}

/// The values of each independent unit, for the selection and for what it is compared with.
struct Units {
  std::vector<Values> own;
  std::vector<Values> reference;
  bool are_recordings = false;
};

/// Keeps the cells that all the samples have, so that comparisons are paired. The first sample is the selection's.
Units units_of(const std::vector<Sample>& samples, const Selection& selection) {
  std::vector<const Sample::Cell*> cells;
  std::set<std::string> recordings;
  std::vector<std::size_t> recordings_of_repeat;
  for (const auto& entry : samples.front().cells) {
    const auto has_it = [&](const Sample& sample) { return sample.cells.contains(entry.first); };
    if (!std::all_of(samples.begin(), samples.end(), has_it)) continue;
    const auto& [recording, repeat] = *cells.emplace_back(&entry.first);
    recordings.insert(recording);
    if (repeat >= recordings_of_repeat.size()) recordings_of_repeat.resize(repeat + 1);
    ++recordings_of_repeat[repeat];
  }

  Units units{.are_recordings = recordings.size() > 1 && !selection.over_repeats};
  if (!units.are_recordings) {
    // A repeat that lacks a recording would be a mean over other data than the rest.
    std::erase_if(cells,
                  [&](const Sample::Cell* cell) { return recordings_of_repeat[cell->second] < recordings.size(); });
    std::ranges::stable_sort(cells, {}, &Sample::Cell::second);
  }
  for (auto first = cells.begin(), end = first; first != cells.end(); first = end) {
    end = std::find_if(first, cells.end(), [&](const Sample::Cell* cell) {
      return units.are_recordings ? cell->first != (*first)->first : cell->second != (*first)->second;
    });
    Values own, reference;
    for (const Sample::Cell* cell : std::span(first, end)) {
      for (const Sample& sample : samples) {
        const Values& values = sample.cells.at(*cell);
        Values& unit = &sample == &samples.front() ? own : reference;
        if (selection.is_series()) {
          unit.insert(unit.end(), values.begin(), values.end());
        } else {
          unit.push_back(mean(values));
        }
      }
    }
    units.own.push_back(selection.is_series() ? std::move(own) : Values{mean(own)});
    if (samples.size() > 1)
      units.reference.push_back(selection.is_series() ? std::move(reference) : Values{mean(reference)});
  }
  return units;
}

Values gathered(const std::vector<Values>& units, const std::vector<std::size_t>& kept) {
  Values values;
  for (const std::size_t unit : kept) values.insert(values.end(), units[unit].begin(), units[unit].end());
  return values;
}

/// With the interval of the jackknife, and the spread of `values`.
Estimate smooth_estimate(Statistic statistic, std::size_t units, const UnitStatistic& of_units, bool is_ratio,
                         std::span<const double> values) {
  const Estimate spread = estimate_mean(values);
  Estimate result = jackknife(units, of_units, is_ratio || statistic == Statistic::sd);
  // No sample says how much further another might reach.
  if (statistic == Statistic::min || statistic == Statistic::max) result.low = result.high = missing;
  result.sd = spread.sd;
  result.lower_quartile = spread.lower_quartile;
  result.median = spread.median;
  result.upper_quartile = spread.upper_quartile;
  return result;
}

/// A filter that draws nothing runs once on a recording, and its repeats are copies: they hold a single timing.
bool is_one_timing(const Selection& selection) {
  if (selection.filters.size() != 1 || selection.points.size() != 1 || !formula_of(selection).reads_clock) return false;
  const std::size_t point = selection.points.front();
  return !selection.study->experiment.points[point].data.varies() &&
         !selection.study->contender(point, selection.filters.front()).filter->uses_particles;
}

/// Whether each unit answers yes or no. A time locked may be 1 in every run, but is no such answer.
bool is_share(const Selection& selection, const Values& values) {
  if (values.size() < 2) return false;
  if (!std::ranges::all_of(values, [](double value) { return value == 0 || value == 1; })) return false;
  const std::string name = formula_of(selection).root.name;
  if (name.starts_with('<') || name.starts_with('>')) return true;
  const auto has_threshold = [&](const MetricRule& rule) { return rule.label == name && (rule.below || rule.above); };
  return std::ranges::any_of(*selection.study->experiment.points[selection.points.front()].metrics, has_threshold);
}

/// Wilson (1927). Student's interval would leave [0, 1], and have no width when all the units agree.
void use_wilsons_interval(Estimate& share) {
  const double pull = normal_95 * normal_95 / static_cast<double>(share.n);
  const double centre = (share.value + pull / 2) / (1 + pull);
  const double half_width = std::sqrt(pull * (share.value * (1 - share.value) + pull / 4)) / (1 + pull);
  share.low = share.value == 0 ? 0 : centre - half_width;
  share.high = share.value == 1 ? 1 : centre + half_width;
}

}  // namespace

Estimate estimate(Statistic statistic, std::span<const double> values) {
  if (statistic == Statistic::mean) return estimate_mean(values);
  if (statistic == Statistic::median) return estimate_median(values);
  const auto of_units = [&](const std::vector<std::size_t>& kept) {
    Values some;
    for (const std::size_t unit : kept) some.push_back(values[unit]);
    return statistic_of(statistic, some);
  };
  return smooth_estimate(statistic, values.size(), of_units, false, values);
}

std::vector<Selection> references_of(const Selection& selection) {
  Selection plain = selection;
  plain.reference = {};
  std::vector<Selection> references;
  for (const Node& item : selection.reference.items()) {
    if (item.is_map()) item.allow_keys(selection_keys());
    references.push_back(refined(plain, item.is_map() ? item : map_of("filter", item)));
    if (const Names open = open_keys(references.back()); !open.empty() && open_keys(plain).empty()) {
      item.fail(fmt::format("'{}' still varies here; say which value to compare with", open.front()));
    }
  }
  return references;
}

Measurement measure(const Selection& selection) {
  std::vector<Sample> samples;
  samples.push_back(collect(selection));
  for (const Selection& reference : references_of(selection)) samples.push_back(collect(reference));
  Units units = units_of(samples, selection);
  const bool compared = samples.size() > 1;
  const bool is_ratio = compared && selection.is_ratio();
  if (!compared && !units.own.empty() && is_one_timing(selection)) units.own.resize(1);

  const auto contrast = [&](double own, double reference) { return is_ratio ? own / reference : own - reference; };
  Measurement result{.over_recordings = units.are_recordings, .exact = true, .chosen = samples.front().chosen};
  for (std::size_t unit = 0; unit < units.own.size(); ++unit) {
    const double value =
        compared ? contrast(mean(units.own[unit]), mean(units.reference[unit])) : mean(units.own[unit]);
    if (!std::isnan(value)) result.values.push_back(value);
  }

  const Statistic statistic = selection.statistic;
  const bool of_each_unit = statistic == Statistic::median || (statistic == Statistic::mean && !is_ratio);
  if (of_each_unit && !selection.is_series()) {
    result.estimate = estimate(statistic, result.values);
  } else {
    const auto of_units = [&](const std::vector<std::size_t>& kept) {
      const double own = statistic_of(statistic, gathered(units.own, kept));
      return compared ? contrast(own, statistic_of(statistic, gathered(units.reference, kept))) : own;
    };
    Values spread;
    for (const Values& unit : units.own) spread.insert(spread.end(), unit.begin(), unit.end());
    result.estimate =
        smooth_estimate(statistic, units.own.size(), of_units, is_ratio, compared ? result.values : spread);
  }

  for (const Sample& sample : samples) {
    result.trials += sample.trials;
    result.estimate.failed += sample.failed;
    result.exact = result.exact && !sample.random;
  }
  const bool varies = !result.exact || result.over_recordings;
  if (statistic == Statistic::mean && !compared && !selection.is_series() && varies &&
      is_share(selection, result.values)) {
    use_wilsons_interval(result.estimate);
  }
  result.units =
      selection.units.value_or(is_ratio || statistic == Statistic::within_limits ? "" : samples.front().units);
  return result;
}

std::string why_absent(const Selection& selection) {
  std::vector<Selection> sides = references_of(selection);
  sides.insert(sides.begin(), selection);
  for (const Selection& side : sides) {
    if (!side.absence.empty()) return side.absence;
    const Sample sample = collect(side);
    if (!sample.cells.empty()) continue;
    if (sample.trials > 0 && sample.failed == sample.trials) return "every trial failed";
    if (side.study->reduced()) return "left out of the reduced run";
    return sample.trials == 0 ? "its trials have not run" : "its trials did not store '" + formula_of(side).text + "'";
  }
  return "too few trials share a recording and a repeat";
}

}  // namespace rhythmlab::report
