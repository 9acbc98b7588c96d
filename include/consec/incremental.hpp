#pragma once

#include <cstddef>
#include <memory>
#include <span>

#include "consec/count.hpp"
#include "consec/embedding.hpp"
#include "consec/graph.hpp"
#include "consec/tree.hpp"

namespace consec {

namespace detail {
class BlockForest;
}  // namespace detail

/// A planar graph that grows an edge at a time. An edge fits if any embedding of the graph takes it, not
/// just the present one. Loops and repeated edges always fit.
///
/// For n vertices and edges, add_edge and can_add_edge take amortised polylogarithmic time, and nearly
/// constant on most graphs. One case can be slower: if the answer hangs on whether two vertices with many
/// edges share a face, a call may go through all the edges of one of them. The outcome is cached.
///
/// An unknown vertex throws std::out_of_range, and more than 10^8 vertices or edges std::length_error. A call
/// that throws or returns false changes nothing. A moved-from object is empty. One thread at a time may use
/// it, unless all only call const members.
class IncrementalPlanarity {
 public:
  /// The vertices 0..vertex_count-1, without edges.
  explicit IncrementalPlanarity(std::size_t vertex_count = 0);

  IncrementalPlanarity(const IncrementalPlanarity& other);
  IncrementalPlanarity(IncrementalPlanarity&& other) noexcept;
  IncrementalPlanarity& operator=(const IncrementalPlanarity& other);
  IncrementalPlanarity& operator=(IncrementalPlanarity&& other) noexcept;
  ~IncrementalPlanarity();

  /// Returns the new vertex, which is the old vertex_count().
  Vertex add_vertex();

  /// Adds the edge, or returns false if the graph would not stay planar. Its id is the old edge_count().
  bool add_edge(Vertex u, Vertex v);

  /// What add_edge would return. It keeps the graph, but is not const: it leaves shortcuts for later calls.
  [[nodiscard]] bool can_add_edge(Vertex u, Vertex v);

  [[nodiscard]] std::size_t vertex_count() const;
  [[nodiscard]] std::size_t edge_count() const;

  /// The edges that were added, in that order. Valid until the next add_edge.
  [[nodiscard]] std::span<const Edge> edges() const&;
  [[nodiscard]] KeptSpan<Edge> edges() const&&;

  /// The vertices and edges(). O(n).
  [[nodiscard]] Graph graph() const;

  /// A planar embedding of graph(). O(n).
  [[nodiscard]] Embedding embedding() const;

  /// What the function of this name below gives for graph(). O(n).
  [[nodiscard]] Count count_embeddings() const;

  /// Likewise, in O(log n + the edges of `vertex`): the way to get the trees of many vertices.
  [[nodiscard]] PCTree rotation_tree(Vertex vertex) const;

 private:
  std::unique_ptr<detail::BlockForest> forest_;  // null stands for the empty graph
};

/// The number of planar rotation systems: the ways to give each vertex a circular order of its edges that
/// can be drawn without crossings. Mirror images count as two, parallel edges are told apart, and loops are
/// left out. The counts of the components multiply. Zero if the graph is not planar. It takes the time
/// of adding all edges to an IncrementalPlanarity, and has its limit of size.
[[nodiscard]] Count count_embeddings(const Graph& graph);

/// All the circular orders that the edges of `vertex` have in planar embeddings. Leaf i is the i-th of
/// graph.incident_edges(vertex), with loops left out. Throws std::out_of_range for an unknown vertex, and
/// std::invalid_argument if the graph is not planar or `vertex` is a cut vertex, whose orders are in general
/// not those of a tree. Time and size are as for count_embeddings.
[[nodiscard]] PCTree rotation_tree(const Graph& graph, Vertex vertex);

}  // namespace consec
