#include "framework/report/measure/selection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numeric>

#include "framework/model/nearest.hpp"
#include "framework/report/measure/parts.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

template <class Enum>
Enum read_choice(const Node& node, const Names& names) {
  return static_cast<Enum>(std::find(names.begin(), names.end(), node.choice(names)) - names.begin());
}

/// A quick run leaves out values that its report still names, and those are then shown as not run.
bool is_strict(const Selection& selection) { return selection.absence.empty() && !selection.study->reduced(); }

void find_points(Selection& selection) {
  const Study& study = *selection.study;
  selection.points.resize(study.experiment.points.size());
  std::iota(selection.points.begin(), selection.points.end(), 0);
  for (const auto& constraint : selection.at) {
    const std::optional<std::size_t> key = study.find_key(constraint.first);
    std::erase_if(selection.points,
                  [&](std::size_t point) { return key && !contains(constraint.second, study.value(point, *key)); });
  }
}

void move_to(Selection& selection, const std::string& name) {
  const std::vector<Study>* page = selection.study->page;
  const Study* other = page == nullptr ? nullptr : find_series(*page, name);
  selection.absence = other == nullptr ? fmt::format("it needs the results of '{}' on the same page", name) : "";
  if (other == nullptr) return;
  const bool took_all = selection.filters == selection.study->experiment.labels;
  selection.study = other;
  std::erase_if(selection.filters,
                [&](const std::string& label) { return !contains(other->experiment.labels, label); });
  if (selection.filters.empty() || (took_all && selection.filters.size() > 1))
    selection.filters = other->experiment.labels;
  find_points(selection);
}

/// The value as the study shows it. A file may be named with its folders or without its extension.
std::string read_value(const Node& node, std::size_t key, const Selection& selection) {
  const Study& study = *selection.study;
  const std::string wanted = shown(node.value());
  Names known;
  for (std::size_t point = 0; point < study.experiment.points.size(); ++point) {
    if (!contains(known, study.value(point, key))) known.push_back(study.value(point, key));
  }
  if (contains(known, wanted)) return wanted;
  for (const std::string& value : known) {
    const bool same_file = wanted.ends_with("/" + value) || std::filesystem::path(value).stem() == wanted;
    const bool same_number = std::abs(number_in(value) / number_in(wanted) - 1) < 1e-5;
    if (value == node.scalar || (study.experiment.swept[key].recording ? same_file : same_number)) return value;
  }
  if (is_strict(selection)) node.fail(fmt::format("'{}' is never {}; {}", node.key, wanted, suggest(wanted, known)));
  return wanted;
}

void read_at(Selection& selection, const Node& node) {
  const Study& study = *selection.study;
  if (!node.is_map()) node.fail("'at' takes swept keys with their values, as in {particles: 100}");
  std::map<std::string, Names> given;
  for (const Node& entry : node.children) {
    const std::optional<std::size_t> key = study.find_key(entry.key);
    if (!key && is_strict(selection)) {
      entry.key_place.fail(fmt::format("'{}' is not swept; {}", entry.key,
                                       study.keys().empty() ? "add it to 'sweep'" : suggest(entry.key, study.keys())));
    }
    if (!key) continue;
    for (const Node& value : entry.items()) given[entry.key].push_back(read_value(value, *key, selection));
    // What was said of the keys that move with this one no longer holds.
    for (const SweptKey& other : study.experiment.swept) {
      if (other.axis == study.experiment.swept[*key].axis) selection.at.erase(other.name);
    }
  }
  selection.at.insert(given.begin(), given.end());
  find_points(selection);
  if (selection.points.empty() && is_strict(selection)) node.fail("no point of the sweep has all of these values");
}

void read_filters(Selection& selection, const Node& node) {
  const Names& labels = selection.study->experiment.labels;
  selection.filters.clear();
  for (const Node& item : node.items()) {
    if (contains(labels, item.text())) {
      selection.filters.push_back(item.text());
    } else if (is_strict(selection)) {
      item.fail(fmt::format("unknown filter '{}'; {}", item.text(), suggest(item.text(), labels)));
    }
  }
}

void read_repeat(Selection& selection, const Node& node) {
  selection.all_repeats = node.text() == "all";
  selection.repeat.reset();
  if (selection.all_repeats) return;
  std::size_t repeats = 0;
  for (const Point& point : selection.study->experiment.points) repeats = std::max(repeats, point.repeats);
  selection.repeat = node.count(0, is_strict(selection) ? repeats - 1 : 1'000'000'000);
}

void read_time(Selection& selection, const Node& node) {
  selection.time = node.number();
  const std::vector<double>& stored = selection.study->experiment.store.clouds;
  if (is_strict(selection) && std::find(stored.begin(), stored.end(), *selection.time) == stored.end()) {
    node.fail(fmt::format("no cloud is stored at {} s; add that time to 'store.clouds'", *selection.time));
  }
}

/// The node under one of two keys that exclude each other.
const Node* either(const Node& node, const char* one, const char* other) {
  const Node* first = node.find(one);
  const Node* second = node.find(other);
  if (first != nullptr && second != nullptr)
    second->key_place.fail(fmt::format("give '{}' or '{}', not both", one, other));
  return first != nullptr ? first : second;
}

}  // namespace

Selection::Selection(const Study& source) : study(&source), filters(source.experiment.labels) { find_points(*this); }

bool contains(const Names& names, const std::string& name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

Node map_of(const std::string& key, Node value) {
  Node map{.kind = Node::Kind::map, .place = value.place};
  value.key = key;
  map.children.push_back(std::move(value));
  return map;
}

Names selection_keys(const Names& others) {
  Names keys{"metric", "series",    "filter", "at",      "repeat",      "from",  "to",
             "time",   "statistic", "spread", "minus",   "relative_to", "each",  "pool",
             "unit",   "choose",    "lowest", "highest", "experiment",  "label", "units"};
  keys.insert(keys.end(), others.begin(), others.end());
  return keys;
}

Names read_keys(const Node& node, const Selection& selection) {
  Names known = selection.study->keys();
  known.insert(known.end(), {"filter", "recording"});
  Names keys;
  for (const Node& item : node.items()) {
    if (contains(known, item.text())) {
      keys.push_back(item.text());
    } else if (is_strict(selection)) {
      item.fail(fmt::format("'{}' is not swept; {}", item.text(), suggest(item.text(), known)));
    }
  }
  return keys;
}

Selection refined(Selection selection, const Node& node) {
  if (node.place.source) selection.place = node.place;
  if (const Node* value = node.find("experiment")) move_to(selection, value->text());
  if (const Node* value = node.find("filter")) read_filters(selection, *value);
  if (const Node* value = node.find("at")) read_at(selection, *value);
  if (const Node* value = node.find("repeat")) read_repeat(selection, *value);
  if (const Node* value = node.find("from")) selection.stretch.from = value->number();
  if (const Node* value = node.find("to")) selection.stretch.to = value->number();
  if (selection.stretch.from >= selection.stretch.to) node.fail("'from' must come before 'to'");
  if (const Node* value = node.find("time")) read_time(selection, *value);
  if (const Node* value = either(node, "metric", "series")) selection.measured = *value;
  if (const Node* value = either(node, "minus", "relative_to")) selection.reference = *value;
  if (const Node* value = either(node, "lowest", "highest")) selection.criterion = *value;
  if (const Node* value = node.find("statistic")) {
    selection.statistic = read_choice<Statistic>(
        *value, {"mean", "median", "sd", "min", "max", "lower_limit", "upper_limit", "within_limits"});
  }
  if (const Node* value = node.find("spread")) {
    selection.spread = read_choice<Spread>(*value, {"interval", "sd", "quartiles", "none"});
  }
  if (const Node* value = node.find("each")) selection.each = read_keys(*value, selection);
  if (const Node* value = node.find("pool")) selection.pool = read_keys(*value, selection);
  if (const Node* value = node.find("choose")) selection.choose = read_keys(*value, selection);
  if (const Node* value = node.find("unit"))
    selection.over_repeats = value->choice({"recording", "repeat"}) == "repeat";
  if (const Node* value = node.find("label")) selection.label = value->text();
  if (const Node* value = node.find("units")) selection.units = value->text();
  if (node.find("choose") != nullptr && is_strict(selection) &&
      values_of(fixed(selection, "recording", ""), "recording").size() < 2) {
    node.at("choose").fail("choosing on the other recordings needs at least two; sweep data.record or data.file");
  }
  return selection;
}

Formula formula_of(const Selection& selection) {
  const Study& study = *selection.study;
  const Node& node = selection.measured;
  if (!selection.absence.empty()) return {.text = node.scalar, .reads_filter = true};
  const Place& place = node.is_null() ? selection.place : node.place;
  Formula formula = parse_formula(node.is_null() ? study.metrics().front() : node.text(), place, study);
  if (formula.is_series && !selection.is_series()) {
    Names metrics;
    for (const MetricColumn& metric : study.experiment.metrics) metrics.push_back(metric.name);
    place.fail(fmt::format("'{0}' is no metric; {1} (if it is a series, write 'mean({0})', or give it under 'series')",
                           formula.text, suggest(formula.text, metrics)));
  }
  if (!formula.is_series && selection.is_series()) {
    place.fail(fmt::format("'{}' is one number a trial, not a series; give it under 'metric'", formula.text));
  }
  if (!formula.reads_series && (std::isfinite(selection.stretch.from) || std::isfinite(selection.stretch.to))) {
    place.fail(
        fmt::format("'from' and 'to' cannot cut '{}', which is scored during the run; give the range under "
                    "'metrics', or use a formula of series",
                    formula.text));
  }
  return formula;
}

}  // namespace rhythmlab::report
