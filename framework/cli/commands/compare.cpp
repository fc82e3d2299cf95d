#include "framework/cli/command.hpp"
#include "framework/report/summary.hpp"

namespace rhythmlab {
namespace {

class CompareCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {
        {"RESULTS", &file_, "The results file", "", true},
        {"A", &first_, "The label of a filter", "", true},
        {"B", &second_, "The label of the filter to subtract", "", true},
        {"--format", &options_.format, "A rounded table, or full precision", "FORMAT", false, {"table", "csv", "json"}},
        {"--metric", &options_.metrics, "Test only this metric; may be repeated", "NAME"},
        {"--pool", &options_.pool, "One row for all swept recordings, each counted once"}};
  }

  int run(const Catalog& catalog) override {
    print_comparison(file_, catalog, first_, second_, options_);
    return 0;
  }

 private:
  std::string file_;
  std::string first_;
  std::string second_;
  SummaryOptions options_;
};

}  // namespace

void add_compare(Commands& commands) {
  commands.push_back({"compare", "Print the paired differences A - B, with intervals and Holm-corrected p-values",
                      "compare out.h5 marginalized bootstrap", std::make_unique<CompareCommand>()});
}

}  // namespace rhythmlab
