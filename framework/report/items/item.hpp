#pragma once

#include <string>
#include <vector>

#include "framework/report/measure/selection.hpp"
#include "framework/report/output/figure.hpp"
#include "framework/report/output/table.hpp"

namespace rhythmlab::report {

/// One entry of `report`, ready to be written.
struct Item {
  enum class Kind { page, section, table, figure };

  Kind kind = Kind::section;
  std::string name;  ///< of its files; the heading of a page or a section
  Place place;
  std::string caption;
  std::string text;
  Names notes;  ///< small print: what the error bars are, what stands in for what

  Table table;    ///< rounded
  Table records;  ///< the same at full precision, with n and the failures
  Figure figure;
  Names formats;
};

/// The keys that figures, tables and claims share, with those of a selection and these.
Names item_keys(const Names& others);

/// Its `text`, with each {name} of its `values` replaced by what that measures.
std::string item_text(const Node& node, const Selection& selection);

/// What a table's `columns` or a figure's `lines` lists, as maps; or else the formulas of a list under `metric` or
/// `series`; or else one entry that changes nothing.
std::vector<Node> entries_of(const Node* list, const Selection& selection);

// Each throws InputError if the node asks for what the experiment does not have.
void fill_table(Item& item, const Node& node, const Study& study);
void fill_figure(Item& item, const Node& node, const Study& study);
Table settings_table(const Node& settings, const Study& study);

/// The items of a list like that under `report`.
std::vector<Item> make_items(const Node& list, const Study& study);
/// Those that every report has.
std::vector<Item> default_items(const Study& study);

/// What `stand_in` says, here or for the whole file.
std::string stand_in(const Node& node, const Study& study);

}  // namespace rhythmlab::report
