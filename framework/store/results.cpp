#include "framework/store/results.hpp"

#include <algorithm>
#include <cmath>

#include "framework/store/stock.hpp"
#include "framework/store/table.hpp"

namespace rhythmlab {

struct Results::State {
  explicit State(const std::string& path)
      : stock(path), layout(std::move(stock.latest())), table(layout, stock.shelves) {}

  /// Calls `take` with each array of the group that has that name, or with all, and its values.
  template <class Take>
  void read(std::size_t index, Group group, std::string_view label, std::size_t repeat, std::string_view name,
            Take take) const {
    if (index >= layout.points.size()) return;
    const FileLayout::Point& point = layout.points[index];
    const std::vector<Key>* keys = &point.data_keys;
    if (group >= Group::estimates) {
      const auto filter = std::ranges::find(point.filters, label, &FileLayout::Filter::label);
      if (filter == point.filters.end()) return;
      keys = &filter->keys;
    }
    if (repeat >= point.kept(*keys).size()) return;
    const Shelved record = find_record(stock.shelves, (*keys)[repeat]);
    if (!record) return;
    for (const Array& array : record.arrays(group)) {
      if (!name.empty() && array.name != name) continue;
      std::vector<double> values(array.size());
      record.read(array, values);
      take(array, values);
    }
  }

  std::vector<Series> series(std::size_t point, Group group, std::string_view label, std::size_t repeat,
                             std::string_view name) const {
    std::vector<Series> list;
    read(point, group, label, repeat, name, [&](const Array& array, std::vector<double>& values) {
      list.push_back({array.name, array.units, array.timing.rate, array.timing.start, std::move(values), array.angle});
    });
    return list;
  }

  Stock stock;
  FileLayout layout;
  TrialTable table;
};

std::string_view to_text(Status status) {
  return status == Status::ok ? "ok" : status == Status::failed ? "failed" : "unfinished";
}

Results::Results(const std::string& path) : state_(std::make_unique<State>(path)) {}
Results::Results(Results&&) noexcept = default;
Results::~Results() = default;

const std::string& Results::path() const { return state_->stock.path; }
const FileLayout& Results::layout() const { return state_->layout; }
const std::vector<TrialRow>& Results::trials() const { return state_->table.rows(); }

std::size_t Results::unfinished() const { return std::ranges::count(trials(), Status::unfinished, &TrialRow::status); }

std::optional<std::size_t> Results::find_metric(std::string_view name) const {
  const auto found = std::ranges::find(layout().metrics, name, &FileLayout::Metric::name);
  if (found == layout().metrics.end()) return std::nullopt;
  return found - layout().metrics.begin();
}

std::vector<Series> Results::observed(std::size_t point, std::size_t repeat, std::string_view name) const {
  return state_->series(point, Group::observed, "", repeat, name);
}

std::vector<Series> Results::truth(std::size_t point, std::size_t repeat, std::string_view name) const {
  return state_->series(point, Group::truth, "", repeat, name);
}

std::vector<Series> Results::estimates(std::size_t point, std::string_view label, std::size_t repeat,
                                       std::string_view name) const {
  return state_->series(point, Group::estimates, label, repeat, name);
}

std::vector<Cloud> Results::clouds(std::size_t point, std::string_view label, std::size_t repeat) const {
  std::vector<Cloud> clouds;
  state_->read(point, Group::clouds, label, repeat, "", [&](const Array& array, const std::vector<double>& values) {
    clouds.resize(array.timing.length);
    const double* next = values.data();
    for (Cloud& cloud : clouds) {
      if (array.particles == 0) cloud.time = *next;
      if (array.particles > 0) cloud.columns.push_back({array.name, array.units, {next, next + array.particles}});
      next += array.width();
    }
  });
  // A cloud with fewer particles than the others was padded with NaN.
  for (Cloud& cloud : clouds) {
    const auto padding = [](const Cloud::Column& column) {
      return !column.values.empty() && std::isnan(column.values.back());
    };
    while (!cloud.columns.empty() && std::ranges::all_of(cloud.columns, padding)) {
      for (Cloud::Column& column : cloud.columns) column.values.pop_back();
    }
  }
  return clouds;
}

std::vector<std::string> Results::notes(std::size_t point) const {
  return point_notes(layout().points.at(point), state_->stock.shelves);
}

}  // namespace rhythmlab
