#include "workloads/graphs.hpp"

#include "consec/interval.hpp"
#include "consec/layout.hpp"
#include "consec/planarity.hpp"
#include "growth/counted.hpp"
#include "harness/require.hpp"
#include "workloads/random_planar.hpp"

namespace consec::bench {
namespace {

void count_planarity(const Graph& graph, std::size_t size) {
  bool planar = false;
  PlanarityAnswer answer;
  count("is_planar", size, [&] { planar = is_planar(graph); });
  const std::string certificate = planar ? "embedding" : "Kuratowski";
  count("check_planarity, " + certificate, size, [&] { answer = check_planarity(graph); });
  count("verify, " + certificate, size, [&] { require(verify(graph, answer)); });
  require(answer.ok() == planar, "is_planar and check_planarity disagree");
  if (!answer.embedding) return;
  const Embedding& embedding = *answer.embedding;
  count("Faces", size, [&] { (void)Faces(graph, embedding); });
  count("grid_layout", size, [&] { (void)grid_layout(graph, embedding); });
}

void count_interval(const Graph& graph, std::size_t size) {
  IntervalAnswer answer;
  count("check_interval", size, [&] { answer = check_interval(graph); });
  count("is_interval", size, [&] { require(is_interval(graph) == answer.ok(), "is_interval disagrees"); });
  const std::string certificate = answer.ok() ? "intervals" : answer.cycle ? "cycle" : "triple";
  count("verify, " + certificate, size, [&] { require(verify(graph, answer)); });
}

void count_graph(const EdgeList& list) {
  const std::size_t size = list.vertex_count + list.edges.size();
  Graph graph;
  count("Graph", size, [&] { graph = list.graph(); });
  count_planarity(graph, size);
  count_interval(graph, size);
}

/// Every edge three times, and a loop at every vertex.
EdgeList multigraph(std::uint32_t size) {
  EdgeList list = graphs::grid(size / 2);
  for (const auto [u, v] : graphs::grid(size / 2).edges)
    list.edges.insert(list.edges.end(), {{u, v}, {v, u}});
  for (Vertex v = 0; v < list.vertex_count; ++v) list.add(v, v);
  return list;
}

template <std::size_t per_vertex>
EdgeList random_graph(std::uint32_t size) {
  Random random(1);
  return graphs::shuffled(random_planar(size, per_vertex * size - 6, random), random);
}

EdgeList interval_graph(std::uint32_t size) {
  Random random(1);
  return graphs::shuffled(graphs::random_intervals(size, random), random);
}

template <graphs::Family* family>
EdgeList shuffled(std::uint32_t size) {
  Random random(1);
  return graphs::shuffled(family(size), random);
}

}  // namespace

Workloads graph_workloads() {
  const std::map<const char*, graphs::Family*> families{
      {"path", graphs::path},
      {"cycle", graphs::cycle},
      {"star", graphs::star},
      {"wheel", graphs::wheel},
      {"k2n", graphs::k2n},
      {"grid", graphs::grid},
      {"mesh", graphs::mesh},
      {"components", graphs::components},
      {"multigraph", multigraph},
      {"2n", random_graph<2>},
      {"3n", random_graph<3>},
      {"moebius", graphs::moebius_ladder},
      {"shuffled-moebius", shuffled<graphs::moebius_ladder>},
      {"k5", graphs::subdivided_k5},
      {"k33", graphs::subdivided_k33},
      {"k3n", graphs::k3n},
      {"shuffled-k3n", shuffled<graphs::k3n>},
      {"two-hubs", graphs::two_hubs},
      {"shuffled-two-hubs", shuffled<graphs::two_hubs>},
      {"crossed-grid", graphs::crossed_grid},
      {"complete", graphs::complete},
      {"interval-graph", interval_graph},
      {"spider", graphs::spider},
      {"long-triple", shuffled<graphs::long_triple>},
  };
  Workloads workloads;
  for (const auto& [key, family] : families) {
    workloads[key] = [generate = family](std::uint32_t size) { count_graph(generate(size)); };
  }
  return workloads;
}

}  // namespace consec::bench
