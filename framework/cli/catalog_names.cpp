#include "framework/cli/catalog_names.hpp"

#include <algorithm>

#include "framework/error.hpp"
#include "framework/experiment/document.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

template <class Entry>
const Entry& entry_named(const std::vector<Entry>& entries, const std::string& name, const std::string& complaint) {
  const auto found = std::ranges::find(entries, name, &Entry::name);
  if (found != entries.end()) return *found;
  throw InputError(complaint + " '" + name + "'; " + suggest(name, names_in(entries)));
}

}  // namespace

const ModelEntry& model_named(const Catalog& catalog, const std::string& name) {
  return entry_named(catalog.models(), name, "unknown model");
}

const FilterEntry& filter_named(const Catalog& catalog, const std::string& name) {
  return entry_named(catalog.filters(), name, "unknown filter");
}

std::unique_ptr<Model> make_model(const ModelEntry& entry, const std::vector<std::string>& assignments) {
  Settings settings;
  for (const std::string& assignment : assignments) {
    const std::string source = "--set " + assignment;
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos) throw InputError(source + ": there is no '='; write KEY=VALUE");
    std::string key = assignment.substr(0, equals);
    if (key.starts_with("model.")) key.erase(0, key.find('.') + 1);
    const Parameter& parameter = entry_named(entry.parameters, key, source + ": unknown parameter");
    Node value = parse_argument(assignment.substr(equals + 1), source);
    value.key = key;
    settings[key] = value.value(parameter);
  }
  try {
    return entry.make(settings);
  } catch (const SettingError& error) {
    throw InputError("--set " + error.key() + ": " + error.what());
  }
}

}  // namespace rhythmlab
