#include "framework/report/summary.hpp"

#include "framework/cli/command.hpp"

namespace rhythmlab {
namespace {

class SummaryCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {
        {"RESULTS", &file_, "The results file", "", true},
        {"--format", &options_.format, "A rounded table, or full precision", "FORMAT", false, {"table", "csv", "json"}},
        {"--metric", &options_.metrics, "Show only this metric; may be repeated", "NAME"},
        {"--pool", &options_.pool, "One row for all swept recordings, each counted once"},
        {"--quantiles", &options_.quantiles, "Add medians and quartiles"}};
  }

  int run(const Catalog& catalog) override {
    print_summary(file_, catalog, options_);
    return 0;
  }

 private:
  std::string file_;
  SummaryOptions options_;
};

}  // namespace

void add_summary(Commands& commands) {
  commands.push_back({"summary", "Print each filter's mean metrics, with their 95 % intervals",
                      "summary out.h5 --format csv", std::make_unique<SummaryCommand>()});
}

}  // namespace rhythmlab
