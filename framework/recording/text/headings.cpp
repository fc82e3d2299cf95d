#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "framework/recording/table/time_names.hpp"
#include "framework/recording/text/labels.hpp"
#include "framework/recording/text/sheet.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::text {
namespace {

using Names = std::vector<std::string>;

/// Headings above columns of spaces: "Time (s)" is one, and where two spaces separate, so is "Lead II".
Names spaced_headings(std::string_view line, std::size_t width) {
  const Cells pieces = split_cells(line, ' ');
  for (const bool by_wide_gaps : {false, true}) {
    Names names;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const bool close = i > 0 && pieces[i].begin() == pieces[i - 1].end() + 1 && *pieces[i - 1].end() == ' ';
      const bool bracket = pieces[i].starts_with('(') || pieces[i].starts_with('[');
      if (close && pieces.size() > width && (bracket || by_wide_gaps)) {
        names.back().append(" ").append(pieces[i]);
      } else {
        names.emplace_back(pieces[i]);
      }
    }
    if (names.size() == width) return names;
  }
  return {pieces.begin(), pieces.end()};
}

/// Headings may have another separator than the samples below them.
Names split_headings(std::string_view text, char separator, std::size_t width) {
  const Cells cells = split_cells(text, separator);
  Names names = separator == ' ' ? spaced_headings(text, width) : Names(cells.begin(), cells.end());
  const std::size_t enough = width == 2 ? 2 : width - 1;
  for (const char other : {',', ';', '\t'}) {
    const Cells again = split_cells(text, other);
    if (names.size() < enough && again.size() == width) names.assign(again.begin(), again.end());
  }
  return names;
}

/// Numbers are names only after a time column, as in "time,1,2".
bool are_names(const Names& names, std::size_t width) {
  const auto numbers = std::ranges::count_if(names, [](const std::string& name) { return is_value(kind_of(name)); });
  if (numbers + std::ranges::count(names, std::string()) == std::ssize(names)) return false;
  return numbers == 0 || (width >= 3 && table::may_mean_time(names[0])) || words::lower(names[0]) == "time";
}

/// The line's cells, if it can be a row of names or units; otherwise nothing.
Names headings_in(const Sheet& sheet, std::size_t line) {
  const std::size_t width = sheet.formats.size();
  std::string_view text = sheet.lines[line];
  const bool commented = is_comment(text) && sheet.cells(line)[0] != "#";
  if (commented || (is_comment(text) && sheet.separator == ' '))
    text.remove_prefix(std::min(text.find_first_not_of("#%/ "), text.size()));
  if (sheet.is_blank(line) || is_labelled_line(text, width)) return {};

  Names names = split_headings(text, sheet.separator, width);
  if (!are_names(names, width)) return {};
  const std::size_t named = names.size() - static_cast<std::size_t>(std::ranges::count(names, std::string()));
  if (width == 1)
    return named == 1 && !names[0].empty() && (!commented || words::split(text).size() < 3) ? names : Names();

  // R leaves out the heading of its row numbers.
  const Cells row = sheet.first_row < sheet.lines.size() ? sheet.cells(sheet.first_row) : Cells();
  if (names.size() + 1 == width && !row.empty() && row[0] == "1" && (named > 1 || text.starts_with('"')))
    names.insert(names.begin(), "");
  const bool fits = sheet.separator == ' ' ? names.size() == width
                                           : names.size() >= sheet.least_cells && (!commented || named <= width);
  const bool is_title = named == 1 && !names[0].empty() && !is_unit(names[0]);
  return fits && !is_title ? names : Names();
}

bool is_units_row(const Names& row, const Names& above) {
  const auto units = std::count_if(row.begin(), row.end(), [](const std::string& cell) { return is_unit(cell); });
  const auto filled = std::count_if(row.begin(), row.end(), [](const std::string& cell) { return !cell.empty(); });
  return 2 * units > filled || (is_unit(row[0]) && table::says_time(above[0]));
}

/// A row such as RAW, CAL, CAL says something of each column, but names none.
bool holds_tags(const Names& row, const Names& above) {
  const auto distinct = [](const Names& names) { return std::set(names.begin(), names.end()).size(); };
  const auto says_time = [](const std::string& name) { return table::says_time(name); };
  if (row.size() > 1 && distinct(row) == 1) return true;
  const auto filled = row.size() - static_cast<std::size_t>(std::ranges::count(row, std::string()));
  return distinct(row) < filled && distinct(row) <= distinct(above) && std::ranges::none_of(row, says_time) &&
         std::ranges::any_of(above, says_time);
}

/// Decimal commas between separating commas double the number of cells.
void refuse_split_numbers(const Sheet& sheet) {
  if (sheet.separator != ',' || sheet.first_row == 0 || sheet.first_row >= sheet.lines.size()) return;
  const Cells above = sheet.cells(sheet.first_row - 1);
  const auto is_word = [](std::string_view cell) { return kind_of(cell) == Kind::word; };
  const auto has_point = [&](std::size_t line) { return sheet.lines[line].find('.') != std::string_view::npos; };
  if (above.size() < 2 || above.size() >= sheet.formats.size() || 2 * above.size() < sheet.formats.size() ||
      !std::all_of(above.begin(), above.end(), is_word) ||
      std::any_of(sheet.probes.begin(), sheet.probes.end(), has_point)) {
    return;
  }
  throw option_error("decimal", fmt::format("{}: {} headings stand above {} cells, so commas seem to serve as decimal "
                                            "marks too; export with semicolons, or if they do not, give '.' with {{}}",
                                            sheet.place(sheet.first_row - 1), above.size(), sheet.formats.size()));
}

}  // namespace

void read_headings(Sheet& sheet, const std::string& decimal, table::Table& table) {
  // The rows that may be headings, the nearest to the samples first.
  std::vector<Names> rows;
  for (std::size_t line = sheet.first_row, looked = 0; line > 0 && looked < 8 && rows.size() < 3; --line) {
    looked += sheet.is_blank(line - 1) ? 0 : 1;
    if (Names names = headings_in(sheet, line - 1); !names.empty()) rows.push_back(std::move(names));
  }
  Names units;
  if (rows.size() > 1 && is_units_row(rows[0], rows[1])) {
    units = std::move(rows[0]);
    rows.erase(rows.begin());
  }
  const bool are_tags = rows.size() > 1 && holds_tags(rows[0], rows[1]);
  Names names = rows.empty() ? Names() : rows[are_tags ? 1 : 0];
  while (!names.empty() && names.back().empty()) names.pop_back();
  if (names.empty() && decimal != ".") refuse_split_numbers(sheet);

  if (names.size() > sheet.formats.size())
    sheet.formats.resize(names.size(), {Kind::empty, sheet.formats.back().decimal, true});
  table.columns.resize(sheet.formats.size());
  for (std::size_t i = 0; i < names.size(); ++i) set_heading(table.columns[i], names[i]);
  for (std::size_t i = 0; i < std::min(units.size(), table.columns.size()); ++i) set_units(table.columns[i], units[i]);
  read_labelled_lines(sheet, table);
}

}  // namespace rhythmlab::text
