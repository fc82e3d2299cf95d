#include "framework/cli/track_request.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/cli/catalog_names.hpp"
#include "framework/error.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab {
namespace {

constexpr std::string_view text_name = "<track>";

/// For a model that names no tracker: the first general filter that can run it.
std::string general_filter(const ModelEntry& entry, bool offline, const Catalog& catalog) {
  const std::unique_ptr<Model> model = entry.make({});
  for (const char* name : {"marginalized", "bootstrap", "ekf", "eks", "grid-smoother"}) {
    const FilterEntry* filter = catalog.find_filter(name);
    if (filter != nullptr && filter->causal != offline && !mismatch(*filter, entry.name, *model)) return name;
  }
  throw InputError(fmt::format("the model '{}' has no {} of its own; name one with --filter", entry.name,
                               offline ? "smoother" : "filter"));
}

Node empty_map() { return {.kind = Node::Kind::map}; }
Node node_of(const Value& value) { return make_node(value, {}); }

Node list_of(const std::vector<std::string>& texts) {
  Node list{.kind = Node::Kind::list};
  for (const std::string& text : texts) list.children.push_back(node_of(text));
  return list;
}

Node named(const std::string& name, const Settings& settings) {
  Node map = empty_map();
  map.set("name", node_of(name));
  for (const auto& [key, value] : settings) map.set(key, node_of(value));
  return map;
}

/// In any letter case. An unknown role is passed on, to be refused with the known ones.
std::string role_named(const std::string& name, const std::vector<Role>& roles) {
  if (std::ranges::count(roles, name, &Role::name) > 0) return name;
  for (const Role& role : roles) {
    if (words::lower(role.name) == words::lower(name)) return role.name;
  }
  return name;
}

Node channels_node(const std::vector<std::string>& options, const std::vector<Role>& roles) {
  ChannelRequests requests;
  for (const std::string& option : options) {
    const std::size_t equals = option.find('=');
    const std::string role =
        equals == std::string::npos ? roles.at(0).name : role_named(option.substr(0, equals), roles);
    const std::string names = option.substr(equals + 1);
    const auto takes_several = [&](const Role& known) { return known.name == role && known.most > 1; };
    std::vector<std::string>& wanted = requests[role];
    for (const std::string_view name : words::split(names, std::ranges::any_of(roles, takes_several) ? "," : "")) {
      wanted.emplace_back(words::trimmed(name));
    }
  }
  Node map = empty_map();
  for (const auto& [role, names] : requests) map.set(role, list_of(names));
  return map;
}

Node data_node(const Source& source) {
  Node data = empty_map();
  for (const auto& [key, text] : {std::pair{"file", source.file},
                                  {"record", source.record},
                                  {"time_column", source.time_column},
                                  {"time_unit", source.time_unit},
                                  {"decimal", source.decimal},
                                  {"annotator", source.annotator}}) {
    if (!text.empty()) data.set(key, node_of(text));
  }
  for (const auto& [key, number] : {std::pair{"from", source.from}, {"to", source.to}, {"rate", source.rate}}) {
    if (number) data.set(key, node_of(*number));
  }
  if (!source.variables.empty()) data.set("variables", list_of(source.variables));
  if (!source.rows.empty()) data.set("rows", list_of(source.rows));
  return data;
}

/// A bare name is a parameter of the model, unless only the filter or the experiment has it.
std::string qualified(const std::string& assignment, const ModelEntry& model, const FilterEntry& filter) {
  const std::string key = assignment.substr(0, assignment.find('='));
  const auto has = [&](const auto& entry) { return std::ranges::count(entry.parameters, key, &Parameter::name) > 0; };
  if (key == assignment || key.find('.') != std::string::npos) return assignment;
  if (has(model)) return "model." + assignment;
  if (has(filter)) return "filters." + assignment;
  return words::is_one_of(key, {"particles", "seed", "repeats", "sweep", "data", "model"}) ? assignment
                                                                                           : "model." + assignment;
}

}  // namespace

Tracker choose_tracker(const TrackRequest& request, const Catalog& catalog) {
  const ModelEntry& model = model_named(catalog, request.model);
  const FilterEntry* filter = request.filter.empty() ? nullptr : &filter_named(catalog, request.filter);

  const bool offline = filter != nullptr ? !filter->causal : request.offline;
  Tracker tracker = (offline ? model.offline : model.causal).value_or(Tracker());
  if (filter != nullptr && tracker.filter != filter->name) {
    tracker.filter = filter->name;
    tracker.filter_settings.clear();
  }
  if (tracker.filter.empty()) tracker.filter = general_filter(model, offline, catalog);
  return tracker;
}

Plan plan_track(const TrackRequest& request, const Tracker& tracker, const Catalog& catalog) {
  const ModelEntry& model = model_named(catalog, request.model);
  const FilterEntry& filter = filter_named(catalog, tracker.filter);

  Node document = empty_map();
  document.set("model", named(model.name, tracker.model_settings));
  document.set("filters", {.kind = Node::Kind::list, .children = {named(filter.name, tracker.filter_settings)}});
  document.set("particles", node_of(static_cast<double>(tracker.particles)));
  document.set("repeats", node_of(1.0));
  Node& data = document.set("data", data_node(request.source));
  if (!request.channels.empty())
    data.set("channels", channels_node(request.channels, model.make(tracker.model_settings)->roles()));

  std::vector<std::string> assignments;
  for (const std::string& assignment : request.assignments) assignments.push_back(qualified(assignment, model, filter));
  Plan plan(parse_experiment(to_yaml(document), std::string(text_name), assignments, catalog));
  if (plan.size() != 1) throw InputError("track runs one trial; for sweeps and repeats, use 'rhythmlab run'");
  return plan;
}

std::string without_place(std::string message) {
  if (message.starts_with(text_name)) message.erase(0, message.find(": ") + 2);
  return message;
}

}  // namespace rhythmlab
