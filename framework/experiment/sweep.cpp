#include "framework/experiment/sweep.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/experiment/assignment.hpp"
#include "framework/experiment/fields.hpp"
#include "framework/experiment/file_pattern.hpp"
#include "framework/experiment/limits.hpp"

namespace rhythmlab {
namespace {

const Parameter* find_parameter(const std::vector<Parameter>& parameters, const std::string& name) {
  const auto found = std::ranges::find(parameters, name, &Parameter::name);
  return found == parameters.end() ? nullptr : &*found;
}

/// The declaration of the key at a dotted path, for its units and type; null if it cannot be told.
const Parameter* declaration(const std::string& path, const Node& document, const Catalog& catalog) {
  const std::size_t dot = path.rfind('.');
  const std::string parent = dot == std::string::npos ? "" : path.substr(0, dot);
  const std::string name = path.substr(dot + 1);
  if (parent == "model" || parent == "data.truth" || parent.ends_with(".model")) {
    const ModelEntry* model = document.find("model") ? catalog.find_model(label_of(document.at("model"))) : nullptr;
    return model ? find_parameter(model->parameters, name) : nullptr;
  }
  if (parent.starts_with("filter")) {
    for (const Node& item : document.items_of("filters")) {
      const FilterEntry* filter = catalog.find_filter(named_map(item).at("name").text());
      if (filter && find_parameter(filter->parameters, name)) return find_parameter(filter->parameters, name);
    }
    return find_section("filters")->find(name);
  }
  const Parameter* found = nullptr;
  for (const Section& section : experiment_sections()) {
    if (parent.starts_with(section.path) && section.find(name)) found = section.find(name);
  }
  return found;
}

std::vector<Node> range_values(const Node& node, bool whole) {
  const Fields fields(node, "sweep.*");
  const double from = node.at("from").number();
  const double to = node.at("to").number();
  const bool log = fields.flag("log");
  if (fields.has("step") == fields.has("count")) node.fail("a range needs either 'step' or 'count'; give one of them");
  if (log && (from <= 0 || to <= 0)) node.fail("a logarithmic range must lie above 0; change 'from' or 'to'");
  const double span = log ? std::log(to / from) : to - from;
  double count = fields.number("count").value_or(0);
  double step = count > 1 ? span / (count - 1) : 0;
  if (const auto given = fields.number("step")) {
    if (log && *given == 1) node.at("step").fail("in a logarithmic range 'step' is a ratio; make it larger than 1");
    step = std::copysign(log ? std::log(*given) : *given, span);
    count = std::floor(span / step + 1e-9) + 1;
  }
  if (!(count <= limits::points)) {
    node.fail(fmt::format("this range has {:.0f} values, and a sweep may have {} points; use a larger 'step'", count,
                          limits::points));
  }
  std::vector<Node> values;
  for (double i = 0; i < count; ++i) {
    double value = log ? from * std::exp(i * step) : from + i * step;
    // Rounding makes 0.1 + 2 × 0.1 the same setting, with the same random numbers, as a typed 0.3.
    if (!log && std::abs(value) < 1e-9 * std::abs(step)) value = 0;
    value = whole ? std::round(value) : std::strtod(fmt::format("{:.12g}", value).c_str(), nullptr);
    if (values.empty() || values.back().number() != value) values.push_back(make_node(value, node.place));
  }
  return values;
}

void check_sweepable(const std::string& path, const Place& place) {
  const std::string head = path.substr(0, path.find('.'));
  bool fixed = path == "filters" || path == "filter" || path.ends_with(".label") || path.starts_with("budget.pinned");
  for (const char* name : {"title", "sweep", "store", "report", "claims", "quick", "reduced"}) fixed |= head == name;
  if (fixed) place.fail(fmt::format("'{}' is the same for all points and cannot be swept; set it once", path));
}

std::vector<Node> read_cases(const Node& entry) {
  entry.allow_keys({"cases"});
  const Node& cases = entry.at("cases");
  if (!cases.is_map()) cases.fail("'cases' must be a map from names to settings, as in {few: {particles: 50}}");
  if (is_trial_column(entry.key)) entry.key_place.fail("there is already a column '" + entry.key + "'; rename it");
  for (const Node& one : cases.children) {
    if (!one.is_map() && !one.is_null()) one.fail("a case must be a map of keys and values, as in {particles: 50}");
    for (const Node& change : one.children) check_sweepable(change.key, change.key_place);
  }
  return cases.children;
}

/// From a list, or from a range, whose values are rounded if the key takes `whole` numbers.
std::vector<Node> read_values(const Node& entry, bool whole) {
  if (entry.is_map() && !entry.find("from") && !entry.find("to") && !entry.children.empty()) {
    entry.fail(fmt::format("a sweep takes dotted keys; write '{}.{}', or a range with 'from' and 'to'", entry.key,
                           entry.children[0].key));
  }
  std::vector<Node> values =
      entry.is_map() ? range_values(entry, whole) : std::vector(entry.items().begin(), entry.items().end());
  for (Node& value : values) value.key_place = entry.key_place;
  return values;
}

}  // namespace

Sweep::Sweep(Node& document, const Catalog& catalog) : catalog_(catalog) {
  Node* sweep = document.child("sweep");
  if (!sweep) return;
  if (!sweep->is_map()) sweep->fail("'sweep' must be a map from keys to their values, as in {particles: [50, 100]}");
  for (Node& entry : sweep->children) {
    if (entry.key != "zip") {
      add_column(entry, document, lengths_.size());
      lengths_.push_back(columns_.back().values.size());
    } else if (entry.is_list()) {
      for (Node& zip : entry.children) add_zip(zip, document);
    } else {
      add_zip(entry, document);
    }
    double points = 1;
    for (const std::size_t length : lengths_) points *= static_cast<double>(length);
    if (points > limits::points) {
      entry.key_place.fail(fmt::format("with '{}' the sweep has {:.0f} points, and the limit is {}; sweep fewer values",
                                       entry.key, points, limits::points));
    }
    size_ = static_cast<std::size_t>(points);
  }
  refuse_shared_keys();
  refuse_equal_points();
  mark_recordings();
}

void Sweep::add_column(Node& entry, const Node& document, std::size_t axis) {
  if (entry.key == "data.file" && entry.is_scalar()) entry = matching_files(entry, document.find("data"));
  Column column{.key = {.name = entry.key, .axis = axis}, .place = entry.key_place, .paths = {entry.key}};
  column.cases = entry.find("cases") != nullptr;
  if (column.cases) {
    column.values = read_cases(entry);
    for (const Node& one : column.values) {
      for (const Node& change : one.children) column.paths.insert(change.key);
    }
  } else {
    check_sweepable(entry.key, entry.key_place);
    const Parameter* declared = declaration(entry.key, document, catalog_);
    if (declared) column.key.units = declared->units;
    column.values = read_values(entry, declared && declared->type == Parameter::Type::integer);
    column.key.logarithmic = entry.find("log") && entry.at("log").flag();
  }
  if (column.values.empty()) entry.fail(fmt::format("'{}' is swept over no values; list some", entry.key));
  columns_.push_back(std::move(column));
}

void Sweep::add_zip(Node& zip, const Node& document) {
  if (!zip.is_map()) zip.fail("'zip' must be a map from keys to lists of equal length");
  const std::size_t first = columns_.size();
  for (Node& entry : zip.children) {
    add_column(entry, document, lengths_.size());
    if (columns_.back().values.size() == columns_[first].values.size()) continue;
    entry.fail(fmt::format("'{}' has {} values and '{}' has {}; the lists of a zip must be equally long", entry.key,
                           columns_.back().values.size(), columns_[first].key.name, columns_[first].values.size()));
  }
  if (!zip.children.empty()) lengths_.push_back(columns_[first].values.size());
}

/// Two columns that set one key would hide each other.
void Sweep::refuse_shared_keys() const {
  std::set<std::string> taken;
  for (const Column& column : columns_) {
    for (const std::string& path : column.paths) {
      if (!taken.insert(path).second) column.place.fail(fmt::format("'{}' is swept twice; keep one", path));
    }
  }
}

/// They would be counted twice.
void Sweep::refuse_equal_points() const {
  for (std::size_t axis = 0; axis < lengths_.size(); ++axis) {
    std::set<std::string> seen;
    for (std::size_t i = 0; i < lengths_[axis]; ++i) {
      std::string row;
      const Node* last = nullptr;
      for (const Column& column : columns_) {
        if (column.key.axis != axis) continue;
        last = &column.values[i];
        row += (column.cases ? last->key : to_text(last->value())) + '\n';
      }
      if (last && !seen.insert(row).second) last->fail("the sweep has this value already; remove one of the two");
    }
  }
}

void Sweep::mark_recordings() {
  for (Column& column : columns_) {
    std::set<std::string> paths;
    for (const Column& other : columns_) {
      if (other.key.axis == column.key.axis) paths.insert(other.paths.begin(), other.paths.end());
    }
    column.key.recording = paths.contains("data.file") || paths.contains("data.record") ||
                           (paths.contains("data.from") && paths.contains("data.to"));
  }
}

std::vector<SweptKey> Sweep::keys() const {
  std::vector<SweptKey> all;
  for (const Column& column : columns_) all.push_back(column.key);
  return all;
}

void Sweep::apply(std::size_t index, Node& document, Point& point) const {
  std::vector<std::size_t> position(lengths_.size());
  for (std::size_t axis = lengths_.size(); axis-- > 0; index /= lengths_[axis]) position[axis] = index % lengths_[axis];
  for (std::size_t axis = 0; axis < lengths_.size(); ++axis) {
    const auto column = std::ranges::find(columns_, axis, [](const Column& one) { return one.key.axis; });
    std::size_t& number = column->key.recording ? point.recording : point.group;
    number = number * lengths_[axis] + position[axis];
  }

  std::vector<std::pair<std::string, const Node*>> changes;
  for (const Column& column : columns_) {
    const Node& value = column.values[position[column.key.axis]];
    point.values.push_back(column.cases ? Value(value.key) : value.value());
    if (column.cases) {
      for (const Node& change : value.children) changes.emplace_back(change.key, &change);
    } else {
      changes.emplace_back(column.key.name, &value);
    }
  }
  // A whole map goes in before a key inside it, in whatever order they were written.
  const auto order = [](const auto& change) { return std::pair(std::ranges::count(change.first, '.'), change.first); };
  std::ranges::sort(changes, {}, order);
  for (const auto& [path, value] : changes) assign(document, path, *value, catalog_);
}

}  // namespace rhythmlab
