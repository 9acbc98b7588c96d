#include "consec/interval.hpp"

#include <csignal>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

#include "harness/command.hpp"
#include "harness/python.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "workloads/graphs.hpp"

namespace consec::bench {
namespace {

void time_check(const Graph& graph, Lap& lap) {
  IntervalAnswer answer;
  lap.measure([&] { answer = check_interval(graph); });
  if (lap.checks()) require(verify(graph, answer));
  lap.set_answer(answer.ok());
}

/// interval_peers.py prints the seconds and the verdict, or nothing when its time is up.
void time_python_peer(const Graph& graph, const std::string& peer, unsigned time_limit, Lap& lap) {
  bool finished = false;
  {
    const ScratchFolder folder;
    std::ofstream edges(folder.file("edges"));
    for (const auto [u, v] : graph.edges()) edges << u << ' ' << v << '\n';
    edges.close();
    run_python("interval_peers.py",
               {peer, std::to_string(graph.vertex_count()), folder.file("edges"), std::to_string(time_limit)},
               folder.file("answer"));
    double seconds = 0;
    bool verdict = false;
    finished = static_cast<bool>(std::ifstream(folder.file("answer")) >> seconds >> verdict);
    lap.set_seconds(seconds);
    lap.set_answer(verdict);
  }
  if (!finished) std::raise(SIGVTALRM);  // ends this run as one that was cut off
}

struct PythonPeer {
  const char* key;
  const char* name;
  bool installed;
  bool racing = true;  // until the next size would be beyond the time limit even at linear growth
};

void race_sizes(Table& table, const char* name, const std::function<EdgeList(std::uint32_t)>& generate,
                std::vector<PythonPeer> peers, const Options& options) {
  for (const double size : {1e2, 1e3, 1e4, 1e5, 1e6}) {
    Random random(options.seed);
    const Graph graph = graphs::shuffled(generate(options.scaled(size)), random).graph();
    std::vector<Entry> entries{
        {"test", "is_interval", Side::ours,
         [&](Lap& lap) { lap.measure([&] { lap.set_answer(is_interval(graph)); }); }},
        {"certify", "check_interval", Side::ours, [&](Lap& lap) { time_check(graph, lap); }}};
    for (const PythonPeer& peer : peers) {
      if (!peer.racing) continue;
      entries.push_back({peer.key, peer.name, Side::limited_peer, {}});
      if (!peer.installed) continue;
      entries.back().run = [&](Lap& lap) { time_python_peer(graph, peer.key, options.time_limit, lap); };
    }
    const std::string vertices = grouped(graph.vertex_count());
    const std::vector<Result> results = race("interval: " + (name + (", n = " + vertices)), entries, options);
    for (const Result& result : results) {
      table.add({name, vertices, grouped(graph.edge_count()), result.name, time_cell(result, 1e3)},
                speed_cells(result, fastest_peer(results), {}));
    }
    for (PythonPeer& peer : peers) {
      const Result* result = find_result(results, peer.key);
      peer.racing =
          result != nullptr && (options.time_limit == 0 || 10 * result->median.seconds < options.time_limit);
    }
  }
}

}  // namespace

void run_interval(const Options& options) {
  Table table("Interval graphs, shuffled, against the faster peer",
              {"Graph", "Vertices", "Edges", "Call", "ms", "Speed-up"});
  const std::vector<PythonPeer> peers{
      {"sage", "SageMath is_interval", has_python_module("sage.graphs")},
      {"networkx", "NetworkX is_chordal, is_at_free", has_python_module("networkx")}};
  const auto random_intervals = [&options](std::uint32_t size) {
    Random random(options.seed);
    return graphs::random_intervals(size, random);
  };
  if (options.workloads.has("intervals"))
    race_sizes(table, "random intervals", random_intervals, peers, options);
  if (options.workloads.has("cycle")) race_sizes(table, "one chordless cycle", graphs::cycle, {}, options);
  if (options.workloads.has("triple"))
    race_sizes(table, "one asteroidal triple", graphs::long_triple, {}, options);
  table.print();
}

}  // namespace consec::bench
