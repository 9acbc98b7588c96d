#include <algorithm>
#include <functional>
#include <string>

#include "harness/table.hpp"
#include "planarity/calls.hpp"
#include "suites/suites.hpp"
#include "workloads/delaunay.hpp"
#include "workloads/graphs.hpp"

namespace consec::bench {
namespace {

struct GraphKind {
  const char* key;
  const char* name;
  bool planar;
  Target test;
  Target certificate;
  std::function<EdgeList(std::uint32_t)> generate;
};

std::vector<GraphKind> graph_kinds(const Options& options) {
  const auto random_graph = [&options](const Density& density, bool planar) {
    return [&options, &density, planar](std::uint32_t size) {
      Random random(options.seed);
      EdgeList list = generate_planar(size, density, random, options);
      if (!planar) graphs::make_non_planar(list, random);
      return graphs::shuffled(std::move(list), random);
    };
  };
  const auto shuffled_k33 = [&options](std::uint32_t size) {
    Random random(options.seed);
    return graphs::shuffled(graphs::subdivided_k33(size), random);
  };
  const auto geometric = [&options](std::uint32_t percent, bool is_shuffled) {
    return [&options, percent, is_shuffled](std::uint32_t size) {
      Random random(options.seed);
      const EdgeList list = graphs::thinned(graphs::delaunay(size, random), percent, random);
      return is_shuffled ? graphs::shuffled(list, random) : list;
    };
  };
  const Target kuratowski{1, 2};
  return {
      {"2n", "random, m = 2n, shuffled", true, {3, 5}, {1.5, 3}, random_graph(densities[0], true)},
      {"3n", "random, m = 3n-6, shuffled", true, {3, 5}, {1.5, 3}, random_graph(densities[1], true)},
      {"delaunay", "Delaunay, shuffled", true, {4, 6}, {2.5, 4}, geometric(100, true)},
      {"spatial", "Delaunay, spatial ids", true, {4, 6}, {2.5, 4}, geometric(100, false)},
      {"roads", "45% of Delaunay, shuffled", true, {4, 6}, {2.5, 4}, geometric(45, true)},
      {"spatial-roads", "45% of Delaunay, spatial ids", true, {4, 6}, {2.5, 4}, geometric(45, false)},
      {"grid", "grid", true, {1, 1.5}, {1.3, 2}, graphs::grid},
      {"mesh", "triangulated mesh", true, {1, 1.5}, {1.3, 2}, graphs::mesh},
      {"crossed-2n", "random, m = 2n, and an edge", false, {}, kuratowski, random_graph(densities[0], false)},
      {"crossed-grid", "grid and an edge", false, {}, kuratowski, graphs::crossed_grid},
      {"moebius", "Moebius ladder", false, {}, kuratowski, graphs::moebius_ladder},
      {"k5", "subdivided K5", false, {}, kuratowski, graphs::subdivided_k5},
      {"k33", "subdivided K(3,3), shuffled", false, {}, kuratowski, shuffled_k33},
  };
}

/// Unless asked for by --only, a peer runs the one call that counts most: the test on a planar graph, the
/// search for an obstruction on any other. Only the two that can be the fastest at it also embed.
std::vector<Entry> choose_calls(const Graph& graph, bool planar, const Options& options) {
  const bool all = !options.contestants.keys.empty();
  std::vector<Entry> entries;
  for (Entry& entry : testing_calls(graph, planar)) {
    if (!options.tasks.has("test")) break;
    if (all || planar || entry.side == Side::ours) entries.push_back(std::move(entry));
  }
  for (Entry& entry : certifying_calls(graph, planar)) {
    const bool fast = entry.side == Side::ours || entry.key == "libplanarity" || entry.key == "lemon";
    const bool wanted = options.tasks.has("certify") && (all || fast || !planar);
    if (wanted || entry.key == "libplanarity") entries.push_back(std::move(entry));
  }
  if (planar && options.tasks.has("certify")) entries.push_back(verifying_call(graph));
  return entries;
}

bool only_tests(const Result& result) {
  return result.name == "is_planar" || result.name.ends_with(", test");
}

void add_rows(Table& table, const GraphKind& kind, const std::vector<Result>& results) {
  std::vector<Result> certifying = results;
  std::erase_if(certifying, only_tests);
  for (const Result& result : results) {
    const Result* baseline = result.ours ? fastest_peer(only_tests(result) ? results : certifying) : nullptr;
    Target target = only_tests(result) ? kind.test : kind.certificate;
    if (result.key == "verify") {
      baseline = find_result(certifying, "consec");
      target = {1, 2};
    }
    table.add({kind.name, result.name, time_cell(result, 1e3), result.measured() ? grouped(result.runs) : "",
               baseline ? baseline->name : ""},
              speed_cells(result, baseline, target));
  }
}

void add_memory_rows(Table& table, const Graph& graph, const std::vector<Result>& results) {
  const auto vertices = static_cast<double>(graph.vertex_count());
  for (const Result& result : results) {
    if (result.key != "consec") continue;
    const bool met = static_cast<double>(result.median.peak_bytes) <= 150 * vertices;
    table.add({result.name, memory_cell(result, vertices)},
              only_tests(result) ? Cells{"150", met_cell(met, false)} : Cells{});
  }
}

}  // namespace

void run_planarity(const Options& options) {
  const std::uint32_t size = options.scaled(1e6);
  const Cells columns{"Graph", "Call", "ms", "Runs", "Against", "Speed-up", "Must", "Goal", "Met"};
  Table planar("Planar graphs: test and embedding, n = " + grouped(size), columns);
  Table non_planar("Non-planar graphs: Kuratowski subgraph, n = " + grouped(size), columns);
  Table memory("Peak resident memory at m = 3n-6, beside the Graph itself",
               {"Call", "Bytes per vertex", "Must", "Met"});
  for (const GraphKind& kind : graph_kinds(options)) {
    if (!options.workloads.has(kind.key)) continue;
    const Graph graph = kind.generate(size).graph();
    const std::vector<Result> results =
        race(std::string("planarity: ") + kind.name, choose_calls(graph, kind.planar, options), options);
    add_rows(kind.planar ? planar : non_planar, kind, results);
    if (kind.key == std::string("3n")) add_memory_rows(memory, graph, results);
  }
  planar.print();
  non_planar.print();
  memory.print();
}

}  // namespace consec::bench
