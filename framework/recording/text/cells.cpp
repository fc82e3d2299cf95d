#include "framework/recording/text/cells.hpp"

#include <algorithm>
#include <string>

#include "framework/recording/text/stamps.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::text {
namespace {

bool separates(char c, char separator) { return c == separator || (separator == ' ' && c == '\t'); }

/// The quote that closes the one at `open`, if only spaces lie between it and the end of the cell.
std::size_t closing_quote(std::string_view line, std::size_t open, char separator) {
  const char quote = line[open];
  std::size_t close = line.find(quote, open + 1);
  while (close != nowhere && close + 1 < line.size() && line[close + 1] == quote) close = line.find(quote, close + 2);
  if (close == nowhere) return nowhere;
  std::size_t next = close + 1;
  while (next < line.size() && line[next] == ' ' && separator != ' ') ++next;
  return next == line.size() || separates(line[next], separator) ? close : nowhere;
}

/// The length of the mark for thousands with which the text starts, or 0.
std::size_t group_mark(std::string_view text, char decimal) {
  for (const std::string_view mark : {decimal == '.' ? "," : ".", " ", "'", "\u00a0", "\u202f", "\u2019"}) {
    if (text.starts_with(mark)) return mark.size();
  }
  return 0;
}

std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

}  // namespace

Cells split_cells(std::string_view line, char separator) {
  Cells cells;
  for (std::size_t at = 0; at <= line.size(); ++at) {
    while (at < line.size() && (line[at] == ' ' || (line[at] == '\t' && separator != '\t'))) ++at;
    if (separator == ' ' && at == line.size()) break;
    if (line.substr(at).starts_with("=\"")) ++at;  // how a spreadsheet is told to keep a cell as text
    const bool opens = at < line.size() && (line[at] == '"' || line[at] == '\'');
    const std::size_t close = opens ? closing_quote(line, at, separator) : nowhere;
    std::size_t end = close == nowhere ? at : close;
    while (end < line.size() && !separates(line[end], separator)) ++end;
    const std::string_view cell =
        words::trimmed(close == nowhere ? line.substr(at, end - at) : line.substr(at + 1, close - at - 1));
    // A spreadsheet adds its own quotes around single ones.
    const bool quoted_twice = cell.size() > 2 && cell.front() == '\'' && cell.back() == '\'';
    cells.push_back(quoted_twice ? cell.substr(1, cell.size() - 2) : cell);
    at = end;
  }
  return cells;
}

std::size_t filled_width(const Cells& cells) {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

bool is_comment(std::string_view line) {
  line = words::trimmed(line);
  if (line.starts_with('#')) return !marks_missing(line.substr(0, line.find_first_of(",;\t ")));
  return line.starts_with('%') || line.starts_with("//");
}

std::optional<double> parse_number(std::string_view cell, char decimal) {
  if (decimal == '.') {
    if (const std::optional<double> plain = words::number(cell)) return plain;
  }
  constexpr std::string_view minus = "\u2212";
  std::string plain;
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (cell.starts_with(minus) || cell.starts_with('-')) plain += '-';
  cell.remove_prefix(cell.starts_with(minus) ? minus.size() : cell.starts_with('-') || cell.starts_with('+') ? 1 : 0);

  const std::size_t first_group = leading_digits(cell);
  const bool may_group = first_group >= 1 && first_group <= 3 && cell[0] != '0';
  plain += cell.substr(0, first_group);
  cell.remove_prefix(first_group);
  while (const std::size_t mark = may_group ? group_mark(cell, decimal) : 0) {
    if (leading_digits(cell.substr(mark)) != 3) return std::nullopt;
    plain += cell.substr(mark, 3);
    cell.remove_prefix(mark + 3);
    if (cell.starts_with('e') || cell.starts_with('E')) return std::nullopt;
  }
  if (cell.starts_with(decimal)) {
    plain += '.';
    cell.remove_prefix(1);
  } else if (first_group == 0) {
    return std::nullopt;
  }
  return cell.find_first_of(".,") == nowhere ? words::number(plain.append(cell)) : std::nullopt;
}

bool marks_missing(std::string_view cell) {
  return cell.size() < 10 &&
         words::is_one_of(words::lower(cell),
                          {"nan",  "-nan", "+nan",    "na",      "n/a",     "n.a.",     "<na>",      "nat",
                           "null", "none", "missing", "-",       "--",      "---",      "\u2013",    "\u2014",
                           "?",    ".",    "inf",     "-inf",    "+inf",    "infinity", "-infinity", "-nan(ind)",
                           "#n/a", "#nv",  "#num!",   "#div/0!", "#value!", "\\n"});
}

Kind kind_of(std::string_view cell) {
  if (cell.empty()) return Kind::empty;
  if (parse_number(cell, '.') || parse_number(cell, ',')) return Kind::number;
  if (marks_missing(cell)) return Kind::absent;
  const std::optional<Stamp> stamp = parse_stamp(cell);
  return !stamp ? Kind::word : stamp->has_clock ? Kind::clock : Kind::date;
}

}  // namespace rhythmlab::text
