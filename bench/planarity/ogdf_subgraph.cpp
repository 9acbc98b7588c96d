// OGDF's two fast heuristics for a large planar subgraph, with their default settings.
#include "planarity/ogdf_subgraph.hpp"

#include <ogdf/basic/Graph.h>
#include <ogdf/planarity/MaximalPlanarSubgraphSimple.h>
#include <ogdf/planarity/PlanarSubgraphCactus.h>
#include <ogdf/planarity/PlanarSubgraphFast.h>

namespace consec::bench {
namespace {

std::vector<EdgeId> dropped_by(ogdf::PlanarSubgraphModule<int>& heuristic, const Graph& graph, Lap& lap) {
  ogdf::Graph own;
  std::vector<ogdf::node> nodes(graph.vertex_count());
  for (ogdf::node& node : nodes) node = own.newNode();
  for (const auto [u, v] : graph.edges()) own.newEdge(nodes[u], nodes[v]);
  ogdf::MaximalPlanarSubgraphSimple<int> maximal(heuristic);
  ogdf::List<ogdf::edge> deleted;
  lap.measure([&] { maximal.call(own, deleted); });
  std::vector<EdgeId> dropped;
  for (const ogdf::edge edge : deleted) dropped.push_back(edge->index());
  return dropped;
}

}  // namespace

std::vector<EdgeId> ogdf_pq_tree_subgraph(const Graph& graph, Lap& lap) {
  ogdf::PlanarSubgraphFast<int> heuristic;
  return dropped_by(heuristic, graph, lap);
}

std::vector<EdgeId> ogdf_cactus_subgraph(const Graph& graph, Lap& lap) {
  ogdf::PlanarSubgraphCactus<int> heuristic;
  return dropped_by(heuristic, graph, lap);
}

}  // namespace consec::bench
