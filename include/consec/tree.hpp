#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

#include "consec/leaf.hpp"
#include "consec/shape.hpp"

namespace consec {

namespace detail {
class Tree;
}  // namespace detail

/// A state that a tree can go back to. The tree records its changes for as long as a Checkpoint of it exists.
class Checkpoint {
 public:
  /// Of no tree. Assign it to let go of a checkpoint early.
  Checkpoint() = default;

 private:
  friend class detail::Tree;

  std::shared_ptr<const void> token_;
};

/// A set of orders of some leaves, which shrinks as subsets are made consecutive. Use it as PQTree or PCTree.
///
/// Below, k is the number of leaves passed, n the number in the tree and α the inverse Ackermann function.
/// p is the length of the path of nodes that a restriction changes; over the accepted ones it adds up to
/// O(n + Σk). Refusals leave their path in place, but any number in a row cost O(n α + Σk log n).
///
/// A leaf named twice counts once. An unknown or removed leaf throws std::out_of_range. A call that throws or
/// returns false changes nothing. A moved-from tree is empty. One thread at a time may use a tree, unless all
/// only call const members.
template <Topology topology>
class BasicTree {
 public:
  /// Every order of the leaves 0..leaf_count-1. At most 10^9 leaves. O(n).
  explicit BasicTree(std::size_t leaf_count = 0);

  /// The leaves and orders of `shape`. Throws std::invalid_argument if its topology is the other one.
  /// O(n + the largest leaf id).
  explicit BasicTree(const Shape& shape);

  /// A copy has no checkpoints; a move takes them along.
  BasicTree(const BasicTree& other);
  BasicTree(BasicTree&& other) noexcept;
  BasicTree& operator=(const BasicTree& other);
  BasicTree& operator=(BasicTree&& other) noexcept;
  ~BasicTree();

  /// Keeps only the orders in which `leaves` are consecutive, or returns false if there is none.
  /// O((k + p) α).
  bool make_consecutive(std::span<const Leaf> leaves);
  bool make_consecutive(std::initializer_list<Leaf> leaves) { return make_consecutive(as_span(leaves)); }

  /// What make_consecutive would return. It keeps the orders, but is not const: it marks nodes. O((k + p) α).
  [[nodiscard]] bool can_make_consecutive(std::span<const Leaf> leaves);
  [[nodiscard]] bool can_make_consecutive(std::initializer_list<Leaf> leaves) {
    return can_make_consecutive(as_span(leaves));
  }

  /// Makes `old` consecutive, then puts fresh.size() new leaves in its place, consecutive and freely ordered,
  /// and writes their ids to `fresh`. The ids of `old` are given out again by later calls. An empty `old`
  /// names no place: a PQTree puts the group where add_leaf() would put a leaf, and a PCTree that has leaves
  /// throws std::invalid_argument. O((k + p) α + fresh.size()).
  bool replace(std::span<const Leaf> old, std::span<Leaf> fresh);
  bool replace(std::initializer_list<Leaf> old, std::span<Leaf> fresh) {
    return replace(as_span(old), fresh);
  }

  /// Keeps only the orders that `other` has too, or returns false if there is none. Throws
  /// std::invalid_argument unless both have the same leaves. O(n α + the largest leaf id).
  bool intersect(const BasicTree& other);

  /// Adds a leaf as if it had been there from the start and in no set. A circle may have no such place. O(1).
  Leaf add_leaf() requires(topology == Topology::linear);

  /// Adds a leaf directly before or after `neighbour`. O(α).
  Leaf add_leaf_beside(Leaf neighbour);

  /// Deletes `leaf` from every order. O(α); in a PCTree, expected O(log n) for the one leaf it hangs from.
  void remove_leaf(Leaf leaf);

  /// Marks the present state. Checkpoints nest; while there is one, α becomes log n. Amortised O(1).
  [[nodiscard]] Checkpoint checkpoint();

  /// Goes back to `mark`, leaf ids included, in time proportional to the changes undone. `mark` can be used
  /// again; those taken after it cannot. Throws std::invalid_argument for such a one, or one of another tree.
  void rollback(const Checkpoint& mark);

  [[nodiscard]] std::size_t leaf_count() const;
  [[nodiscard]] bool has_leaf(Leaf leaf) const;

  /// One of the orders. O(n).
  [[nodiscard]] std::vector<Leaf> order() const;

  /// All the orders, in canonical form. O(n).
  [[nodiscard]] Shape shape() const;

 private:
  friend class detail::Tree;

  static std::span<const Leaf> as_span(std::initializer_list<Leaf> list) {
    return {list.begin(), list.size()};
  }
  detail::Tree& tree();

  std::unique_ptr<detail::Tree> tree_;  // null stands for the empty tree
};

/// Linear orders: Booth and Lueker's PQ-tree.
using PQTree = BasicTree<Topology::linear>;

/// Circular orders: Shih and Hsu's PC-tree.
using PCTree = BasicTree<Topology::circular>;

extern template class BasicTree<Topology::linear>;
extern template class BasicTree<Topology::circular>;

}  // namespace consec
