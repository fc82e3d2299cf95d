#include "framework/runner/records.hpp"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>

#include "framework/error.hpp"

namespace rhythmlab {
namespace {

bool wanted(const std::string& name, const Storage& store) {
  if (!store.quantities) return true;
  for (const std::string& quantity : *store.quantities) {
    for (const char* ending : {"", "_sd", "_predicted", "_path", "_predicted_sd", "_path_sd"}) {
      if (name == quantity + ending) return true;
    }
  }
  return false;
}

Series thinned(Series series, std::size_t every) {
  if (every == 1) return series;
  const std::size_t kept = (series.values.size() + every - 1) / every;
  for (std::size_t i = 0; i < kept; ++i) series.values[i] = series.values[i * every];
  series.values.resize(kept);
  series.rate /= static_cast<double>(every);
  return series;
}

SweptValue swept_value(const Value& value) {
  const auto* number = std::get_if<double>(&value);
  return {to_text(value), number ? std::optional(*number) : std::nullopt};
}

}  // namespace

std::string default_output(const std::string& experiment_file, const std::optional<Shard>& shard) {
  const std::string name = std::filesystem::path(experiment_file).stem().string();
  return name + (shard ? fmt::format(".shard-{}-of-{}.h5", shard->index, shard->count) : ".h5");
}

void refuse_input_as_output(const Plan& plan, const std::string& output) {
  std::error_code absent;
  bool is_input = std::filesystem::equivalent(output, plan.experiment().file, absent);
  for (const auto& [path, checksum] : plan.checksums()) is_input |= std::filesystem::equivalent(output, path, absent);
  if (is_input) throw InputError(output + ": the experiment reads this file; name another with -o");
}

FileLayout make_layout(const Plan& plan) {
  const Experiment& experiment = plan.experiment();
  FileLayout layout{.experiment = experiment.text(), .experiment_file = experiment.file, .inputs = plan.checksums()};
  for (const SweptKey& key : experiment.swept) layout.swept_keys.push_back(key.name);
  for (const MetricColumn& metric : experiment.metrics)
    layout.metrics.push_back({metric.name, metric.units, metric.timing});
  for (std::size_t index = 0; index < experiment.points.size(); ++index) {
    const Point& point = experiment.points[index];
    FileLayout::Point& laid = layout.points.emplace_back();
    laid.kept_repeats = experiment.store.repeats;
    for (const Value& value : point.values) laid.values.push_back(swept_value(value));
    laid.data_keys.resize(point.repeats);
    for (std::size_t repeat = 0; repeat < point.repeats; ++repeat) {
      laid.data_keys[repeat] = plan.data_key({index, 0, repeat});
    }
    for (std::size_t filter = 0; filter < point.filters.size(); ++filter) {
      std::vector<Key> keys(point.repeats);
      for (std::size_t repeat = 0; repeat < point.repeats; ++repeat)
        keys[repeat] = plan.trial_key({index, filter, repeat});
      const Contender& contender = point.filters[filter];
      laid.filters.push_back({contender.label, contender.particles, std::move(keys), plan.budget_key({index, filter})});
    }
  }
  return layout;
}

TrialRecord trial_record(const Plan& plan, Trial trial, TrialResult& result) {
  const Experiment& experiment = plan.experiment();
  TrialRecord record{.failure = result.outcome.failure};
  for (std::size_t i = 0; i < result.metrics.size(); ++i) {
    if (!std::isnan(result.metrics[i])) record.metrics[experiment.metrics[i].name] = result.metrics[i];
  }
  if (trial.repeat == 0) record.notes = result.notes;
  if (record.failure || !plan.keeps_series(trial)) return record;
  for (Series& series : result.outcome.estimates) {
    if (!wanted(series.name, experiment.store)) continue;
    record.estimates.push_back(thinned(std::move(series), experiment.store.every));
  }
  record.clouds = std::move(result.outcome.clouds);
  return record;
}

DataRecord data_record(const Plan& plan, Trial trial, const TrialResult& result) {
  const Storage& store = plan.experiment().store;
  DataRecord record;
  if (!plan.keeps_data(trial)) return record;
  for (const Series& series : result.data->observed) {
    if (store.observed) record.observed.push_back(thinned(series, store.every));
  }
  for (const Series& series : result.data->truth) {
    if (wanted(series.name, store)) record.truth.push_back(thinned(series, store.every));
  }
  return record;
}

}  // namespace rhythmlab
