// From a Tree to the values that describe it (one order, or the Shape), and from a Shape back to a Tree. The
// way to a Shape leads through a *sketch*: the nodes in preorder as they happen to lie, which make_shape()
// brings into canonical form.

#include <algorithm>
#include <cassert>
#include <stdexcept>

#include "shape/leaf_bound.hpp"
#include "tree/tree.hpp"
#include "tree/walk.hpp"

namespace consec::detail {

std::vector<Leaf> Tree::order() const {
  std::vector<Leaf> order;
  order.reserve(leaf_count());
  if (root_ != no_node) order.push_back(static_cast<Leaf>(root_));
  std::vector<Port> stack;
  walk_below(forest_, anchor_, stack, [&](Node node) {
    if (is_leaf(node)) order.push_back(static_cast<Leaf>(node));
  });
  return order;
}

Shape Tree::shape() const { return make_shape(sketch(), topology_); }

std::vector<SketchNode> Tree::sketch() const {
  std::vector<SketchNode> sketch;
  sketch.reserve(leaf_count() + forest_.inner_count());
  const auto add = [&](Node node) {
    if (is_leaf(node)) {
      sketch.push_back({NodeKind::leaf, static_cast<Leaf>(node)});
    } else {
      sketch.push_back({forest_.is_p_node(node) ? NodeKind::p_node : NodeKind::q_node, forest_.degree(node)});
    }
  };
  add(anchor_);
  // The anchor's degree includes the edge above it. In a circular tree that leads to the root leaf, which the
  // sketch lists as a child; in a linear tree it leads nowhere.
  if (root_ == no_node) {
    --sketch.front().value;
  } else {
    add(root_);
  }
  std::vector<Port> stack;
  walk_below(forest_, anchor_, stack, add);
  return sketch;
}

void Tree::assign(const Shape& shape) {
  if (shape.topology() != topology_) {
    throw std::invalid_argument(topology_ == Topology::linear ? "a PQTree needs a linear shape"
                                                              : "a PCTree needs a circular shape");
  }
  const std::size_t leaf_bound = leaf_bound_of(shape);
  refusals_.forget();
  atomically([&] {
    forest_.clear(leaf_bound, shape.node_count() - shape.leaf_count() + 1);
    start_empty();
    if (leaf_bound > 0) build(shape, leaf_bound);
  });
}

// Going through the nodes in preorder, a parent is open until it has all its children. The open ones form a
// path, so the parent fields are the stack and nothing here allocates.
void Tree::build(const Shape& shape, std::size_t leaf_bound) {
  assert(forest_.leaf_bound() == 0 && shape.topology() == topology_);
  for (std::size_t i = 0; i < leaf_bound; ++i) forest_.new_leaf();
  const bool is_circular = topology_ == Topology::circular;
  if (is_circular) root_ = static_cast<Node>(shape.order().front());

  // While a node is open, its stamp counts the children it still lacks.
  Node open = anchor_;
  for (const Shape::Node from : shape.nodes()) {
    const bool is_top = from.index() == 0;
    // The P-node at the top of a linear shape is the anchor; a circular top gives up one child, the root.
    const std::size_t children = from.child_count() - (is_top && is_circular && !from.is_leaf() ? 1 : 0);
    if (is_top && from.kind() == NodeKind::p_node && (!is_circular || children == 1)) continue;
    Node node = static_cast<Node>(from.leaf());
    if (!from.is_leaf()) node = from.kind() == NodeKind::p_node ? forest_.new_p_node() : forest_.new_c_node();
    if (node == root_) continue;
    forest_.add_child(open, node);
    if (open != anchor_) forest_.set_stamp(open, forest_.stamp(open) - 1);
    if (!from.is_leaf()) forest_.set_stamp(open = node, static_cast<std::uint32_t>(children));
    while (open != anchor_ && forest_.stamp(open) == 0) open = forest_.stored_parent(open);
  }
  for (auto leaf = static_cast<Node>(leaf_bound); leaf-- > 0;) {
    if (leaf != root_ && forest_.stored_parent(leaf) == no_node) forest_.release(leaf);
  }
}

}  // namespace consec::detail
