#include <fmt/core.h>

#include "framework/cli/columns.hpp"
#include "framework/cli/command.hpp"
#include "framework/model/catalog.hpp"

namespace rhythmlab {
namespace {

template <class Entry>
void print_entries(const char* heading, const std::vector<Entry>& entries) {
  std::vector<std::vector<std::string>> rows;
  for (const Entry& entry : entries) rows.push_back({entry.name, entry.summary.substr(0, entry.summary.find('\n'))});
  fmt::print("{}\n", heading);
  print_columns(rows, "  ");
}

class List final : public Command {
 public:
  std::vector<Argument> arguments() override { return {}; }

  int run(const Catalog& catalog) override {
    print_entries("Models", catalog.models());
    print_entries("\nFilters", catalog.filters());
    fmt::print("\n'{} describe NAME' gives the parameters of each.\n", program_name());
    return 0;
  }
};

}  // namespace

void add_list(Commands& commands) {
  commands.push_back({"list", "List the models and filters", "list", std::make_unique<List>()});
}

}  // namespace rhythmlab
