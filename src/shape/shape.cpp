// How a Shape is stored, and the queries that read its arrays directly. order_ lists the leaves from left to
// right, and inner_ lists the inner nodes in preorder, each with the range of order_ that lies below it:
//
//   [1 (0 2) 3]    order_ = 1 0 2 3
//                  inner_ = {leaves 0..4, Q-node, 3 children}, {leaves 1..3, P-node, 2 children}
//
// There are no links. A node is named by how many inner nodes and how many leaves come before it in preorder.
// It is the next inner node if that starts at the next leaf, and otherwise that leaf. The form is canonical
// (sketch.cpp), so two Shapes have the same orders exactly if their arrays are equal.

#include "consec/shape.hpp"

#include <stdexcept>

namespace consec {

Shape::Node Shape::root() const& {
  if (order_.empty()) throw std::out_of_range("a shape without leaves has no root");
  return node_at(0, 0);
}

Shape::KeptNode Shape::root() const&& { return {root(), {order_.share(), inner_.share()}}; }

Shape::Nodes Shape::nodes() const& { return {node_at(0, 0), node_at(inner_.size(), order_.size()), false}; }

Kept<Shape::Nodes> Shape::nodes() const&& { return {nodes(), {order_.share(), inner_.share()}}; }

// A P-node with k children has k! arrangements and a Q-node has 2!, each independently of the other nodes.
Count Shape::count() const {
  std::vector<std::uint32_t> arguments;
  arguments.reserve(inner_.size());
  for (const Inner& node : inner_) arguments.push_back(node.kind == NodeKind::p_node ? node.child_count : 2);
  // Holding the first leaf of a circle in its place makes rotations count once.
  if (topology_ == Topology::circular && !inner_.empty() && inner_[0].kind == NodeKind::p_node)
    --arguments[0];
  return Count(arguments);
}

std::size_t Shape::hash() const {
  std::uint64_t state = topology_ == Topology::linear ? 1 : 2;
  const auto mix = [&state](std::uint64_t word) {
    state = (state ^ word) * 0x9e3779b97f4a7c15U;  // 2^64 over the golden ratio
    state ^= state >> 32U;
  };
  for (const Leaf leaf : order_) mix(leaf);
  for (const Inner& node : inner_) {
    mix(std::uint64_t{node.first_leaf} << 32U | node.end_leaf);
    mix(static_cast<std::uint64_t>(node.kind));
  }
  return static_cast<std::size_t>(state);
}

}  // namespace consec
