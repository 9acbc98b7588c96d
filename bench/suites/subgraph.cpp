// Planar subgraphs: pmfg beside a retest for each pair, keep_planar beside one test, and the search beside
// OGDF.
#include <array>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "consec/planar_subgraph.hpp"
#include "consec/planarity.hpp"
#include "harness/table.hpp"
#include "peers.hpp"
#include "planarity/ogdf_subgraph.hpp"
#include "read/read_graph.hpp"
#include "suites/suites.hpp"
#include "workloads/delaunay.hpp"
#include "workloads/graphs.hpp"
#include "workloads/similarities.hpp"

namespace consec::bench {
namespace {

/// A race of its own, for an entry whose answer may differ from the others'. Empty if it is not selected.
std::vector<Result> run_alone(const std::string& title, const Entry& entry, Options options, bool only_once) {
  if (only_once) options.repeats = 1;
  return race(title + ", " + entry.name, {entry}, options);
}

std::uint64_t digest_of_edges(std::span<const Edge> edges) {
  std::uint64_t sum = 0;
  for (const auto [u, v] : edges) sum = (sum * 1'000'003 + u) * 1'000'003 + v;
  return sum;
}

/// As other programs do it, but with our tester, its memory reused, and a stop once the graph is full.
std::vector<Edge> filter_by_retesting(const SquareMatrix<double>& matrix) {
  std::vector<Edge> pairs;
  for (Vertex u = 0; u < matrix.size; ++u) {
    for (Vertex v = u + 1; v < matrix.size; ++v) pairs.push_back({u, v});
  }
  std::stable_sort(pairs.begin(), pairs.end(),
                   [&](Edge a, Edge b) { return matrix(a.u, a.v) > matrix(b.u, b.v); });
  std::vector<Edge> kept;
  Graph graph;
  PlanarityTester tester;
  for (const Edge pair : pairs) {
    kept.push_back(pair);
    graph.assign(matrix.size, kept);
    if (!tester.is_planar(graph)) kept.pop_back();
    if (kept.size() == 3 * matrix.size - 6) break;
  }
  return kept;
}

void race_filters(const Options& options) {
  struct Kind {
    const char* key;
    similarities::Family* generate;
  };
  Table table("The filtered graph of a matrix: pmfg, against is_planar for each pair",
              {"Weights", "Rows", "Call", "ms", "Speed-up", "Must", "Goal", "Met"});
  for (const auto [key, generate] :
       {Kind{"correlations", similarities::correlations}, Kind{"ties", similarities::rounded_correlations},
        Kind{"uniform", similarities::uniform}, Kind{"nearness", similarities::nearness}}) {
    if (!options.workloads.has(key)) continue;
    Random random(options.seed);
    const std::uint32_t size = options.scaled(1000);
    const std::vector<double> cells = generate(size, random);
    const SquareMatrix matrix{cells.data(), size};
    const auto entry = [&](const char* name, Side side, const auto& filter) {
      return Entry{side == Side::ours ? "consec" : "retest", name, side, [=](Lap& lap) {
                     std::vector<Edge> edges;
                     lap.measure([&] { edges = filter(); });
                     lap.set_answer(digest_of_edges(edges));
                   }};
    };
    const auto ours =
        run_alone(key, entry("pmfg", Side::ours, [&] { return pmfg(matrix).edges; }), options, false);
    const auto theirs = run_alone(
        key, entry("retesting", Side::peer, [&] { return filter_by_retesting(matrix); }), options, true);
    const Result* baseline = find_result(theirs, "retest");
    for (const Result& result : ours) {
      require(baseline == nullptr || baseline->median.answer == result.median.answer,
              "pmfg and retesting disagree");
      const Target target =
          generate == similarities::correlations && size == 1000 ? Target{200, 1000} : Target{};
      table.add({key, grouped(size), result.name, time_cell(result, 1e3)},
                speed_cells(result, baseline, target));
    }
    for (const Result& result : theirs) table.add({key, grouped(size), result.name, time_cell(result, 1e3)});
  }
  table.print();
}

/// `list` with random edges added until there are `edge_count`, all in random order.
EdgeList with_random_edges(EdgeList list, std::size_t edge_count, Random& random) {
  while (list.edges.size() < edge_count)
    list.edges.push_back({random.below(list.vertex_count), random.below(list.vertex_count)});
  return graphs::shuffled(std::move(list), random);
}

void race_greedy_passes(const Options& options) {
  const std::uint32_t edge_count = options.scaled(1e6);
  Table table(
      "Keeping what fits: keep_planar, against one is_planar on a random planar graph of as many edges, m = "
      "2n",
      {"Graph, in random order", "Edges", "Dropped", "ms", "is_planar, ms", "As long", "Must", "Goal",
       "Met"});
  for (const std::string key : {"planar", "noisy-mesh", "noisy-roads", "random"}) {
    if (!options.workloads.has(key)) continue;
    Random random(options.seed);
    const EdgeList planar = generate_planar(edge_count / 2, densities[0], random, options);
    EdgeList base = key == "planar" ? planar : EdgeList{edge_count / 2, {}};
    if (key == "noisy-mesh") base = graphs::delaunay(edge_count * 0.33, random);
    if (key == "noisy-roads") base = graphs::thinned(graphs::delaunay(edge_count * 0.73, random), 45, random);
    const Graph graph = with_random_edges(base, planar.edges.size(), random).graph();
    const Graph reference = graphs::shuffled(planar, random).graph();
    const auto keep = [&](Lap& lap) {
      PlanarSubgraph answer;
      lap.measure([&] { answer = keep_planar(graph); });
      if (lap.checks()) require(verify_greedy(graph, answer, {}, 1e7).ok(), "keep_planar is wrong");
    };
    const auto test = [&](Lap& lap) {
      lap.measure([&] { require(is_planar(reference), "is_planar is wrong"); });
    };
    const std::vector<Result> results =
        race("keep_planar: " + key,
             {{"consec", "keep_planar", Side::ours, keep}, {"test", "is_planar", Side::ours, test}}, options);
    const Result* ours = find_result(results, "consec");
    const Result* baseline = find_result(results, "test");
    if (ours == nullptr) continue;
    Cells beside;
    if (baseline != nullptr) {
      const double ratio = ours->median.seconds / baseline->median.seconds;
      beside = {time_cell(*baseline, 1e3), figure(ratio) + "x", "30x", "10x",
                met_cell(ratio <= 30, ratio <= 10)};
    }
    table.add(
        {key, grouped(graph.edge_count()), grouped(keep_planar(graph).dropped.size()), time_cell(*ours, 1e3)},
        beside);
  }
  table.print();
}

Graph without_loops_and_repeats(const Graph& graph) {
  std::set<std::pair<Vertex, Vertex>> seen;
  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) {
    if (u != v && seen.insert(std::minmax(u, v)).second) edges.push_back({u, v});
  }
  return {graph.vertex_count(), edges};
}

/// Its answer is the number of dropped edges.
Entry dropping_entry(const char* key, const char* name, Side side, const Graph& graph,
                     std::function<SubgraphCall> call) {
  if (!call) return {key, name, side, nullptr};
  return {key, name, side, [&graph, call = std::move(call)](Lap& lap) {
            const std::vector<EdgeId> dropped = call(graph, lap);
            std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
            for (const EdgeId id : dropped) edges[id].u = edges[id].v;
            require(is_planar(Graph(graph.vertex_count(), edges)), "the kept edges are not planar");
            lap.set_answer(dropped.size());
          }};
}

struct RealGraph {
  const char* key;
  const char* file;
  /// The most edges to drop.
  std::size_t must;
  std::size_t goal;
};

void race_searches(const RealGraph& real, const Options& options, Table& table) {
  const std::filesystem::path path = std::filesystem::path(CONSEC_SHARED_FOLDER) / real.file;
  if (!std::filesystem::exists(path))
    return table.add({real.key, "", "../shared/" + std::string(real.file) + " is absent"});
  const Graph graph = without_loops_and_repeats(io::read_graph(path.string()).graph);
  const auto timed = [](const auto& solve) {
    return [solve](const Graph& input, Lap& lap) {
      PlanarSubgraph answer;
      lap.measure([&] { answer = solve(input); });
      return answer.dropped;
    };
  };
  const auto search = [&](const Graph& input) {
    return best_planar_subgraph(input, {.seed = options.seed - 1});
  };
  const std::array entries{
      dropping_entry("consec", "best_planar_subgraph", Side::ours, graph, timed(search)),
      dropping_entry("greedy", "keep_planar", Side::ours, graph,
                     timed([](const Graph& input) { return keep_planar(input); })),
      dropping_entry("ogdf-pq", "OGDF, PQ-tree", Side::peer, graph, IF_OGDF(ogdf_pq_tree_subgraph)),
      dropping_entry("ogdf-cactus", "OGDF, cactus", Side::peer, graph, IF_OGDF(ogdf_cactus_subgraph))};
  std::vector<Result> results;
  for (const Entry& entry : entries) {
    for (const Result& result : run_alone(real.key, entry, options, entry.side == Side::peer))
      results.push_back(result);
  }
  for (const Result& result : results) {
    const std::size_t dropped = result.median.answer;
    Cells targets;
    if (const Result* peer = fastest_peer(results); result.key == "consec") {
      targets = {peer != nullptr ? figure(peer->median.seconds / result.median.seconds) + "x" : "",
                 grouped(real.must), grouped(real.goal),
                 met_cell(dropped <= real.must, dropped <= real.goal)};
    }
    table.add({real.key, grouped(graph.edge_count()), result.name, result.measured() ? grouped(dropped) : "",
               time_cell(result, 1e3)},
              targets);
  }
}

}  // namespace

void run_subgraph(const Options& options) {
  if (options.tasks.has("pmfg")) race_filters(options);
  if (options.tasks.has("keep")) race_greedy_passes(options);
  if (!options.tasks.has("search")) return;
  Table table("The search for a large planar subgraph, against OGDF's heuristics made maximal",
              {"Graph", "Edges", "Call", "Dropped", "ms", "Speed-up", "Must drop at most", "Goal", "Met"});
  for (const RealGraph& real : {RealGraph{"karate", "data/karate.mtx", 6, 6},
                                RealGraph{"asoiaf", "field/asoiaf-book1-edges.csv", 314, 298},
                                RealGraph{"euroroad", "field/out.subelj_euroroad_euroroad", 64, 54},
                                RealGraph{"grqc", "field/ca-GrQc.txt", 5851, 5558}}) {
    if (options.workloads.has(real.key)) race_searches(real, options, table);
  }
  table.print();
}

}  // namespace consec::bench
