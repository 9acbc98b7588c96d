#pragma once

#include <cstdint>
#include <vector>

#include "consec/graph.hpp"
#include "subgraph/pacer.hpp"

namespace consec::detail::subgraph {

/// A block (biconnected component) that is not planar, with its edges in series and in parallel joined. It is
/// simple and every vertex has at least three edges. The cheapest way to make each kernel planar is the
/// cheapest way to make the whole graph planar.
struct Kernel {
  Graph graph;
  /// For each edge, the fewest edges of the whole graph whose loss cuts it. Their number is its weight.
  std::vector<std::vector<EdgeId>> cuts;

  [[nodiscard]] std::uint32_t weight(EdgeId edge) const {
    return static_cast<std::uint32_t>(cuts[edge].size());
  }
};

/// Expected O((vertices + edges) log edges).
[[nodiscard]] std::vector<Kernel> find_kernels(const Graph& graph, Pacer& pacer);

}  // namespace consec::detail::subgraph
