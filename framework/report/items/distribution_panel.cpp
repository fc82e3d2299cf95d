#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/report/items/panels.hpp"
#include "framework/report/measure/measurement.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

/// Tukey's: the whiskers reach the last values within 1.5 heights of the box.
Vertex box_of(const Measurement& measured, double x) {
  const Estimate& e = measured.estimate;
  const double reach = 1.5 * (e.upper_quartile - e.lower_quartile);
  Vertex box{x, e.median, e.lower_quartile, e.upper_quartile, e.lower_quartile, e.upper_quartile};
  for (const double value : measured.values) {
    if (value >= e.lower_quartile - reach) box.x_low = std::min(box.x_low, value);
    if (value <= e.upper_quartile + reach) box.x_high = std::max(box.x_high, value);
  }
  return box;
}

}  // namespace

void draw_distribution(Canvas& canvas) {
  std::vector<Line> lines = lines_of(canvas, canvas.selection, {});
  Panel& panel = canvas.panel;
  for (const Line& line : lines) {
    const Measurement measured = measure(line.selection);
    if (measured.values.empty()) continue;
    const auto x = static_cast<double>(panel.x.ticks.size());
    const Names& filters = line.selection.filters;
    const int colour = filters.size() == 1 ? canvas.palette.of_filter(filters.front()) : black;
    panel.x.ticks.push_back({x, line.look.label});
    panel.y.label = with_units(measure_label(canvas.selection.measured.is_list() ? line.selection : canvas.selection),
                               measured.units);
    panel.curves.push_back({.style = Style::box, .colour = colour, .points = {box_of(measured, x)}});
    Curve& dots = panel.curves.emplace_back(Curve{.style = Style::points, .colour = colour});
    for (const double value : measured.values) {
      const double scatter = std::fmod(static_cast<double>(dots.points.size()) * 0.618034 + 0.5, 1.0) - 0.5;
      dots.points.push_back({x + 0.4 * scatter, value});
    }
    canvas.notes.push_back(fmt::format("Boxes hold the median and quartiles; each point is a {}.",
                                       measured.over_recordings ? "recording" : "repeat"));
    canvas.small_print.add(line.selection, {.failed = measured.estimate.failed}, measured.over_recordings);
  }
  panel.x.least = -0.6;
  panel.x.most = std::max(static_cast<double>(panel.x.ticks.size()), 1.0) - 0.4;
}

}  // namespace rhythmlab::report
