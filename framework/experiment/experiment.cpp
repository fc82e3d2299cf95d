#include "framework/experiment/experiment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "framework/experiment/assignment.hpp"
#include "framework/experiment/fields.hpp"
#include "framework/experiment/limits.hpp"
#include "framework/experiment/point_reader.hpp"
#include "framework/experiment/resolved.hpp"
#include "framework/experiment/sweep.hpp"

namespace rhythmlab {
namespace {

namespace fs = std::filesystem;

/// Turns `filter`, or `filters` with one entry, into a list under `filters`.
void list_filters(Node& document, const Catalog& catalog) {
  if (document.find("filter") && document.find("filters")) {
    document.at("filter").key_place.fail("'filter' and 'filters' are one key; keep one");
  }
  if (const Node* filters = document.find(document.find("filter") ? "filter" : "filters")) {
    assign(document, "filters", Node(*filters), catalog);
  }
  document.erase("filter");
}

void apply_quick(Node& document, const Catalog& catalog) {
  if (const Node* found = document.find("quick")) {
    const Node quick = *found;
    for (const Node& entry : quick.children) overrule(document, entry.key, entry, catalog);
  }
  document.set("reduced", make_node(true, document.place));
}

bool names_a_file(const Node& node) {
  return node.key == "file" || node.key.ends_with(".file") || std::ranges::any_of(node.children, names_a_file);
}

/// Writes out where relative paths start, so that the resolved text means the same from any folder.
void anchor_paths(Node& document, const fs::path& home, const Catalog& catalog) {
  const Node* data = document.find("data");
  const Node* sweep = document.find("sweep");
  if (data && !data->is_map()) data->fail("'data' must be a map, as in {file: run.csv} or {steps: 1000}");
  if (!(data && names_a_file(*data)) && !(sweep && names_a_file(*sweep))) return;
  const Node* given = data ? data->find("folder") : nullptr;
  const fs::path folder = given ? home / given->text() : home;
  assign(document, "data.folder", make_node(folder.string(), given ? given->place : document.place), catalog);
}

Storage read_storage(const Node& node, const std::vector<Quantity>& quantities) {
  const Fields fields(node, "store");
  Storage store{.every = *fields.count("every"), .observed = fields.flag("observed")};
  store.repeats = fields.count("repeats").value_or(store.repeats);
  if (fields.has("clouds")) store.clouds = std::get<NumberList>(fields.value("clouds"));
  std::ranges::sort(store.clouds);
  store.clouds.erase(std::ranges::unique(store.clouds).begin(), store.clouds.end());
  if (!fields.has("quantities")) return store;

  std::vector<std::string> names = {"ess"};
  for (const Quantity& quantity : quantities) names.push_back(quantity.name);
  store.quantities.emplace();
  for (const Node& item : node.items_of("quantities")) store.quantities->push_back(item.choice(names));
  std::ranges::sort(*store.quantities);
  return store;
}

void read_points(Experiment& experiment, const Catalog& catalog) {
  Node& document = experiment.document;
  const Sweep sweep(document, catalog);
  experiment.swept = sweep.keys();
  Node shared = document;
  for (const char* name : {"sweep", "report", "claims", "quick"}) shared.erase(name);
  if (Node* budget = shared.child("budget"); budget && budget->find("pinned")) {
    // The counts are read for all points at once; here only their labels are checked.
    for (Node& counts : budget->child("pinned")->children) counts.children.clear();
    if (budget->children.size() == 1 && !experiment.swept.empty()) shared.erase("budget");
  }

  PointReader reader(catalog, experiment);
  experiment.points.resize(sweep.size());
  std::size_t trials = 0;
  for (std::size_t i = 0; i < sweep.size(); ++i) {
    Node own = shared;
    Point& point = experiment.points[i];
    sweep.apply(i, own, point);
    reader.read(own, point);
    if (i == 0) {
      for (const Contender& contender : point.filters) experiment.labels.push_back(contender.label);
    }
    if (!std::ranges::equal(point.filters, experiment.labels, {}, &Contender::label)) {
      document.at("sweep").fail("the sweep changes which filters there are; list them all under 'filters'");
    }
    trials += point.filters.size() * point.repeats;
    if (trials <= limits::trials) continue;
    (own.find("repeats") ? own.at("repeats") : own)
        .fail(fmt::format("points × filters × repeats is more than the limit of {} trials; reduce one of them",
                          limits::trials));
  }
  if (document.at("filters").items().size() != experiment.labels.size()) {
    document.at("sweep").fail("the sweep removes a filter; remove it from 'filters'");
  }
  for (const SweptKey& key : experiment.swept) {
    if (std::ranges::count(experiment.metrics, key.name, &MetricColumn::name) == 0) continue;
    document.at("sweep").fail(fmt::format("'{}' names both a metric and a swept key; rename one", key.name));
  }
}

Experiment read_experiment(Node document, const fs::path& home, const std::vector<std::string>& assignments,
                           const Catalog& catalog, bool quick) {
  if (!document.is_map()) {
    document.fail("this is not an experiment; the least that one needs is 'model: growth' and 'filters: [bootstrap]'");
  }
  document.allow_keys(find_section("")->names());
  list_filters(document, catalog);
  if (const Node* sizes = document.find("quick"); sizes && !sizes->is_map()) {
    sizes->fail("'quick' must be a map from dotted keys to values, as in {repeats: 3}");
  }
  if (quick) apply_quick(document, catalog);
  for (const std::string& option : assignments) apply_option(document, option, catalog);
  document.allow_keys(find_section("")->names());
  anchor_paths(document, home, catalog);

  Experiment experiment{.document = std::move(document)};
  read_points(experiment, catalog);
  read_pinned_counts(experiment);
  const Node& root = experiment.document;
  if (const Node* title = root.find("title")) experiment.title = title->text();
  if (const Node* store = root.find("store")) experiment.store = read_storage(*store, experiment.quantities);
  if (const Node* report = root.find("report")) experiment.report = *report;
  if (const Node* claims = root.find("claims")) experiment.claims = *claims;
  write_defaults(experiment);
  return experiment;
}

}  // namespace

Experiment load_experiment(const std::string& path, const std::vector<std::string>& assignments, const Catalog& catalog,
                           bool quick) {
  Node document = load_document(path);
  const fs::path file = fs::absolute(path);
  Experiment experiment = read_experiment(std::move(document), file.parent_path(), assignments, catalog, quick);
  experiment.file = file.string();
  return experiment;
}

Experiment parse_experiment(const std::string& text, const std::string& source,
                            const std::vector<std::string>& assignments, const Catalog& catalog) {
  return read_experiment(parse_document(text, source), fs::current_path(), assignments, catalog, false);
}

}  // namespace rhythmlab
