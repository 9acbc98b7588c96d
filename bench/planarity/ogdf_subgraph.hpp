#pragma once

#include <vector>

#include "consec/graph.hpp"
#include "harness/lap.hpp"

namespace consec::bench {

/// The edges that a heuristic drops once MaximalPlanarSubgraphSimple has made its answer maximal.
using SubgraphCall = std::vector<EdgeId>(const Graph& graph, Lap& lap);

/// Defined only where OGDF is installed.
SubgraphCall ogdf_pq_tree_subgraph, ogdf_cactus_subgraph;

}  // namespace consec::bench
