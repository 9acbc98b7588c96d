#include <algorithm>
#include <functional>
#include <string>

#include "harness/command.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"

namespace consec::bench {
namespace {

struct GraphStream {
  std::string key;
  std::string name;
  std::vector<std::string> generator;
  Target target;
};

// Of each size, one density at which many graphs are planar and one at which hardly any is.
std::vector<GraphStream> graph_streams(const Options& options) {
  std::vector<GraphStream> streams{{"all", "all on 9 vertices", {"nauty-geng", "-q", "9"}, {5, 20}}};
  const std::string count = std::to_string(options.scaled(5e4));
  for (const auto& [n, m] :
       {std::pair<std::string, std::string>{"20", "26"}, {"20", "40"}, {"50", "53"}, {"50", "100"}}) {
    streams.push_back({n,
                       "random, n = " + n + ", m = " + m,
                       {"nauty-genrang", "-gq", "-S" + std::to_string(options.seed), "-e" + m, n, count},
                       {10, 20}});
  }
  return streams;
}

void race_filters(const GraphStream& stream, const Options& options, Table& table) {
  const ScratchFolder folder;
  const std::string input = folder.file("all.g6");
  const std::string output = folder.file("planar.g6");
  run_command(stream.generator, input);
  const auto filter_with = [&](const std::vector<std::string>& words) {
    return [&output, words](Lap& lap) {
      lap.measure([&] { run_command(words, output); });
      lap.set_answer(std::hash<std::string>{}(read_file(output)));
    };
  };
  const std::string consec = own_program().replace_filename("consec");
  const std::vector<Entry> entries{
      {"consec", "consec filter planar --threads 1", Side::ours,
       filter_with({consec, "filter", "planar", "--threads", "1", input})},
      {"nauty", "nauty-planarg -n", Side::peer, filter_with({"nauty-planarg", "-nq", input})}};
  const std::vector<Result> results = race("filter: " + stream.name, entries, options);
  if (results.empty()) return;
  const std::string lines = read_file(output);
  const std::size_t planar = std::count(lines.begin(), lines.end(), '\n');
  require(stream.key != "all" || planar == 79'853, "wrong number of planar graphs");
  for (const Result& result : results) {
    table.add({stream.name, grouped(planar), result.name, time_cell(result, 1e3)},
              speed_cells(result, fastest_peer(results), stream.target));
  }
}

}  // namespace

void run_filter(const Options& options) {
  Table table("Filtering graphs for the planar ones, file to file, one thread",
              {"Graphs", "Planar", "Command", "ms", "Speed-up", "Must", "Goal", "Met"});
  for (const GraphStream& stream : graph_streams(options)) {
    if (!options.workloads.has(stream.key)) continue;
    is_installed(stream.generator[0]) ? race_filters(stream, options, table)
                                      : table.add({stream.generator[0], "missing"});
  }
  table.print();
}

}  // namespace consec::bench
