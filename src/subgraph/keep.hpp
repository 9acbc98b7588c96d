#pragma once

#include <span>

#include "consec/planar_subgraph.hpp"
#include "subgraph/pacer.hpp"

namespace consec::detail::subgraph {

/// Tries the edges in `order`, which names each once. Meanwhile the reported progress rises to `done`.
[[nodiscard]] PlanarSubgraph keep_in_order(const Graph& graph, std::span<const EdgeId> order, Pacer& pacer,
                                           double done);

/// 0, 1, 2 and so on, one for each edge.
[[nodiscard]] std::vector<EdgeId> all_edge_ids(const Graph& graph);

}  // namespace consec::detail::subgraph
