#pragma once

#include "consec/embedding.hpp"
#include "consec/graph.hpp"

namespace consec {

/// A vertex in each face of an embedded graph, and an edge across each of its edges.
struct DualGraph {
  /// Vertex f is walk number f of Faces, and edge e joins the faces on the two sides of edge e: its `u` is
  /// the one whose walk takes that edge from u to v. A bridge gives a loop, and two faces that share several
  /// edges give repeated edges.
  Graph graph;
  /// Planar exactly if the given embedding is.
  Embedding embedding;
};

/// As with Faces, each component has a dual of its own, and an isolated vertex has none. Throws
/// std::invalid_argument unless the embedding lists exactly the edges of `graph` at each vertex.
/// O(vertices + edges).
[[nodiscard]] DualGraph dual_graph(const Graph& graph, const Embedding& embedding);

}  // namespace consec
