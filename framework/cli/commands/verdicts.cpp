#include "framework/cli/command.hpp"
#include "framework/report/page.hpp"

namespace rhythmlab {
namespace {

class VerdictsCommand : public Command {
 public:
  std::vector<Argument> arguments() override { return {{"FOLDER", &folder_, "A folder of reports", "", true}}; }

  int run(const Catalog& /*catalog*/) override {
    gather_claims(folder_);
    return 0;
  }

 private:
  std::string folder_;
};

}  // namespace

void add_verdicts(Commands& commands) {
  commands.push_back({"verdicts", "Gather the claims of all reports in a folder into one claims.csv and README.md",
                      "verdicts results", std::make_unique<VerdictsCommand>()});
}

}  // namespace rhythmlab
