#pragma once

// The way from a tree to its Shape. The engines and the parser each hold a tree in a form of their own. They
// write it out as a *sketch*, a plain list of its nodes in preorder, and make_shape() does the rest. The
// sketch of [3 (2 0) 1] is
//
//   {q_node, 3} {leaf, 3} {p_node, 2} {leaf, 2} {leaf, 0} {leaf, 1}

#include <cstdint>
#include <span>

#include "consec/shape.hpp"

namespace consec::detail {

/// One node of a sketch: a rooted tree in preorder, as an engine happens to hold it.
struct SketchNode {
  NodeKind kind;
  std::uint32_t value;  // the id of a leaf, the number of children of any other node
};

/// The canonical Shape of a sketch, in time linear in its length. A sketch may be empty and may have inner
/// nodes with 0, 1 or 2 children. Its leaf ids are distinct and need not be dense. In a circular sketch the
/// root has no parent edge, and the parent edge of any other Q-node lies between its last child and its
/// first.
Shape make_shape(std::span<const SketchNode> sketch, Topology topology);

}  // namespace consec::detail
