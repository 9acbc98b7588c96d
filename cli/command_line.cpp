#include "command_line.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <stdexcept>

namespace consec::cli {
namespace {

CLI::Option* add_target(CLI::App& command, const Option& option) {
  if (const auto* flag = std::get_if<bool*>(&option.target)) {
    return command.add_flag(option.name, **flag, option.help);
  }
  if (const auto* on_flag = std::get_if<Option::OnFlag>(&option.target)) {
    return command.add_flag_callback(option.name, *on_flag, option.help);
  }
  const auto& on_value = std::get<Option::OnValue>(option.target);
  return command.add_option_function<std::string>(option.name, on_value, option.help)
      ->type_name(option.value_name);
}

void add_subcommand(CLI::App& app, const Subcommand& subcommand) {
  CLI::App& command = *app.add_subcommand(subcommand.name, subcommand.description);
  command.footer(subcommand.footer);
  for (const Option& option : subcommand.options.all()) {
    CLI::Option& added = *add_target(command, option)->required(option.is_required);
    if (!option.group.empty()) added.group(option.group);
    for (const std::string& other : option.needs) added.needs(command.get_option(other));
    for (const std::string& other : option.excludes) added.excludes(command.get_option(other));
  }
}

Job printing(const std::string& message) {
  return [message](Console& console) {
    console.answer() << message;
    return true;
  };
}

[[noreturn]] void fail_usage(const CLI::App& app, const std::string& cause) {
  const auto chosen = app.get_subcommands();
  const std::string name = chosen.empty() ? "" : chosen.front()->get_name() + " ";
  throw std::invalid_argument(cause + "; see consec " + name + "--help");
}

}  // namespace

Job parse_command_line(const std::vector<Subcommand>& subcommands, int argc, const char* const* argv) {
  CLI::App app("Order the rows of tables, and test graphs for planarity and other classes.", "consec");
  app.set_version_flag("--version", "consec " CONSEC_VERSION);
  app.require_subcommand(0, 1);
  app.footer(R"(Examples:
  consec order graves.csv --rows
  consec planar roads.edges --svg roads.svg
  nauty-geng 9 | consec filter planar --count
  consec order --help

Exit status: 0 yes, 1 no, 2 bad usage or input.)");
  for (const Subcommand& subcommand : subcommands) add_subcommand(app, subcommand);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return printing(app.help());
  } catch (const CLI::CallForVersion& version) {
    return printing(version.what() + std::string("\n"));
  } catch (const CLI::ParseError& error) {
    fail_usage(app, error.what());
  } catch (const std::invalid_argument& error) {
    fail_usage(app, error.what());
  }
  std::vector<std::string> names;
  for (const Subcommand& subcommand : subcommands) {
    if (app.got_subcommand(subcommand.name)) return subcommand.job;
    names.push_back(subcommand.name);
  }
  fail_usage(app, "name a subcommand: " + listed(names));
}

}  // namespace consec::cli
