#include <algorithm>
#include <numeric>

#include "framework/store/table.hpp"

namespace rhythmlab {
namespace {

using hdf5::Node;
using Whole = std::int64_t;

void write_attributes(const Node& file, const FileLayout& layout) {
  file.set<std::string>("format", "rhythmlab");
  file.set("format_version", format_version);
  file.set("experiment", layout.experiment);
  file.set("experiment_file", layout.experiment_file);
  for (const auto& [name, value] : layout.attributes) file.set(name, value);
  hdf5::Texts inputs, checksums, metrics;
  for (const auto& [name, checksum] : layout.inputs) {
    inputs.push_back(name);
    checksums.push_back(checksum);
  }
  for (const FileLayout::Metric& metric : layout.metrics) metrics.push_back(metric.name);
  file.set_list("input_files", inputs);
  file.set_list("input_checksums", checksums);
  file.set_list("swept_keys", layout.swept_keys);
  file.set_list("metrics", metrics);
  if (layout.shard) {
    file.set("shard_index", static_cast<Whole>(layout.shard->index));
    file.set("shard_count", static_cast<Whole>(layout.shard->count));
  }
}

void write_trials(const Node& group, const FileLayout& layout, const std::vector<TrialRow>& rows) {
  std::vector<Whole> numbers(rows.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  const Node scale = group.write("trial", numbers);
  scale.make_scale("trial");
  scale.set<std::string>("units", "");

  const auto column = [&](const std::string& name, auto value_of, const std::string& units = "") {
    std::vector<decltype(value_of(rows[0]))> values;
    values.reserve(rows.size());
    for (const TrialRow& row : rows) values.push_back(value_of(row));
    const Node dataset = group.write(name, values);
    dataset.attach_scale(0, scale);
    dataset.set("units", units);
    return dataset;
  };
  column("point", [](const TrialRow& row) -> Whole { return row.point; });
  column("filter", [](const TrialRow& row) { return row.filter.c_str(); });
  column("repeat", [](const TrialRow& row) -> Whole { return row.repeat; });
  column("particles", [](const TrialRow& row) -> Whole { return row.particles; });
  column("status", [](const TrialRow& row) { return to_text(row.status).data(); });
  column("failure_reason", [](const TrialRow& row) { return row.failure.reason.c_str(); });
  column("failure_step",
         [](const TrialRow& row) { return row.status == Status::failed ? Whole(row.failure.step) : -1; });

  for (std::size_t key = 0; key < layout.swept_keys.size(); ++key) {
    if (is_fixed_column(layout.swept_keys[key])) continue;
    const std::string name = encode_name(layout.swept_keys[key]);
    if (std::ranges::all_of(layout.points, [&](const auto& point) { return point.values[key].number.has_value(); })) {
      column(name, [&](const TrialRow& row) { return *layout.points[row.point].values[key].number; });
    } else {
      column(name, [&](const TrialRow& row) { return layout.points[row.point].values[key].text.c_str(); });
    }
  }
  for (std::size_t index = 0; index < layout.metrics.size(); ++index) {
    const auto value_of = [&](const TrialRow& row) { return row.metrics[index]; };
    const auto& [name, units, timing] = layout.metrics[index];
    const Node dataset = column(metric_column(layout, name), value_of, units);
    if (timing) dataset.set<Whole>("timing", 1);
  }
}

void write_index(const Node& group, const FileLayout& layout, const Shelves& shelves) {
  std::vector<std::uint64_t> trial_keys, data_keys, budget_keys;
  std::vector<Whole> repeats, kept_repeats, data_stored;
  std::vector<double> swept_numbers;
  hdf5::Texts swept_texts;
  const auto add = [](std::vector<std::uint64_t>& list, Key key) { list.insert(list.end(), {key.high, key.low}); };
  for (const FileLayout::Point& point : layout.points) {
    repeats.push_back(std::ssize(point.data_keys));
    kept_repeats.push_back(std::ssize(point.kept(point.data_keys)));
    for (const SweptValue& value : point.values) {
      swept_texts.push_back(value.text);
      swept_numbers.push_back(value.number.value_or(missing));
    }
    for (const Key key : point.data_keys) {
      add(data_keys, key);
      data_stored.push_back(find_record(shelves, key) ? 1 : 0);
    }
    for (const FileLayout::Filter& filter : point.filters) {
      add(budget_keys, filter.budget_key);
      for (const Key key : filter.keys) add(trial_keys, key);
    }
  }
  group.write("trial_key", trial_keys, {trial_keys.size() / 2, 2});
  group.write("budget_key", budget_keys, {budget_keys.size() / 2, 2});
  group.write("data_key", data_keys, {data_keys.size() / 2, 2});
  group.write("data_stored", data_stored);
  group.write("repeats", repeats);
  group.write("kept_repeats", kept_repeats);
  if (layout.swept_keys.empty()) return;
  group.write("swept_text", swept_texts, {layout.points.size(), layout.swept_keys.size()});
  group.write("swept_number", swept_numbers, {layout.points.size(), layout.swept_keys.size()});
}

}  // namespace

std::string metric_column(const FileLayout& layout, const std::string& metric) {
  return encode_name(metric, is_fixed_column(metric) || std::ranges::count(layout.swept_keys, metric) > 0);
}

TrialTable::TrialTable(const FileLayout& layout, const Shelves& shelves)
    : metrics_(layout.trial_count() * layout.metrics.size(), missing) {
  rows_.reserve(layout.trial_count());
  for (std::size_t point = 0; point < layout.points.size(); ++point) {
    for (const FileLayout::Filter& filter : layout.points[point].filters) {
      for (std::size_t repeat = 0; repeat < filter.keys.size(); ++repeat) {
        const Shelved record = find_record(shelves, filter.keys[repeat]);
        const TrialScores scores = record ? record.scores() : TrialScores{};
        const auto metrics = std::span(metrics_).subspan(rows_.size() * layout.metrics.size(), layout.metrics.size());
        for (std::size_t index = 0; index < metrics.size(); ++index) {
          const auto found = scores.metrics.find(layout.metrics[index].name);
          if (found != scores.metrics.end()) metrics[index] = found->second;
        }
        const Status status = !record ? Status::unfinished : scores.failure ? Status::failed : Status::ok;
        const Failure& failure = scores.failure ? failures_.emplace_back(*scores.failure) : failures_.front();
        rows_.push_back({point, filter.label, repeat, filter.particles, status, failure, metrics});
      }
    }
  }
}

void write_table(const Node& file, const FileLayout& layout, const Shelves& shelves) {
  write_attributes(file, layout);
  write_trials(file.create_group("trials"), layout, TrialTable(layout, shelves).rows());
  write_index(file.create_group("index"), layout, shelves);
}

}  // namespace rhythmlab
