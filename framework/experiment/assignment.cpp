#include "framework/experiment/assignment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "framework/error.hpp"
#include "framework/experiment/fields.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

/// Whether `path` is `head`, or lies below it.
bool begins(const std::string& path, const std::string& head) {
  return !head.empty() && (path == head || path.starts_with(head + '.'));
}

std::string below(const std::string& path, const std::string& head) {
  return path.substr(std::min(path.size(), head.size() + 1));
}

bool filter_takes(const Node& entry, const std::string& key, const Catalog& catalog) {
  const Node map = named_map(entry);
  const FilterEntry* filter = catalog.find_filter(map.at("name").text());
  if (!filter) return false;
  if (key == "particles") return filter->uses_particles;
  return key == "model" || std::ranges::count(filter->parameters, key, &Parameter::name) > 0;
}

void assign_below(Node& node, const std::string& path, const Node& value, const Catalog& catalog);

/// An entry of a list, and the beginning of a path that names it.
struct NamedEntry {
  Node* entry = nullptr;
  std::string head;
};

/// Labels may have dots of their own, so the longest that fits is meant. Failing that, a number is.
NamedEntry entry_at(Node& list, const std::string& path) {
  NamedEntry found;
  for (Node& entry : list.children) {
    const std::string label = label_of(entry);
    if (begins(path, label) && label.size() >= found.head.size()) found = {&entry, label};
  }
  for (std::size_t i = 0; !found.entry && i < list.children.size(); ++i) {
    if (begins(path, std::to_string(i))) found = {&list.children[i], std::to_string(i)};
  }
  return found;
}

/// For a path that names no entry: it reaches a list's only one, or every filter that has the key.
void assign_in_all(Node& list, const std::string& path, const Node& value, const Catalog& catalog) {
  const std::string first = path.substr(0, path.find('.'));
  bool reached = false;
  for (Node& entry : list.children) {
    const bool alone = list.children.size() == 1 && (first == path || list.key != "filters");
    if (!alone && !(list.key == "filters" && filter_takes(entry, first, catalog))) continue;
    assign_below(entry, path, value, catalog);
    reached = true;
  }
  if (reached) return;
  std::vector<std::string> labels;
  for (const Node& entry : list.children) {
    labels.push_back(label_of(entry).empty() ? std::to_string(labels.size()) : label_of(entry));
  }
  value.key_place.fail(fmt::format("'{}' has no entry '{}'; {}", list.key, first,
                                   labels.empty() ? "give the whole list" : suggest(first, labels)));
}

void assign_in_list(Node& list, const std::string& path, const Node& value, const Catalog& catalog) {
  const auto [entry, head] = entry_at(list, path);
  if (!entry) return assign_in_all(list, path, value, catalog);
  if (head == path) {
    *entry = value;
    entry->key = list.key;
    std::erase_if(list.children, [](const Node& item) { return item.is_null(); });
    return;
  }
  if (list.key == "filters") {
    *entry = named_map(*entry);
    // It keeps its label, so that a sweep of its name leaves the list of filters the same.
    const std::string label = label_of(*entry);
    if (below(path, head) == "name") entry->set("label", make_node(label.empty() ? head : label, entry->place));
  }
  assign_below(*entry, below(path, head), value, catalog);
}

void assign_below(Node& node, const std::string& path, const Node& value, const Catalog& catalog) {
  if (node.is_list()) return assign_in_list(node, path, value, catalog);
  if (node.is_scalar()) {
    if (node.key != "model" && node.key != "filters" && node.key != "metrics") {
      value.key_place.fail(fmt::format("'{}' is one value, with no key '{}' in it; set it whole", node.key, path));
    }
    node = named_map(node);
  }
  // The keys of a sweep have dots of their own.
  const bool dotted = node.key == "zip" || (node.key == "sweep" && !begins(path, "zip"));
  std::string head = dotted ? path : path.substr(0, path.find('.'));
  for (const Node& entry : node.children) {
    if (dotted && entry.is_map() && begins(path, entry.key)) head = entry.key;
  }
  if (head == path) {
    if (value.is_null()) return node.erase(head);
    if (head == "file" || head == "record") node.erase(head == "file" ? "record" : "file");
    node.set(head, value);
    return;
  }
  Node* inner = node.child(head);
  if (!inner && value.is_null()) return;
  if (!inner)
    inner = &node.set(head, {.kind = Node::Kind::map, .place = value.key_place, .key_place = value.key_place});
  assign_below(*inner, below(path, head), value, catalog);
}

/// Returns whether the key is swept, in which case the value takes the place of its list.
bool overrule_sweep(Node& sweep, const std::string& path, const Node& value) {
  bool swept = false;
  for (Node& entry : sweep.children) {
    if (entry.key == "zip") swept = overrule_sweep(entry, path, value) || swept;
    Node* cases = entry.child("cases");
    if (!cases) continue;
    for (Node& one : cases->children) one.erase(path);
  }
  const Node* old = sweep.find(path);
  if (!old || old->find("cases")) return swept;
  Node values = value;
  if (value.is_null()) {
    sweep.erase(path);
    return false;
  }
  if (sweep.key == "zip" && old->is_list() && !value.is_list()) {
    values = *old;
    values.children.assign(old->children.size(), value);
  }
  sweep.set(path, std::move(values));
  return true;
}

}  // namespace

std::string label_of(const Node& entry) {
  if (entry.is_scalar()) return entry.scalar;
  const Node* label = entry.find("label") ? entry.find("label") : entry.find("name");
  return label ? label->scalar : "";
}

void assign(Node& document, const std::string& path, const Node& value, const Catalog& catalog) {
  if (path.empty() || path.starts_with('.') || path.ends_with('.') || path.find("..") != std::string::npos) {
    value.key_place.fail(fmt::format("'{}' is not a key; write names joined by dots, as in data.noise.snr_db", path));
  }
  assign_below(document, begins(path, "filter") ? "filters" + path.substr(6) : path, value, catalog);
  if (Node* filters = document.child("filters"); filters && !filters->is_list()) {
    Node list{.kind = Node::Kind::list, .children = {*filters}, .place = filters->place};
    list.key_place = filters->key_place;
    document.set("filters", std::move(list));
  }
}

void overrule(Node& document, const std::string& path, const Node& value, const Catalog& catalog) {
  Node* sweep = document.child("sweep");
  if (!sweep || !overrule_sweep(*sweep, path, value)) assign(document, path, value, catalog);
}

void apply_option(Node& document, const std::string& option, const Catalog& catalog) {
  const std::string source = "--set " + option;
  const std::size_t equals = option.find('=');
  if (equals == std::string::npos) throw InputError(source + ": there is no '='; write it as KEY=VALUE");
  const std::string path = option.substr(0, equals);
  std::string text = option.substr(equals + 1);

  // A path or a title is taken as typed, whatever YAML would make of its colons and hashes.
  const bool is_path = path.ends_with(".file") || path == "data.folder";
  const bool bracketed =
      (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('"') && text.ends_with('"'));
  if ((!is_path && path != "title") || text.empty() || text == "null" || bracketed) {
    return overrule(document, path, parse_argument(text, source), catalog);
  }
  // The shell completes paths from the current folder, so that is tried before the experiment's.
  std::error_code ignored;
  const std::size_t wildcard = text.find_first_of("*?");
  const std::string fixed = wildcard == std::string::npos ? text : text.substr(0, text.rfind('/', wildcard) + 1);
  if (is_path && std::filesystem::exists(fixed, ignored)) text = std::filesystem::absolute(text).string();
  overrule(document, path, make_node(text, {std::make_shared<const std::string>(source)}), catalog);
}

}  // namespace rhythmlab
