#include "framework/experiment/data.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "framework/experiment/fields.hpp"

namespace rhythmlab {
namespace {

namespace fs = std::filesystem;

Source read_source(const Fields& fields, const Node& node, const fs::path& folder, bool takes_records = true) {
  Source source{.rate = fields.number("rate"),
                .variables = fields.texts("variables"),
                .rows = fields.texts("rows"),
                .time_column = fields.text("time_column"),
                .time_unit = fields.text("time_unit"),
                .decimal = fields.text("decimal")};
  if (fields.has("file")) {
    fields.refuse({"record"}, "and 'file' each name a recording; keep one");
    if (fields.text("file").empty()) node.at("file").fail("'file' is empty; give the path of a recording");
    source.file = (folder / fields.text("file")).string();
  } else if (takes_records) {
    source.record = fields.text("record");
  }
  return source;
}

AddedNoise read_noise(const Node& node, const fs::path& folder) {
  using Kind = AddedNoise::Kind;
  const Fields fields(node, "data.noise");
  AddedNoise noise{.kind = static_cast<Kind>(fields.choice("kind")),
                   .snr_db = fields.number("snr_db"),
                   .channels = fields.texts("channels"),
                   .calibration = static_cast<AddedNoise::Calibration>(fields.choice("calibration")),
                   .exponent = *fields.number("exponent"),
                   .degrees = *fields.number("degrees"),
                   .source = read_source(fields, node, folder),
                   .source_channel = fields.text("channel"),
                   .offset = fields.number("offset"),
                   .identity = fields.identity(),
                   .node = node};
  // `exponent` and `degrees` may stand beside any kind, so that the kind can be swept.
  if (noise.kind != Kind::recorded) {
    fields.refuse({"file", "record", "channel", "offset"}, "belongs to recorded noise; add 'kind: recorded'");
  } else if (noise.source.file.empty() && noise.source.record.empty()) {
    node.fail("recorded noise needs a recording; add 'file', or 'record: nstdb/em'");
  }
  for (const Node& item : node.items_of("segments")) {
    const Fields segment(item, "data.noise.segments");
    const TimeRange stretch = segment.stretch();
    for (const AddedNoise::Segment& other : noise.segments) {
      if (stretch.from < other.stretch.to && other.stretch.from < stretch.to) {
        item.fail("this segment overlaps an earlier one; change its 'from' or 'to'");
      }
    }
    noise.segments.push_back({stretch, item.at("snr_db").number()});
    noise.identity += "segment\n" + segment.identity();
  }
  if (!noise.snr_db && noise.segments.empty()) node.fail("the noise has no level; add 'snr_db' or 'segments'");
  return noise;
}

Gap read_gap(const Node& node) {
  const Fields fields(node, "data.gaps");
  if (!fields.has("from") && !fields.has("to")) node.fail("the gap has no time; add 'from' and 'to'");
  return {static_cast<Gap::Kind>(fields.choice("kind")), fields.stretch(), fields.texts("channels"), fields.identity(),
          node};
}

ReferenceChannel read_reference(const Node& entry, const Source& recording, const fs::path& folder) {
  Node node = entry;
  if (entry.is_scalar()) {
    node.kind = Node::Kind::map;
    node.set("channel", entry);
  }
  const Fields fields(node, "data.reference.*");
  ReferenceChannel reference{.quantity = node.key,
                             .channel = fields.text("channel"),
                             .scale = *fields.number("scale"),
                             .shift = *fields.number("shift"),
                             .window = *fields.number("window"),
                             .identity = node.key + '\n' + fields.identity(),
                             .node = node};
  if (!fields.has("file")) {
    fields.refuse({"rate", "variables", "rows", "time_column", "time_unit", "decimal"}, "describes a file; add 'file'");
    reference.channel = node.at("channel").text();
    return reference;
  }
  reference.source = read_source(fields, node, folder, false);
  std::string pattern = fields.text("file");
  if (const auto at = pattern.find("{name}"); at != std::string::npos) {
    const fs::path path = recording.file.empty() ? fs::path(recording.record).filename() : fs::path(recording.file);
    const std::string name = (at == 0 ? path.parent_path() / path.stem() : path.stem()).string();
    pattern.replace(at, 6, name);
    reference.source->file = at == 0 && !recording.file.empty() ? pattern : (folder / pattern).string();
  }
  return reference;
}

ChannelRequests read_channels(const Node& node, const std::vector<Role>& roles) {
  if (!node.is_map()) return {{roles.at(0).name, node.texts()}};
  std::vector<std::string> names;
  for (const Role& role : roles) names.push_back(role.name);
  node.allow_keys(names);
  ChannelRequests requests;
  for (const Node& role : node.children) requests[role.key] = role.texts();
  return requests;
}

}  // namespace

std::pair<std::size_t, std::size_t> TimeRange::indices(const Series& series) const {
  const auto first_from = [&](double time) {
    const double position = std::ceil((time - series.start) * series.rate - 1e-6);
    return static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(series.values.size())));
  };
  return {first_from(from), first_from(std::max(from, to))};
}

bool Data::varies() const {
  return simulated() || std::ranges::any_of(noise, [](const AddedNoise& added) { return !added.offset; });
}

bool selects(const std::vector<std::string>& names, const std::string& channel) {
  const std::string role = channel.substr(0, channel.find_last_not_of("0123456789") + 1);
  return names.empty() || std::ranges::count(names, channel) > 0 || std::ranges::count(names, role) > 0;
}

Data read_data(const Node& node, const Model& model) {
  const Fields fields(node, "data");
  const fs::path folder = fields.text("folder");
  Data data{.node = node};
  for (const Node& item : node.items_of("noise")) data.noise.push_back(read_noise(item, folder));
  for (const Node& item : node.items_of("gaps")) data.gaps.push_back(read_gap(item));

  if (!fields.has("file") && !fields.has("record")) {
    fields.refuse({"rate", "resample"}, "belongs to a recording; a simulation takes its rate from the model");
    fields.refuse({"from", "to"}, "belongs to a recording; give a simulation's length as 'steps'");
    fields.refuse({"channels", "variables", "rows", "time_column", "time_unit", "decimal", "annotator", "reference"},
                  "belongs to a recording; add 'file' or 'record'");
    data.steps = fields.count("steps").value_or(model.default_steps());
    data.identity = fmt::format("steps={}\n", data.steps);
    return data;
  }
  fields.refuse({"steps"}, "belongs to a simulation; cut a recording with 'from' and 'to', in seconds");
  fields.refuse({"truth"}, "belongs to a simulation; name a recording's truth under 'reference'");
  fields.stretch();
  data.source = read_source(fields, node, folder);
  data.source->from = fields.number("from");
  data.source->to = fields.number("to");
  data.source->annotator = fields.text("annotator");
  data.resample = fields.number("resample");
  data.identity = fields.identity();
  if (const Node* channels = node.find("channels")) data.channels = read_channels(*channels, model.roles());
  if (const Node* references = node.find("reference")) {
    std::vector<std::string> names;
    for (const Quantity& quantity : model.quantities()) names.push_back(quantity.name);
    references->allow_keys(names);
    for (const std::string& name : names) {
      const Node* entry = references->find(name);
      if (entry) data.references.push_back(read_reference(*entry, *data.source, folder));
    }
  }
  return data;
}

}  // namespace rhythmlab
