#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/report/items/panels.hpp"
#include "framework/report/measure/measurement.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

struct PanelKind {
  std::string name;
  void (*draw)(Canvas&);
  bool shows_samples = true;
  bool takes_one_filter = false;  ///< and one value of each swept key: the others get panels of their own
};

const std::vector<PanelKind> panel_kinds{{"metric", draw_metric, false},
                                         {"distribution", draw_distribution, false},
                                         {"series", draw_series},
                                         {"cloud", draw_cloud},
                                         {"spectrogram", draw_spectrogram, true, true},
                                         {"bland-altman", draw_bland_altman, true, true}};

const Names panel_keys{"kind",    "title",   "lines",   "style",    "x",      "x_relative_to",
                       "pareto",  "window",  "smooth",  "decibels", "log",    "x_label",
                       "y_label", "x_range", "y_range", "x_marks",  "y_marks"};

const PanelKind& kind_of(const Node& options, const Selection& selection) {
  Names names;
  for (const PanelKind& kind : panel_kinds) names.push_back(kind.name);
  if (const Node* kind = options.find("kind")) return *find_series(panel_kinds, kind->choice(names));
  const Node* lines = options.find("lines");
  const bool lines_are_series =
      lines != nullptr && !lines->items().empty() && lines->items()[0].find("series") != nullptr;
  return *find_series(panel_kinds, selection.is_series() || lines_are_series ? "series" : "metric");
}

Range read_pair(const Node& node) {
  if (node.items().size() != 2) node.fail(fmt::format("'{}' takes two numbers, as in [1, 10]", node.key));
  return {node.items()[0].number(), node.items()[1].number()};
}

/// What the user says of an axis goes on top of what the panel's kind made of it.
void apply_axis(Axis& axis, const std::string& name, const Node& options) {
  if (const Node* log = options.find("log"))
    axis.log = log->choice({"x", "y", "xy", "none"}).find(name) != std::string::npos;
  if (const Node* label = options.find(name + "_label")) axis.label = label->text();
  if (const Node* node = options.find(name + "_range")) {
    const Range range = read_pair(*node);
    if (!(range.low < range.high) || (axis.log && range.low <= 0)) {
      node->fail("a range goes from a lower number to a higher one, and above 0 on a logarithmic axis");
    }
    axis.least = range.low;
    axis.most = range.high;
  }
  if (axis.log && axis.least <= 0) axis.log = false;  // names, or a spectrogram's even grid
}

void add_marks(Axis& axis, const Node* marks) {
  if (marks == nullptr) return;
  for (const Node& mark : marks->is_map() ? std::span(marks->children) : marks->items()) {
    axis.marks.push_back({mark.number(), marks->is_map() ? mark.key : ""});
  }
}

Panel make_panel(const PanelKind& kind, Canvas canvas) {
  Panel& panel = canvas.panel;
  const Node& options = canvas.options;
  apply_axis(panel.y, "y", options);  // a spectrogram computes only what is in range
  panel.y.label.clear();
  kind.draw(canvas);
  apply_axis(panel.x, "x", options);
  apply_axis(panel.y, "y", options);
  add_marks(panel.x, options.find("x_marks"));
  add_marks(panel.y, options.find("y_marks"));
  if (panel.image) panel.x.log = panel.y.log = false;
  if (panel.curves.empty() && !panel.image) {
    const Selection& selection = canvas.selection;
    Selection first = refined(selection, entries_of(options.find("lines"), selection).front());
    if (kind.shows_samples && !first.all_repeats) first.repeat = first.repeat.value_or(0);
    panel.absence = "not run: " + why_absent(first);
  }
  return panel;
}

/// A panel's `label` names its y axis, and heads the panel if that axis has another name.
std::string title_of(const Node& options, const Selection& selection) {
  if (const Node* title = options.find("title")) return title->text();
  return options.find("y_label") != nullptr ? selection.label : "";
}

/// Spectrograms of one figure share a scale, so that they can be compared.
void share_scale(Figure& figure) {
  double most = missing;
  for (const Panel& panel : figure.panels) most = panel.image ? std::fmax(most, panel.image->most) : most;
  for (Panel& panel : figure.panels) {
    if (!panel.image) continue;
    panel.image->least += most - panel.image->most;
    panel.image->most = most;
  }
}

/// An observed signal alone in its panel has no name. It is black, unless the legend gives black to another line.
void darken_lone_signals(Figure& figure) {
  const auto owns_black = [](const Curve& curve) { return curve.colour == black && !curve.label.empty(); };
  for (const Panel& panel : figure.panels) {
    if (std::ranges::any_of(panel.curves, owns_black)) return;
  }
  for (Panel& panel : figure.panels) {
    if (panel.curves.size() == 1 && panel.curves[0].colour == grey) {
      panel.curves[0].colour = black;
    }
  }
}

void arrange(Figure& figure, const Node& node) {
  const std::size_t count = figure.panels.size();
  const Node* across = node.find("across");
  figure.across = std::min(count, across != nullptr ? across->count(1, 8) : figure.across);
  for (std::size_t i = 0; i < count && count > 1 && count <= 26; ++i) {
    figure.panels[i].title = join({fmt::format("({})", static_cast<char>('a' + i)), figure.panels[i].title}, " ");
  }
  if (const Node* size = node.find("size")) {
    const Range sides = read_pair(*size);
    const double rows = std::ceil(static_cast<double>(count) / static_cast<double>(figure.across));
    const double least_width = 4 * static_cast<double>(figure.across);
    if (!(sides.low >= least_width && sides.high >= 3 * rows && sides.low <= 200 && sides.high <= 200)) {
      size->fail(fmt::format("'size' is in cm; these panels need from [{}, {}] to [200, 200]", least_width, 3 * rows));
    }
    figure.width = sides.low;
    figure.height = sides.high;
  }
}

void add_panels(Item& item, const Node& node, const Study& study) {
  const Selection whole = refined(Selection(study), node);
  const Node* listed = node.find("panels");
  const Node unchanged;
  Palette palette(study);
  SmallPrint small_print;
  Names notes;
  for (const Node& entry : listed != nullptr && !listed->items().empty() ? listed->items() : std::span(&unchanged, 1)) {
    entry.allow_keys(selection_keys(panel_keys));
    Node options = node;
    for (const Node& child : entry.children) options.set(child.key, child);
    Selection selection = refined(whole, entry);
    const PanelKind& kind = kind_of(options, selection);
    Names keys = kind.takes_one_filter ? each_and_open_keys(selection) : selection.each;
    if (kind.takes_one_filter && !contains(selection.each, "filter") && !formula_of(selection).reads_filter)
      std::erase(keys, "filter");
    for (const Part& part : split(selection, keys)) {
      Panel panel = make_panel(kind, {options, part.selection, palette, small_print, notes, {}});
      panel.title = join({title_of(options, selection), part.label()}, ", ");
      item.figure.panels.push_back(std::move(panel));
    }
    // Curves over time want the whole width.
    if (kind.name != "series" && kind.name != "spectrogram") item.figure.across = 2;
    item.figure.recorded = item.figure.recorded || (kind.shows_samples && selection.study->recorded());
  }
  for (const std::string& sentence : small_print.sentences()) notes.push_back(sentence);
  for (const std::string& note : notes) {
    if (!contains(item.notes, note)) item.notes.push_back(note);
  }
}

}  // namespace

double positive_option(const Node& options, const char* key, double otherwise) {
  const Node* node = options.find(key);
  if (node != nullptr && node->number() <= 0) node->fail(fmt::format("'{}' must be above 0", key));
  return node != nullptr ? node->number() : otherwise;
}

void fill_figure(Item& item, const Node& node, const Study& study) {
  Names keys = item_keys(panel_keys);
  keys.insert(keys.end(), {"figure", "caption", "panels", "across", "size", "formats"});
  node.allow_keys(keys);
  if (const Node* formats = node.find("formats")) {
    for (const Node& format : formats->items()) item.formats.push_back(format.choice(picture_formats));
  }
  if (const Node* reason = node.find("not_run")) {
    item.figure = {.panels = {{.absence = "not run: " + reason->text()}}, .height = 4};
    return;
  }
  add_panels(item, node, study);
  share_scale(item.figure);
  darken_lone_signals(item.figure);
  arrange(item.figure, node);
  thin(item.figure);
}

}  // namespace rhythmlab::report
