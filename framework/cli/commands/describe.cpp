#include <fmt/core.h>

#include "framework/cli/columns.hpp"
#include "framework/cli/command.hpp"
#include "framework/error.hpp"
#include "framework/experiment/keys.hpp"
#include "framework/model/catalog.hpp"
#include "framework/model/nearest.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab {
namespace {

using report::with_units;

std::string listed(const std::vector<std::string>& words) { return words.empty() ? "none" : report::join(words, ", "); }

void print_parameters(const std::vector<Parameter>& parameters) {
  fmt::print("\nParameters, with their defaults{}\n", parameters.empty() ? ": none" : "");
  for (const Parameter& parameter : parameters) {
    const char* side = parameter.simulation_only  ? "; for the simulator only"
                       : parameter.filtering_only ? "; for filters only"
                                                  : "";
    fmt::print("  {}: {}\n      {}\n      {}{}\n", parameter.name, to_text(parameter.default_value),
               with_units(parameter.meaning, parameter.units), parameter.allowed(), side);
  }
}

void describe_model(const ModelEntry& entry, const Catalog& catalog) {
  const auto model = entry.make({});
  std::vector<std::string> quantities;
  for (const Quantity& quantity : model->quantities()) quantities.push_back(with_units(quantity.name, quantity.units));
  std::vector<std::string> roles;
  for (const Role& role : model->roles()) {
    roles.push_back(with_units(
        role.name, role.most == 1 && role.least == 1 ? "" : fmt::format("{} to {} channels", role.least, role.most)));
  }
  std::vector<std::string> filters;
  std::vector<std::string> refused;
  for (const FilterEntry& filter : catalog.filters()) {
    if (!filter.only_model.empty() && filter.only_model != entry.name) continue;
    (mismatch(filter, entry.name, *model) ? refused : filters).push_back(filter.name);
  }
  fmt::print("{} (model): {}\n\nWith its defaults\n", entry.name, entry.summary);
  print_columns({{"offers", listed(model->capabilities().names())},
                 {"runs with", listed(filters)},
                 {"not with", listed(refused)},
                 {"roles", listed(roles)},
                 {"quantities", listed(quantities)},
                 {"steps", fmt::format("{} in a simulation", model->default_steps())}},
                "  ");
  print_parameters(entry.parameters);
  std::vector<std::vector<std::string>> metrics = {
      {"QUANTITY_MEASURE", "rmse, mse, mae, bias, nmse, locked, coverage, regain, mean or spread"}};
  for (const Metric& metric : model->metrics())
    metrics.push_back({metric.name, with_units(metric.meaning, metric.units)});
  fmt::print("\nMetrics\n");
  print_columns(metrics, "  ");
}

void describe_filter(const FilterEntry& filter, const Catalog& catalog) {
  std::vector<std::string> models;
  for (const ModelEntry& entry : catalog.models()) {
    if (!mismatch(filter, entry.name, *entry.make({}))) models.push_back(entry.name);
  }
  fmt::print("{} (filter): {}\n\n", filter.name, filter.summary);
  print_columns({{"needs", listed(filter.needs.names())},
                 {"runs on", listed(models) + ", with their defaults"},
                 {"particles", filter.uses_particles ? "yes" : "no"},
                 {"causal", filter.causal ? "yes" : "no: an estimate uses later observations"}},
                "  ");
  print_parameters(filter.parameters);
}

/// "data.reference.*" is asked for as data.reference, and the file's own keys as "experiment".
std::string name_of(const Section& section) {
  return section.path.empty() ? "experiment" : section.path.substr(0, section.path.find(".*"));
}

void describe_section(const Section& section) {
  fmt::print("The keys of {}, with their defaults\n", section.path.empty() ? "an experiment file" : section.path);
  for (const KeyDeclaration& key : section.keys) {
    const bool has_default = !std::holds_alternative<std::monostate>(key.default_value);
    fmt::print("  {}{}\n      {}\n", key.name, has_default ? ": " + to_text(key.default_value) : "",
               with_units(key.meaning, key.units));
    if (key.shape == KeyDeclaration::Shape::value) fmt::print("      {}\n", key.allowed());
  }
}

class Describe final : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"NAME", &name_, "A model, a filter, 'experiment', or a part of one such as data.noise", "", true}};
  }

  int run(const Catalog& catalog) override {
    std::vector<std::string> names;
    bool found = false;
    const auto asked_for = [&](const std::string& name) {
      names.push_back(name);
      found |= name == name_;
      return name == name_;
    };
    for (const ModelEntry& model : catalog.models()) {
      if (asked_for(model.name)) describe_model(model, catalog);
    }
    for (const FilterEntry& filter : catalog.filters()) {
      if (asked_for(filter.name)) describe_filter(filter, catalog);
    }
    for (const Section& section : experiment_sections()) {
      if (asked_for(name_of(section))) describe_section(section);
    }
    if (!found) throw InputError(fmt::format("unknown model or filter '{}'; {}", name_, suggest(name_, names)));
    return 0;
  }

 private:
  std::string name_;
};

}  // namespace

void add_describe(Commands& commands) {
  commands.push_back({"describe", "Show the parameters of a model or a filter, or the keys of an experiment file",
                      "describe harmonic", std::make_unique<Describe>()});
}

}  // namespace rhythmlab
