#pragma once

#include <cstdint>
#include <span>

#include "consec/graph.hpp"

namespace consec::detail {

/// One end of an edge: an index into the adjacency arrays.
using ArcId = std::uint32_t;

/// The arrays of a Graph. The arcs of vertex v are offsets[v]..offsets[v+1].
struct Adjacency {
  explicit Adjacency(const Graph& graph)
      : offsets(graph.offsets_), neighbours(graph.neighbours_), edge_ids(graph.incident_) {}

  std::span<const ArcId> offsets;  // may be empty if there is no vertex
  std::span<const Vertex> neighbours;
  std::span<const EdgeId> edge_ids;
};

}  // namespace consec::detail
