#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "framework/cli/catalog_names.hpp"
#include "framework/cli/command.hpp"

namespace rhythmlab {
namespace {

std::string single_quoted(const std::string& text) {
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

/// One branch of the script's `case`, on "COMMAND:WORD BEFORE:WORD".
std::string branch(const std::string& pattern, std::vector<std::string> words) {
  std::ranges::transform(words, words.begin(), single_quoted);
  return fmt::format("    {}) words=({}) ;;\n", pattern, fmt::join(words, " "));
}

/// Each program has its own, since each has its own catalog.
std::string completing_function() {
  std::string name = "_" + program_name();
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
  return name;
}

class Completion final : public Command {
 public:
  std::vector<Argument> arguments() override { return {}; }

  int run(const Catalog& catalog) override {
    Commands commands;
    add_commands(commands);
    std::vector<std::string> described = names_in(catalog.models());
    std::ranges::copy(names_in(catalog.filters()), std::back_inserter(described));
    std::string branches = branch(":*", names_in(commands)) + branch("*:--model:*", names_in(catalog.models())) +
                           branch("track:--filter:*", names_in(catalog.filters()));
    for (const CommandEntry& entry : commands) {
      std::vector<std::string> options = {"--help"};
      for (const Argument& argument : entry.command->arguments()) {
        const bool option = argument.names.starts_with('-');
        const std::string name = option ? argument.names.substr(argument.names.find(',') + 1) : entry.name;
        if (option) options.push_back(name);
        if (!argument.choices.empty()) branches += branch(entry.name + ":" + name + ":*", argument.choices);
      }
      branches += branch(entry.name + ":*:-*", options);
    }
    branches += branch("check:check:*", names_in(catalog.models())) + branch("describe:describe:*", described);

    fmt::print(R"({0}() {{
  local command='' word words=()
  ((COMP_CWORD == 1)) || command=${{COMP_WORDS[1]}}
  case $command:$3:$2 in
{1}  esac
  COMPREPLY=()
  for word in "${{words[@]}}"; do [[ $word != "$2"* ]] || COMPREPLY+=("$word"); done
}}
complete -o default -F {0} {2}
)",
               completing_function(), branches, single_quoted(program_name()));
    return 0;
  }
};

}  // namespace

void add_completion(Commands& commands) {
  commands.push_back({"completion", "Print the script with which bash completes commands, options and names",
                      "completion > ~/.local/share/bash-completion/completions/rhythmlab",
                      std::make_unique<Completion>()});
}

}  // namespace rhythmlab
