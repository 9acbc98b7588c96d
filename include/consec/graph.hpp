#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "consec/kept.hpp"

namespace consec {

namespace detail {
struct Adjacency;
}  // namespace detail

using Vertex = std::uint32_t;

/// The index of an edge in the list that the Graph was made from.
using EdgeId = std::uint32_t;

struct Edge {
  Vertex u;
  Vertex v;

  /// The end that is not `end`, or `end` again for a loop. `end` must be u or v.
  [[nodiscard]] Vertex other(Vertex end) const {
    assert(end == u || end == v);
    return u ^ v ^ end;
  }

  friend bool operator==(const Edge&, const Edge&) = default;
};

/// An undirected graph on the vertices 0..vertex_count()-1. Loops and repeated edges are allowed.
/// Memory: 4 bytes a vertex and 24 an edge.
class Graph {
 public:
  Graph() = default;

  /// Throws std::out_of_range for an edge with an end >= vertex_count, and std::length_error beyond 10^9
  /// vertices or edges. O(vertices + edges).
  Graph(std::size_t vertex_count, std::span<const Edge> edges) { assign(vertex_count, edges); }
  Graph(std::size_t vertex_count, std::initializer_list<Edge> edges)
      : Graph(vertex_count, std::span(edges.begin(), edges.size())) {}

  /// As the constructor, but reuses the memory: for going through many graphs.
  void assign(std::size_t vertex_count, std::span<const Edge> edges);

  [[nodiscard]] std::size_t vertex_count() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  [[nodiscard]] std::span<const Edge> edges() const& { return edges_; }
  [[nodiscard]] KeptSpan<Edge> edges() const&& { return {edges(), {edges_.share()}}; }

  /// The edges at `vertex`, which must be below vertex_count(), in rising order and a loop twice.
  [[nodiscard]] std::span<const EdgeId> incident_edges(Vertex vertex) const& {
    assert(vertex < vertex_count());
    return {incident_.data() + offsets_[vertex], incident_.data() + offsets_[vertex + 1]};
  }
  [[nodiscard]] KeptSpan<EdgeId> incident_edges(Vertex vertex) const&& {
    return {incident_edges(vertex), {incident_.share()}};
  }
  /// The other ends of incident_edges(vertex).
  [[nodiscard]] std::span<const Vertex> neighbours(Vertex vertex) const& {
    assert(vertex < vertex_count());
    return {neighbours_.data() + offsets_[vertex], neighbours_.data() + offsets_[vertex + 1]};
  }
  [[nodiscard]] KeptSpan<Vertex> neighbours(Vertex vertex) const&& {
    return {neighbours(vertex), {neighbours_.share()}};
  }

 private:
  friend struct detail::Adjacency;

  detail::KeptVector<Edge> edges_;
  std::vector<std::uint32_t> offsets_;
  detail::KeptVector<Vertex> neighbours_;
  detail::KeptVector<EdgeId> incident_;
};

}  // namespace consec
