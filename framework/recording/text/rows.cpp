#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/recording/text/sheet.hpp"
#include "framework/recording/text/stamps.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::text {
namespace {

std::size_t last_row(const Sheet& sheet) {
  std::size_t line = sheet.lines.size() - 1;
  while (line > sheet.first_row && !sheet.is_row(line)) --line;
  return line;
}

/// Turns the cells of one column into values.
class ColumnReader {
 public:
  ColumnReader(const Sheet& sheet, std::size_t index) : format_(sheet.formats[index]) {
    if (format_.kind != Kind::clock && format_.kind != Kind::date) return;
    // Whether 01/02 is in January shows only when the date changes: the wrong reading jumps by a month.
    const auto span = [&](bool day_first) {
      double least = HUGE_VAL, most = -HUGE_VAL;
      for (const std::size_t line : {sheet.first_row, sheet.probes.front(), sheet.probes.back(), last_row(sheet)}) {
        const Cells cells = line < sheet.lines.size() ? sheet.cells(line) : Cells();
        const std::optional<Stamp> stamp = index < cells.size() ? parse_stamp(cells[index], day_first) : std::nullopt;
        if (!stamp) continue;
        least = std::min(least, stamp->seconds);
        most = std::max(most, stamp->seconds);
      }
      return most - least;
    };
    day_first_ = span(true) <= span(false);
  }

  /// Nothing, if the cell is a fault.
  std::optional<double> read(std::string_view cell) {
    if (format_.kind == Kind::word || cell.empty()) return missing;
    const bool numeric = format_.kind == Kind::number || format_.kind == Kind::empty;
    if (const std::optional<double> value = numeric ? parse_number(cell, format_.decimal) : read_stamp(cell))
      return value;
    if (marks_missing(cell) || (format_.sparse && kind_of(cell) == Kind::word)) return missing;
    return std::nullopt;
  }

 private:
  std::optional<double> read_stamp(std::string_view cell) {
    const std::optional<Stamp> stamp = parse_stamp(cell, day_first_);
    if (!stamp) return std::nullopt;
    if (stamp->seconds + wrapped_ < previous_ - 0.9 * stamp->wraps_after) wrapped_ += stamp->wraps_after;
    return previous_ = stamp->seconds + wrapped_;
  }

  ColumnFormat format_;
  bool day_first_ = true;
  double wrapped_ = 0;  ///< the seconds of the midnights passed
  double previous_ = -HUGE_VAL;
};

bool is_empty_row(const Sheet& sheet, std::size_t line) {
  return sheet.separator != ' ' && sheet.is_blank(line) &&
         sheet.cells(line).size() >= std::max<std::size_t>(sheet.formats.size(), 2);
}

/// Only those right below the headings count, since a spreadsheet also pads the lines around a title.
std::size_t leading_empty_rows(const Sheet& sheet, const std::string& last_heading) {
  std::size_t line = sheet.first_row;
  while (line > 1 && is_empty_row(sheet, line - 1)) --line;
  const bool below_headings = line > 0 && !last_heading.empty() && !sheet.is_blank(line - 1) &&
                              sheet.lines[line - 1].find(last_heading) != nowhere;
  return below_headings ? sheet.first_row - line : 0;
}

void check_width(const Sheet& sheet, std::size_t line, const Cells& cells) {
  const bool unfinished = line + 1 == sheet.lines.size() && !sheet.ends_with_line_end;
  if (cells.size() < sheet.least_cells) {
    throw InputError(fmt::format(
        "{}: {} cell(s) where the other rows have {}; {}", sheet.place(line), cells.size(), sheet.least_cells,
        unfinished ? "the file is truncated: copy it again, or delete this line" : "complete the line, or delete it"));
  }
  const bool free_text = sheet.formats.back().kind == Kind::word;
  for (std::size_t i = sheet.formats.size(); i < cells.size() && !free_text; ++i) {
    if (kind_of(cells[i]) == Kind::word) return;  // a remark
    if (kind_of(cells[i]) != Kind::number) continue;
    throw InputError(fmt::format("{}: {} cells where the other rows have {}; correct the line, or delete it",
                                 sheet.place(line), filled_width(cells), sheet.formats.size()));
  }
}

void add_row(const Sheet& sheet, std::size_t line, const Cells& cells, std::vector<ColumnReader>& readers,
             table::Table& table) {
  check_width(sheet, line, cells);
  for (std::size_t i = 0; i < readers.size(); ++i) {
    const std::optional<double> value = readers[i].read(i < cells.size() ? cells[i] : "");
    if (!value) {
      throw InputError(
          fmt::format("{}: {} in column {} is not {} like the others; correct it, or write NaN for a missing value",
                      sheet.place(line), words::quoted(cells[i]), i + 1,
                      sheet.formats[i].kind == Kind::clock ? "a time" : "a number"));
    }
    if (sheet.formats[i].kind != Kind::word) table.columns[i].values.push_back(*value);
  }
  table.lines.push_back(line + 1);
}

/// Rows that take turns between sensors, told apart by a column of names, would be read as one signal.
void refuse_interleaved(const Sheet& sheet, const table::Table& table) {
  const std::size_t count = std::min<std::size_t>(table.lines.size(), 200);
  std::vector<Cells> rows;
  for (std::size_t row = 0; row < count; ++row) rows.push_back(sheet.cells(table.lines[row] - 1));
  for (std::size_t i = 0; i < sheet.least_cells && count >= 12; ++i) {
    if (kind_of(rows[0][i]) != Kind::word) continue;
    for (std::size_t turn = 2; turn <= count / 3; ++turn) {
      bool repeats = rows[0][i] != rows[1][i];
      for (std::size_t row = turn; row < count && repeats; ++row) repeats = rows[row][i] == rows[row - turn][i];
      if (!repeats ||
          (i > 0 && sheet.formats[0].kind != Kind::word && rows[0][0] != rows[1][0] && rows[1][0] != rows[2][0]))
        continue;
      throw InputError(fmt::format("{}: the rows take turns between {} and {}; give each signal a column of its own",
                                   table.place(0), words::quoted(rows[0][i]), words::quoted(rows[1][i])));
    }
  }
}

void keep_numbers(const Sheet& sheet, table::Table& table) {
  const auto is_clock = [](const ColumnFormat& format) { return format.kind == Kind::clock; };
  const bool has_clock = std::any_of(sheet.formats.begin(), sheet.formats.end(), is_clock);
  std::vector<table::Column> kept;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    table::Column& column = table.columns[i];
    const Kind kind = sheet.formats[i].kind;
    const bool empty = std::all_of(column.values.begin(), column.values.end(), [](double x) { return std::isnan(x); });
    if (kind == Kind::word && !column.name.empty()) {
      table.notes.push_back(words::quoted(column.name) + " holds words, and is not a channel");
    }
    // A date beside a clock says nothing more, since midnight shows on the clock.
    if (kind == Kind::word || (empty && kind != Kind::number) ||
        (kind == Kind::date && (has_clock || column.values.front() == column.values.back())))
      continue;
    column.clock = kind == Kind::clock || kind == Kind::date;
    kept.push_back(std::move(column));
  }
  table.columns = std::move(kept);
}

}  // namespace

void read_rows(const Sheet& sheet, table::Table& table) {
  std::vector<ColumnReader> readers;
  for (std::size_t i = 0; i < sheet.formats.size(); ++i) readers.emplace_back(sheet, i);
  const std::size_t last = last_row(sheet);
  const auto above = sheet.lines.begin() + static_cast<std::ptrdiff_t>(sheet.first_row);
  std::size_t blanks = 0;
  table.empty_rows.assign(leading_empty_rows(sheet, table.columns.back().name), 0);
  for (std::size_t line = sheet.first_row; line < sheet.lines.size(); ++line) {
    if (is_comment(sheet.lines[line])) continue;
    if (sheet.is_blank(line)) {
      blanks += line < last ? 1 : 0;
      if (line < last && is_empty_row(sheet, line)) table.empty_rows.push_back(table.lines.size());
      continue;
    }
    const Cells cells = sheet.cells(line);
    const bool starts_with_word = !cells[0].empty() && words::is_letter(cells[0][0]) && !marks_missing(cells[0]);
    if (line > last && (starts_with_word || sheet.lines[line].find_first_of("0123456789") == std::string_view::npos)) {
      table.notes.push_back(
          fmt::format("the samples end before line {}, {}", line + 1, words::quoted(sheet.lines[line])));
      break;
    }
    const bool repeats_headings = starts_with_word && std::find(sheet.lines.begin(), above, sheet.lines[line]) != above;
    if (!repeats_headings) add_row(sheet, line, cells, readers, table);
  }
  if (table.lines.empty())
    throw InputError(sheet.path + ": it holds no rows of numbers; export the samples as text again");
  refuse_interleaved(sheet, table);
  keep_numbers(sheet, table);
  if (blanks > 0 && table.columns.size() == 1) {
    table.notes.push_back(
        fmt::format("{} empty line(s) among the samples are skipped; NaN would mark a missing sample", blanks));
  }
}

}  // namespace rhythmlab::text
