#include "framework/recording/table/time_stamps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>

#include "framework/recording/table/even_grid.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::table {
namespace {

/// Keeps only the rows listed, in that order.
void keep_rows(Table& table, const std::vector<std::size_t>& rows) {
  const auto keep = [&](auto& values) {
    auto all = std::move(values);
    values.clear();
    for (const std::size_t row : rows) values.push_back(all[row]);
  };
  for (Column& column : table.columns) keep(column.values);
  if (!table.lines.empty()) keep(table.lines);
}

/// A device's counter of some bits starts again after its largest value.
void unwrap_counter(std::vector<double>& counts) {
  double modulus = 0;
  for (const double count : counts) modulus = std::fmax(modulus, count + 1);
  if (modulus < 16 || modulus > 1e15 || !std::has_single_bit(static_cast<std::uint64_t>(modulus))) return;
  double turns = 0, previous = -HUGE_VAL;
  for (double& count : counts) {
    if (std::isnan(count)) continue;
    turns += count < previous ? 1 : 0;
    previous = count;
    count += turns * modulus;
  }
}

/// Leaves the rows with stamps that rise, but for jitter. Throws if they cannot be put so.
void order_rows(Table& table, std::size_t time) {
  const std::vector<double>& stamps = table.columns[time].values;
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < stamps.size(); ++row) {
    if (std::abs(stamps[row]) < 1e30) rows.push_back(row);
  }
  if (rows.size() < stamps.size()) {
    const auto first = std::find_if(stamps.begin(), stamps.end(), [](double x) { return !(std::abs(x) < 1e30); });
    const std::string place = table.place(static_cast<std::size_t>(first - stamps.begin()));
    if (10 * rows.size() < 9 * stamps.size()) {
      throw option_error("time_column", place + ": many rows have no time; give --rate, and 'none' with {}");
    }
    table.notes.push_back(
        fmt::format("{} rows with no time are left out; the first is at {}", stamps.size() - rows.size(), place));
  }
  const auto later = [&](std::size_t a, std::size_t b) { return stamps[a] > stamps[b]; };
  if (later(rows.front(), rows.back()) && std::is_sorted(rows.begin(), rows.end(), later)) {
    std::reverse(rows.begin(), rows.end());
    table.notes.emplace_back("the newest row comes first, so the rows are reversed");
  }
  keep_rows(table, rows);

  std::vector<double> advances;
  for (std::size_t row = 1; row < stamps.size(); ++row) {
    if (stamps[row] > stamps[row - 1]) advances.push_back(stamps[row] - stamps[row - 1]);
  }
  // Jitter that can turn the clock back does so often. One step back alone is a fault, or rows out of order.
  const auto back = std::inner_product(stamps.begin() + 1, stamps.end(), stamps.begin(), 0U, std::plus(), std::less());
  const double allowed = back >= 3 && !advances.empty() ? 3 * median(advances) : 0;
  for (std::size_t row = 1; row < stamps.size(); ++row) {
    if (stamps[row - 1] - stamps[row] <= allowed) continue;
    throw option_error("time_column", table.place(row) +
                                          ": the time goes backwards; sort the rows or split the file "
                                          "there, or ignore the times: give --rate, and 'none' with {}");
  }
}

/// The rate with the fewest digits, or with the period of the fewest, that the stamps cannot tell from their own.
double round_rate(double rate, double precision) {
  for (int digits = 3; digits < 12; ++digits) {
    const auto rounded = [&](double x, int n) { return words::number(fmt::format("{:.{}g}", x, n)).value_or(x); };
    for (const double candidate : {rounded(rate, digits), 1 / rounded(1 / rate, digits - 1)}) {
      if (std::abs(candidate / rate - 1) <= precision + 1e-9) return candidate;
    }
  }
  return rate;
}

void note_gaps(const EvenGrid& grid, Table& table) {
  std::size_t gaps = 0, duplicates = 0, first_gap = 0, first_duplicate = 0;
  double lost = 0;
  for (std::size_t row = grid.positions.size() - 1; row > 0; --row) {
    const double step = grid.positions[row] - grid.positions[row - 1];
    if (!(step < 1e7 + 10 * static_cast<double>(grid.positions.size()) - lost)) {
      throw InputError(table.place(row) + ": the time jumps far ahead; correct it, or split the file there");
    }
    if (step > grid.longest_step) {
      ++gaps;
      lost += step - 1;
      first_gap = row;
    } else if (step == 0) {
      ++duplicates;
      first_duplicate = row;
    }
  }
  if (gaps > 0) {
    table.notes.push_back(fmt::format("{:.0f} samples are missing in {} gap(s); the first ends at {}", lost, gaps,
                                      table.place(first_gap)));
  }
  if (duplicates > 0) {
    table.notes.push_back(fmt::format("{} rows that repeat a time are left out; the first is at {}", duplicates,
                                      table.place(first_duplicate)));
  }
  if (grid.interpolated) table.notes.emplace_back("the times are uneven, so the values are interpolated linearly");
}

/// A computer stamps the samples of a packet as they arrive, all but at once, and then waits for the next packet.
/// Throws if that seems so, and no stated rate says how far apart the samples really are.
bool comes_in_bursts(Table& table, const TimeColumn& time, double fitted_rate, std::optional<double> stated_rate) {
  const std::vector<double>& stamps = table.columns[*time.index].values;
  const double unit = time.unit.value_or(1);
  const double mean_rate = static_cast<double>(stamps.size()) / ((stamps.back() - stamps.front()) * unit);
  if (fitted_rate < 4 * mean_rate) return false;
  if (stated_rate) {
    if (std::abs(*stated_rate / mean_rate - 1) > 0.35) return false;
    table.notes.emplace_back("the times come in bursts, so the rows are taken as consecutive samples");
    return true;
  }
  constexpr double longest_wait = 5;  // seconds; more is a pause in the recording
  std::size_t waits = 0;
  for (std::size_t row = 1; row < stamps.size(); ++row) {
    const double step = (stamps[row] - stamps[row - 1]) * unit;
    waits += step > 20 / mean_rate && step < longest_wait ? 1 : 0;
  }
  if (waits < 3) return false;
  throw option_error("rate", fmt::format("{}: the times come in bursts, at {:.3g} rows a second on average, so the "
                                         "sampling rate is unknown; give it with {{}}",
                                         table.path, mean_rate));
}

}  // namespace

double apply_time_stamps(Table& table, const TimeColumn& time, std::optional<double> stated_rate) {
  std::vector<double>& stamps = table.columns[*time.index].values;
  if (!time.unit) unwrap_counter(stamps);
  order_rows(table, *time.index);
  if (!(stamps.back() - stamps.front() > 1e-30)) return 0;
  EvenGrid grid = fit_even_grid(stamps);
  double rate = 0;
  if (time.unit) {
    const double fitted = 1 / (grid.period * *time.unit);
    if (comes_in_bursts(table, time, fitted, stated_rate)) return 0;
    // Large stamps, such as seconds since 1970, lose digits as doubles.
    rate = round_rate(fitted, grid.precision + 4e-16 * std::abs(stamps.back()) / (stamps.back() - stamps.front()));
    if (grid.interpolated) {
      for (double& position : grid.positions) position *= rate / fitted;
    }
  }
  note_gaps(grid, table);
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (time.is_signal[i]) table.columns[i].values = place_on_grid(grid, table.columns[i].values);
  }
  return rate;
}

}  // namespace rhythmlab::table
