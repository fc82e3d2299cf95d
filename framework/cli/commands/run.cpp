#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "framework/cli/command.hpp"
#include "framework/cli/dry_run.hpp"
#include "framework/cli/remarks.hpp"
#include "framework/error.hpp"
#include "framework/experiment/limits.hpp"
#include "framework/report/declarations.hpp"
#include "framework/report/summary.hpp"
#include "framework/runner/budget.hpp"
#include "framework/runner/execute.hpp"
#include "framework/runner/interrupt.hpp"
#include "framework/runner/records.hpp"
#include "framework/runner/shards.hpp"
#include "framework/store/stored.hpp"
#include "framework/store/writer.hpp"

namespace rhythmlab {
namespace {

class Run final : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {
        {"EXPERIMENT", &file_, "The experiment file", "", true},
        {"-o,--output", &output_, "The results file; by default, the experiment's name with .h5, in this folder",
         "FILE"},
        {"--set", &assignments_, "Give a key, by its dotted path, another value", "KEY=VALUE"},
        {"--threads", &threads_, "Trials to run at once; by default, one for each CPU", "N"},
        {"--shard", &shard_, "Run only share I of N, counted from 0", "I/N"},
        {"--besides", &besides_, "Leave out the trials that this other results file holds", "FILE"},
        {"--quick", &quick_, "Use the smaller values under 'quick', and mark the results as reduced"},
        {"--dry-run", &dry_run_, "Show the trials, and the time, memory and disk that they would take"},
        {"--force", &force_, "Replace stored trials that this experiment does not have, or a file that is not ours"},
    };
  }

  int run(const Catalog& catalog) override {
    if (threads_ && (*threads_ == 0 || *threads_ > limits::threads)) {
      throw InputError(fmt::format("--threads: give a number from 1 to {}, or leave it out", limits::threads));
    }
    const std::optional<Shard> shard = shard_.empty() ? std::nullopt : std::optional(parse_shard(shard_));
    Experiment experiment = load_experiment(file_, assignments_, catalog, quick_);
    check_declarations(experiment);
    if (output_.empty()) output_ = default_output(file_, shard);
    if (shard && experiment.unpinned()) {
      experiment.document.at(experiment.document.find("budget") ? "budget" : "sweep")
          .fail(
              "each shard would time the budget anew and find other counts; pin them under 'budget.pinned' "
              "(--dry-run without --shard prints them), or use 'rhythmlab submit'");
    }
    Plan plan(std::move(experiment));
    refuse_input_as_output(plan, output_);
    remark_on_idle_ranges(plan);

    const std::size_t wanted = std::min(plan.size(), threads_.value_or(available_threads()));
    Forecast(plan).fit_memory(wanted, threads_.has_value());
    const std::atomic<bool>& stop = catch_interrupts();
    if (!pin_budget(plan, stored_counts(output_), stop)) return report_early_interruption(output_);
    Forecast forecast(plan);
    const std::size_t threads = forecast.fit_memory(wanted, threads_.has_value());
    forecast.fit_disk(output_, shard ? shard->count : 1, nothing_stored(output_));
    if (threads < wanted) fmt::print(stderr, "the free memory allows {} of {} threads\n", threads, wanted);

    FileLayout layout = make_layout(plan);
    layout.shard = shard;
    if (!besides_.empty()) elsewhere_ = listed_keys(besides_, layout);
    if (dry_run_) {
      const std::vector<Key> stored = stored_keys(output_, layout, force_);
      const auto is_stored = [&](Key key) { return std::ranges::binary_search(stored, key) || is_elsewhere(key); };
      forecast.measure(2);
      if (stop) return report_early_interruption(output_);
      print_dry_run(plan, remaining_work(plan, distinct_trials(plan, shard), is_stored), forecast, threads, output_);
      return 0;
    }
    if (const int status = run_trials(plan, std::move(layout), threads, stop); status != 0) return status;
    if (!shard) print_summary(output_, catalog);
    return remark_on_results(plan, output_) > 0 ? 1 : 0;
  }

 private:
  bool is_elsewhere(Key key) const { return std::ranges::binary_search(elsewhere_, key); }

  int run_trials(const Plan& plan, FileLayout layout, std::size_t threads, const std::atomic<bool>& stop) const {
    Writer writer(output_, std::move(layout), force_);
    const Workload work = remaining_work(plan, distinct_trials(plan, writer.layout().shard),
                                         [&](Key key) { return writer.has(key) || is_elsewhere(key); });
    const std::size_t reused = work.planned - work.trials.size();
    std::atomic<std::size_t> ran = 0;
    execute(plan, work.trials, {threads, &stop}, [&](std::size_t index, TrialResult&& result) {
      const Trial trial = plan.trial(index);
      if (std::ranges::binary_search(work.data, index))
        writer.add(plan.data_key(trial), data_record(plan, trial, result));
      writer.add(plan.trial_key(trial), trial_record(plan, trial, result));
      ++ran;
    });
    if (stop || !writer.finish(&stop)) return report_interruption(output_, reused + ran, work.planned);
    const std::size_t copies = writer.layout().shard ? 0 : plan.size() - work.planned;
    fmt::print(stderr, "{}: ran {} trials and reused {}{}\n", output_, ran.load(), reused,
               copies > 0 ? fmt::format("; {} more are the same as these", copies) : "");
    return 0;
  }

  std::string file_;
  std::string output_;
  std::vector<std::string> assignments_;
  std::optional<std::size_t> threads_;
  std::string shard_;
  std::string besides_;
  std::vector<Key> elsewhere_;  ///< what that file holds, sorted
  bool quick_ = false;
  bool dry_run_ = false;
  bool force_ = false;
};

}  // namespace

void add_run(Commands& commands) {
  commands.push_back({"run", "Run an experiment, or what is still missing of it",
                      "run experiments/quickstart.yaml --set repeats=100", std::make_unique<Run>()});
}

}  // namespace rhythmlab
