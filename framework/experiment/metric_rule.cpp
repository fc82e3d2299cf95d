#include "framework/experiment/metric_rule.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "framework/experiment/fields.hpp"
#include "framework/model/nearest.hpp"

namespace rhythmlab {
namespace {

using Measure = MetricRule::Measure;

/// In the order of Measure.
constexpr std::array measure_names = {"rmse",   "mse",      "mae",    "bias", "nmse",
                                      "locked", "coverage", "regain", "mean", "spread"};
constexpr std::string_view time_suffix = "_x_time";
constexpr std::size_t most_parts = 1000;

std::string units_of(Measure measure, const std::string& units) {
  if (measure == Measure::nmse || measure == Measure::locked || measure == Measure::coverage) return "";
  if (measure == Measure::mse) return units.empty() ? "" : units + "²";
  return measure == Measure::regain ? "s" : units;
}

MetricRule plain_rule(const std::string& name, const std::string& units, Measure measure) {
  return {.label = name, .name = name, .units = units, .measure = measure, .identity = name};
}

MetricRule quantity_rule(const Quantity& quantity, const char* variant, std::size_t measure_index) {
  const auto measure = static_cast<Measure>(measure_index);
  MetricRule rule = plain_rule(quantity.name + variant + "_" + measure_names.at(measure_index),
                               units_of(measure, quantity.units), measure);
  rule.quantity = quantity.name;
  rule.estimate = quantity.name + variant;
  return rule;
}

std::vector<MetricRule> default_rules(const std::vector<Quantity>& quantities, const std::vector<Metric>& own) {
  std::vector<MetricRule> rules;
  for (const Quantity& quantity : quantities) rules.push_back(quantity_rule(quantity, "", 0));
  for (const Metric& metric : own) rules.push_back(plain_rule(metric.name, metric.units, Measure::model));
  rules.push_back(plain_rule("log_likelihood", "", Measure::log_likelihood));
  rules.push_back(plain_rule("cpu_seconds", "s", Measure::cpu_seconds));
  return rules;
}

/// Everything that has a name before the experiment gives any.
std::vector<MetricRule> named_rules(const std::vector<Quantity>& quantities, const std::vector<Metric>& own) {
  std::vector<MetricRule> rules = default_rules({}, own);
  for (const Quantity& quantity : quantities) {
    for (const char* variant : {"", "_path", "_predicted"}) {
      for (std::size_t i = 0; i < measure_names.size(); ++i) rules.push_back(quantity_rule(quantity, variant, i));
    }
  }
  for (const Measure measure : {Measure::mean, Measure::spread}) {
    rules.push_back(quantity_rule({.name = "ess"}, "", static_cast<std::size_t>(measure)));
  }
  rules.push_back(plain_rule("ess_share", "", Measure::ess_share));
  rules.back().estimate = "ess";
  return rules;
}

MetricRule look_up(const Node& node, const std::vector<MetricRule>& listed, const std::vector<MetricRule>& named) {
  const std::string& name = node.text();
  const bool times_cpu = name.ends_with(time_suffix);
  const std::string base = name.substr(0, name.size() - (times_cpu ? time_suffix.size() : 0));
  std::vector<std::string> known;
  for (const auto* rules : {&listed, &named}) {
    for (const MetricRule& rule : *rules) {
      if (rule.label == name) return rule;
      known.push_back(rule.label);
      if (rule.label != base) continue;
      MetricRule product = rule;
      product.label = name;
      product.times_cpu = true;
      product.units += product.units.empty() ? "s" : " s";
      product.identity += time_suffix;
      return product;
    }
  }
  std::string remedy = suggest(base, known);
  if (!remedy.starts_with("did"))
    remedy = "'rhythmlab describe' with the model's name lists its quantities and metrics";
  node.fail(fmt::format("unknown metric '{}'; {}", name, remedy));
}

void refuse_idle_options(const MetricRule& rule, const Fields& fields) {
  const auto only = [&](bool applies, std::initializer_list<const char*> names) {
    if (!applies) fields.refuse(names, fmt::format("has no effect on {}; remove it", rule.name));
  };
  const Measure measure = rule.measure;
  only(measure <= Measure::ess_share || measure == Measure::model, {"from", "to", "last"});
  only(measure <= Measure::spread && measure != Measure::coverage, {"window"});
  only(measure <= Measure::regain, {"against", "multiple", "wrap"});
  only(measure == Measure::nmse, {"about"});
  only(measure == Measure::locked || measure == Measure::regain, {"within", "within_share"});
  only(measure == Measure::regain, {"hold", "hold_share"});
  only(measure == Measure::coverage, {"level"});
  if (fields.has("last")) fields.refuse({"from"}, "and 'last' both say where it begins; keep one");
  if (fields.has("within")) fields.refuse({"within_share"}, "and 'within' both give the tolerance; keep one");
}

/// Options go on top of those that the rule has from an entry above.
void apply_options(MetricRule& rule, const Fields& fields) {
  // Even a default value enters the identity, since it may undo an option of that entry.
  const auto given = [&](const char* name) {
    if (fields.has(name)) rule.identity += fmt::format("\n{}={}", name, to_text(fields.value(name)));
    return fields.has(name);
  };
  const auto take = [&](const char* name, auto& member) {
    if (given(name)) member = *fields.number(name);
  };
  fields.stretch();
  take("from", rule.stretch.from);
  take("to", rule.stretch.to);
  take("last", rule.last);
  take("window", rule.window);
  take("multiple", rule.multiple);
  take("about", rule.about);
  take("within", rule.within);
  take("within_share", rule.within_share);
  take("hold", rule.hold);
  take("hold_share", rule.hold_share);
  take("level", rule.level);
  take("below", rule.below);
  take("above", rule.above);
  if (fields.has("from")) rule.last.reset();
  if (fields.has("within_share")) rule.within.reset();
  if (given("against")) rule.against = fields.text("against");
  if (given("wrap")) rule.wrap = fields.flag("wrap");
  if (rule.below || rule.above) rule.units = "";
}

MetricRule average_rule(const Node& names, const std::vector<MetricRule>& listed,
                        const std::vector<MetricRule>& named) {
  MetricRule rule = plain_rule("an average", "", Measure::average);
  for (const Node& name : names.items()) {
    const MetricRule& part = rule.parts.emplace_back(look_up(name, listed, named));
    rule.units = rule.parts.size() == 1 || part.units == rule.units ? part.units : "";
    rule.identity += '(' + part.identity + ')';
    if (static_cast<std::size_t>(std::ranges::count(rule.identity, '(')) > most_parts) {
      name.fail(fmt::format("an average of more than {} metrics; use fewer", most_parts));
    }
  }
  if (rule.parts.empty()) names.fail("'average' is empty; list the metrics to take the mean of");
  return rule;
}

void check_label(const MetricRule& rule, const Node& entry, const std::vector<MetricRule>& listed) {
  const Node& place = entry.find("label") ? entry.at("label") : entry;
  const std::string& label = rule.label;
  const auto in_word = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; };
  if (label.empty() || (entry.find("label") && !std::ranges::all_of(label, in_word))) {
    place.fail(fmt::format("'{}' cannot name a column; use letters, digits and '_'", label));
  }
  const bool taken = std::ranges::count(listed, label, &MetricRule::label) > 0 || is_trial_column(label) ||
                     (label == "cpu_seconds" && (rule.measure != Measure::cpu_seconds || rule.below || rule.above));
  if (taken) place.fail(fmt::format("there is already a column '{}'; give this metric another 'label'", label));
  // `diff` knows by its name which column depends on the clock.
  if (rule.timing() != (label == "cpu_seconds" || label.ends_with(time_suffix))) {
    place.fail(fmt::format("a label ends in '{}' if, and only if, it depends on CPU time; rename it", time_suffix));
  }
}

}  // namespace

bool is_trial_column(std::string_view name) {
  constexpr std::array columns = {"point", "filter", "repeat", "particles", "status", "metric", "key", "trial"};
  return std::ranges::count(columns, name) > 0;
}

bool MetricRule::timing() const {
  return times_cpu || measure == Measure::cpu_seconds || std::ranges::any_of(parts, &MetricRule::timing);
}

std::vector<MetricRule> read_metrics(const Node* list, const std::vector<Quantity>& quantities,
                                     const std::vector<Metric>& own, const std::vector<std::string>& channels) {
  std::vector<MetricRule> rules;
  const std::vector<MetricRule> named = list ? named_rules(quantities, own) : std::vector<MetricRule>{};
  std::vector<std::string> targets = channels;
  targets.insert(targets.begin(), {"truth", "observed"});
  for (const Node& item : list ? list->items() : std::span<const Node>{}) {
    const Node entry = named_map(item);
    const Fields fields(entry, "metrics");
    const Node* average = entry.find("average");
    if (average) fields.refuse({"name"}, "and 'average' both say what to measure; name an average with 'label'");
    // A rule's own name means the plain metric, even if an entry above took it as its label.
    const bool plain = !average && std::ranges::count(named, entry.at("name").text(), &MetricRule::label) > 0;
    MetricRule rule =
        average ? average_rule(*average, rules, named) : look_up(entry.at("name"), plain ? named : rules, named);
    refuse_idle_options(rule, fields);
    if (fields.has("against")) entry.at("against").choice(targets);
    apply_options(rule, fields);
    if (average || fields.has("label")) rule.label = entry.at("label").text();
    rule.listed = true;
    check_label(rule, entry, rules);
    rules.push_back(std::move(rule));
  }
  for (MetricRule& rule : default_rules(quantities, own)) {
    if (std::ranges::count(rules, rule.label, &MetricRule::label) == 0) rules.push_back(std::move(rule));
  }
  return rules;
}

}  // namespace rhythmlab
