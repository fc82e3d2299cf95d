#include <algorithm>

#include "framework/recording/bytes.hpp"
#include "framework/recording/text/channel_list.hpp"
#include "framework/recording/text/encoding.hpp"
#include "framework/recording/text/sheet.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab {
namespace text {
namespace {

/// Joins the lines of a quoted cell that has line ends in it. The later ones become comments, to keep the numbering.
void join_quoted_lines(std::vector<std::string_view>& lines) {
  const auto unbalanced = [](std::string_view line) { return std::count(line.begin(), line.end(), '"') % 2 == 1; };
  for (std::size_t first = 0; first < lines.size(); ++first) {
    if (!unbalanced(lines[first]) || is_comment(lines[first])) continue;
    const std::size_t open = lines[first].rfind('"');
    if (open > 0 && std::string_view(",;\t\"").find(lines[first][open - 1]) == std::string_view::npos) continue;
    for (std::size_t last = first + 1; last < std::min(lines.size(), first + 6); ++last) {
      if (!unbalanced(lines[last])) continue;
      lines[first] = {lines[first].begin(), lines[last].end()};
      while (first < last) lines[++first] = "#";
      break;
    }
  }
}

/// A few very long rows are one channel each. Returns the text with a column for each, or nothing for any other shape.
std::string transposed(const Sheet& sheet) {
  std::vector<Cells> rows;
  for (std::size_t line = 0; line < sheet.lines.size() && rows.size() <= 16; ++line) {
    if (!sheet.is_blank(line) && !is_comment(sheet.lines[line])) rows.push_back(sheet.cells(line));
  }
  const std::size_t length = rows.empty() ? 0 : filled_width(rows[0]);
  const auto is_channel = [&](const Cells& row) {
    return filled_width(row) == length && kind_of(row[length - 1]) != Kind::word;
  };
  if (rows.size() > 16 || length < 50 || !std::all_of(rows.begin(), rows.end(), is_channel)) return {};
  std::string text;
  for (std::size_t i = 0; i < length; ++i) {
    for (const Cells& row : rows)
      text.append(row[i].empty() ? "NaN" : row[i]).append(&row == &rows.back() ? "\n" : "\t");
  }
  return text;
}

}  // namespace

table::Table parse_table(std::string bytes, const std::string& path, const Source& source) {
  if (!words::is_one_of(source.decimal, {"", ".", ","})) throw option_error("decimal", "{} must be '.' or ','");
  const std::string decoded = with_plain_numbers(decode(std::move(bytes), path));
  table::Table table{.path = path, .format = "text"};
  Sheet sheet{path, split_lines(decoded), decoded.ends_with('\n')};
  join_quoted_lines(sheet.lines);
  const std::vector<table::Column> listed = take_channel_list(sheet);
  find_separator(sheet, source.decimal);

  const std::string turned = transposed(sheet);
  if (!turned.empty()) {
    table.notes.emplace_back("each row is taken as a channel, so the numbers of lines here count columns");
    sheet = {path, split_lines(turned)};
    find_separator(sheet, source.decimal);
  }
  find_formats(sheet, source.decimal);
  find_first_row(sheet, source.rate, table);
  read_headings(sheet, source.decimal, table);
  name_listed_channels(listed, table);
  read_stated_rate(sheet, table);
  read_rows(sheet, table);
  return table;
}

}  // namespace text

std::unique_ptr<Reader> open_text(const std::string& path, const Source& source) {
  return table::open_table(text::parse_table(read_bytes(path), path, source), source);
}

}  // namespace rhythmlab
