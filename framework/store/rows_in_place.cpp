#include "framework/store/rows_in_place.hpp"

#include "framework/store/hdf5/chunks.hpp"

namespace rhythmlab {

void RowsInPlace::enter(const Survey& survey, Group group) {
  survey_ = &survey;
  record_addresses_.clear();
  for (const Survey::Row& row : survey.rows) {
    const bool offered = row.record.shelf == &parts_ && taken_.emplace(row.record.slot, group).second;
    record_addresses_.push_back(offered ? parts_.address_in_own(row.record.slot) : std::nullopt);
  }
}

std::optional<std::size_t> RowsInPlace::address(const Survey::Dataset& dataset, std::size_t row) const {
  const Array* array = record_addresses_[row] ? survey_->whole_row(dataset, row) : nullptr;
  if (array == nullptr || !hdf5::is_one_chunk(array->size())) return std::nullopt;
  return *record_addresses_[row] + array->position;
}

bool worth_joining_in_place(const FileLayout& layout, const Shelves& shelves, const Parts& parts) {
  if (!parts.own()) return false;
  const std::size_t enough = parts.own()->size - parts.own()->size / 25;
  if (parts.own()->chunk_bytes < enough) return false;

  RowsInPlace rows(parts);
  std::size_t bytes = 0;
  const auto count = [&](Group group, std::span<const Key> keys) {
    const Survey survey(keys, group, shelves);
    rows.enter(survey, group);
    for (const Survey::Dataset& dataset : survey.datasets) {
      for (std::size_t row = 0; row < keys.size(); ++row) {
        if (rows.address(dataset, row)) bytes += dataset.array.size() * sizeof(double);
      }
    }
  };
  for (const FileLayout::Point& point : layout.points) {
    for (const Group group : {Group::observed, Group::truth}) count(group, point.kept(point.data_keys));
    for (const FileLayout::Filter& filter : point.filters) {
      for (const Group group : {Group::estimates, Group::clouds}) count(group, point.kept(filter.keys));
    }
  }
  return bytes >= enough;
}

}  // namespace rhythmlab
