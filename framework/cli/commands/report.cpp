#include <filesystem>

#include "framework/cli/command.hpp"
#include "framework/report/page.hpp"

namespace rhythmlab {
namespace {

class ReportCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"RESULTS", &files_, "The results files of the page", "", true},
            {"-o,--output", &options_.folder, "The folder to write; default: OUT-report, beside the first file", "DIR"},
            {"--format",
             &options_.formats,
             "Also draw every figure in this format; may be repeated",
             "FORMAT",
             false,
             {"svg", "png", "pdf"}},
            {"--declared", &options_.declared, "Write only what 'report' and 'claims' declare"},
            {"--paper", &options_.paper, "The first column of claims.csv; default: the folder's name", "NAME"}};
  }

  int run(const Catalog& catalog) override {
    if (options_.folder.empty())
      options_.folder = std::filesystem::path(files_.front()).replace_extension().string() + "-report";
    write_report(files_, catalog, options_);
    return 0;
  }

 private:
  std::vector<std::string> files_;
  ReportOptions options_;
};

}  // namespace

void add_report(Commands& commands) {
  commands.push_back({"report", "Write the tables, figures and verdicts of results, with a page that shows them",
                      "report out.h5 -o report --format pdf", std::make_unique<ReportCommand>()});
}

}  // namespace rhythmlab
