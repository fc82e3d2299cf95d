#include <fmt/core.h>

#include <algorithm>

#include "framework/report/items/item.hpp"
#include "framework/report/items/small_print.hpp"
#include "framework/report/measure/measurement.hpp"
#include "framework/report/measure/parts.hpp"
#include "framework/report/output/rounding.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

Row typed_cells(const Node& list) {
  Row cells;
  for (const Node& cell : list.items()) cells.push_back(cell.is_null() ? "" : cell.text());
  return cells;
}

/// The keys that vary in every column, unless `rows` names them.
Names row_keys(const Node& node, const Selection& selection, const std::vector<Node>& columns) {
  if (const Node* rows = node.find("rows")) return read_keys(*rows, selection);
  Names keys = open_keys(selection);
  for (const Node& column : columns) {
    if (column.find("printed") != nullptr) continue;
    const Selection own = refined(selection, column);
    const Names open = open_keys(own);
    std::erase_if(keys, [&](const std::string& key) { return !contains(open, key) || contains(own.each, key); });
  }
  return keys;
}

/// Each run of recordings ends with a row for all of them.
std::vector<Part> rows_of(const Selection& selection, const Names& keys) {
  const auto recording = std::find(keys.begin(), keys.end(), "recording");
  if (recording == keys.end() || values_of(selection, "recording").size() < 2) return split(selection, keys);
  std::vector<Part> rows;
  for (const Part& outer : split(selection, Names(keys.begin(), recording))) {
    std::vector<Part> inner = split(outer.selection, Names(recording, keys.end()));
    for (Part& pooled : split(outer.selection, Names(recording + 1, keys.end()))) {
      pooled.values.insert(pooled.values.begin(), {"recording", "all"});
      inner.push_back(pooled);
    }
    for (Part& row : inner) {
      row.values.insert(row.values.begin(), outer.values.begin(), outer.values.end());
      rows.push_back(row);
    }
  }
  return rows;
}

/// Builds the rounded table and the full one side by side, a column at a time.
class Columns {
 public:
  Columns(Item& item, const Selection& selection, Names keys)
      : item_(item), selection_(selection), keys_(std::move(keys)), rows_(rows_of(selection, keys_)) {
    item.table.rows.resize(rows_.size());
    item.records.rows.resize(rows_.size());
  }

  void add_keys(const Node* labels) {
    if (labels != nullptr && !selection_.study->reduced()) return add_text(join(keys_, ", "), one_a_row(*labels));
    for (std::size_t key = 0; key < keys_.size(); ++key) {
      Row cells;
      for (const Part& row : rows_) cells.push_back(row.values[key].second);
      add_text(keys_[key], cells);
    }
  }

  void add_printed(const Node& column) {
    column.allow_keys({"label", "printed"});
    add_text(column.find("label") != nullptr ? column.at("label").text() : "Paper", one_a_row(column.at("printed")));
  }

  /// One column, or one for each value that the rows leave open. `alone` says that the table measures nothing else.
  void add_measured(const Node& column, bool alone) {
    column.allow_keys(selection_keys());
    const Selection whole = refined(selection_, column);
    const Selection first = refined(rows_.front().selection, column);
    Names keys = whole.each;
    for (const std::string& key : open_keys(first)) {
      if (!contains(keys, key)) keys.push_back(key);
    }
    for (const Part& part : split(whole, keys)) {
      std::vector<Selection> cells;
      for (const Part& row : rows_) {
        cells.push_back(refined(row.selection, column));
        for (const auto& [key, value] : part.values) cells.back() = fixed(cells.back(), key, value);
      }
      const bool is_titled = alone && !keys.empty() && whole.label.empty();
      const std::string units =
          add_cells(cells, is_titled ? part.label() : join({measure_label(whole), part.label()}, ", "), !is_titled);
      if (is_titled) item_.notes = {"Cells: " + with_units(measure_label(whole), units) + "."};
    }
  }

  Names notes() const { return small_print_.sentences(); }

 private:
  Row one_a_row(const Node& list) const {
    const Row cells = typed_cells(list);
    if (cells.size() == rows_.size()) return cells;
    if (selection_.study->reduced() || !selection_.absence.empty()) return Row(rows_.size());
    list.fail(fmt::format("{} values for {} rows ('{}' to '{}'); give one a row, with \"\" for none", cells.size(),
                          rows_.size(), rows_.front().label(), rows_.back().label()));
  }

  static void append(Table& table, const std::string& header, const Row& cells) {
    table.header.push_back(header);
    for (std::size_t row = 0; row < cells.size(); ++row) table.rows[row].push_back(cells[row]);
  }

  void add_text(const std::string& header, const Row& cells) {
    append(item_.table, header, cells);
    append(item_.records, header, cells);
  }

  std::string add_cells(const std::vector<Selection>& cells, const std::string& label, bool with_its_units) {
    const Names details{"ci_low", "ci_high", "sd", "n", "failed"};
    Row shown_cells;
    Row chosen;
    Table full{Row(details.size() + 1)};
    std::string units;
    for (const Selection& cell : cells) {
      const Measurement measured = measure(cell);
      const Estimate& e = measured.estimate;
      small_print_.add(cell, e, measured.over_recordings);
      if (e.n > 0) units = measured.units;
      const std::string value =
          measured.trials == 0 && !cell.absence.empty()
              ? "not run"
              : rounded(e, measured.exact && !measured.over_recordings ? Spread::none : cell.spread);
      shown_cells.push_back(value + (e.failed > 0 ? fmt::format(" ({} failed)", e.failed) : ""));
      chosen.push_back(measured.chosen.size() == 1 ? measured.chosen.begin()->second : "");
      full.rows.push_back(
          {exact(e.value), exact(e.low), exact(e.high), exact(e.sd), std::to_string(e.n), std::to_string(e.failed)});
    }
    append(item_.table, with_its_units ? with_units(label, units) : label, shown_cells);
    for (std::size_t detail = 0; detail <= details.size(); ++detail) {
      Row column;
      for (const Row& row : full.rows) column.push_back(row[detail]);
      append(item_.records, detail == 0 ? with_units(label, units) : label + " " + details[detail - 1], column);
    }
    if (chosen != Row(cells.size()) && chosen != last_chosen_) add_text("chosen on the others", last_chosen_ = chosen);
    return units;
  }

  Item& item_;
  const Selection& selection_;
  Names keys_;
  std::vector<Part> rows_;
  SmallPrint small_print_;
  Row last_chosen_;
};

void add_columns(Item& item, const Node& node, const Study& study) {
  const Selection selection = refined(Selection(study), node);
  const std::vector<Node> entries = entries_of(node.find("columns"), selection);
  Columns columns(item, selection, row_keys(node, selection, entries));
  columns.add_keys(node.find("row_labels"));
  for (const Node& entry : entries) {
    if (entry.find("printed") != nullptr) {
      columns.add_printed(entry);
    } else {
      columns.add_measured(entry, entries.size() == 1);
    }
  }
  for (const std::string& note : columns.notes()) item.notes.push_back(note);
}

/// In the full table, a quoted cell goes under the column of the same name.
void add_quoted(Item& item, const Node& quoted, const Study& study) {
  for (const Node& line : quoted.items()) {
    Row cells = typed_cells(line);
    if (cells.size() > item.table.header.size() && !study.reduced()) {
      line.fail(fmt::format("{} cells for the {} columns {}", cells.size(), item.table.header.size(),
                            join(item.table.header, ", ")));
    }
    cells.resize(item.table.header.size());
    item.table.rows.push_back(cells);
    Row& record = item.records.rows.emplace_back();
    for (std::size_t column = 0; column < cells.size(); ++column) {
      record.push_back(cells[column]);
      const Row& header = item.records.header;
      if (record.size() + 4 < header.size() && header[record.size()].ends_with(" ci_low"))
        record.resize(record.size() + 5);
    }
  }
}

}  // namespace

void fill_table(Item& item, const Node& node, const Study& study) {
  node.allow_keys(
      item_keys({"table", "caption", "rows", "row_labels", "columns", "quoted", "transpose", "settings", "header"}));
  const Node* header = node.find("header");
  if (const Node* settings = node.find("settings")) {
    item.table = item.records = settings_table(*settings, study);
  } else if (header != nullptr && node.find("columns") == nullptr && node.find("metric") == nullptr) {
    item.table.header = item.records.header = typed_cells(*header);
  } else if (node.find("not_run") != nullptr) {
    node.fail(
        "a table that is not run shows printed numbers alone; give its 'header' and its 'quoted' rows, and no columns");
  } else {
    add_columns(item, node, study);
  }
  if (header != nullptr && header->items().size() == item.table.header.size()) {
    item.table.header = typed_cells(*header);
  } else if (header != nullptr && !study.reduced()) {
    header->fail(fmt::format("give one name for each of the columns {}", join(item.table.header, ", ")));
  }
  if (const Node* quoted = node.find("quoted")) add_quoted(item, *quoted, study);
  if (const Node* transpose = node.find("transpose"); transpose != nullptr && transpose->flag())
    item.table = transposed(item.table);
}

}  // namespace rhythmlab::report
