#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "framework/cli/command.hpp"
#include "framework/cli/series_csv.hpp"
#include "framework/cli/source_options.hpp"
#include "framework/error.hpp"
#include "framework/report/output/table.hpp"

namespace rhythmlab {
namespace {

void print_annotations(const std::vector<Annotation>& annotations) {
  report::Table table{{"time", "code", "beat", "text"}, {}};
  for (const Annotation& label : annotations) {
    table.rows.push_back({fmt::format("{}", label.time), label.code, label.beat ? "1" : "0", label.text});
  }
  fmt::print("{}", report::to_csv(table));
}

void print_labels(const Recording& labels) {
  if (!labels.annotations.empty()) {
    const auto beats = std::count_if(labels.annotations.begin(), labels.annotations.end(),
                                     [](const Annotation& label) { return label.beat; });
    fmt::print("{} annotations, of which {} are beats\n", labels.annotations.size(), beats);
  }
  for (const Reference& reference : labels.references) {
    fmt::print("reference {} ({}): {} values{}\n", reference.name, reference.units, reference.values.size(),
               reference.window > 0 ? fmt::format(", each over {:g} s", reference.window) : "");
  }
}

class Inspect : public Command {
 public:
  std::vector<Argument> arguments() override {
    std::vector<Argument> all = options_.arguments();
    all.insert(
        all.begin() + 1,
        {{"--samples", &samples_, "Print the samples as CSV, in physical units"},
         {"--annotations", &annotations_, "Print the annotations as CSV"},
         {"--channel", &channels_, "Only this channel, by name or by number from 0; may be repeated", "NAME"},
         {"--format", &format_, "How to print the list of channels", "FORMAT", false, {"table", "csv", "json"}}});
    return all;
  }

  int run(const Catalog& /*catalog*/) override {
    if (samples_ && annotations_)
      throw InputError("--samples and --annotations are different tables; give one of them");
    const Source source = options_.source(channels_);
    const Outline outline = outline_recording(source);
    for (const std::string& note : outline.notes) fmt::print(stderr, "{}: {}\n", outline.name, note);
    ChannelChoice choice;
    for (const std::string& name : channels_) choice.indices.push_back(find_channel(outline, name));
    for (std::size_t i = 0; channels_.empty() && i < outline.channels.size(); ++i) choice.indices.push_back(i);
    for (const std::size_t index : choice.indices) choice.names.push_back(outline.channels[index].name);

    if (samples_) {
      if (choice.indices.empty()) throw InputError(outline.name + ": it holds no signals; try --annotations");
      print_series_csv(read_recording(source, choice).channels);
    } else if (annotations_) {
      print_annotations(read_recording(source, {}).annotations);
    } else {
      print_channels(outline, choice);
      if (format_ == "table" && outline.has_labels) print_labels(read_recording(source, {}));
    }
    return 0;
  }

 private:
  void print_channels(const Outline& outline, const ChannelChoice& choice) const {
    const bool readable = format_ == "table";
    const auto number = [&](double value) {
      return readable ? fmt::format("{:.8g}", value) : fmt::format("{}", value);
    };
    report::Table table{{"channel", "units", readable ? "rate (Hz)" : "rate", "samples", "seconds"}, {}};
    for (const std::size_t index : choice.indices) {
      const ChannelOutline& channel = outline.channels[index];
      table.rows.push_back({channel.name, channel.units, number(channel.rate), std::to_string(channel.samples),
                            number(static_cast<double>(channel.samples) / channel.rate)});
    }
    if (readable) {
      fmt::print("{}: {}\n{}", outline.name, outline.format,
                 table.rows.empty() ? "no signals\n" : report::to_terminal(table));
    } else {
      fmt::print("{}", format_ == "csv" ? report::to_csv(table) : report::to_json(table));
    }
  }

  SourceOptions options_;
  bool samples_ = false;
  bool annotations_ = false;
  std::vector<std::string> channels_;
  std::string format_ = "table";
};

}  // namespace

void add_inspect(Commands& commands) {
  commands.push_back({"inspect", "Show a recording's channels, units and rates, or print its samples",
                      "inspect run.edf --samples --channel ECG --to 10", std::make_unique<Inspect>()});
}

}  // namespace rhythmlab
