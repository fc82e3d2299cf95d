#include "framework/cli/program.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cerrno>
#include <cstdio>
#include <new>

#include "framework/build.hpp"
#include "framework/cli/catalog_names.hpp"
#include "framework/cli/command.hpp"
#include "framework/error.hpp"
#include "framework/model/nearest.hpp"
#include "framework/runner/heap.hpp"

namespace rhythmlab {
namespace {

void declare(CLI::App& parser, const Argument& argument) {
  if (bool* const* flag = std::get_if<bool*>(&argument.target)) {
    parser.add_flag(argument.names, **flag, argument.help);
    return;
  }
  CLI::Option* option = std::visit(
      [&](auto* target) { return parser.add_option(argument.names, *target, argument.help); }, argument.target);
  if (argument.names.starts_with('-')) option->allow_extra_args(false);
  if (std::holds_alternative<std::optional<std::size_t>*>(argument.target)) {
    option->check([](const std::string& text) {
      const bool whole = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
      return whole ? "" : "'" + text + "' is not a whole number of 0 or more";
    });
  }
  if (!argument.choices.empty()) option->check(CLI::IsMember(argument.choices));
  option->required(argument.required)->type_name(argument.value_name);
}

int run_command(Command& command, const Catalog& catalog) {
  try {
    const int status = command.run(catalog);
    if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return status;
    std::perror("standard output");
  } catch (const InputError& error) {
    fmt::print(stderr, "{}\n", error.what());
  } catch (const std::bad_alloc&) {
    fmt::print(stderr, "out of memory; use fewer particles, steps or threads, or a shorter excerpt\n");
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}: {}\n", program_name(), error.what());
  }
  return 2;
}

}  // namespace

std::string program_name() { return program_invocation_short_name; }

int run_program(int argc, const char* const* argv, const Catalog& catalog) {
  keep_freed_memory();
  Commands commands;
  add_commands(commands);

  CLI::App parser("Reproducible experiments with Bayesian filters on rhythmic signals.", program_name());
  const Build build = this_build();
  parser.set_version_flag("--version", fmt::format("rhythmlab {} (commit {}; {}; {})", build.version, build.commit,
                                                   build.compiler, build.flags));
  parser.require_subcommand(0, 1);
  for (const CommandEntry& entry : commands) {
    CLI::App* subcommand = parser.add_subcommand(entry.name, entry.summary);
    subcommand->footer(fmt::format("Example:\n  {} {}", program_name(), entry.example));
    for (const Argument& argument : entry.command->arguments()) declare(*subcommand, argument);
  }
  parser.footer(fmt::format("'{} COMMAND --help' gives a command's options and an example.", program_name()));

  if (argc > 1 && argv[1][0] != '-') {
    const std::vector<std::string> names = names_in(commands);
    if (std::ranges::count(names, argv[1]) == 0) {
      fmt::print(stderr, "unknown command '{}'; {}\n", argv[1], suggest(argv[1], names));
      return 2;
    }
  }
  try {
    parser.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return parser.exit(error) == 0 ? 0 : 2;
  }
  for (const CommandEntry& entry : commands) {
    if (parser.got_subcommand(entry.name)) return run_command(*entry.command, catalog);
  }
  fmt::print(stderr, "{}", parser.help());
  return 2;
}

}  // namespace rhythmlab
