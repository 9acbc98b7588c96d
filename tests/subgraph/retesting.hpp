#pragma once

#include <algorithm>
#include <exception>
#include <numeric>
#include <span>
#include <vector>

#include "consec/planar_subgraph.hpp"
#include "consec/planarity.hpp"
#include "support/drafts.hpp"

namespace consec::test {

/// The naive twin of keep_planar: it tests the whole graph for each edge.
inline std::vector<EdgeId> keep_by_retesting(const Graph& graph, std::span<const double> weights = {}) {
  std::vector<EdgeId> order(graph.edge_count());
  std::iota(order.begin(), order.end(), 0U);
  if (!weights.empty()) {
    std::stable_sort(order.begin(), order.end(), [&](EdgeId a, EdgeId b) { return weights[a] > weights[b]; });
  }
  std::vector<Edge> edges;
  std::vector<EdgeId> kept;
  for (const EdgeId id : order) {
    edges.push_back(graph.edges()[id]);
    is_planar(Graph(graph.vertex_count(), edges)) ? kept.push_back(id) : edges.pop_back();
  }
  return kept;
}

/// With loops and repeats.
inline Draft random_multigraph(Vertex size, std::size_t edge_count, Random& random) {
  Draft draft{size};
  while (draft.edges.size() < edge_count) draft.join(draft.any_vertex(random), draft.any_vertex(random));
  return draft;
}

/// An answer that keeps just the edges `kept`, which must fit together.
inline PlanarSubgraph subgraph_with(const Graph& graph, const std::vector<EdgeId>& kept) {
  PlanarSubgraph subgraph;
  subgraph.kept = kept;
  for (const EdgeId id : kept) subgraph.edges.push_back(graph.edges()[id]);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (std::find(kept.begin(), kept.end(), id) == kept.end()) subgraph.dropped.push_back(id);
  }
  subgraph.embedding = check_planarity(Graph(graph.vertex_count(), subgraph.edges)).embedding.value();
  return subgraph;
}

/// What a progress callback throws to stop the work.
struct Interrupt : std::exception {};

}  // namespace consec::test
