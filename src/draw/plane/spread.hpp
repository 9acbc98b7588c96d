#pragma once

#include <optional>
#include <vector>

#include "draw/svg/point.hpp"
#include "layout/plane_map.hpp"

namespace consec::draw {

/// The points of a triangulation, spread evenly over an equilateral triangle that stands on a side.
struct Spread {
  /// Whole numbers, with y pointing up. Every inner face is checked exactly to run counterclockwise.
  std::vector<Point> points;
  /// The least distance from a vertex to an edge that it is not on.
  double clearance;
};

/// The face of `outer`, or for no_dart one that draws well, becomes the triangle, whose `side` is at most
/// 2^30. Empty in the rare case that rounding folds a face.
std::optional<Spread> spread_triangulation(const detail::PlaneMap& map, detail::Dart outer, double side);

}  // namespace consec::draw
