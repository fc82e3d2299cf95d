#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/recording/table/time_names.hpp"
#include "framework/recording/text/sheet.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::text {
namespace {

/// The first line from `line` on that is neither blank nor a comment.
std::size_t next_filled(const Sheet& sheet, std::size_t line) {
  while (line < sheet.lines.size() && (sheet.is_blank(line) || is_comment(sheet.lines[line]))) ++line;
  return std::min(line, sheet.lines.size());
}

std::size_t next_row(const Sheet& sheet, std::size_t line) {
  while (line < sheet.lines.size() && !sheet.is_row(line)) ++line;
  return std::min(line, sheet.lines.size());
}

/// A line that holds one value, once or for each column.
struct Bare {
  std::string_view text;  ///< empty if the line is not such a one
  double value = missing;
  std::size_t copies = 0;
};

Bare bare_value(const Sheet& sheet, std::size_t line) {
  if (line >= sheet.lines.size()) return {};
  Cells cells = sheet.cells(line);
  std::erase(cells, std::string_view());
  if (cells.empty() || !is_value(kind_of(cells[0])) || !std::equal(cells.begin() + 1, cells.end(), cells.begin()))
    return {};
  const double with_point = parse_number(cells[0], '.').value_or(missing);
  return {cells[0], parse_number(cells[0], sheet.formats[0].decimal).value_or(with_point), cells.size()};
}

/// The samples of the first column, by which a bare number is told from one of them.
class Samples {
 public:
  explicit Samples(const Sheet& sheet) : are_numbers_(sheet.formats[0].kind == Kind::number) {
    for (const std::size_t line : sheet.probes) {
      const Cells cells = sheet.cells(line);
      const double value = cells.empty() ? missing : parse_number(cells[0], sheet.formats[0].decimal).value_or(missing);
      if (std::isnan(value)) continue;
      least_ = std::min(least_, value);
      most_ = std::max(most_, value);
      any_mark_ = any_mark_ || has_mark(cells[0]);
      wholes_ += value == std::floor(value) ? 1 : 0;
      ++count_;
    }
  }

  bool is_start_time(const Bare& bare) const {
    const bool date = !bare.text.empty() && std::isnan(bare.value);
    return are_numbers_ && (date || (bare.value > 1e9 && bare.value > 100 * std::max(-least_, most_)));
  }
  bool lies_outside(const Bare& bare) const { return std::abs(bare.value - (least_ + most_) / 2) > most_ - least_; }
  bool stands_out(const Bare& bare) const {
    const bool whole = bare.value == std::floor(bare.value);
    return bare.copies > 1 || lies_outside(bare) || (has_mark(bare.text) && !any_mark_) ||
           (whole && 5 * wholes_ < count_);
  }

 private:
  static bool has_mark(std::string_view text) { return text.find_first_of(".,") != std::string_view::npos; }

  bool are_numbers_;
  double least_ = HUGE_VAL;
  double most_ = -HUGE_VAL;
  bool any_mark_ = false;
  std::size_t wholes_ = 0;
  std::size_t count_ = 0;
};

bool may_be_rate(const Bare& bare) { return bare.value > 1e-3 && bare.value < 1e6; }

/// A row or two with more text below are settings, if something else shows it too. Otherwise the text is a fault.
std::size_t skip_settings(const Sheet& sheet, const Samples& samples, std::size_t first) {
  std::size_t last = first;
  std::size_t text = next_filled(sheet, first + 1);
  if (text < sheet.lines.size() && sheet.is_row(text)) text = next_filled(sheet, (last = text) + 1);
  const std::size_t resumed = next_row(sheet, text);
  if (resumed == text || resumed == sheet.lines.size() || is_value(kind_of(sheet.cells(text)[0]))) return first;
  const bool at_top = next_filled(sheet, 0) == first;
  const bool named =
      first > 0 && words::contains_any(words::lower(sheet.lines[first - 1]), {"rate", "freq", "interval"});
  const bool shown = sheet.is_blank(last + 1) || named || (at_top && sheet.least_cells > 1) ||
                     samples.is_start_time(bare_value(sheet, first)) || samples.is_start_time(bare_value(sheet, last));
  return shown ? resumed : first;
}

bool has_numbers_after_first(const Cells& cells) {
  const auto is_number = [](std::string_view cell) { return kind_of(cell) == Kind::number; };
  const std::size_t width = filled_width(cells);
  return width > 1 && std::all_of(cells.data() + 1, cells.data() + width, is_number);
}

/// A row of numbers but for its first cell, which has digits too, or stands right below the heading of the time.
bool has_faulty_start(const Sheet& sheet, std::size_t line, const Cells& cells) {
  if (!has_numbers_after_first(cells)) return false;
  const std::size_t width = filled_width(cells);
  const Cells above = line > 0 ? sheet.cells(line - 1) : Cells();
  const bool below_heading =
      filled_width(above) == width && table::may_mean_time(above[0]) && kind_of(above[1]) == Kind::word;
  return below_heading || (width > 2 && cells[0].find_first_of("0123456789") != nowhere);
}

/// Whether a line that is no row is meant as one, so that its fault must be reported.
bool is_faulty_row(const Sheet& sheet, std::size_t line) {
  if (sheet.is_blank(line) || is_comment(sheet.lines[line])) return false;
  const Cells cells = sheet.cells(line);
  const bool starts_as_row =
      !cells.empty() && is_value(kind_of(cells[0])) && kind_of(cells[0]) == sheet.formats[0].kind;
  if (cells.size() >= sheet.least_cells) {
    return (starts_as_row || has_faulty_start(sheet, line, cells)) && rates_in(sheet.lines[line], '.').empty();
  }
  // A short line of numbers is a bare number, unless it is already below the headings.
  return starts_as_row && line > 0 && sheet.cells(line - 1).size() >= sheet.least_cells &&
         !is_comment(sheet.lines[line - 1]) && filled_width(sheet.cells(line - 1)) > 1 &&
         bare_value(sheet, line - 1).text.empty() &&
         sheet.lines[line - 1].find_first_of(":=") == std::string_view::npos;
}

/// "Gain,2,2" right above three columns may be a setting, or a row whose first cell is damaged.
void note_labelled_row(const Sheet& sheet, std::size_t line, table::Table& table) {
  const Cells cells = sheet.cells(line);
  if (filled_width(cells) != sheet.formats.size() || !has_numbers_after_first(cells)) return;
  if (is_comment(sheet.lines[line]) || !rates_in(sheet.lines[line], '.').empty()) return;
  table.notes.push_back(fmt::format("line {} starts with {}, so its numbers are not taken as samples", line + 1,
                                    words::quoted(cells[0])));
}

/// A start time with the rate just below or above it, as wrist devices write them.
void read_start_and_rate(Sheet& sheet, const Samples& samples, std::optional<double> users_rate, table::Table& table) {
  std::size_t start = next_filled(sheet, 0);
  while (start <= sheet.first_row + 1 && start < sheet.lines.size() && !samples.is_start_time(bare_value(sheet, start)))
    ++start;
  if (start > sheet.first_row + 1 || start == sheet.lines.size()) return;
  const std::size_t line =
      start > 0 && may_be_rate(bare_value(sheet, start - 1)) ? start - 1 : next_filled(sheet, start + 1);
  const Bare rate = bare_value(sheet, line);
  if (start > sheet.first_row && line > start) return;
  sheet.first_row = std::max(sheet.first_row, start + 1);
  if (!may_be_rate(rate)) return;
  if (line < sheet.first_row || users_rate == rate.value || samples.stands_out(rate)) {
    table.stated_rate = rate.value;
    table.notes.push_back(
        fmt::format("line {} is taken as the start time, and line {} as the rate", start + 1, line + 1));
    sheet.first_row = std::max(sheet.first_row, line + 1);
  } else {
    table.rate_hint = fmt::format("line {} holds the bare number {}, which may be it", line + 1, rate.text);
    table.notes.push_back(
        fmt::format("line {} is taken as the start time, and line {} as a sample", start + 1, line + 1));
  }
}

/// One number alone could be anything, so it is the rate only if the user gives the same.
void read_lone_number(Sheet& sheet, const Samples& samples, std::optional<double> users_rate, table::Table& table) {
  for (std::size_t line = 0; line <= sheet.first_row && line < sheet.lines.size(); ++line) {
    const Bare bare = bare_value(sheet, line);
    const bool padded =
        line == sheet.first_row && sheet.formats.size() > 1 && bare.copies == 1 && line == next_filled(sheet, 0);
    const bool outlier = sheet.probes.size() >= 20 && samples.lies_outside(bare);  // fewer do not show their range
    const bool apart = line < sheet.first_row || outlier || (padded && users_rate == bare.value);
    if (!may_be_rate(bare) || !apart) continue;
    table.rate_hint = fmt::format("line {} holds the bare number {}, which may be it", line + 1, bare.text);
    if (line == sheet.first_row && users_rate == bare.value) {
      table.notes.push_back(fmt::format("line {} is taken as the rate, not as a sample", line + 1));
      ++sheet.first_row;
    }
    return;
  }
}

/// The headings 0, 1, 2 that a data frame has by default, above numbers that are not whole.
bool is_numbered_heading(const Sheet& sheet, std::size_t line) {
  const Cells cells = sheet.cells(line);
  const std::size_t lead = cells[0].empty() ? 1 : 0;
  for (std::size_t i = lead; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i - lead)) return false;
  }
  if (cells.size() < 2 || line + 1 == sheet.lines.size()) return false;
  const Cells next = sheet.cells(line + 1);
  const auto fractional = [](std::string_view cell) { return cell.find('.') != std::string_view::npos; };
  return lead == 1 ? !next.empty() && next[0] == "0"
                   : cells.size() > 2 && std::all_of(next.begin(), next.end(), fractional);
}

}  // namespace

void find_first_row(Sheet& sheet, std::optional<double> users_rate, table::Table& table) {
  const Samples samples(sheet);
  std::size_t first = next_row(sheet, 0);
  if (first == sheet.lines.size()) first = sheet.probes[0];
  for (std::size_t resumed = 0; (resumed = skip_settings(sheet, samples, first)) != first; first = resumed) {
    table.notes.push_back(fmt::format("the numbers in line {} are taken as settings, not as samples", first + 1));
  }
  while (first > 0 && is_faulty_row(sheet, first - 1)) --first;
  if (first > 0) note_labelled_row(sheet, first - 1, table);
  if (sheet.is_row(first) && is_numbered_heading(sheet, first)) {
    table.notes.push_back(fmt::format("line {} only numbers the columns, and is left out", first + 1));
    sheet.lines[first++] = {};
  }
  sheet.first_row = first;
  read_start_and_rate(sheet, samples, users_rate, table);
  if (!table.stated_rate) read_lone_number(sheet, samples, users_rate, table);
}

}  // namespace rhythmlab::text
