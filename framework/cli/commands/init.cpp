#include <fmt/format.h>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "framework/cli/catalog_names.hpp"
#include "framework/cli/command.hpp"
#include "framework/error.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab {
namespace {

std::string starting_experiment(const ModelEntry& entry, const Catalog& catalog) {
  const auto model = entry.make({});
  std::string parameters;
  for (const Parameter& parameter : entry.parameters) {
    parameters += fmt::format("  # {}: {}  # {}\n", parameter.name, to_text(parameter.default_value),
                              report::with_units(parameter.meaning, parameter.units));
  }
  std::vector<std::string> chosen, others;
  for (const FilterEntry& filter : catalog.filters()) {
    if (mismatch(filter, entry.name, *model)) continue;
    const bool usual = filter.name == "bootstrap" || filter.name == "marginalized" || filter.name == "ekf";
    (usual ? chosen : others).push_back(filter.name);
  }
  return fmt::format(R"(# Run this with '{0} run FILE'. '{0} describe experiment' lists every key.
model:
  name: {1}
{2}
# This model also runs with {3}.
filters: [{4}]
particles: 200
repeats: 20

data:
  steps: {5}  # a simulation of this length. For a recording, give 'file: run.edf' in its place.
  # noise: {{kind: white, snr_db: 10}}

# Any key can be swept by its dotted path:
# sweep:
#   particles: [50, 200, 800]

# The particle filters can be given the CPU time of one filter, in place of equal counts:
# budget: {{match: bootstrap}}
)",
                     program_name(), entry.name, parameters, fmt::join(others, ", "), fmt::join(chosen, ", "),
                     model->default_steps());
}

class Init final : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"FILE", &path_, "The file to write, which must not exist; by default, experiment.yaml"},
            {"--model", &model_, "The model to start from; by default, harmonic", "NAME"}};
  }

  int run(const Catalog& catalog) override {
    const std::string text = starting_experiment(model_named(catalog, model_), catalog);
    std::FILE* file = std::fopen(path_.c_str(), "wx");
    if (!file) throw InputError(fmt::format("{}: {}; give another file name", path_, std::strerror(errno)));
    const bool written = std::fputs(text.c_str(), file) >= 0;
    if (std::fclose(file) != 0 || !written) {
      const std::string cause = std::strerror(errno);
      std::filesystem::remove(path_);
      throw InputError(fmt::format("{}: {}", path_, cause));
    }
    fmt::print(stderr, "wrote {}; '{} run' runs it\n", path_, program_name());
    return 0;
  }

 private:
  std::string path_ = "experiment.yaml";
  std::string model_ = "harmonic";
};

}  // namespace

void add_init(Commands& commands) {
  commands.push_back({"init", "Write a commented experiment to start from", "init study.yaml --model growth",
                      std::make_unique<Init>()});
}

}  // namespace rhythmlab
