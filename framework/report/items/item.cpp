#include "framework/report/items/item.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/report/measure/measurement.hpp"
#include "framework/report/measure/parts.hpp"
#include "framework/report/output/rounding.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

std::string text_under(const Node& node, const char* key) {
  const Node* value = node.find(key);
  return value == nullptr ? "" : value->text();
}

std::string file_name(const Node& node) {
  const std::string& name = node.text();
  const auto is_plain = [](char c) { return std::isalnum(c & 0xff) != 0 || c == '-' || c == '_'; };
  if (name.empty() || name.size() > 100 || !std::all_of(name.begin(), name.end(), is_plain)) {
    node.fail(
        fmt::format("'{}' names files, so it takes letters, digits, - and _; put the words under 'caption'", name));
  }
  if (contains({"claims", "README"}, name))
    node.fail(fmt::format("the report writes '{}' itself; choose another name", name));
  return name;
}

Item make_item(const Node& node, const Study& study) {
  Item item{.place = node.place, .caption = text_under(node, "caption")};
  if (const Node* name = node.find("figure")) {
    item.kind = Item::Kind::figure;
    item.name = file_name(*name);
    fill_figure(item, node, study);
  } else if (const Node* table = node.find("table")) {
    item.kind = Item::Kind::table;
    item.name = file_name(*table);
    fill_table(item, node, study);
  } else if (node.find("page") != nullptr || node.find("section") != nullptr) {
    const bool is_page = node.find("page") != nullptr;
    node.allow_keys({is_page ? "page" : "section", "text", "values"});
    item.kind = is_page ? Item::Kind::page : Item::Kind::section;
    item.name = text_under(node, is_page ? "page" : "section");
    item.text = item_text(node, Selection(study));
    return item;
  } else {
    node.fail("an item of a report takes its name under 'figure', 'table', 'section' or 'page', as in {figure: fig1}");
  }
  item.text = item_text(node, refined(Selection(study), node));
  if (const Node* reason = node.find("not_run")) item.notes = {"Not run: " + reason->text()};
  if (const std::string data = stand_in(node, study); !data.empty() && node.find("not_run") == nullptr) {
    item.notes.push_back("Stand-in data: " + data);
  }
  return item;
}

bool marks_the_file(const Node& node) { return node.find("stand_in") != nullptr && node.children.size() == 1; }

}  // namespace

Names item_keys(const Names& others) {
  Names keys = selection_keys(others);
  keys.insert(keys.end(), {"text", "values", "stand_in", "not_run"});
  return keys;
}

std::string item_text(const Node& node, const Selection& selection) {
  std::string text = text_under(node, "text");
  const Node* values = node.find("values");
  if (values == nullptr) return text;
  if (!values->is_map()) values->fail("'values' takes names with their selections, as in {gain: {filter: ekf}}");
  for (const Node& entry : values->children) {
    entry.allow_keys(selection_keys());
    const Selection chosen = refined(selection, entry);
    if (const Names open = open_keys(chosen); !open.empty()) {
      entry.fail(fmt::format("'{}' still varies here; select one value, or name it under 'pool'", open.front()));
    }
    const std::string mark = "{" + entry.key + "}";
    if (text.find(mark) == text.npos)
      entry.key_place.fail(fmt::format("the text has no {}; add it, or remove this", mark));
    const std::string value = rounded(measure(chosen).estimate, chosen.spread);
    for (std::size_t i = text.find(mark); i != text.npos; i = text.find(mark, i + value.size()))
      text.replace(i, mark.size(), value);
  }
  return text;
}

std::vector<Node> entries_of(const Node* list, const Selection& selection) {
  if (list == nullptr && !selection.measured.is_list()) return {Node{}};
  const std::string key = list == nullptr                                 ? selection.measured.key
                          : list->key == "lines" && selection.is_series() ? "series"
                                                                          : "metric";
  std::vector<Node> entries;
  for (const Node& entry : (list != nullptr ? *list : selection.measured).items()) {
    entries.push_back(entry.is_map() ? entry : map_of(key, entry));
  }
  if (entries.empty()) (list != nullptr ? *list : selection.measured).fail("this list is empty; fill it, or remove it");
  return entries;
}

std::string stand_in(const Node& node, const Study& study) {
  if (const Node* own = node.find("stand_in")) return own->text();
  for (const Node& item : study.experiment.report.items()) {
    if (marks_the_file(item)) return item.at("stand_in").text();
  }
  return {};
}

std::vector<Item> make_items(const Node& list, const Study& study) {
  std::vector<Item> items;
  for (const Node& node : list.items()) {
    if (!marks_the_file(node)) items.push_back(make_item(node, study));
  }
  return items;
}

}  // namespace rhythmlab::report
