#include "framework/experiment/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "framework/error.hpp"
#include "framework/experiment/point_reader.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

/// Calls `action`, and gives what it throws the place of the key that is at fault.
template <class Action>
auto at_place(const Node& node, Action action) {
  const Node& named = node.find("file") ? node.at("file") : node.find("record") ? node.at("record") : node;
  try {
    return action();
  } catch (const SettingError& error) {
    (node.find(error.key()) ? node.at(error.key()) : named).fail(error.what());
  } catch (const InputError& error) {
    named.fail(error.what());
  }
}

std::string source_name(const Source& source) {
  const auto number = [](std::optional<double> value) { return value ? fmt::format("{}", *value) : ""; };
  std::string name =
      fmt::format("{}\n{}\n{} {} {}\n{}\n{}\n{}", source.file, source.record, number(source.from), number(source.to),
                  number(source.rate), source.time_column, source.time_unit, source.decimal + source.annotator);
  for (const std::string& variable : source.variables) name += "\nv" + variable;
  for (const std::string& row : source.rows) name += "\nr" + row;
  return name;
}

std::string choice_identity(const ChannelChoice& choice) {
  std::string all;
  for (std::size_t i = 0; i < choice.indices.size(); ++i)
    all += fmt::format("{}={}\n", choice.names[i], choice.indices[i]);
  return all;
}

void check_channels(const Node& node, const std::vector<std::string>& observed) {
  for (const Node& item : node.items_of("channels")) {
    if (std::ranges::any_of(observed, [&](const std::string& name) { return selects({item.scalar}, name); })) continue;
    item.fail(fmt::format("the model observes no channel '{}'; {}", item.scalar, suggest(item.scalar, observed)));
  }
}

std::vector<ChannelSize> simulated_channels(const Model& model, std::size_t steps) {
  std::vector<ChannelSize> sizes = model.simulated_channels(steps);
  if (!sizes.empty()) return sizes;
  const std::size_t sampled = std::min<std::size_t>(steps, 64);
  Random random({});
  bool drawn = false;
  for (const Series& channel : model.simulate(sampled, random).observed) {
    sizes.push_back({channel.name, channel.rate, channel.values.size() * steps / sampled});
    drawn |= std::ranges::any_of(channel.values, [](double value) { return !std::isnan(value); });
  }
  if (!drawn) throw InputError("the model draws no observations to simulate; give 'data.file', or give it 'observe'");
  return sizes;
}

/// A filter never sees the truth, so a channel that holds it is observed only by a role that asks for it.
ChannelChoice choose_observed(const Point& point, const Inputs& inputs) {
  const Data& data = point.data;
  std::set<std::size_t> truths;
  for (std::size_t i = 0; i < data.references.size(); ++i) {
    if (!data.references[i].source) truths.insert(inputs.references[i].choice.indices[0]);
  }
  Outline offered = inputs.outline;
  offered.channels.clear();
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < inputs.outline.channels.size(); ++index) {
    if (truths.contains(index) && data.channels.empty()) continue;  // requests count channels as the file does
    indices.push_back(index);
    offered.channels.push_back(inputs.outline.channels[index]);
  }
  ChannelChoice choice =
      at_place(data.node, [&] { return choose_channels(offered, point.model->roles(), data.channels); });
  for (std::size_t i = 0; i < choice.indices.size(); ++i) {
    const std::size_t index = choice.indices[i] = indices[choice.indices[i]];
    const auto asks = [&](const auto& request) { return selects({request.first}, choice.names[i]); };
    if (!truths.contains(index) || std::ranges::any_of(data.channels, asks)) continue;
    data.node.at("channels")
        .fail(fmt::format("'{}' holds the truth, and would be observed as '{}'; name that role's channels too",
                          inputs.outline.channels[index].name, choice.names[i]));
  }
  return choice;
}

}  // namespace

const Outline& InputSurvey::outline(const Source& source, const Node& node) {
  const std::string name = source_name(source);
  if (!outlines_.contains(name)) outlines_[name] = at_place(node, [&] { return outline_recording(source); });
  return outlines_[name];
}

std::string InputSurvey::contents(const Outline& outline) {
  std::string all;
  for (const std::string& file : outline.files) {
    if (!checksums.contains(file)) checksums[file] = file_checksum(file);
    all += checksums[file] + '\n';
  }
  return all;
}

SideChannel InputSurvey::side_channel(const Source& source, const std::string& name, const Node& node,
                                      std::string& identity) {
  const Outline& found = outline(source, node);
  ChannelRequests requests;
  if (!name.empty()) requests["channel"] = {name};
  identity += contents(found);
  try {
    const ChannelChoice choice = choose_channels(found, {Role{.name = "channel"}}, requests);
    return {source, choice, source_name(source) + choice_identity(choice)};
  } catch (const InputError&) {
    std::vector<std::string> names;
    for (const ChannelOutline& channel : found.channels) names.push_back(channel.name);
    (node.find("channel") ? node.at("channel") : node)
        .fail(fmt::format("'channel' must name one channel of {}; {}", found.name, suggest(name, names)));
  }
}

void InputSurvey::look_at_simulation(const Point& point, Inputs& inputs) {
  const Data& data = point.data;
  inputs.steps = static_cast<double>(data.steps);
  for (const ChannelSize& channel : at_place(data.node, [&] { return simulated_channels(*point.model, data.steps); })) {
    inputs.choice.indices.push_back(inputs.outline.channels.size());
    inputs.choice.names.push_back(channel.name);
    inputs.outline.channels.push_back({.name = channel.name, .rate = channel.rate, .samples = channel.samples});
    inputs.samples += static_cast<double>(channel.samples);
  }
  inputs.signal_identity = point.model_entry->name + '\n' + identity_of(data.simulator) + data.identity;
}

void InputSurvey::look_at_recording(const Point& point, Inputs& inputs) {
  const Data& data = point.data;
  inputs.outline = outline(*data.source, data.node);
  for (const ReferenceChannel& reference : data.references) {
    inputs.reference_identity += reference.identity;
    const Source& source = reference.source ? *reference.source : *data.source;
    inputs.references.push_back(side_channel(source, reference.channel, reference.node, inputs.reference_identity));
  }
  inputs.choice = choose_observed(point, inputs);
  for (const std::size_t index : inputs.choice.indices) {
    const ChannelOutline& channel = inputs.outline.channels[index];
    const double samples = static_cast<double>(channel.samples) * data.resample.value_or(channel.rate) / channel.rate;
    inputs.samples += samples;
    inputs.steps = std::max(inputs.steps, samples);
  }
  inputs.signal_identity = contents(inputs.outline) + data.identity + choice_identity(inputs.choice);
}

std::shared_ptr<const Inputs> InputSurvey::look(const Point& point) {
  const Data& data = point.data;
  auto& known = known_[fmt::format("{} {}", static_cast<const void*>(point.model.get()), to_yaml_line(data.node))];
  if (known) return known;

  Inputs inputs;
  data.simulated() ? look_at_simulation(point, inputs) : look_at_recording(point, inputs);
  for (const AddedNoise& noise : data.noise) {
    check_channels(noise.node, inputs.choice.names);
    inputs.added_identity += "noise\n" + noise.identity;
    const std::string channel = noise.source_channel.empty() ? "0" : noise.source_channel;
    inputs.noise.push_back(noise.kind == AddedNoise::Kind::recorded
                               ? side_channel(noise.source, channel, noise.node, inputs.added_identity)
                               : SideChannel{});
  }
  for (const Gap& gap : data.gaps) {
    check_channels(gap.node, inputs.choice.names);
    inputs.added_identity += "gap\n" + gap.identity;
  }
  return known = std::make_shared<const Inputs>(std::move(inputs));
}

}  // namespace rhythmlab
