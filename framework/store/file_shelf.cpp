#include "framework/store/file_shelf.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "framework/store/entries.hpp"
#include "framework/store/table.hpp"

namespace rhythmlab {
namespace {

using hdf5::Node;

constexpr std::size_t most_open_datasets = 128;

std::vector<Timing> read_timings(const Node& group, const std::string& scale, std::size_t rows) {
  Entries<double> rates(group, scale + "_rate"), starts(group, scale + "_start");
  Entries<std::uint64_t> lengths(group, scale + "_length");
  std::vector<Timing> timings;
  while (timings.size() < rows) timings.push_back({rates.next(), starts.next(), lengths.next()});
  return timings;
}

}  // namespace

FileShelf::FileShelf(Node file, const FileLayout& layout) : file_(std::move(file)) {
  find_trials(layout);
  find_data(layout);
}

bool FileShelf::remember(Key key, std::size_t repeat) {
  if (!slots_.add(key)) return false;
  places_.push_back({static_cast<std::uint32_t>(owners_.size() - 1), static_cast<std::uint32_t>(repeat)});
  return true;
}

void FileShelf::find_trials(const FileLayout& layout) {
  Entries<std::string> statuses(file_, "trials/status"), reasons(file_, "trials/failure_reason");
  Entries<std::uint64_t> steps(file_, "trials/failure_step");
  std::vector<Entries<double>> columns;
  for (const FileLayout::Metric& metric : layout.metrics) {
    metric_names_.push_back(metric.name);
    columns.emplace_back(file_, "trials/" + metric_column(layout, metric.name));
  }
  for (std::size_t point = 0; point < layout.points.size(); ++point) {
    for (const FileLayout::Filter& filter : layout.points[point].filters) {
      owners_.push_back({point, filter.label});
      for (std::size_t repeat = 0; repeat < filter.keys.size(); ++repeat) {
        const std::string status = statuses.next();
        const Failure failure{reasons.next(), steps.next()};
        const bool is_new = status != to_text(Status::unfinished) && remember(filter.keys[repeat], repeat);
        for (Entries<double>& column : columns) {
          if (const double value = column.next(); is_new) metrics_.push_back(value);
        }
        if (!is_new || status == to_text(Status::ok)) continue;
        if (status != to_text(Status::failed)) file_.damaged("a trial has an unknown status");
        failures_[places_.size() - 1] = failure;
      }
    }
  }
  trial_count_ = places_.size();
}

void FileShelf::find_data(const FileLayout& layout) {
  Entries<std::int64_t> stored(file_, "index/data_stored");
  for (std::size_t point = 0; point < layout.points.size(); ++point) {
    owners_.push_back({point});
    const std::vector<Key>& keys = layout.points[point].data_keys;
    for (std::size_t repeat = 0; repeat < keys.size(); ++repeat) {
      if (stored.next() != 0) remember(keys[repeat], repeat);
    }
  }
}

std::size_t FileShelf::forget_damaged(const std::vector<Key>& sorted_keys) {
  std::vector<double> values;
  for (Slot slot = 0; slot < slots_.size(); ++slot) {
    if (!std::ranges::binary_search(sorted_keys, slots_.key(slot))) continue;
    try {
      notes(slot);
      const bool is_trial = slot < trial_count_;
      for (const Group group :
           is_trial ? std::array{Group::estimates, Group::clouds} : std::array{Group::observed, Group::truth}) {
        for (const Array& array : arrays(slot, group)) {
          values.resize(array.size());
          read(slot, array, values);
        }
      }
    } catch (const InputError&) {
      forgotten_.insert(slot);
    }
  }
  return forgotten_.size();
}

std::optional<Slot> FileShelf::find(Key key) const {
  const std::optional<Slot> slot = slots_.find(key);
  return slot && forgotten_.contains(*slot) ? std::nullopt : slot;
}

std::vector<Key> FileShelf::trial_keys() const {
  std::vector<Key> keys(trial_count_);
  for (Slot slot = 0; slot < trial_count_; ++slot) keys[slot] = slots_.key(slot);
  return keys;
}

TrialScores FileShelf::scores(Slot slot) const {
  TrialScores scores;
  std::size_t next = slot * metric_names_.size();
  for (const std::string& name : metric_names_) scores.metrics[name] = metrics_[next++];
  if (failures_.contains(slot)) scores.failure = failures_.at(slot);
  return scores;
}

std::vector<std::string> FileShelf::notes(Slot slot) const {
  const Place& place = places_[slot];
  const auto& [point, label] = owners_[place.owner];
  if (place.repeat > 0) return {};
  const std::string path = group_path(point, label ? Group::estimates : Group::observed, label.value_or(""));
  return file_.open(path).get_list<std::string>("notes");
}

const std::vector<FileShelf::Dataset>& FileShelf::datasets(std::size_t owner, Group group) const {
  if (const auto known = datasets_.find({owner, group}); known != datasets_.end()) return known->second;
  std::vector<Dataset> found;
  const std::string path = group_path(owners_[owner].point, group, owners_[owner].label.value_or(""));
  if (group == Group::clouds && !file_.has(path)) return datasets_[{owner, group}];
  const Node node = file_.open(path);
  for (const std::string& name : node.children()) {
    if (is_dimension(name)) continue;
    const Node series = node.open(name);
    if (!series.has_attribute("time_scale")) continue;  // something that a user has added
    const hdf5::Shape shape = series.shape();
    if (shape.size() < 2) file_.damaged(name + " has no time");
    Array array{group, decode_name(name), series.get<std::string>("units"), series.has_attribute("angle")};
    if (group != Group::clouds) array.timing = {series.get<double>("rate"), series.get<double>("start")};
    array.timing.length = shape[1];
    array.particles = shape.size() > 2 ? shape[2] : 0;
    array.position = found.size();
    found.push_back({path + "/" + name, array, shape[0]});
    const auto scale = series.get<std::string>("time_scale");
    if (node.has(scale + "_length")) found.back().timings = read_timings(node, scale, shape[0]);
  }
  return datasets_[{owner, group}] = std::move(found);
}

std::vector<Array> FileShelf::arrays(Slot slot, Group group) const {
  std::vector<Array> arrays;
  if (failures_.contains(slot)) return arrays;
  const Place& place = places_[slot];
  for (const Dataset& dataset : datasets(place.owner, group)) {
    if (place.repeat >= dataset.rows) continue;
    const Timing timing = dataset.timings.empty() ? dataset.array.timing : dataset.timings[place.repeat];
    if (timing.length > dataset.array.timing.length) file_.damaged(dataset.path + " is too short");
    if (timing.length > 0) arrays.emplace_back(dataset.array).timing = timing;
  }
  return arrays;
}

void FileShelf::read(Slot slot, const Array& array, std::span<double> values) const {
  const Place& place = places_[slot];
  const Dataset& dataset = datasets(place.owner, array.group)[array.position];
  if (!open_.contains(&dataset)) {
    if (open_.size() == most_open_datasets) open_.clear();
    open_.emplace(&dataset, file_.open(dataset.path));
  }
  const std::size_t offset = first_column(array.timing, dataset.array.timing);
  open_.at(&dataset).read_row(place.repeat, offset, array.timing.length, values);
}

}  // namespace rhythmlab
