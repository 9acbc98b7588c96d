#include <algorithm>
#include <stdexcept>
#include <thread>

#include "read/error.hpp"
#include "report/json.hpp"
#include "search_options.hpp"
#include "sieve.hpp"
#include "subcommand.hpp"

namespace consec::cli {
namespace {

struct FilterArguments : CommonArguments {
  const GraphClass* graph_class = nullptr;
  bool invert = false;
  bool count = false;
  unsigned threads = std::max(1U, std::thread::hardware_concurrency());
};

void describe_filter(Subcommand& command, FilterArguments& arguments) {
  command.description = "Copy the graph6 or sparse6 lines that have a property";
  Options& options = command.options;
  std::vector<std::string> properties;
  for (const GraphClass& each : graph_classes()) properties.emplace_back(each.name);
  const auto choose = [&arguments](std::size_t word) { arguments.graph_class = &graph_classes()[word]; };
  options.word("PROPERTY", properties, choose, "What to test").is_required = true;
  options.flag("--invert", arguments.invert, "Copy the other lines");
  options.flag("--count", arguments.count, "Print only their number");
  add_threads_option(options, arguments.threads, "test");
  add_common_options(options, arguments, "graph6 or sparse6");
  options["-q,--quiet"].help = "Print nothing: only check the input";
  command.footer = R"(Examples:
  nauty-geng 9 | consec filter planar --count
  consec filter interval --invert graphs.g6 > others.g6

Exit status: 0 done, 2 bad usage or input.)";
}

Sieve sieve_of(const FilterArguments& arguments) {
  const std::string& format = arguments.read.format;
  if (!format.empty() && !io::is_one_of(format, "graph6 sparse6 g6 s6")) {
    throw std::invalid_argument("filter reads graph6 and sparse6, not " + io::excerpt(format) +
                                "; use consec " + arguments.graph_class->name +
                                " for one graph in another format");
  }
  return {arguments.graph_class->make_test, arguments.invert, arguments.read.max_size, arguments.threads};
}

void write_counts(io::JsonWriter& json, Tally tally) {
  json.key("count").number(tally.passed);
  json.key("read").number(tally.read);
  const bool is_sparse = tally.sparse > 0 && tally.sparse == tally.read;
  io::write_input(json, {is_sparse ? "sparse6" : "graph6", {{"graphs", tally.read}}});
}

void sift_to_json(io::Text& text, const Sieve& sieve, io::JsonWriter& json) {
  Tally tally;
  json.key("graphs").array([&] {
    tally = sift(text, sieve, [&](std::string_view lines) {
      io::Text passed({}, lines, 0);
      for (std::string_view line; passed.next_line(line);) json.string(line);
    });
  });
  write_counts(json, tally);
}

bool run_filter(const FilterArguments& arguments, Console& console) {
  const Sieve sieve = sieve_of(arguments);
  io::Text text(arguments.file, arguments.read);
  text.skip_lines(arguments.read.skip);
  if (arguments.quiet || arguments.count) {
    const Tally tally = sift(text, sieve, {});
    if (arguments.quiet) return true;
    if (arguments.json) {
      io::write_json_line(console.answer(), [&](io::JsonWriter& json) { write_counts(json, tally); });
    } else {
      console.answer() << tally.passed << '\n';
    }
  } else if (arguments.json) {
    io::write_json_line(console.stream(), [&](io::JsonWriter& json) { sift_to_json(text, sieve, json); });
  } else {
    sift(text, sieve, [&out = console.stream()](std::string_view lines) { out << lines; });
  }
  return true;
}

}  // namespace

Subcommand filter_subcommand() { return make_subcommand("filter", describe_filter, run_filter); }

}  // namespace consec::cli
