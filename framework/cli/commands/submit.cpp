#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <set>

#include "framework/cli/command.hpp"
#include "framework/error.hpp"
#include "framework/report/declarations.hpp"
#include "framework/runner/budget.hpp"
#include "framework/runner/forecast.hpp"
#include "framework/runner/interrupt.hpp"
#include "framework/runner/records.hpp"
#include "framework/runner/slurm.hpp"
#include "framework/runner/workload.hpp"
#include "framework/store/merge.hpp"
#include "framework/store/stored.hpp"
#include "framework/store/writer.hpp"

namespace rhythmlab {
namespace {

constexpr std::size_t most_shards = 4'000'000;  // the largest job array that Slurm can be set to allow

/// The shards that have a trial, or a trial's data, which is not among the stored keys.
std::vector<std::size_t> open_shards(const Plan& plan, std::size_t count, const std::set<Key>& stored) {
  const std::vector<std::size_t> trials = distinct_trials(plan, std::nullopt);
  const std::vector<std::size_t> shards = shards_of(plan, trials, count);
  std::set<std::size_t> open;
  for (std::size_t index = 0; index < trials.size(); ++index) {
    const Trial trial = plan.trial(trials[index]);
    if (!stored.contains(plan.trial_key(trial)) || !stored.contains(plan.data_key(trial))) open.insert(shards[index]);
  }
  return {open.begin(), open.end()};
}

class Submit final : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"EXPERIMENT", &file_, "The experiment file", "", true},
            {"SBATCH_OPTIONS", &sbatch_options_, "After --: options for sbatch, such as --time=2:00:00"},
            {"--shards", &count_, "How many tasks share the trials", "N", true},
            {"-o,--output", &output_, "The results file; by default, the experiment's name with .h5", "FILE"},
            {"--set", &assignments_, "Give a key, by its dotted path, another value", "KEY=VALUE"},
            {"--dry-run", &dry_run_, "Print the scripts; submit and write nothing"},
            {"--force", &force_, "Replace stored trials that this experiment does not have"}};
  }

  int run(const Catalog& catalog) override {
    if (*count_ == 0 || *count_ > most_shards) {
      throw InputError(fmt::format("--shards: give a number from 1 to {}", most_shards));
    }
    Experiment experiment = load_experiment(file_, assignments_, catalog);
    check_declarations(experiment);
    Plan plan(std::move(experiment));
    if (output_.empty()) output_ = default_output(file_, std::nullopt);
    refuse_input_as_output(plan, output_);
    const Submission submission(output_, *count_, sbatch_options_);
    const std::string live = dry_run_ ? "" : submission.live_jobs();
    const std::atomic<bool>& stop = catch_interrupts();
    if (!pin_budget(plan, stored_counts(output_), stop)) return report_early_interruption(output_);
    Forecast(plan).fit_disk(output_, 1, nothing_stored(output_) && submission.existing_shards().empty());
    const FileLayout layout = make_layout(plan);

    std::vector<std::string> sources = submission.existing_shards();
    sources.push_back(output_);
    std::set<Key> stored;
    for (const std::string& source : sources) {
      for (const Key key : stored_keys(source, layout, force_)) stored.insert(key);
    }
    const std::vector<std::size_t> shards = open_shards(plan, *count_, stored);
    if (dry_run_) return print_jobs(submission, shards);

    if (!live.empty() && !submission.is_of(layout.experiment)) {
      throw InputError(
          fmt::format("{}: jobs {} are at work on it, with another experiment, build or number of shards; "
                      "wait for them, or end them with scancel",
                      output_, live));
    }
    if (live.empty()) prepare(submission, layout, shards.empty(), stop);
    if (stop) return report_early_interruption(output_);
    if (shards.empty()) {
      fmt::print(stderr, "{}: every trial is stored, so nothing was submitted\n", output_);
      return 0;
    }
    submit_jobs(submission, shards, live);
    return 0;
  }

 private:
  /// Shards of an earlier submission that differed are joined here, and so are all if there is nothing left to run.
  /// The Writer also shows that the output can be written, and keeps a budget's counts for the next time.
  void prepare(const Submission& submission, const FileLayout& layout, bool complete,
               const std::atomic<bool>& stop) const {
    Writer writer(output_, layout, force_);
    const std::vector<std::string> earlier = submission.existing_shards();
    if (complete || writer.found_damage() || (!earlier.empty() && !submission.is_of(layout.experiment))) {
      for (const std::string& shard : earlier) writer.adopt(shard);
      if (!writer.finish(&stop)) return;
      for (const std::string& shard : earlier) remove_results(shard);
    }
    if (!complete) submission.write_experiment(layout.experiment);
  }

  void submit_jobs(const Submission& submission, const std::vector<std::size_t>& shards, std::string live) const {
    const auto submit = [&](const Job& job) {
      const std::string id = job.submit();
      live += (live.empty() ? "" : ":") + id;
      submission.remember_jobs(live);
      return id;
    };
    const std::string tasks = submit(submission.array_job(shards, live));
    fmt::print("job {} runs shards {} of {}\n", tasks, ranges_text(shards), *count_);
    fmt::print("job {} then merges them into {}\n", submit(submission.merge_job(force_, tasks)), output_);
    fmt::print(stderr, "Their logs are in {}. If a task is lost, submit again: only what is missing will run.\n",
               submission.folder());
  }

  int print_jobs(const Submission& submission, const std::vector<std::size_t>& shards) const {
    if (shards.empty()) {
      fmt::print(stderr, "{}: every trial is stored, so nothing would be submitted\n", output_);
      return 0;
    }
    for (const Job& job : {submission.array_job(shards, ""), submission.merge_job(force_, "TASKS")}) {
      fmt::print("# {}\n{}\n", job.command(), job.script);
    }
    return 0;
  }

  std::string file_;
  std::string output_;
  std::vector<std::string> assignments_;
  std::vector<std::string> sbatch_options_;
  std::optional<std::size_t> count_;
  bool dry_run_ = false;
  bool force_ = false;
};

}  // namespace

void add_submit(Commands& commands) {
  commands.push_back({"submit", "Run an experiment on a Slurm cluster, as a job array and a merge",
                      "submit sweep.yaml --shards 16 -- --cpus-per-task=8 --time=2:00:00", std::make_unique<Submit>()});
}

}  // namespace rhythmlab
