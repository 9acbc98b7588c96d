#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "consec/shape.hpp"
#include "support/order_set.hpp"

namespace consec::test {

/// An assertion that is cheap enough for inner loops and ends the test from any depth.
inline void require(bool condition, const char* claim) {
  if (!condition) throw std::logic_error(std::string("expected: ") + claim);
}

/// The sequences of leaves that a node allows, given those of each child.
inline std::vector<Leaves> arrangements(NodeKind kind, std::span<const std::vector<Leaves>> children) {
  std::vector<Leaves> all;
  const auto add = [&](const Leaves& sequence) {
    std::vector<Leaves> prefixes(1);
    for (const Leaf child : sequence) {
      if (children[child].size() == 1) {
        for (Leaves& prefix : prefixes)
          prefix.insert(prefix.end(), children[child][0].begin(), children[child][0].end());
        continue;
      }
      for (const Leaves& prefix : std::exchange(prefixes, {})) {
        for (const Leaves& part : children[child]) {
          Leaves& longer = prefixes.emplace_back(prefix);
          longer.insert(longer.end(), part.begin(), part.end());
        }
      }
    }
    for (Leaves& order : prefixes) all.push_back(std::move(order));
  };
  Leaves sequence = first_leaves(children.size());
  add(sequence);
  if (kind == NodeKind::p_node) {
    while (std::next_permutation(sequence.begin(), sequence.end())) add(sequence);
  } else if (children.size() > 1) {
    add({sequence.rbegin(), sequence.rend()});
  }
  return all;
}

struct PreorderNode {
  NodeKind kind;
  Leaf leaf;
  std::size_t child_count;
};

/// The orders of any rooted tree, from the definition of its nodes.
inline OrderSet expand(const std::vector<PreorderNode>& preorder, Topology topology) {
  std::vector<std::vector<Leaves>> stack;
  for (auto node = preorder.rbegin(); node != preorder.rend(); ++node) {
    std::vector<std::vector<Leaves>> children;
    for (; children.size() < node->child_count; stack.pop_back()) children.push_back(std::move(stack.back()));
    std::erase(children, std::vector<Leaves>(1));  // subtrees without leaves would only repeat orders
    stack.push_back(node->kind == NodeKind::leaf ? std::vector<Leaves>(1, Leaves{node->leaf})
                                                 : arrangements(node->kind, children));
  }
  return stack.empty() ? OrderSet(topology, 0) : OrderSet(topology, stack.back());
}

/// Throws unless `shape` is the canonical form of `model`. With these least degrees, a set of orders has
/// only one tree, and only one way to draw it spells the smallest order.
inline void require_shape_of(const Shape& shape, const OrderSet& model) {
  const bool circular = model.topology() == Topology::circular;
  std::vector<PreorderNode> preorder;
  for (const Shape::Node node : shape.nodes()) {
    preorder.push_back({node.kind(), node.leaf(), node.child_count()});
    if (node.is_leaf()) continue;
    const std::size_t least = node.kind() == NodeKind::p_node ? 2 : 3;
    const bool ring = circular && node == shape.root() && shape.leaf_count() > 2;
    require(node.child_count() >= least + (ring ? 1 : 0), "no node has too few children");
    require(!ring || (*node.children().begin()).is_leaf(), "a circle starts with a leaf of the root");
  }
  require(expand(preorder, shape.topology()) == model, "the shape has the model's orders");
  require(shape.order() == model.order(0), "the shape's order is the smallest");
  require(shape.count() == model.size(), "the shape counts the model's orders");
}

}  // namespace consec::test
