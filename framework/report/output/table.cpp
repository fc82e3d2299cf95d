#include "framework/report/output/table.hpp"

#include <algorithm>
#include <cstring>

#include "framework/recording/words.hpp"
#include "framework/report/output/rounding.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

/// Columns that are mostly numbers, with or without their uncertainty, are set to the right.
bool is_numeric(const Table& table, std::size_t column) {
  int balance = 0;
  for (const Row& row : table.rows) {
    const std::string& cell = row[column];
    if (!cell.empty() && cell != "–") balance += is_number(cell.substr(0, cell.find(' '))) ? 1 : -1;
  }
  return balance > 0;
}

/// `show` is given each cell and its column.
template <class Show>
std::string written_row(const Row& row, const char* open, const char* separator, const char* close, const Show& show) {
  std::string text = open;
  for (std::size_t column = 0; column < row.size(); ++column) {
    text += (column == 0 ? "" : separator) + show(row[column], column);
  }
  return text + close;
}

template <class Show>
std::string written_rows(const Table& table, const char* open, const char* separator, const char* close,
                         const Show& show) {
  std::string text;
  for (const Row& row : table.rows) text += written_row(row, open, separator, close, show);
  return text;
}

std::vector<bool> numeric_columns(const Table& table) {
  std::vector<bool> numeric;
  for (std::size_t column = 0; column < table.header.size(); ++column) numeric.push_back(is_numeric(table, column));
  return numeric;
}

}  // namespace

Table transposed(const Table& table) {
  Table result;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    Row& turned = column == 0 ? result.header : result.rows.emplace_back();
    turned.push_back(table.header[column]);
    for (const Row& row : table.rows) turned.push_back(row[column]);
  }
  return result;
}

std::string to_terminal(const Table& table) {
  const std::vector<bool> numeric = numeric_columns(table);
  std::vector<std::size_t> widths;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    widths.push_back(text_width(table.header[column]));
    for (const Row& row : table.rows) widths.back() = std::max(widths.back(), text_width(row[column]));
  }
  const auto pad = [&](const std::string& cell, std::size_t column) {
    const std::string padding(widths[column] - text_width(cell), ' ');
    return numeric[column] ? padding + cell : cell + (column + 1 < widths.size() ? padding : "");
  };
  return written_row(table.header, "", "  ", "\n", pad) + written_rows(table, "", "  ", "\n", pad);
}

std::string to_csv(const Table& table) {
  const auto field = [](const std::string& cell, std::size_t) { return csv_field(cell); };
  return written_row(table.header, "", ",", "\n", field) + written_rows(table, "", ",", "\n", field);
}

std::string to_json(const Table& table) {
  const auto member = [&](const std::string& cell, std::size_t column) {
    const std::string& key = table.header[column];
    const bool is_name = words::is_one_of(key, {"filter", "channel", "data.file", "data.record"});
    const bool numeric = is_number(cell) && !is_name;
    return json_string(key) + ": " + (cell.empty() ? "null" : numeric ? exact(number_in(cell)) : json_string(cell));
  };
  std::string objects = written_rows(table, "\n  {", ", ", "},", member);
  if (!objects.empty()) objects.pop_back();
  return "[" + objects + "\n]\n";
}

std::string to_markdown(const Table& table) {
  const std::vector<bool> numeric = numeric_columns(table);
  const auto cell = [](const std::string& text, std::size_t) { return markdown_text(text); };
  const auto rule = [&](const std::string&, std::size_t column) {
    return std::string(numeric[column] ? "--:" : "---");
  };
  return written_row(table.header, "| ", " | ", " |\n", cell) + written_row(table.header, "|", "|", "|\n", rule) +
         written_rows(table, "| ", " | ", " |\n", cell);
}

std::string to_html(const Table& table) {
  const std::vector<bool> numeric = numeric_columns(table);
  const auto element = [&](const std::string& tag) {
    return [&numeric, tag](const std::string& cell, std::size_t column) {
      return "<" + tag + (numeric[column] ? " class=\"number\">" : ">") + html_text(cell) + "</" + tag + ">";
    };
  };
  return "<div class=\"table\"><table>\n" +
         written_row(table.header, "<thead><tr>", "", "</tr></thead>\n", element("th")) +
         written_rows(table, "<tr>", "", "</tr>\n", element("td")) + "</table></div>\n";
}

std::string to_latex(const Table& table) {
  std::string alignment;
  for (const bool numeric : numeric_columns(table)) alignment += numeric ? 'r' : 'l';
  const auto cell = [](const std::string& text, std::size_t) {
    // \toprule and \midrule would take a leading parenthesis for an argument.
    return (text.starts_with('(') ? "{}" : "") + latex_text(text);
  };
  return "\\begin{tabular}{" + alignment + "}\n\\toprule\n" + written_row(table.header, "", " & ", " \\\\\n", cell) +
         "\\midrule\n" + written_rows(table, "", " & ", " \\\\\n", cell) + "\\bottomrule\n\\end{tabular}\n";
}

Table from_csv(const std::string& text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";  // a spreadsheet may have saved the file
  Table table;
  Row row(1);
  bool quoted = false;
  for (std::size_t i = text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"' && !(quoted && text[i + 1] == '"')) {
      quoted = !quoted;
    } else if (quoted || std::strchr(",\r\n", letter) == nullptr) {
      row.back() += letter;
      if (letter == '"') ++i;
    } else if (letter == ',') {
      row.emplace_back();
    }
    if ((letter == '\n' && !quoted) || i + 1 == text.size()) {
      for (std::string& cell : row) {
        if (cell.size() > 1 && cell[0] == '\'' && std::strchr("=+-@", cell[1]) != nullptr) cell.erase(0, 1);
      }
      if (row != Row(1)) (table.header.empty() ? table.header : table.rows.emplace_back()) = row;
      row = Row(1);
    }
  }
  return table;
}

}  // namespace rhythmlab::report
