#pragma once

#include <optional>

#include "framework/recording/table/time_column.hpp"

namespace rhythmlab::table {

/// Orders the rows, and puts the signals on the even grid of the time column. Returns the rate that it shows, or 0 if
/// it shows none. Throws InputError if the stamps run backwards or jump far ahead.
double apply_time_stamps(Table& table, const TimeColumn& time, std::optional<double> stated_rate);

}  // namespace rhythmlab::table
