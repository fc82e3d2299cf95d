#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework/model/parameters.hpp"

namespace rhythmlab {

/// Where something was written.
struct Place {
  std::shared_ptr<const std::string> source;  ///< a file's name, or "--set particles=0"
  int line = 0;                               ///< from 1; 0 where lines mean nothing
  int column = 0;

  /// "sweep.yaml:7:3"
  std::string text() const;
  /// Throws InputError("sweep.yaml:7:3: message").
  [[noreturn]] void fail(const std::string& message) const;
};

/// A piece of YAML that knows its place. Every getter throws an InputError that names the place and what it expected.
struct Node {
  enum class Kind { null, scalar, list, map };

  Kind kind = Kind::null;
  std::string key;  ///< under which it stands; the items of a list carry the list's key
  std::string scalar;
  bool quoted = false;         ///< a quoted scalar is a text, whatever it looks like
  std::vector<Node> children;  ///< a list's items, or a map's values in the order written
  Place place;                 ///< of the value
  Place key_place;

  bool is_null() const { return kind == Kind::null; }
  bool is_scalar() const { return kind == Kind::scalar; }
  bool is_list() const { return kind == Kind::list; }
  bool is_map() const { return kind == Kind::map; }

  /// The value under that key; null if this is no map, or the key is absent or has no value.
  const Node* find(std::string_view name) const;
  /// The same, for a key that must be there.
  const Node& at(std::string_view name) const;
  /// Refuses anything but a map (or nothing) whose keys are all among these, and suggests the nearest.
  void allow_keys(const std::vector<std::string>& known) const;
  /// A list's items. Nothing counts as an empty list, and anything else as a list of one.
  std::span<const Node> items() const;
  /// The items under that key; none if it is absent.
  std::span<const Node> items_of(std::string_view name) const;

  const std::string& text() const;
  std::vector<std::string> texts() const;
  const std::string& choice(const std::vector<std::string>& choices) const;
  double number() const;
  std::size_t count(std::size_t least, std::size_t most) const;
  bool flag() const;
  /// As the parameter's type, checked against its range.
  Value value(const Parameter& parameter) const;
  /// As whatever it looks like: a flag, a number, `auto`, a list of numbers, or else its text.
  Value value() const;

  [[noreturn]] void fail(const std::string& message) const { place.fail(message); }

  Node* child(std::string_view name);
  /// Puts a value under a key of this map, in place of any that is there.
  Node& set(const std::string& name, Node value);
  void erase(std::string_view name);
};

/// Refuses broken YAML, a repeated key, and a document beyond the limits. `source` names it in messages.
Node parse_document(const std::string& text, const std::string& source);
Node load_document(const std::string& path);
/// The value of a command-line option, whose places have no line.
Node parse_argument(const std::string& text, const std::string& source);

/// A node for a value, as if it had been written at that place.
Node make_node(const Value& value, const Place& place);

/// YAML that parses to the same nodes: in indented blocks, or on one line.
std::string to_yaml(const Node& node);
std::string to_yaml_line(const Node& node);

}  // namespace rhythmlab
