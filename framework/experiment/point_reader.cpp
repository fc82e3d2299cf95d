#include "framework/experiment/point_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/error.hpp"
#include "framework/experiment/fields.hpp"
#include "framework/experiment/limits.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

template <class Entry>
const Entry& entry_named(const Node& name, const std::vector<Entry>& entries, const char* kind) {
  std::vector<std::string> names;
  for (const Entry& entry : entries) {
    if (entry.name == name.text()) return entry;
    names.push_back(entry.name);
  }
  name.fail(fmt::format("unknown {} '{}'; {}", kind, name.text(), suggest(name.scalar, names)));
}

/// Puts a map's values on top of the settings. Values at their default stay out, so that they move no stream.
Settings overlaid(Settings settings, const Node& map, const std::vector<Parameter>& parameters,
                  std::vector<std::string> other_keys = {}) {
  for (const Parameter& parameter : parameters) other_keys.push_back(parameter.name);
  map.allow_keys(other_keys);
  for (const Parameter& parameter : parameters) {
    const Node* node = map.find(parameter.name);
    if (!node) continue;
    settings[parameter.name] = node->value(parameter);
    if (settings[parameter.name] == parameter.default_value) settings.erase(parameter.name);
  }
  return settings;
}

/// The model's settings for one side, the simulator or a filter, with what `map` (which may be null) says for it alone.
Settings side_settings(const Point& point, const Node* map, bool Parameter::*unseen, const char* reason) {
  const std::vector<Parameter>& parameters = point.model_entry->parameters;
  Settings settings = map ? overlaid(point.model_settings, *map, parameters) : point.model_settings;
  for (const Parameter& parameter : parameters) {
    if (!(parameter.*unseen)) continue;
    settings.erase(parameter.name);
    const Node* idle = map ? map->find(parameter.name) : nullptr;
    if (idle) idle->key_place.fail(fmt::format("'{}' {}", parameter.name, reason));
  }
  return settings;
}

void read_budget(const Node& node, const Node& filters, Point& point) {
  const Fields fields(node, "budget");
  if (fields.has("match") == fields.has("seconds")) node.fail("a budget needs either 'match' or 'seconds'; give one");
  point.budget = Budget{fields.text("match"), fields.number("seconds").value_or(0), node.place};
  std::vector<std::string> labels;
  for (std::size_t i = 0; i < point.filters.size(); ++i) {
    Contender& contender = point.filters[i];
    labels.push_back(contender.label);
    contender.budgeted = contender.filter->uses_particles && contender.label != point.budget->match &&
                         !filters.items()[i].find("particles");
    if (contender.budgeted) contender.particles = 0;
  }
  if (fields.has("match")) node.at("match").choice(labels);
  if (fields.has("pinned")) node.at("pinned").allow_keys(labels);
}

template <class Item>
void add_new(std::vector<Item>& list, const std::vector<Item>& more) {
  for (const Item& item : more) {
    if (std::ranges::count(list, item.name, &Item::name) == 0) list.push_back(item);
  }
}

}  // namespace

std::string identity_of(const Settings& settings) {
  std::string all;
  for (const auto& [name, value] : settings) all += name + '=' + to_text(value) + '\n';
  return all;
}

std::shared_ptr<const Model> PointReader::model_with(const ModelEntry& entry, const Settings& settings,
                                                     const std::vector<const Node*>& maps) {
  std::shared_ptr<const Model>& model = models_[entry.name + '\n' + identity_of(settings)];
  try {
    if (!model) model = entry.make(settings);
  } catch (const SettingError& error) {
    for (const Node* map : maps) {
      if (map && map->find(error.key())) map->at(error.key()).fail(error.what());
    }
    maps.back()->fail(error.what());
  }
  return model;
}

Contender PointReader::read_filter(const Node& item, const Node& model_node, const Point& point,
                                   std::size_t particles) {
  const Node node = named_map(item);
  const Section& section = *find_section("filters");
  if (node.is_map() && !node.find("name") && node.children.size() == 1 && catalog_.find_filter(node.children[0].key)) {
    node.fail(fmt::format("write a filter with settings as {{name: {}, KEY: VALUE}}", node.children[0].key));
  }
  Contender contender{.filter = &entry_named(node.at("name"), catalog_.filters(), "filter"), .place = node.place};
  const FilterEntry& filter = *contender.filter;
  for (const Node& entry : node.children) {
    if (section.find(entry.key) || std::ranges::count(filter.parameters, entry.key, &Parameter::name) > 0) continue;
    if (std::ranges::count(point.model_entry->parameters, entry.key, &Parameter::name) == 0) continue;
    entry.key_place.fail(fmt::format("'{0}' is the model's parameter; write it as model: {{{0}: ...}}", entry.key));
  }
  contender.settings = overlaid({}, node, filter.parameters, section.names());
  contender.label = node.find("label") ? node.at("label").text() : filter.name;
  if (contender.label.empty() || contender.label == "." || contender.label.find('\0') != std::string::npos) {
    node.at("label").fail("this cannot name a filter; give a label with a letter in it");
  }
  if (std::ranges::count(point.filters, contender.label, &Contender::label) > 0) {
    node.fail(fmt::format("two filters are called '{}'; give one a 'label' of its own", contender.label));
  }
  if (const Node* own = node.find("particles")) {
    if (!filter.uses_particles) own->key_place.fail(fmt::format("'{}' has no particles; remove the key", filter.name));
    particles = own->count(1, limits::particles);
  }
  contender.particles = filter.uses_particles ? particles : 0;

  contender.model_settings = side_settings(point, node.find("model"), &Parameter::simulation_only,
                                           "shapes simulated data, and no filter sees it; move it to 'data.truth'");
  contender.model = model_with(*point.model_entry, contender.model_settings, {node.find("model"), &model_node});
  if (const auto reason = mismatch(filter, point.model_entry->name, *contender.model)) {
    node.fail(
        fmt::format("{}; 'rhythmlab describe {}' lists the filters that run on it", *reason, point.model_entry->name));
  }
  return contender;
}

void PointReader::gather_channels(const Model& model) {
  for (const Role& role : model.roles()) {
    for (std::size_t i = 0; i < role.most; ++i) {
      const std::string name = role.channel_name(i);
      if (std::ranges::count(experiment_.channels, name) == 0) experiment_.channels.push_back(name);
    }
  }
}

PointReader::Rules PointReader::read_rules(const Node* list, const Point& point) {
  std::vector<Quantity> quantities;
  std::vector<Metric> own;
  for (const Contender& contender : point.filters) {
    add_new(quantities, contender.model->quantities());
    add_new(own, contender.model->metrics());
  }
  add_new(experiment_.quantities, quantities);
  gather_channels(*point.model);

  std::string names = list ? to_yaml_line(*list) : "";
  for (const Quantity& quantity : quantities) names += '\n' + quantity.name + ' ' + quantity.units;
  for (const Metric& metric : own) names += '\n' + metric.name;
  Rules& rules = rules_by_names_[names];
  if (rules) return rules;
  rules = std::make_shared<const std::vector<MetricRule>>(read_metrics(list, quantities, own, experiment_.channels));
  for (const MetricRule& rule : *rules) {
    add_new(experiment_.metrics, {{rule.label, rule.units, rule.timing(), rule.listed}});
  }
  return rules;
}

PointReader::Rules PointReader::rules_for(const Node* list, const Point& point) {
  std::string models = list ? to_yaml_line(*list) : "";
  for (const Contender& contender : point.filters)
    models += fmt::format(" {}", static_cast<const void*>(contender.model.get()));
  Rules& rules = rules_by_models_[models];
  if (!rules) rules = read_rules(list, point);
  return rules;
}

void PointReader::read(const Node& document, Point& point) {
  const Fields fields(document, "");
  point.repeats = *fields.count("repeats");
  if (const Node* seed = document.find("seed")) point.seed = seed->count(0, std::size_t{1} << 53);

  const Node model = named_map(document.at("model"));
  point.model_entry = &entry_named(model.at("name"), catalog_.models(), "model");
  point.model_settings = overlaid({}, model, point.model_entry->parameters, {"name"});

  const Node data = fields.has("data") ? document.at("data") : Node{.key = "data", .place = document.place};
  const bool recorded = data.find("file") || data.find("record");
  const Settings simulator = side_settings(point, data.find("truth"), &Parameter::filtering_only,
                                           "is seen by filters only, and shapes no data; move it to 'model'");
  const Settings assumed = side_settings(point, nullptr, &Parameter::simulation_only, "");
  point.model = model_with(*point.model_entry, recorded ? assumed : simulator, {data.find("truth"), &model});
  point.data = read_data(data, *point.model);
  point.data.simulator = simulator;

  const Node& filters = document.at("filters");
  if (filters.items().empty() || filters.items().size() > limits::filters) {
    filters.fail(fmt::format("'filters' must list 1 to {} filters; 'rhythmlab list' shows them", limits::filters));
  }
  const std::size_t particles = *fields.count("particles");
  for (const Node& item : filters.items()) point.filters.push_back(read_filter(item, model, point, particles));
  if (fields.has("budget")) read_budget(document.at("budget"), filters, point);
  point.metrics = rules_for(document.find("metrics"), point);
}

}  // namespace rhythmlab
