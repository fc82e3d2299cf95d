#include <algorithm>
#include <cmath>

#include "framework/report/items/panels.hpp"
#include "framework/report/measure/measurement.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

Vertex vertex(Canvas& canvas, const Selection& selection, double x) {
  const Measurement measured = measure(selection);
  canvas.small_print.add(selection, measured.estimate, measured.over_recordings);
  if (measured.estimate.n > 0 && canvas.panel.y.label.empty()) {
    Selection named = selection;
    named.label = canvas.selection.label;
    canvas.panel.y.label = with_units(measure_label(named), measured.units);
  }
  const Range range = range_of(measured.estimate, selection.spread);
  return {x, measured.estimate.value, range.low, range.high};
}

/// The key that a curve runs along when `x` does not say: the budget or the count if swept, else the last one open.
std::string running_key(const Selection& selection) {
  Names keys = open_keys(selection);
  std::erase(keys, "filter");
  for (const char* key : {"budget.seconds", "particles"}) {
    if (contains(keys, key)) return key;
  }
  return keys.empty() ? "" : keys.back();
}

void draw_against_key(Canvas& canvas, const std::string& key) {
  const Study& study = *canvas.selection.study;
  const Names values = values_of(canvas.selection, key);
  const std::optional<std::size_t> index = study.find_key(key);
  const bool numeric = index && std::all_of(values.begin(), values.end(), is_number);
  Axis& axis = canvas.panel.x;
  axis.label = index ? with_units(key.ends_with(".snr_db") ? "SNR" : key, study.experiment.swept[*index].units)
               : key == "filter" ? ""
                                 : key;
  if (numeric && canvas.options.find("log") == nullptr) axis.log = study.experiment.swept[*index].logarithmic;
  for (std::size_t i = 0; i < values.size() && !numeric; ++i) axis.ticks.push_back({static_cast<double>(i), values[i]});
  if (!numeric) std::tie(axis.least, axis.most) = std::pair(-0.5, static_cast<double>(values.size()) - 0.5);

  std::vector<Line> lines = lines_of(canvas, canvas.selection, key == "filter" ? Names{} : Names{key});
  for (std::size_t number = 0; number < lines.size(); ++number) {
    Line& line = lines[number];
    const bool apart = key != "filter" || lines.size() > values.size();
    const double shift =
        apart ? 0.6 * ((static_cast<double>(number) + 0.5) / static_cast<double>(lines.size()) - 0.5) : 0;
    for (const std::string& value : values_of(line.selection, key)) {
      const auto place = static_cast<double>(std::find(values.begin(), values.end(), value) - values.begin());
      const double x = numeric && is_number(value) ? number_in(value) : place + shift;
      line.look.points.push_back(vertex(canvas, fixed(line.selection, key, value), x));
    }
    std::sort(line.look.points.begin(), line.look.points.end(),
              [](const Vertex& a, const Vertex& b) { return a.x < b.x; });
    line.look.style = numeric && line.style != "points" ? Style::joined : Style::means;
    if (!apart) line.look.label.clear();
  }
  add_curves(canvas, std::move(lines));
}

void add_pareto_front(Panel& panel) {
  std::vector<double> costs;
  std::vector<double> errors;
  for (const Curve& curve : panel.curves) {
    for (const Vertex& point : curve.points) {
      costs.push_back(point.x);
      errors.push_back(point.y);
    }
  }
  Curve front{.label = "Pareto front", .style = Style::steps};
  for (const std::size_t i : pareto_front(costs, errors)) front.points.push_back({costs[i], errors[i]});
  if (front.points.empty()) return;
  front.points.push_back({*std::max_element(costs.begin(), costs.end()), front.points.back().y});
  panel.curves.push_back(front);
}

void draw_against_metric(Canvas& canvas, const Node& x) {
  const std::string key = running_key(canvas.selection);
  std::vector<Line> lines = lines_of(canvas, canvas.selection, {key});
  for (Line& line : lines) {
    for (const Part& part : split(line.selection, key.empty() ? Names{} : Names{key})) {
      Selection across = refined(part.selection, map_of("metric", x));
      across.reference = {};
      across.label.clear();
      across.units.reset();
      if (!parse_formula(x.text(), x.place, *across.study).reads_series) across.stretch = {};
      if (across.criterion.is_null()) across.criterion = part.selection.measured;
      if (const Node* other = canvas.options.find("x_relative_to"))
        across = refined(across, map_of("relative_to", *other));
      const Measurement measured = measure(across);
      if (measured.estimate.n > 0) canvas.panel.x.label = with_units(measure_label(across), measured.units);
      Vertex point = vertex(canvas, part.selection, measured.estimate.value);
      point.x_low = range_of(measured.estimate, across.spread).low;
      point.x_high = range_of(measured.estimate, across.spread).high;
      if (!std::isnan(point.x)) line.look.points.push_back(point);
    }
    line.look.style = key.empty() || line.style == "points" ? Style::means : Style::joined;
  }
  add_curves(canvas, std::move(lines));
  if (const Node* pareto = canvas.options.find("pareto"); pareto != nullptr && pareto->flag())
    add_pareto_front(canvas.panel);
}

}  // namespace

void draw_metric(Canvas& canvas) {
  const Node* x = canvas.options.find("x");
  const Study& study = *canvas.selection.study;
  if (x == nullptr) {
    const std::string key = running_key(canvas.selection);
    return draw_against_key(canvas, key.empty() ? "filter" : key);
  }
  const std::string& name = x->text();
  if (study.find_key(name) || name == "filter" || name == "recording") return draw_against_key(canvas, name);
  const bool is_dotted_key = name.find_first_of(" +-*/^(") == name.npos && name.find('.') != name.npos;
  if (!is_dotted_key || study.find_metric(name) != nullptr) return draw_against_metric(canvas, *x);
  read_keys(*x, canvas.selection);  // refuses it, unless a reduced run has dropped that sweep
  draw_against_key(canvas, "filter");
}

}  // namespace rhythmlab::report
