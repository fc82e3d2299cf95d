#include "framework/store/survey.hpp"

#include <algorithm>

#include "framework/signal/series.hpp"

namespace rhythmlab {
namespace {

/// The timing that covers them all, at the highest of their rates.
Timing covering(const std::vector<Timing>& timings) {
  std::vector<Timing> present = timings;
  std::erase_if(present, [](const Timing& timing) { return timing.length == 0; });
  Timing whole{std::ranges::max(present, {}, &Timing::rate).rate, std::ranges::min(present, {}, &Timing::start).start};
  for (const Timing& timing : present)
    whole.length = std::max(whole.length, first_column(timing, whole) + timing.length);
  return whole;
}

Survey::Dataset fit_dataset(Array array, Survey& survey) {
  std::vector<Timing> timings;
  for (const std::vector<Array>& form : survey.forms) {
    const Array* own = find_series(form, array.name);
    timings.push_back(own != nullptr ? own->timing : Timing{});
    if (own != nullptr) array.particles = std::max(array.particles, own->particles);
  }
  std::vector<Survey::Scale>& scales = survey.scales;
  const std::size_t scale = std::ranges::find(scales, timings, &Survey::Scale::by_form) - scales.begin();
  if (scale == scales.size()) {
    const bool ragged = std::ranges::count(timings, timings[0]) < std::ssize(timings);
    scales.push_back({scale == 0 ? "time" : "time_" + std::to_string(scale + 1), covering(timings), timings, ragged});
  }
  array.timing = scales[scale].whole;
  return {array, scale};
}

}  // namespace

Survey::Survey(std::span<const Key> keys, Group group, const Shelves& shelves) {
  // Only the latest forms are searched, which keeps this linear if every repeat has its own.
  constexpr std::size_t searched = 16;
  rows.reserve(keys.size());
  for (const Key key : keys) {
    Row& row = rows.emplace_back(Row{key, find_record(shelves, key)});
    unfinished = unfinished || !row.record;
    if (!row.record) continue;
    std::vector<Array> form = row.record.arrays(group);
    if (form.empty() && group >= Group::estimates && row.record.scores().failure) {
      row.record = {};
      continue;
    }
    row.form = std::find(forms.end() - std::min(searched, forms.size()), forms.end(), form) - forms.begin();
    if (row.form == forms.size()) forms.push_back(std::move(form));
  }
  for (const std::vector<Array>& form : forms) {
    for (const Array& array : form) {
      const auto same = [&](const Dataset& dataset) { return dataset.array.name == array.name; };
      if (std::ranges::none_of(datasets, same)) datasets.push_back(fit_dataset(array, *this));
    }
  }
}

const Array* Survey::whole_row(const Dataset& dataset, std::size_t row) const {
  const Array* own = rows[row].record ? find_series(forms[rows[row].form], dataset.array.name) : nullptr;
  return own != nullptr && own->size() == dataset.array.size() ? own : nullptr;
}

void Survey::read(const Dataset& dataset, std::size_t row, std::span<double> values) const {
  const auto& [key, record, form] = rows[row];
  if (const Array* own = whole_row(dataset, row)) return record.read(*own, values);

  std::ranges::fill(values, missing);
  const Array& whole = dataset.array;
  const Array* own = record ? find_series(forms[form], whole.name) : nullptr;
  if (own == nullptr) return;
  std::vector<double> stored(own->size());
  record.read(*own, stored);
  const std::size_t first = first_column(own->timing, whole.timing);
  for (std::size_t step = 0; step < own->timing.length; ++step) {
    std::copy_n(&stored[step * own->width()], own->width(), &values[(first + step) * whole.width()]);
  }
}

}  // namespace rhythmlab
