#include <fmt/core.h>

#include <cstdio>

#include "framework/cli/command.hpp"
#include "framework/cli/series_csv.hpp"
#include "framework/cli/source_options.hpp"
#include "framework/cli/track_request.hpp"
#include "framework/error.hpp"
#include "framework/report/plot.hpp"
#include "framework/runner/trial_result.hpp"

namespace rhythmlab {
namespace {

/// Those that the tracker lists and this filter gives; with none of them, all that it gives.
std::vector<Series> printed_columns(const std::vector<Series>& estimates, const Tracker& tracker) {
  std::vector<Series> columns;
  for (const std::string& name : tracker.columns) {
    if (const Series* series = find_series(estimates, name)) columns.push_back(*series);
  }
  return columns.empty() ? estimates : columns;
}

/// The first channel with the estimate of its clean form, and below it the headline quantity against any truth.
std::vector<PlotPanel> panels_of(const Plan& plan, const TrialResult& result) {
  const std::vector<Series>& estimates = result.outcome.estimates;
  const Inputs& inputs = plan.inputs(0);
  std::vector<PlotPanel> panels{
      {inputs.outline.name, {{result.data->observed.at(0), std::nullopt, PlotLine::Role::observed}}}};
  panels[0].lines[0].series.name = inputs.outline.channels.at(inputs.choice.indices.at(0)).name;
  if (const Series* signal = find_series(estimates, "signal")) panels[0].lines.push_back({*signal});

  const std::string& headline = plan.experiment().quantities.at(0).name;
  const Series* estimate = find_series(estimates, headline);
  if (estimate == nullptr || headline == "signal") return panels;
  PlotPanel& panel = panels.emplace_back(PlotPanel{plan.contender({}).filter->name, {{*estimate}}});
  if (const Series* sd = find_series(estimates, headline + "_sd")) panel.lines[0].sd = *sd;
  if (const Series* truth = find_series(result.data->truth, headline)) {
    panel.lines.push_back({*truth, std::nullopt, PlotLine::Role::truth});
    panel.lines.back().series.name = "reference";
  }
  return panels;
}

void say_what_was_chosen(const Contender& contender, const TrialResult& result) {
  for (const std::string& note : result.notes) fmt::print(stderr, "{}\n", note);
  fmt::print(stderr, "filter: {} ({}{})\n", contender.filter->name, contender.filter->causal ? "causal" : "offline",
             contender.particles > 0 ? fmt::format(", {} particles", contender.particles) : "");
}

class Track : public Command {
 public:
  std::vector<Argument> arguments() override {
    std::vector<Argument> all = options_.arguments();
    all.insert(
        all.begin() + 1,
        {{"--model", &request_.model, "The model; 'rhythmlab list' names them", "NAME", true},
         {"--filter", &request_.filter, "Another filter than the model's best", "NAME"},
         {"--offline", &request_.offline, "Use the model's best smoother, which also sees later samples"},
         {"--channel", &request_.channels, "The channel for one of the model's roles; may be repeated", "ROLE=NAME"},
         {"--set", &request_.assignments, "A parameter, or any key of an experiment; may be repeated", "KEY=VALUE"},
         {"--plot", &plot_, "Also draw the result into this .svg, .png or .pdf file", "FILE"}});
    return all;
  }

  int run(const Catalog& catalog) override {
    if (!plot_.empty()) check_plot_file(plot_);
    std::vector<std::string> names;
    for (const std::string& option : request_.channels) names.push_back(option.substr(option.find('=') + 1));
    request_.source = options_.source(names);
    try {
      return track(catalog);
    } catch (const InputError& error) {
      throw InputError(without_place(error.what()));
    }
  }

 private:
  int track(const Catalog& catalog) const {
    const Tracker tracker = choose_tracker(request_, catalog);
    const Plan plan = plan_track(request_, tracker, catalog);
    const TrialResult result = run_trial(plan, {});
    say_what_was_chosen(plan.contender({}), result);
    if (const std::optional<Failure>& failure = result.outcome.failure) {
      fmt::print(stderr, "the filter failed at step {}: {}; try another --filter, or a cleaner part of the recording\n",
                 failure->step, failure->reason);
      return 1;
    }
    // The picture comes first, since a reader such as `head` may close the output early.
    if (!plot_.empty()) plot_series(panels_of(plan, result), plot_);
    print_series_csv(printed_columns(result.outcome.estimates, tracker));
    return 0;
  }

  SourceOptions options_;
  TrackRequest request_;
  std::string plot_;
};

}  // namespace

void add_track(Commands& commands) {
  commands.push_back({"track", "Run a model's best tracker on a recording, and print its estimates as CSV",
                      "track run.csv --model heart-rate --plot run.svg > rate.csv", std::make_unique<Track>()});
}

}  // namespace rhythmlab
