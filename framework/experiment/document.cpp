#include "framework/experiment/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include "framework/error.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

std::optional<double> as_number(const Node& node) {
  if (!node.is_scalar() || node.quoted) return std::nullopt;
  std::string digits = node.scalar.substr(node.scalar.starts_with('+') ? 1 : 0);
  if (!digits.starts_with('_')) std::erase(digits, '_');  // 100_000
  double number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc{} || end != digits.data() + digits.size() || !std::isfinite(number)) return std::nullopt;
  return number + 0.0;  // -0 and 0 are one setting
}

std::optional<bool> as_flag(const Node& node) {
  if (!node.is_scalar() || node.quoted) return std::nullopt;
  for (const char* word : {"true", "True", "TRUE", "yes", "on"}) {
    if (node.scalar == word) return true;
  }
  for (const char* word : {"false", "False", "FALSE", "no", "off"}) {
    if (node.scalar == word) return false;
  }
  return std::nullopt;
}

/// One number counts as a list of one.
std::optional<NumberList> as_list(const Node& node) {
  NumberList list;
  for (const Node& item : node.items()) {
    const auto number = as_number(item);
    if (!number) return std::nullopt;
    list.push_back(*number);
  }
  return list;
}

/// One number counts as a matrix of one, and a flat list as one row.
std::optional<NumberTable> as_table(const Node& node) {
  if (const auto row = as_list(node)) return NumberTable{*row};
  NumberTable table;
  for (const Node& item : node.items()) {
    const auto row = as_list(item);
    if (!row || !item.is_list()) return std::nullopt;
    table.push_back(*row);
  }
  return table;
}

std::optional<Value> as_type(const Node& node, Parameter::Type type) {
  switch (type) {
    case Parameter::Type::flag:
      return as_flag(node);
    case Parameter::Type::integer:
    case Parameter::Type::number:
      return as_number(node);
    case Parameter::Type::text:
      return node.is_scalar() ? std::optional<Value>(node.scalar) : std::nullopt;
    case Parameter::Type::list:
      return as_list(node);
    case Parameter::Type::matrix:
      break;
  }
  return as_table(node);
}

[[noreturn]] void expected(const Node& node, const std::string& what) {
  std::string found = node.is_scalar() ? "'" + node.scalar + "'" : to_yaml_line(node);
  if (found.size() > 60) found = found.substr(0, found.rfind(' ', 60)).substr(0, 200) + " ...";
  if (node.is_null()) found = "empty";
  if (node.quoted) found = "the quoted text " + found;
  const bool meant_a_sweep = node.is_list() && !what.starts_with("a list") && !what.starts_with("a ma");
  node.fail(fmt::format("{} must be {}, not {}{}", node.key.empty() ? "the experiment" : "'" + node.key + "'", what,
                        found, meant_a_sweep ? "; to try several values, list them under 'sweep'" : ""));
}

}  // namespace

std::string Place::text() const {
  const std::string name = source ? *source : "experiment";
  return line > 0 ? fmt::format("{}:{}:{}", name, line, column) : name;
}

void Place::fail(const std::string& message) const { throw InputError(text() + ": " + message); }

const Node* Node::find(std::string_view name) const {
  if (!is_map()) return nullptr;
  const auto found = std::ranges::find(children, name, &Node::key);
  return found == children.end() || found->is_null() ? nullptr : &*found;
}

Node* Node::child(std::string_view name) { return const_cast<Node*>(find(name)); }

const Node& Node::at(std::string_view name) const {
  if (const Node* found = find(name)) return *found;
  if (!is_map() && !is_null()) expected(*this, "a map of keys and values");
  fail(fmt::format("the key '{}' is missing{}; add it", name, key.empty() ? "" : " from '" + key + "'"));
}

void Node::allow_keys(const std::vector<std::string>& known) const {
  if (!is_map() && !is_null()) expected(*this, "a map of keys and values");
  for (const Node& entry : children) {
    if (std::ranges::count(known, entry.key) > 0) continue;
    std::string remedy = known.empty() ? "remove it" : suggest(entry.key, known);
    if (entry.key.find(':') != std::string::npos) remedy = "put a space after the colon";
    entry.key_place.fail(fmt::format("unknown key '{}'; {}", entry.key, remedy));
  }
}

std::span<const Node> Node::items() const {
  if (is_list() || is_null()) return children;
  return {this, 1};
}

std::span<const Node> Node::items_of(std::string_view name) const {
  const Node* found = find(name);
  return found ? found->items() : std::span<const Node>{};
}

const std::string& Node::text() const {
  if (!is_scalar()) expected(*this, "a text");
  return scalar;
}

std::vector<std::string> Node::texts() const {
  std::vector<std::string> all;
  for (const Node& item : items()) all.push_back(item.text());
  return all;
}

const std::string& Node::choice(const std::vector<std::string>& choices) const {
  if (std::ranges::count(choices, text()) == 0) {
    fail(fmt::format("'{}' cannot be '{}'; {}", key, scalar, suggest(scalar, choices)));
  }
  return scalar;
}

double Node::number() const {
  const auto found = as_number(*this);
  if (!found) expected(*this, "a number");
  return *found;
}

std::size_t Node::count(std::size_t least, std::size_t most) const {
  const auto found = as_number(*this);
  if (!found || *found != std::floor(*found) || *found < static_cast<double>(least) ||
      *found > std::min(static_cast<double>(most), 0x1p53)) {
    expected(*this, fmt::format("a whole number from {} to {}", least, most));
  }
  return static_cast<std::size_t>(*found);
}

bool Node::flag() const {
  const auto found = as_flag(*this);
  if (!found) expected(*this, "true or false");
  return *found;
}

Value Node::value(const Parameter& parameter) const {
  if (parameter.allows_auto && is_scalar() && scalar == "auto") return {};
  const auto found = as_type(*this, parameter.type);
  if (!found) expected(*this, parameter.allowed());
  if (!parameter.choices.empty()) choice(parameter.choices);
  try {
    parameter.check(*found);
  } catch (const SettingError&) {
    expected(*this, parameter.allowed());
  }
  return *found;
}

Value Node::value() const {
  if (const auto number = as_number(*this)) return *number;
  if (is_scalar() && !quoted && (scalar == "true" || scalar == "false")) return scalar == "true";
  if (is_scalar()) return scalar == "auto" && !quoted ? Value{} : Value{scalar};
  if (const auto list = as_list(*this); list && is_list()) return *list;
  return to_yaml_line(*this);
}

Node& Node::set(const std::string& name, Node value) {
  if (is_null()) kind = Kind::map;
  if (!is_map()) expected(*this, "a map of keys and values");
  value.key = name;
  if (value.is_list()) {
    for (Node& item : value.children) item.key = name;
  }
  const auto found = std::ranges::find(children, name, &Node::key);
  return found == children.end() ? children.emplace_back(std::move(value)) : *found = std::move(value);
}

void Node::erase(std::string_view name) {
  if (is_map()) std::erase_if(children, [&](const Node& entry) { return entry.key == name; });
}

Node make_node(const Value& value, const Place& place) {
  Node node{.kind = Node::Kind::list, .place = place, .key_place = place};
  if (const auto* list = std::get_if<NumberList>(&value)) {
    for (const double number : *list) node.children.push_back(make_node(number, place));
  } else if (const auto* table = std::get_if<NumberTable>(&value)) {
    for (const NumberList& row : *table) node.children.push_back(make_node(row, place));
  } else {
    node.kind = Node::Kind::scalar;
    node.scalar = to_text(value);
    node.quoted = std::holds_alternative<std::string>(value) && (node.value() != value || as_flag(node));
  }
  return node;
}

}  // namespace rhythmlab
