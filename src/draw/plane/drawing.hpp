#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "consec/embedding.hpp"
#include "consec/graph.hpp"
#include "draw/svg/point.hpp"

namespace consec::draw {

/// A planar graph without crossings, its components side by side.
struct Drawing {
  static constexpr double usual_edge = 50;

  /// In pixels; whole multiples of 1 / fineness, so that writing them rounds nothing.
  std::vector<Point> points;
  /// Without loops and repeats.
  std::vector<Edge> edges;
  std::size_t component_count = 0;
  /// See clearance() in relax.hpp.
  double clearance = usual_edge / 2;

  /// The component of `outer_face`, a walk of Faces, has that face outside and keeps its embedding. The
  /// others get an outer face that draws well, and what hangs from one of its vertices is turned outwards.
  Drawing(const Graph& graph, const Embedding& embedding, std::optional<std::size_t> outer_face = {});
};

}  // namespace consec::draw
