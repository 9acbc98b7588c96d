#pragma once

#include <functional>
#include <memory>
#include <string>

#include "arguments.hpp"
#include "console.hpp"
#include "options.hpp"

namespace consec::cli {

/// Does the work, prints the answer and returns whether that was "yes". Errors are thrown.
using Job = std::function<bool(Console&)>;

struct Subcommand {
  std::string name;
  /// The first line of its help, and the last ones.
  std::string description;
  std::string footer;
  Options options;
  /// To be called once the options have been parsed.
  Job job;
};

/// A subcommand whose options `describe` binds to its Arguments, and which `run` carries out.
template <class Arguments>
Subcommand make_subcommand(const std::string& name, void (*describe)(Subcommand&, Arguments&),
                           bool (*run)(const Arguments&, Console&)) {
  const auto arguments = std::make_shared<Arguments>();
  Subcommand command;
  command.name = name;
  command.job = [arguments, run](Console& console) { return run(*arguments, console); };
  describe(command, *arguments);
  return command;
}

/// The others are in the table of graph_classes.cpp.
Subcommand order_subcommand();
Subcommand filter_subcommand();
Subcommand verify_subcommand();

/// Prints a report as text or as JSON, as the arguments say.
void print(const CommonArguments& arguments, const auto& report, Console& console) {
  if (arguments.quiet || console.is_taken()) return;
  arguments.json ? write_json(report, console.answer()) : write_text(report, console.answer());
}

}  // namespace consec::cli
