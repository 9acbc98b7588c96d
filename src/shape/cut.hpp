#pragma once

// Circular orders as linear ones. A circle has no first place, so its smallest leaf, the *cut leaf*, is held
// at the front and the other leaves move. They form a linear tree under the same root: the circular (0 1 (2
// 3)) has the orders of the linear (1 (2 3)), each after a 0. So a query that skips the cut leaf serves both
// topologies.

#include "consec/shape.hpp"

namespace consec::detail {

inline bool is_cut_leaf(const Shape& shape, Shape::Node node) {
  return shape.topology() == Topology::circular && node.position() == 0 && node.is_leaf();
}

/// Calls visit(child) for each child of `node` but the cut leaf, from left to right.
template <typename Visit>
void for_each_movable_child(const Shape& shape, Shape::Node node, Visit visit) {
  for (const Shape::Node child : node.children()) {
    if (!is_cut_leaf(shape, child)) visit(child);
  }
}

}  // namespace consec::detail
