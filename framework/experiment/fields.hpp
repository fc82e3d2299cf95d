#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework/experiment/data.hpp"
#include "framework/experiment/document.hpp"
#include "framework/experiment/keys.hpp"

namespace rhythmlab {

/// A map, checked against the keys of a section. The getters give a key's default where it is absent.
class Fields {
 public:
  Fields(const Node& node, std::string_view section);

  bool has(std::string_view name) const { return node_.find(name) != nullptr; }
  std::optional<double> number(std::string_view name) const;
  std::optional<std::size_t> count(std::string_view name) const;
  bool flag(std::string_view name) const { return std::get<bool>(value(name)); }
  /// Empty if it has no default.
  std::string text(std::string_view name) const;
  /// The position of its value among the choices.
  std::size_t choice(std::string_view name) const;
  std::vector<std::string> texts(std::string_view name) const;
  /// Its `from` and `to`.
  TimeRange stretch() const;

  /// Fails with "'key' <reason>" if one of these keys is there.
  void refuse(std::initializer_list<const char*> names, const std::string& reason) const;
  /// The values and texts that differ from their defaults, in a fixed order and form, and without paths.
  std::string identity() const;

  Value value(std::string_view name) const;

 private:
  const Node& node_;
  const Section& section_;
};

/// `name: …` for a node that is a name alone; any other node as it is.
Node named_map(const Node& node);

}  // namespace rhythmlab
