#include <fmt/core.h>

#include "framework/check/checks.hpp"
#include "framework/cli/catalog_names.hpp"
#include "framework/cli/columns.hpp"
#include "framework/cli/command.hpp"
#include "framework/error.hpp"

namespace rhythmlab {
namespace {

class Check final : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"MODEL", &name_, "The model to test", "", true},
            {"--set", &assignments_, "Give one of its parameters a value", "KEY=VALUE"}};
  }

  int run(const Catalog& catalog) override {
    using check::Finding;
    const auto model = make_model(model_named(catalog, name_), assignments_);
    Random random({0, 0});
    const auto problem = model->prepare(model->simulate(model->default_steps(), random).observed, true);
    const auto space = problem->state_space();
    const auto probes = check::draw_probes(*space, problem->observations[0].values.size(), random);

    std::vector<Finding> findings;
    const auto attempt = [&](const char* name, auto one_check) {
      try {
        findings.push_back(one_check());
      } catch (const Divergence& divergence) {
        findings.push_back({name, Finding::Verdict::failed, divergence.what()});
      }
    };
    attempt("likelihood", [&] { return check::likelihood(*space, probes, random); });
    findings.push_back(check::transition_density(*space, probes, random));
    findings.push_back(check::gaussian_form(*space, probes, random));
    findings.push_back(check::conditionally_linear_form(*space, probes, random));
    attempt("calibration", [&] { return check::calibration(*problem, catalog, random); });

    constexpr std::array verdicts = {"passed", "FAILED", "not applicable"};
    std::vector<std::vector<std::string>> rows;
    for (const Finding& finding : findings) {
      rows.push_back({finding.check, verdicts.at(static_cast<std::size_t>(finding.verdict)), finding.detail});
    }
    print_columns(rows);
    return std::ranges::count(findings, Finding::Verdict::failed, &Finding::verdict) == 0 ? 0 : 1;
  }

 private:
  std::string name_;
  std::vector<std::string> assignments_;
};

}  // namespace

void add_check(Commands& commands) {
  commands.push_back({"check", "Test that a model's likelihood, its forms and its uncertainty agree with its own draws",
                      "check harmonic --set harmonics=3", std::make_unique<Check>()});
}

}  // namespace rhythmlab
