#include <fmt/core.h>

#include <algorithm>

#include "framework/report/items/panels.hpp"
#include "framework/report/measure/sample.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {

void draw_bland_altman(Canvas& canvas) {
  const Node& name = canvas.options.at("series");
  const Selection& selection = canvas.selection;
  const std::string label = measure_label(selection);
  std::string truth = "truth." + name.text();
  for (const std::string ending : {"_path", "_predicted"}) {
    if (truth.ends_with(ending)) truth.resize(truth.size() - ending.size());
  }
  const auto sample_of = [&](const std::string& text) {
    return collect(refined(selection, map_of("series", make_node(text, name.place))));
  };
  const Sample differences = sample_of(name.text() + " - " + truth);
  const Sample sums = sample_of(name.text() + " + " + truth);

  Curve curve{.style = Style::points,
              .colour = selection.filters.size() == 1 ? canvas.palette.of_filter(selection.filters[0]) : black};
  std::vector<double> all;
  for (const auto& [cell, values] : differences.cells) {
    all.insert(all.end(), values.begin(), values.end());
    const std::vector<double>& sum = sums.cells.at(cell);
    for (std::size_t i = 0; i < std::min(values.size(), sum.size()); ++i)
      curve.points.push_back({sum[i] / 2, values[i]});
  }
  Panel& panel = canvas.panel;
  panel.x.label = with_units("mean of estimated and true " + label, differences.units);
  panel.y.label = with_units("estimated − true", differences.units);
  if (all.size() < 2) return;
  const double bias = mean(all);
  const double sd = standard_deviation(all);
  for (const double multiple : {-normal_95, 0.0, normal_95}) panel.y.marks.push_back({bias + multiple * sd});
  panel.curves.push_back(std::move(curve));
  canvas.notes.push_back(
      fmt::format("{}: bias {:.3g}, SD {:.3g} and limits of agreement [{:.3g}, {:.3g}] (dashed), over {} values.",
                  join(selection.filters, ", "), bias, sd, bias - normal_95 * sd, bias + normal_95 * sd, all.size()));
  canvas.small_print.add(selection, {.failed = differences.failed}, false);
}

}  // namespace rhythmlab::report
