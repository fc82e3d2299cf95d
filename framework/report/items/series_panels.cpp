#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "framework/report/items/panels.hpp"
#include "framework/report/measure/measurement.hpp"
#include "framework/report/measure/sample.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

/// With a band where the filter states its uncertainty. Returns the units.
std::string trace_one(Canvas& canvas, Line& line, const Node* x) {
  const Study& study = *line.selection.study;
  const Formula formula = formula_of(line.selection);
  const std::optional<Formula> across =
      x == nullptr ? std::nullopt : std::optional(parse_formula(x->text(), x->place, study));
  const std::optional<TrialView> trial = single_trial(line.selection);
  if (!trial) return {};
  const Series series = evaluate(formula, *trial);
  const Series positions = across ? evaluate(*across, *trial, &series) : Series{.units = "s"};
  canvas.panel.x.label = with_units(across ? across->text : "time", positions.units);

  const bool has_band = formula.root.operands.empty() && formula.reads_filter &&
                        formula.text.find('.') == std::string::npos && line.selection.spread != Spread::none &&
                        (line.style.empty() || line.style == "line") && !canvas.panel.image;
  const Series sd = has_band ? evaluate({.root = {formula.text + "_sd"}}, *trial, &series) : Series{};
  if (!sd.values.empty()) canvas.notes.emplace_back("Bands are ±1.96 standard deviations, as the filter states them.");
  if (across && positions.values.size() != series.values.size()) return {};
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    const double y = series.values[i];
    const double reach = sd.values.empty() ? missing : normal_95 * sd.values[i];
    line.look.points.push_back({across ? positions.values[i] : series.time(i), y, y - reach, y + reach});
  }
  return series.units;
}

/// The mean of each run of `length` values, of which there is one every `stride`.
std::vector<double> block_means(const std::vector<double>& values, std::size_t length, std::size_t stride) {
  std::vector<double> means;
  for (std::size_t first = 0; first + length <= values.size(); first += stride) {
    std::vector<double> present;
    for (const double value : std::span(values).subspan(first, length)) {
      if (!std::isnan(value)) present.push_back(value);
    }
    means.push_back(mean(present));
  }
  return means;
}

/// The statistic at up to a thousand steps, over the repeats or else over the recordings' means. Portions of
/// recordings are laid start on start.
std::string trace_all(Canvas& canvas, Line& line) {
  const Selection& selection = line.selection;
  const Formula formula = formula_of(selection);
  const double smooth = positive_option(canvas.options, "smooth", 0);
  const bool over_recordings = !selection.over_repeats && values_of(selection, "recording").size() > 1;
  std::map<std::string, std::vector<std::vector<double>>> units;  // the traces of each
  Series grid;
  Estimate counts;
  for_each_trial(selection, [&](const TrialView& trial) {
    counts.failed += trial.row.status == Status::failed ? 1 : 0;
    const Series series = trial.row.status == Status::ok ? evaluate(formula, trial) : Series{};
    if (series.values.empty()) return;
    const auto size = static_cast<double>(series.values.size());
    const double length = std::clamp(std::round(smooth * series.rate), 1.0, size);
    const double stride = std::max(length, std::ceil(size / 1000));
    const Series blocks{
        .units = series.units,
        .rate = series.rate / stride,
        .start = series.start + (length - 1) / 2 / series.rate,
        .values = block_means(series.values, static_cast<std::size_t>(length), static_cast<std::size_t>(stride))};
    if (units.empty()) grid = blocks;
    const std::string unit =
        over_recordings ? trial.study.recording(trial.row.point) : std::to_string(trial.row.repeat);
    std::vector<double>& trace = units[unit].emplace_back();
    for (;;) {
      const auto block =
          static_cast<std::size_t>(std::lround(static_cast<double>(trace.size()) * blocks.rate / grid.rate));
      if (block >= blocks.values.size()) break;
      trace.push_back(blocks.values[block]);
    }
    grid.values.resize(std::max(grid.values.size(), trace.size()));
  });
  if (smooth > 0) canvas.notes.push_back(fmt::format("Each trial is first averaged over {:.3g} s.", smooth));

  for (std::size_t step = 0; step < grid.values.size(); ++step) {
    std::vector<double> values;
    for (const auto& unit : units) {
      std::vector<double> own;
      for (const std::vector<double>& trace : unit.second) {
        if (step < trace.size() && !std::isnan(trace[step])) own.push_back(trace[step]);
      }
      if (!own.empty()) values.push_back(mean(own));
    }
    const Estimate here = estimate(selection.statistic, values);
    const Range range = range_of(here, selection.spread);
    line.look.points.push_back({grid.time(step), here.value, range.low, range.high});
  }
  counts.n = units.size();
  canvas.small_print.add(selection, counts, over_recordings);
  canvas.panel.x.label = "time (s)";
  return grid.units;
}

}  // namespace

std::optional<TrialView> single_trial(const Selection& selection) {
  Selection one = selection;
  one.repeat = selection.repeat.value_or(0);
  if (one.recording.empty() && !one.points.empty()) one.points.resize(1);
  std::optional<TrialView> first;
  for_each_trial(one, [&](const TrialView& trial) {
    if (!first && trial.row.status == Status::ok) first.emplace(trial);
  });
  return first;
}

void add_traces(Canvas& canvas, const Selection& selection, const std::string& default_style) {
  const Node* x = canvas.options.find("x");
  std::vector<Line> lines = lines_of(canvas, selection, {});
  for (Line& line : lines) {
    const Selection& own = line.selection;
    if (!own.is_series() || !own.reference.is_null() || !own.choose.empty() || (own.all_repeats && x != nullptr)) {
      own.place.fail(
          "a curve over time takes a 'series', and none of 'metric', 'minus', 'relative_to' and 'choose'; with 'x', it "
          "takes one repeat");
    }
    if (line.style.empty()) line.style = default_style;
    const std::string units = own.all_repeats ? trace_all(canvas, line) : trace_one(canvas, line, x);
    line.look.style = line.style == "points"   ? Style::points
                      : line.style == "stems"  ? Style::stems
                      : line.style == "dashed" ? Style::dashed
                                               : Style::line;
    if (line.look.points.size() == 1) line.look.style = Style::means;
    // The axis is named for the first estimate, or failing that for the first line.
    const auto estimates = [](const Line& other) { return formula_of(other.selection).reads_filter; };
    const auto first = std::find_if(lines.begin(), lines.end(), estimates);
    if (&line == &(first == lines.end() ? lines.front() : *first) || canvas.panel.y.label.empty()) {
      Selection named = own;
      named.label = selection.label;
      canvas.panel.y.label = with_units(measure_label(named), own.units.value_or(units));
    }
  }
  add_curves(canvas, std::move(lines));
}

void draw_series(Canvas& canvas) {
  Selection selection = canvas.selection;
  if (selection.measured.is_null()) selection.measured.key = "series";
  add_traces(canvas, selection, "");
}

void draw_cloud(Canvas& canvas) {
  const Node& x = canvas.options.at("x");
  Selection selection = canvas.selection;
  if (selection.measured.is_null())
    selection = refined(selection, map_of("series", make_node(std::string("cloud.weight"), x.place)));
  add_traces(canvas, selection, "points");
  for (std::string* label : {&canvas.panel.x.label, &canvas.panel.y.label}) {
    if (label->starts_with("cloud.")) label->erase(0, 6);
  }
}

}  // namespace rhythmlab::report
