#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "consec/embedding.hpp"
#include "consec/graph.hpp"

namespace consec {

struct GridPoint {
  std::int32_t x = 0;
  std::int32_t y = 0;

  friend bool operator==(const GridPoint&, const GridPoint&) = default;
};

/// A point for each of the n vertices, with coordinates in 0..max(1, n - 2), such that straight edges meet
/// only at their common ends and no vertex lies on another or inside an edge. With y pointing up, the edges
/// leave each vertex in the clockwise order of `embedding`. Loops, and all but the first of repeated edges,
/// are ignored. The graph need not be connected; one component may come to lie in a face of another.
///
/// Throws std::invalid_argument unless `embedding` is a planar embedding of `graph`, and std::length_error
/// beyond 7 * 10^8 vertices. O(vertices + edges), by Schnyder's method ("Embedding planar graphs on the
/// grid", 1990).
[[nodiscard]] std::vector<GridPoint> grid_layout(const Graph& graph, const Embedding& embedding);

/// As grid_layout, with walk number `face` of Faces(graph, embedding) around the outside of its component.
/// Where a loop or a repeated edge is ignored, the faces on its two sides are one. Throws std::out_of_range
/// if there is no such walk.
[[nodiscard]] std::vector<GridPoint> grid_layout_with_outer_face(const Graph& graph,
                                                                 const Embedding& embedding,
                                                                 std::size_t face);

}  // namespace consec
