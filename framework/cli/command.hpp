#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace rhythmlab {

class Catalog;

/// One argument of a command. Parsing, help and shell completion all come from this declaration.
struct Argument {
  std::string names;  ///< "-o,--output" for an option; "FILE" for a positional argument
  /// A bool is a flag. A list is an option that may be repeated, or a positional argument that takes all the rest.
  std::variant<bool*, std::string*, std::vector<std::string>*, std::optional<std::size_t>*, std::optional<double>*>
      target;
  std::string help;
  std::string value_name;  ///< "KEY=VALUE"
  bool required = false;
  std::vector<std::string> choices;
};

/// A file of framework/cli/commands holds one of these, and a function `add_<file name>(Commands&)`.
class Command {
 public:
  virtual ~Command() = default;
  virtual std::vector<Argument> arguments() = 0;
  /// Returns the exit status. An InputError is printed for it, and gives status 2.
  virtual int run(const Catalog& catalog) = 0;
};

struct CommandEntry {
  std::string name;
  std::string summary;
  std::string example;  ///< without the program's name: "summary out.h5 --format csv"
  std::unique_ptr<Command> command;
};

using Commands = std::vector<CommandEntry>;

/// As it was called, without its folder: a program with models of its own has a name of its own.
std::string program_name();

/// Adds all the commands. The build writes its body from the names of the files.
void add_commands(Commands& commands);

}  // namespace rhythmlab
