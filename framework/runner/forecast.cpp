#include "framework/runner/forecast.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <set>
#include <utility>

#include "framework/error.hpp"
#include "framework/experiment/limits.hpp"
#include "framework/runner/free_space.hpp"

namespace rhythmlab {
namespace {

constexpr double number = sizeof(double);
constexpr double program_bytes = 16e6;       // the store's buffers and the libraries
constexpr double table_bytes_a_trial = 800;  // keys, the store's index, and the summary's row
constexpr std::size_t table_columns = 12;    // beside the metrics, in the file
constexpr double thread_bytes = 8e6;         // a stack
constexpr double series_a_quantity = 2.5;    // the estimate, its deviation, and for some a prediction or a path
constexpr double measuring_seconds = 0.1;    // so that a refusal comes within a second

double particle_bytes(const Contender& contender, double steps) {
  const auto states = static_cast<double>(contender.model->state_count());
  const Capabilities needs = contender.filter->needs;
  const bool has_covariance = needs.has(Capability::conditionally_linear);
  const bool backtracks = needs.has(Capability::linkable) || needs.has(Capability::transition_density);
  // Up to two copies of the states; and for a path, a predecessor and a value at every step.
  return number * (2 * states + 6 + (has_covariance ? states * states : 0) + (backtracks ? 1.5 * steps : 0));
}

double truth_values(const Point& point, double steps) {
  return steps * (point.data.simulated() ? static_cast<double>(point.model->quantities().size()) : 1);
}

}  // namespace

std::size_t most_particles(const Plan& plan, Trial trial) {
  const double fitting = free_memory() / 2 / particle_bytes(plan.contender(trial), plan.inputs(trial.point).steps);
  return static_cast<std::size_t>(std::clamp(fitting, 1.0, static_cast<double>(limits::particles)));
}

std::string point_text(const Experiment& experiment, std::size_t point) {
  std::string text;
  for (std::size_t i = 0; i < experiment.swept.size(); ++i) {
    text += (i > 0 ? ", " : "") + experiment.swept[i].name + '=' + to_text(experiment.points[point].values[i]);
  }
  return text;
}

Forecast::Forecast(const Plan& plan) : plan_(plan) {
  const Experiment& experiment = plan.experiment();
  for (std::size_t point = 0; point < experiment.points.size(); ++point) {
    std::vector<TrialSize>& sizes = sizes_.emplace_back();
    for (const Contender& contender : experiment.points[point].filters) {
      const double series = series_a_quantity * static_cast<double>(contender.model->quantities().size()) + 1;
      const auto& kept = experiment.store.quantities;
      sizes.push_back({plan.inputs(point).steps, series, kept ? 4 * static_cast<double>(kept->size()) : series,
                       plan.cost({point, sizes.size()})});
    }
  }
}

void Forecast::measure(double seconds) {
  if (std::exchange(measured_, true)) return;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
  NoiseLibrary library;
  std::vector<TrialSize> corrections(plan_.experiment().labels.size(), {1, 1, 1, 1});
  for (std::size_t point = 0; point < sizes_.size(); ++point) {
    const bool in_time = std::chrono::steady_clock::now() < deadline;
    const std::vector<TrialSize> measured = in_time ? measure_point(plan_, point, library) : std::vector<TrialSize>{};
    for (std::size_t filter = 0; filter < sizes_[point].size(); ++filter) {
      for (const auto member : {&TrialSize::steps, &TrialSize::series, &TrialSize::kept_series, &TrialSize::seconds}) {
        double& estimate = sizes_[point][filter].*member;
        if (!measured.empty() && estimate > 0) corrections[filter].*member = measured[filter].*member / estimate;
        estimate *= corrections[filter].*member;
      }
    }
  }
}

double Forecast::cpu_seconds(const Workload& work) const {
  double seconds = 0;
  for (const std::size_t index : work.trials) seconds += trial(plan_.trial(index)).seconds;
  return seconds;
}

double Forecast::file_bytes() const {
  const Experiment& experiment = plan_.experiment();
  const Storage& store = experiment.store;
  const auto every = static_cast<double>(store.every);
  const auto kept = [&](bool shared, std::size_t repeats) {
    return static_cast<double>(std::min(store.repeats, shared ? 1 : repeats));
  };
  std::set<Key> counted;
  double values = static_cast<double>(plan_.size() * (experiment.metrics.size() + table_columns));
  for (std::size_t index = 0; index < sizes_.size(); ++index) {
    const Point& point = experiment.points[index];
    for (std::size_t filter = 0; filter < point.filters.size(); ++filter) {
      const Key first = plan_.trial_key({index, filter, 0});
      if (!counted.insert(first).second) continue;
      const Contender& contender = point.filters[filter];
      const TrialSize& size = sizes_[index][filter];
      const auto cloud = static_cast<double>(contender.particles * (contender.model->state_count() + 1));
      values += kept(first == plan_.trial_key({index, filter, 1}), point.repeats) *
                (size.kept_series * size.steps / every + cloud * static_cast<double>(store.clouds.size()));
    }
    if (!counted.insert(plan_.data_key({index})).second) continue;
    const Inputs& inputs = plan_.inputs(index);
    const double steps = sizes_[index][0].steps;
    double truth = truth_values(point, steps);
    if (store.quantities) truth = std::min(truth, steps * static_cast<double>(store.quantities->size()));
    values += kept(!point.data.varies(), point.repeats) * ((store.observed ? inputs.samples : 0) + truth) / every;
  }
  return number * values;
}

Forecast::Memory Forecast::largest_trial() const {
  Memory largest;
  for (std::size_t index = 0; index < sizes_.size(); ++index) {
    const Point& point = plan_.experiment().points[index];
    const Inputs& inputs = plan_.inputs(index);
    for (std::size_t filter = 0; filter < point.filters.size(); ++filter) {
      const Contender& contender = point.filters[filter];
      const TrialSize& size = sizes_[index][filter];
      const auto states = static_cast<double>(contender.model->state_count());
      const bool smooths = !contender.filter->causal && contender.filter->needs.has(Capability::gaussian);
      // Samples are held clean, with noise and as prepared; a series once as made, and once on its way to the disk.
      const double of_length =
          number * (3 * inputs.samples + 2 * truth_values(point, size.steps) +
                    size.steps * (size.series + size.kept_series + (smooths ? states * states : 0)));
      const double of_particles =
          static_cast<double>(contender.particles) *
          (particle_bytes(contender, size.steps) +
           2 * number * (states + 1) * static_cast<double>(plan_.experiment().store.clouds.size()));
      if (of_length + of_particles <= largest.bytes) continue;
      largest.bytes = of_length + of_particles;
      largest.remedy =
          point.data.simulated() ? "reduce 'data.steps'" : "take less of it with 'data.from' and 'data.to'";
      if (of_particles > of_length) largest.remedy = fmt::format("reduce the 'particles' of '{}'", contender.label);
    }
  }
  return largest;
}

double Forecast::table_bytes() const {
  const auto metrics = static_cast<double>(plan_.experiment().metrics.size());
  return static_cast<double>(plan_.size()) * (table_bytes_a_trial + 2 * number * metrics);
}

double Forecast::memory(std::size_t threads) const {
  return program_bytes + table_bytes() + static_cast<double>(threads) * (thread_bytes + largest_trial().bytes);
}

std::size_t Forecast::fit_memory(std::size_t wanted, bool exactly) {
  const double free = free_memory();
  if (memory(wanted) > free) measure(measuring_seconds);
  const Memory largest = largest_trial();
  const double fitting = (free - program_bytes - table_bytes()) / (thread_bytes + largest.bytes);
  if (fitting >= static_cast<double>(wanted)) return wanted;
  if (fitting >= 1 && !exactly) return static_cast<std::size_t>(fitting);
  std::string remedy = table_bytes() > largest.bytes ? "reduce 'repeats' or the sweep" : largest.remedy;
  if (fitting >= 1) remedy = fmt::format("use --threads {}, or {}", static_cast<std::size_t>(fitting), remedy);
  Place{plan_.experiment().document.place.source}.fail(fmt::format("this needs about {} of memory, and {} is free; {}",
                                                                   bytes_text(memory(fitting >= 1 ? wanted : 1)),
                                                                   bytes_text(free), remedy));
}

void Forecast::fit_disk(const std::string& output, std::size_t shards, bool fresh) {
  // The parts stay until the joined file is whole.
  const auto needed = [&] { return (fresh ? 2 : 1) * file_bytes() / static_cast<double>(shards); };
  const double free = free_disk(output);
  if (needed() > free) measure(measuring_seconds);
  if (needed() <= free) return;
  throw InputError(
      fmt::format("{}: the results would take about {}, and up to twice that while they are joined, but the disk has "
                  "{} free; keep less with 'store' (every, quantities, repeats), or reduce 'repeats'",
                  output, bytes_text(file_bytes() / static_cast<double>(shards)), bytes_text(free)));
}

}  // namespace rhythmlab
