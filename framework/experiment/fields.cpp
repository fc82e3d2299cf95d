#include "framework/experiment/fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace rhythmlab {

Fields::Fields(const Node& node, std::string_view section) : node_(node), section_(*find_section(section)) {
  node.allow_keys(section_.names());
  for (const Node& entry : node.children) {
    if (section_.find(entry.key)->shape == KeyDeclaration::Shape::value) value(entry.key);
  }
}

Value Fields::value(std::string_view name) const {
  const KeyDeclaration& key = *section_.find(name);
  const Node* entry = node_.find(name);
  return entry ? entry->value(key) : key.default_value;
}

std::optional<double> Fields::number(std::string_view name) const {
  const Value found = value(name);
  return std::holds_alternative<double>(found) ? std::optional(std::get<double>(found)) : std::nullopt;
}

std::optional<std::size_t> Fields::count(std::string_view name) const {
  const auto found = number(name);
  return found ? std::optional(static_cast<std::size_t>(*found)) : std::nullopt;
}

std::string Fields::text(std::string_view name) const {
  const Value found = value(name);
  return std::holds_alternative<std::string>(found) ? std::get<std::string>(found) : "";
}

std::size_t Fields::choice(std::string_view name) const {
  const std::vector<std::string>& choices = section_.find(name)->choices;
  return static_cast<std::size_t>(std::ranges::find(choices, text(name)) - choices.begin());
}

std::vector<std::string> Fields::texts(std::string_view name) const {
  return has(name) ? node_.at(name).texts() : std::vector<std::string>{};
}

TimeRange Fields::stretch() const {
  const TimeRange stretch{number("from").value_or(TimeRange{}.from), number("to").value_or(TimeRange{}.to)};
  if (stretch.to <= stretch.from) {
    node_.at("to").fail(fmt::format("'to' must lie after 'from', which is {} s", stretch.from));
  }
  return stretch;
}

void Fields::refuse(std::initializer_list<const char*> names, const std::string& reason) const {
  for (const char* name : names) {
    if (has(name)) node_.at(name).key_place.fail(fmt::format("'{}' {}", name, reason));
  }
}

std::string Fields::identity() const {
  std::map<std::string, std::string> changed;
  for (const Node& entry : node_.children) {
    const KeyDeclaration& key = *section_.find(entry.key);
    if (key.name == "file" || key.name == "record" || key.name == "folder") continue;
    if (key.shape == KeyDeclaration::Shape::value && value(key.name) != key.default_value)
      changed[key.name] = to_text(value(key.name));
    if (key.shape != KeyDeclaration::Shape::texts) continue;
    for (const std::string& item : entry.texts()) changed[key.name] += item + '\t';
  }
  std::string all;
  for (const auto& [name, text] : changed) all += name + '=' + text + '\n';
  return all;
}

Node named_map(const Node& node) {
  if (!node.is_scalar()) return node;
  Node map{.kind = Node::Kind::map, .key = node.key, .place = node.place, .key_place = node.key_place};
  map.set("name", node);
  return map;
}

}  // namespace rhythmlab
