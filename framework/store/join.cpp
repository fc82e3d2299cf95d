#include "framework/store/join.hpp"

#include <algorithm>
#include <numeric>

#include "framework/store/rows_in_place.hpp"
#include "framework/store/survey.hpp"
#include "framework/store/table.hpp"

namespace rhythmlab {
namespace {

using hdf5::Node;

constexpr std::size_t most_copied_values = 1 << 15;  // a shared series smaller than this is simply repeated
constexpr std::size_t most_mappings = 32;            // HDF5 slows with the pieces of a virtual dataset, so they nest

struct Stopped {};

template <class Value>
Node write_scale(const Node& group, const std::string& name, const std::vector<Value>& values,
                 const std::string& units) {
  const Node scale = group.write(name, values);
  scale.make_scale(name);
  scale.set("units", units);
  return scale;
}

Node write_counting_scale(const Node& group, const std::string& name, std::size_t count) {
  std::vector<std::int64_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return write_scale(group, name, numbers, "");
}

std::vector<double> times_of(const Survey& survey, const Timing& timing) {
  std::vector<double> times(timing.length);
  const Survey::Dataset& first = survey.datasets[0];
  if (first.array.group == Group::clouds && first.array.timing == timing) {
    const auto stored = std::ranges::find_if(survey.rows, [](const Survey::Row& row) { return bool(row.record); });
    survey.read(first, stored - survey.rows.begin(), times);
    return times;
  }
  for (std::size_t step = 0; step < times.size(); ++step) {
    times[step] = timing.start + static_cast<double>(step) / timing.rate;
  }
  return times;
}

void write_row_timings(const Node& group, const Survey& survey, const Survey::Scale& scale, const Node& repeats) {
  const auto column = [&](const std::string& ending, const std::string& units, auto value_of) {
    std::vector<decltype(value_of(Timing{}))> values;
    for (const Survey::Row& row : survey.rows)
      values.push_back(value_of(row.record ? scale.by_form[row.form] : Timing{}));
    const Node dataset = group.write(scale.name + ending, values);
    dataset.set("units", units);
    dataset.attach_scale(0, repeats);
  };
  column("_start", "s", [](const Timing& timing) { return timing.length > 0 ? timing.start : missing; });
  column("_rate", "Hz", [](const Timing& timing) { return timing.length > 0 ? timing.rate : missing; });
  column("_length", "", [](const Timing& timing) -> std::int64_t { return timing.length; });
}

class Joiner {
 public:
  Joiner(const Node& file, const Shelves& shelves, RowsInPlace* in_place, const std::atomic<bool>* stop)
      : file_(file), shelves_(shelves), in_place_(in_place), stop_(stop) {}

  void write_point(const Node& node, const FileLayout& layout, std::size_t index) {
    const FileLayout::Point& point = layout.points[index];
    for (std::size_t key = 0; key < layout.swept_keys.size(); ++key) {
      const auto& [text, number] = point.values[key];
      number ? node.set(layout.swept_keys[key], *number) : node.set(layout.swept_keys[key], text);
    }
    node.set_list("notes", point_notes(point, shelves_));
    write_group(group_path(index, Group::observed, ""), Group::observed, point, point.data_keys);
    write_group(group_path(index, Group::truth, ""), Group::truth, point, point.data_keys);
    node.create_group("filters");
    for (const FileLayout::Filter& filter : point.filters) {
      for (const Group group : {Group::estimates, Group::clouds}) {
        write_group(group_path(index, group, filter.label), group, point, filter.keys);
      }
    }
  }

 private:
  void write_group(const std::string& path, Group group, const FileLayout::Point& point,
                   std::span<const Key> all_keys) {
    const std::span<const Key> keys = point.kept(all_keys);
    const std::span<const Key> noted = all_keys.first(std::min<std::size_t>(1, all_keys.size()));
    const auto identity = std::tuple(group, key_of(bytes_of(keys)), noted.empty() ? Key{} : noted[0]);
    const auto make_parent = [&] {
      const std::string parent = path.substr(0, path.rfind('/'));
      if (group == Group::clouds && !file_.has(parent)) file_.create_group(parent);
    };
    if (const auto earlier = written_.find(identity); earlier != written_.end()) {
      make_parent();
      return file_.link(path, file_.open(earlier->second));
    }
    const Survey survey(keys, group, shelves_);
    if (group == Group::clouds && survey.datasets.empty()) return;
    make_parent();
    const Node node = file_.create_group(path);
    written_[identity] = path;
    for (const Key key : noted) {
      const Shelved record = find_record(shelves_, key);
      if (record && (group == Group::observed || group == Group::estimates)) node.set_list("notes", record.notes());
    }
    if (in_place_ != nullptr) in_place_->enter(survey, group);
    if (!survey.datasets.empty()) write_series(node, survey);
  }

  void write_series(const Node& group, const Survey& survey) {
    const Node repeats = write_counting_scale(group, "repeat", survey.rows.size());
    std::vector<Node> times;
    for (const Survey::Scale& scale : survey.scales) {
      times.push_back(write_scale(group, scale.name, times_of(survey, scale.whole), "s"));
      if (scale.ragged) write_row_timings(group, survey, scale, repeats);
    }
    const bool shared =
        std::ranges::count(survey.rows, survey.rows[0].key, &Survey::Row::key) == std::ssize(survey.rows);
    for (const Survey::Dataset& dataset : survey.datasets) {
      const Array& array = dataset.array;
      const std::string name = encode_name(array.name, is_dimension(array.name));
      const bool once = shared && survey.rows.size() * array.size() > most_copied_values;
      const Node node = once ? write_repetition(group, name, survey, dataset, survey.rows.size())
                             : write_rows(group, name, survey, dataset, survey.rows.size());
      node.set("units", array.units);
      node.set("time_scale", survey.scales[dataset.scale].name);
      if (array.angle) node.set<std::int64_t>("angle", 1);
      if (array.group != Group::clouds) {
        node.set("rate", array.timing.rate);
        node.set("start", array.timing.start);
      }
      node.attach_scale(0, repeats);
      node.attach_scale(1, times[dataset.scale]);
      if (array.particles == 0) continue;
      if (!group.has("particle")) write_counting_scale(group, "particle", array.particles);
      node.attach_scale(2, group.open("particle"));
    }
  }

  static hdf5::Shape shape_of(const Array& array, std::size_t rows) {
    if (array.particles == 0) return {rows, array.timing.length};
    return {rows, array.timing.length, array.particles};
  }

  Node write_rows(const Node& group, const std::string& name, const Survey& survey, const Survey::Dataset& dataset,
                  std::size_t rows) {
    const hdf5::Shape shape = shape_of(dataset.array, rows), chunk = hdf5::chunk_shape(shape, survey.unfinished);
    const Node node = group.create_rows(name, shape, chunk);
    const std::size_t size = dataset.array.size();
    const bool has_whole_rows = std::equal(chunk.begin() + 1, chunk.end(), shape.begin() + 1);
    for (std::size_t first = 0; first < rows; first += chunk[0]) {
      if (stop_ != nullptr && *stop_) throw Stopped{};
      const std::size_t count = std::min(chunk[0], rows - first);
      if (count == 1 && !survey.rows[first].record) continue;
      const auto address = in_place_ != nullptr ? in_place_->address(dataset, first) : std::nullopt;
      if (address && node.adopt_row(first, size, *address)) continue;
      buffer_.resize(chunk[0] * size);
      for (std::size_t row = 0; row < count; ++row) survey.read(dataset, first + row, {&buffer_[row * size], size});
      std::ranges::fill(std::span(buffer_).subspan(count * size), missing);
      has_whole_rows ? node.write_chunk(first, buffer_) : node.write_row(first, buffer_);
    }
    return node;
  }

  /// The one row goes under /shared, and the dataset shows it `rows` times.
  Node write_repetition(const Node& group, const std::string& name, const Survey& survey,
                        const Survey::Dataset& dataset, std::size_t rows) {
    if (rows == 1) return write_rows(group, name, survey, dataset, 1);
    if (shared_count_ == 0) file_.create_group("shared");
    const std::string source = "/shared/" + std::to_string(shared_count_++);
    write_repetition(file_, source, survey, dataset, (rows + most_mappings - 1) / most_mappings)
        .set("units", dataset.array.units);
    return group.create_repetition(name, shape_of(dataset.array, rows), source);
  }

  const Node& file_;
  const Shelves& shelves_;
  RowsInPlace* in_place_;  ///< null if the file is a fresh one
  const std::atomic<bool>* stop_;
  std::map<std::tuple<Group, Key, Key>, std::string> written_;
  std::vector<double> buffer_;
  std::size_t shared_count_ = 0;
};

void write_results(const OpenFile& file, std::size_t occupied, const FileLayout& layout, const Shelves& shelves,
                   RowsInPlace* in_place, const std::atomic<bool>* stop) {
  Node::write_file(file, occupied, [&](const Node& root) {
    write_table(root, layout, shelves);
    Joiner joiner(root, shelves, in_place, stop);
    const Node points = root.create_group("points");
    for (std::size_t index = 0; index < layout.points.size(); ++index) {
      joiner.write_point(points.create_group(std::to_string(index)), layout, index);
    }
  });
}

}  // namespace

std::optional<std::string> join(const FileLayout& layout, const Stock& stock, const std::string& draft,
                                const std::atomic<bool>* stop) try {
  const Parts& parts = *stock.parts;
  if (!worth_joining_in_place(layout, stock.shelves, parts)) {
    write_results(OpenFile::create(draft), 0, layout, stock.shelves, nullptr, stop);
    return draft;
  }
  const OwnPart& part = *parts.own();
  RowsInPlace in_place(parts);
  try {
    write_results(part.file, parts.end_own(), layout, stock.shelves, &in_place, stop);
  } catch (...) {
    part.file.resize(part.size);
    throw;
  }
  return part.file.path();
} catch (const Stopped&) {
  return std::nullopt;
}

}  // namespace rhythmlab
