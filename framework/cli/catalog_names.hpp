#pragma once

// From the names on a command line to the catalog's entries. An unknown name gets an InputError with the nearest one.

#include "framework/model/catalog.hpp"

namespace rhythmlab {

template <class Entry>
std::vector<std::string> names_in(const std::vector<Entry>& entries) {
  std::vector<std::string> names;
  for (const Entry& entry : entries) names.push_back(entry.name);
  return names;
}

const ModelEntry& model_named(const Catalog& catalog, const std::string& name);
const FilterEntry& filter_named(const Catalog& catalog, const std::string& name);

/// The model with the KEY=VALUE of each `--set`. A key may begin with "model.", as in an experiment.
std::unique_ptr<Model> make_model(const ModelEntry& entry, const std::vector<std::string>& assignments);

}  // namespace rhythmlab
