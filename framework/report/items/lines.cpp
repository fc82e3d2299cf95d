#include <algorithm>
#include <cmath>

#include "framework/report/items/panels.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

int position(const Names& names, const std::string& name) {
  return static_cast<int>(std::find(names.begin(), names.end(), name) - names.begin());
}

/// The open keys that do not move with one of `along`.
Names keys_of_lines(const Selection& selection, const Names& along, bool by_filter) {
  const Study& study = *selection.study;
  Names keys = open_keys(selection);
  std::erase_if(keys, [&](const std::string& key) {
    return std::any_of(along.begin(), along.end(), [&](const std::string& other) {
      const auto one = study.find_key(key);
      const auto two = study.find_key(other);
      return key == other || (one && two && study.experiment.swept[*one].axis == study.experiment.swept[*two].axis);
    });
  });
  if (contains(keys, "filter")) {
    keys.pop_back();
    if (by_filter) keys.insert(keys.begin(), "filter");
  }
  return keys;
}

/// The filter whose colour a line takes; none for the data, or for a mixture.
std::string owner(const Selection& selection) {
  return selection.filters.size() == 1 && formula_of(selection).reads_filter ? selection.filters.front() : "";
}

void choose_colours(std::vector<Line>& lines, Palette& palette) {
  Names owners;
  for (const Line& line : lines) {
    if (formula_of(line.selection).reads_filter) owners.push_back(owner(line.selection));
  }
  const bool one_filter = owners.size() > 1 && owners == Names(owners.size(), owners.front());
  std::vector<int> used;
  for (Line& line : lines) {
    const Formula formula = formula_of(line.selection);
    const std::string filter = owner(line.selection);
    int& colour = line.look.colour;
    if (formula.reads_filter) {
      colour = filter.empty() || one_filter ? palette.of_line(line.look.label) : palette.of_filter(filter);
    } else {
      colour = formula.first_series.starts_with("observed.") ? grey : black;
      // Dashes cannot be told apart on a noisy signal.
      if (std::count(used.begin(), used.end(), colour) > 0) colour = palette.of_line(line.look.label);
    }
    line.look.variant = static_cast<int>(std::count(used.begin(), used.end(), colour));
    used.push_back(colour);
  }
}

bool same_points(const Curve& a, const Curve& b) {
  const auto same = [](const Vertex& p, const Vertex& q) {
    return p.x == q.x && (p.y == q.y || std::isnan(p.y + q.y));
  };
  return std::equal(a.points.begin(), a.points.end(), b.points.begin(), b.points.end(), same);
}

}  // namespace

Palette::Palette(const Study& study) {
  for (const Study& other : study.page != nullptr ? std::span(*study.page) : std::span(&study, 1)) {
    for (const std::string& label : other.experiment.labels) {
      if (!contains(filters_, label)) filters_.push_back(label);
    }
  }
}

int Palette::of_filter(const std::string& label) const { return position(filters_, label); }

int Palette::of_line(const std::string& label) {
  if (!contains(lines_, label)) lines_.push_back(label);
  return static_cast<int>(filters_.size()) + position(lines_, label);
}

std::vector<Line> lines_of(Canvas& canvas, const Selection& selection, const Names& along) {
  const std::vector<Node> entries = entries_of(canvas.options.find("lines"), selection);
  std::vector<Selection> wholes;
  Names estimates;  // what the entries take of the filters
  for (const Node& entry : entries) {
    entry.allow_keys(selection_keys({"style"}));
    Selection& whole = wholes.emplace_back(selection);
    whole.label.clear();
    whole = refined(whole, entry);
    const std::string label = measure_label(whole);
    if (formula_of(whole).reads_filter && !contains(estimates, label)) estimates.push_back(label);
  }

  std::vector<Line> lines;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const Selection& whole = wholes[i];
    const bool of_filter = formula_of(whole).reads_filter;
    const Node* style = entries[i].find("style") != nullptr ? entries[i].find("style") : canvas.options.find("style");
    for (Part& part : split(whole, keys_of_lines(whole, along, of_filter))) {
      const bool split_by_filter =
          std::erase_if(part.values, [](const auto& value) { return value.first == "filter"; }) > 0;
      const bool names_filter =
          split_by_filter || (whole.label.empty() && (estimates.size() == 1 || entries[i].find("filter") != nullptr));
      const bool names_measure = !of_filter || estimates.size() > 1 || !whole.label.empty();
      const std::string bare =
          join({names_filter ? owner(part.selection) : "", names_measure ? measure_label(whole) : ""}, ", ");
      const std::string own_values =
          whole.label.empty() && entries[i].find("at") != nullptr ? reference_label(entries[i].at("at")) : "";
      lines.push_back({part.selection,
                       {join({bare, own_values, part.label()}, ", ")},
                       style != nullptr ? style->choice({"line", "dashed", "points", "stems"}) : "",
                       bare});
    }
  }
  return lines;
}

void add_curves(Canvas& canvas, std::vector<Line> lines) {
  std::vector<Line> kept;
  for (Line& line : lines) {
    const auto is_twin = [&](const Line& other) {
      return other.bare_label == line.bare_label && same_points(other.look, line.look);
    };
    if (const auto twin = std::find_if(kept.begin(), kept.end(), is_twin); twin != kept.end()) {
      twin->look.label = line.bare_label;
    } else {
      kept.push_back(std::move(line));
    }
  }
  choose_colours(kept, canvas.palette);
  if (kept.size() == 1 && !canvas.panel.image && !formula_of(kept.front().selection).reads_filter)
    kept.front().look.label.clear();
  for (Line& line : kept) {
    if (std::any_of(line.look.points.begin(), line.look.points.end(),
                    [](const Vertex& p) { return !std::isnan(p.y); })) {
      canvas.panel.curves.push_back(std::move(line.look));
    }
  }
}

}  // namespace rhythmlab::report
