#include "arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <stdexcept>

#include "io/error.hpp"

namespace consec::cli {
namespace {

constexpr const char* input_group = "Input (found by itself unless given)";
constexpr unsigned most_threads = 1024;

// CLI11's own conversion takes "-1" for a huge number and "010" for eight.
template <class Number, class Target>
CLI::Option* add_number(CLI::App& command, const char* name, Target& target, const char* help,
                        Number least = 0, Number most = std::numeric_limits<Number>::max()) {
  const auto convert = [name, &target, least, most](const std::string& text) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || number < least || number > most) {
      throw CLI::ValidationError(name + (" takes a whole number from " + std::to_string(least)) + " to " +
                                 std::to_string(most) + ", not " + io::excerpt(text));
    }
    target = number;
  };
  return command.add_option_function<std::string>(name, convert, help)->type_name("N");
}

/// An option whose value is one of two words.
CLI::Option* add_either(CLI::App& command, const std::string& name, const std::string& a,
                        const std::string& b, const std::function<void(const std::string&)>& choose,
                        const char* help) {
  const auto check = [=](const std::string& word) {
    if (word != a && word != b) {
      throw CLI::ValidationError(name + " is " + a + " or " + b + ", not " + io::excerpt(word));
    }
    choose(word);
  };
  return command.add_option_function<std::string>(name, check, help)->type_name(a + "|" + b);
}

void add_output(CLI::App& command, const char* name, std::string& path, const char* help) {
  const auto check = [name, &path](const std::string& text) {
    if (text.empty() || text.starts_with("--")) {
      throw CLI::ValidationError(name + (" takes a file name, not " + io::excerpt(text)));
    }
    path = text;
  };
  command.add_option_function<std::string>(name, check, help)->type_name("FILE");
}

void add_choice(CLI::App& command, const std::string& name, std::optional<bool>& choice, const char* help) {
  for (const bool value : {true, false}) {
    const auto choose = [name, value, &choice] {
      if (choice) throw CLI::ValidationError("give only one of --" + name + " and --no-" + name);
      choice = value;
    };
    command.add_flag_callback((value ? "--" : "--no-") + name, choose, value ? help : "... or does not");
  }
}

/// Returns the option of the input file.
CLI::Option* add_common(CLI::App& command, CommonArguments& arguments, const char* formats) {
  CLI::Option* file =
      command.add_option("FILE", arguments.file, "The input; absent or - is standard input")->type_name("");
  command.add_flag("--json", arguments.json, "Print the whole answer as one JSON object");
  command.add_flag("-q,--quiet", arguments.quiet, "Print nothing: the exit status is the answer");
  io::ReadOptions& read = arguments.read;
  command.option_defaults()->group(input_group);
  command.add_option("--format", read.format, formats)->type_name("NAME");
  command.add_option("--encoding", read.encoding, "Any that iconv knows, such as latin2")->type_name("NAME");
  add_number<std::size_t>(command, "--skip", read.skip, "Pass over the first N lines");
  add_number<std::size_t>(command, "--max-size", read.max_size,
                          "The most elements, sets or vertices to accept (100000000)");
  return file;
}

void add_table_options(CLI::App& command, io::ReadOptions& read) {
  command.add_option("--delimiter", read.delimiter, "comma, semicolon, tab, blank or one character")
      ->type_name("D");
  add_choice(command, "header", read.header, "The first row names the columns");
  add_choice(command, "names", read.names, "The first column names the rows");
  const auto choose = [&read](const std::string& value) { read.na = value == "1"; };
  add_either(command, "--na", "0", "1", choose, "What a missing value (NA, NaN, ?) counts as");
}

void describe(CLI::App& command, OrderArguments& arguments) {
  command.description("Order the columns so that the ones of every row are consecutive");
  command.add_flag("--circular", arguments.circular, "Order them around a circle");
  command.add_flag("--rows", arguments.rows, "Order the rows instead");
  command.add_flag("--count", arguments.count, "Count the valid orders, exactly");
  auto* list = add_number<std::uint64_t>(command, "--list", arguments.list, "Print the first N valid orders");
  auto* sample =
      add_number<std::uint64_t>(command, "--sample", arguments.sample, "Print N orders drawn uniformly");
  sample->excludes(list);
  add_number<std::uint64_t>(command, "--seed", arguments.seed, "Choose the draw (0)")->needs(sample);
  command.add_flag("--keep", arguments.keep, "Drop each row that does not fit with those kept before it");
  command.add_flag("--conflicts", arguments.conflicts, "Find every part that cannot be ordered (PQR-tree)");
  const auto choose = [&arguments](const std::string& engine) { arguments.engine = engine; };
  add_either(command, "--engine", "union-find", "arc", choose, "Which PC-tree runs (union-find)");
  add_output(command, "--write", arguments.write, "Write the input table, reordered");
  add_output(command, "--svg", arguments.svg, "Draw the reordered table and its tree, or the conflict");
  add_output(command, "--dot", arguments.dot, "Write the tree for Graphviz");
  add_common(command, arguments, io::family_formats);
  add_table_options(command, arguments.read);
  command.footer(R"(Examples:
  consec order graves.csv --rows --write sorted.csv
  consec order graves.csv --rows --keep --svg graves.svg
  consec order ballots.soc --count --list 10

Exit status: 0 there is an order, 1 there is none, 2 bad usage or input.)");
}

void describe(CLI::App& command, PlanarArguments& arguments) {
  command.description("Embed a graph in the plane, or find a Kuratowski subgraph");
  command.add_flag("--faces", arguments.faces, "List the boundary walks of the faces too");
  add_output(command, "--svg", arguments.svg, "Draw the graph, or the Kuratowski subgraph");
  add_common(command, arguments, io::graph_formats);
  add_table_options(command, arguments.read);
  command.footer(R"(Examples:
  consec planar roads.edges --svg roads.svg
  consec planar mesh.mtx --faces --json

Exit status: 0 planar, 1 not planar, 2 bad usage or input.)");
}

void describe(CLI::App& command, IntervalArguments& arguments) {
  command.description("Give a graph's vertices intervals, or find what prevents it");
  add_output(command, "--svg", arguments.svg, "Draw the intervals, or the obstruction");
  add_common(command, arguments, io::graph_formats);
  add_table_options(command, arguments.read);
  command.footer(R"(Example:
  consec interval meetings.edges --svg meetings.svg

Exit status: 0 an interval graph, 1 not one, 2 bad usage or input.)");
}

void describe(CLI::App& command, FilterArguments& arguments) {
  command.description("Copy the graph6 or sparse6 lines that have a property");
  const auto choose = [&arguments](const std::string& property) { arguments.property = property; };
  add_either(command, "PROPERTY", "planar", "interval", choose, "What to test")->required();
  command.add_flag("--invert", arguments.invert, "Copy the other lines");
  command.add_flag("--count", arguments.count, "Print only their number");
  add_number<unsigned>(command, "--threads", arguments.threads, "How many threads test (all cores)", 1,
                       most_threads);
  add_common(command, arguments, "graph6 or sparse6");
  command.get_option("--quiet")->description("Print nothing: only check the input");
  command.footer(R"(Examples:
  nauty-geng 9 | consec filter planar --count
  consec filter interval --invert graphs.g6 > others.g6

Exit status: 0 done, 2 bad usage or input.)");
}

void describe(CLI::App& command, VerifyArguments& arguments) {
  command.description("Check a --json answer against its input");
  command.add_flag("--circular", arguments.circular, "The answer is about circular orders, said or not");
  command.add_flag("--rows", arguments.rows, "The answer is about the rows, said or not");
  add_common(command, arguments, "As for the subcommand that answered")
      ->required()
      ->description("The input; - is standard input");
  command.add_option("ANSWER", arguments.answer, "The answer; - is standard input")
      ->type_name("")
      ->required();
  add_table_options(command, arguments.read);
  command.footer(R"(Examples:
  consec verify graves.csv answer.json
  consec planar roads.edges --json | consec verify roads.edges -

Exit status: 0 the answer holds, 1 it does not, 2 bad usage or input.)");
}

template <class Chosen>
void add_subcommand(CLI::App& app, const char* name, Chosen& arguments, Arguments& result) {
  CLI::App& command = *app.add_subcommand(name);
  describe(command, arguments);
  command.callback([&] { result = arguments; });
}

}  // namespace

Arguments parse_arguments(int argc, const char* const* argv) {
  CLI::App app("Consecutive ones, planarity and interval graphs on PC-trees.", "consec");
  app.set_version_flag("--version", "consec " CONSEC_VERSION);
  app.require_subcommand(0, 1);
  app.footer(R"(Examples:
  consec order graves.csv --rows
  consec planar roads.edges --svg roads.svg
  nauty-geng 9 | consec filter planar --count
  consec order --help

Exit status: 0 yes, 1 no, 2 bad usage or input.)");
  Arguments result;
  OrderArguments order;
  PlanarArguments planar;
  IntervalArguments interval;
  FilterArguments filter;
  VerifyArguments verify;
  add_subcommand(app, "order", order, result);
  add_subcommand(app, "planar", planar, result);
  add_subcommand(app, "interval", interval, result);
  add_subcommand(app, "filter", filter, result);
  add_subcommand(app, "verify", verify, result);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return Message{app.help()};
  } catch (const CLI::CallForVersion& version) {
    return Message{version.what() + std::string("\n")};
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    const std::string name = chosen.empty() ? "" : chosen.front()->get_name() + " ";
    throw std::invalid_argument(error.what() + ("; see consec " + name) + "--help");
  }
  if (!std::holds_alternative<Message>(result)) return result;
  throw std::invalid_argument(
      "name a subcommand: order, planar, interval, filter or verify; see consec --help");
}

}  // namespace consec::cli
