#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "framework/experiment/experiment.hpp"

namespace rhythmlab {

/// Reads the points of one experiment, and gathers what they have in common into it. Points share equal models.
class PointReader {
 public:
  PointReader(const Catalog& catalog, Experiment& experiment) : catalog_(catalog), experiment_(experiment) {}

  /// `document` has this point's swept values in their places.
  void read(const Node& document, Point& point);

 private:
  using Rules = std::shared_ptr<const std::vector<MetricRule>>;

  /// `maps` are where the settings were written, the one that overrules the others first.
  std::shared_ptr<const Model> model_with(const ModelEntry& entry, const Settings& settings,
                                          const std::vector<const Node*>& maps);
  Contender read_filter(const Node& item, const Node& model_node, const Point& point, std::size_t particles);
  /// `list` is the experiment's `metrics`, or null.
  Rules rules_for(const Node* list, const Point& point);
  Rules read_rules(const Node* list, const Point& point);
  void gather_channels(const Model& model);

  const Catalog& catalog_;
  Experiment& experiment_;
  std::map<std::string, std::shared_ptr<const Model>> models_;
  std::map<std::string, Rules> rules_by_models_;
  std::map<std::string, Rules> rules_by_names_;  ///< a sweep of a parameter makes many models with one set of metrics
};

/// The settings in a fixed form, for keys.
std::string identity_of(const Settings& settings);

}  // namespace rhythmlab
