#include "framework/recording/table/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "framework/recording/table/clocks.hpp"
#include "framework/recording/table/time_stamps.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::table {
namespace {

class TableReader : public Reader {
 public:
  std::vector<double> read(std::size_t channel, std::size_t first, std::size_t count) override {
    return {values[channel].data() + first, values[channel].data() + first + count};
  }
  std::vector<std::vector<double>> values;
};

std::string title(const Table& table, std::size_t index) {
  const std::string& name = table.columns[index].name;
  return name.empty() ? fmt::format("column {}", index) : words::quoted(name);
}

/// With no time column to say otherwise, a row of empty cells holds the place of a sample, unless every row has one.
void restore_empty_rows(Table& table) {
  const std::vector<std::size_t>& empty = table.empty_rows;
  const std::size_t rows = table.columns[0].values.size();
  const bool double_spaced = rows > 3 && empty.size() + 1 >= rows && std::ranges::adjacent_find(empty) == empty.end();
  if (empty.empty() || double_spaced) return;
  for (Column& column : table.columns) {
    std::vector<double> values(rows + empty.size(), missing);
    for (std::size_t row = 0, before = 0; row < rows; ++row) {
      while (before < empty.size() && empty[before] <= row) ++before;
      values[row + before] = column.values[row];
    }
    column.values = std::move(values);
  }
  table.notes.push_back(fmt::format("{} row(s) of empty cells are taken as missing samples", empty.size()));
}

double settle_rate(Table& table, const TimeColumn& time, const Source& source) {
  if (!time.index) restore_empty_rows(table);
  const double measured =
      time.index ? apply_time_stamps(table, time, source.rate ? source.rate : table.stated_rate) : 0;
  for (const std::optional<double>& stated : {source.rate, table.stated_rate}) {
    if (stated && (measured == 0 || std::abs(measured / *stated - 1) < 0.01)) return *stated;
  }
  if (!(measured > 1e-9 && measured < 1e12)) {
    const std::string cause =
        time.index ? title(table, *time.index) + " does not give the time in seconds" : "no time column";
    throw option_error("rate", fmt::format("{}: {}, so the sampling rate is unknown; give it with {{}}{}", table.path,
                                           cause, table.rate_hint.empty() ? "" : "; " + table.rate_hint));
  }
  if (table.stated_rate) {
    table.notes.push_back(
        fmt::format("the file states {:g} Hz, but its times show {:g} Hz", *table.stated_rate, measured));
  }
  std::string note = fmt::format("the rate is from the times in {}", title(table, *time.index));
  if (time.unit_assumed) {
    const double unit = *time.unit;
    const char* name = unit == 1      ? "seconds"
                       : unit == 1e-3 ? "milliseconds"
                       : unit == 1e-6 ? "microseconds"
                                      : "nanoseconds";
    note += fmt::format(", taken as {}; if they are not, give --time-unit", name);
  }
  table.notes.push_back(note);
  return measured;
}

void add_channels(Table& table, const Source& source, TableReader& reader) {
  const TimeColumn time = find_time_column(table, source);
  if (std::find(time.is_signal.begin(), time.is_signal.end(), true) == time.is_signal.end()) {
    throw InputError(table.path + ": it holds times, but no column of numbers beside them; export the samples too");
  }
  const double rate = settle_rate(table, time, source);
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    if (time.is_signal[i]) {
      reader.outline.channels.push_back({column.name, column.units, rate, 0, column.values.size()});
      reader.values.push_back(std::move(column.values));
    } else if (i != time.index || !time.unit) {
      table.notes.push_back(title(table, i) + " counts time or samples, and is not a channel");
    }
  }
  reader.outline.notes.insert(reader.outline.notes.end(), table.notes.begin(), table.notes.end());
}

}  // namespace

std::unique_ptr<Reader> open_table(Table table, const Source& source) {
  auto reader = std::make_unique<TableReader>();
  reader->rows_named = source.rows.size() == table.columns.size();
  for (std::size_t i = 0; reader->rows_named && i < source.rows.size(); ++i) table.columns[i].name = source.rows[i];
  reader->outline.format = table.format;
  reader->outline.files = {table.path};
  reader->outline.notes = std::exchange(table.notes, {});

  std::vector<Table> parts = source.time_column.empty() ? split_by_clock(table) : std::vector<Table>();
  if (parts.empty()) parts.push_back(std::move(table));
  for (Table& part : parts) add_channels(part, source, *reader);
  return reader;
}

}  // namespace rhythmlab::table
