#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "framework/error.hpp"
#include "framework/store/entries.hpp"
#include "framework/store/table.hpp"

namespace rhythmlab {
namespace {

using hdf5::Node;
using Whole = std::int64_t;

Key next_key(Entries<std::uint64_t>& entries) { return {entries.next(), entries.next()}; }

void check_format(const Node& file, const std::string& path) {
  if (file.get_list<std::string>("format") != hdf5::Texts{"rhythmlab"}) {
    throw InputError(path + ": an HDF5 file, but not a rhythmlab results file");
  }
  const auto version = file.get<Whole>("format_version");
  if (version > format_version) {
    throw InputError(fmt::format("{}: has format version {}, and this release reads up to {}; use a later rhythmlab",
                                 path, version, format_version));
  }
}

void read_attributes(const Node& file, FileLayout& layout) {
  layout.experiment = file.get<std::string>("experiment");
  layout.experiment_file = file.get<std::string>("experiment_file");
  layout.swept_keys = file.get_list<std::string>("swept_keys");
  const auto inputs = file.get_list<std::string>("input_files");
  const auto checksums = file.get_list<std::string>("input_checksums");
  if (inputs.size() != checksums.size()) file.damaged("an input file has no checksum");
  for (std::size_t index = 0; index < inputs.size(); ++index) layout.inputs[inputs[index]] = checksums[index];
  for (const std::string& name : file.get_list<std::string>("metrics")) {
    const Node column = file.open("trials/" + metric_column(layout, name));
    layout.metrics.push_back({name, column.get<std::string>("units"), column.has_attribute("timing")});
  }
  if (file.has_attribute("shard_index")) {
    layout.shard = {file.get<std::uint64_t>("shard_index"), file.get<std::uint64_t>("shard_count")};
    if (layout.shard->index >= layout.shard->count) file.damaged("its shard is not among the shards");
  }
  constexpr std::array structural = {"format",          "experiment", "experiment_file", "input_files",
                                     "input_checksums", "swept_keys", "metrics"};
  for (const std::string& name : file.attribute_names()) {
    if (std::find(structural.begin(), structural.end(), name) != structural.end()) continue;
    if (const auto texts = file.get_list<std::string>(name); texts.size() == 1) layout.attributes[name] = texts[0];
  }
}

void read_points(const Node& file, FileLayout& layout) {
  Entries<std::uint64_t> counts(file, "index/repeats"), kept(file, "index/kept_repeats"), keys(file, "index/data_key");
  while (!counts.done()) {
    const std::size_t repeats = counts.next();
    FileLayout::Point& point = layout.points.emplace_back();
    point.kept_repeats = kept.next();
    while (point.data_keys.size() < repeats) point.data_keys.push_back(next_key(keys));
  }
  if (layout.swept_keys.empty()) return;
  Entries<std::string> texts(file, "index/swept_text");
  Entries<double> numbers(file, "index/swept_number");
  for (FileLayout::Point& point : layout.points) {
    while (point.values.size() < layout.swept_keys.size()) {
      const double number = numbers.next();
      point.values.push_back({texts.next(), std::isnan(number) ? std::nullopt : std::optional(number)});
    }
  }
}

void read_filters(const Node& file, FileLayout& layout) {
  Entries<std::string> labels(file, "trials/filter");
  Entries<std::uint64_t> points(file, "trials/point"), repeats(file, "trials/repeat"), counts(file, "trials/particles"),
      keys(file, "index/trial_key"), budget_keys(file, "index/budget_key");
  for (std::size_t previous = 0; !keys.done();) {
    const std::size_t point = points.next(), repeat = repeats.next(), particles = counts.next();
    const std::string label = labels.next();
    if (point < previous || point >= layout.points.size()) file.damaged("its trials are out of order");
    previous = point;
    std::vector<FileLayout::Filter>& filters = layout.points[point].filters;
    if (repeat == 0) filters.push_back({label, particles, {}, next_key(budget_keys)});
    if (filters.empty() || filters.back().keys.size() != repeat) file.damaged("its trials are out of order");
    if (filters.back().label != label) file.damaged("a filter's label changes between its repeats");
    filters.back().keys.push_back(next_key(keys));
  }
}

}  // namespace

FileLayout read_layout(const Node& file, const std::string& path) {
  check_format(file, path);
  FileLayout layout;
  read_attributes(file, layout);
  read_points(file, layout);
  read_filters(file, layout);
  return layout;
}

}  // namespace rhythmlab
