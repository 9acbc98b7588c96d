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
class ArcTree;
}  // namespace detail

/// Circular orders in Hsu and McConnell's PC-tree, which needs no union-find and so takes strictly linear
/// time. It gives the answers of PCTree, which has more operations.
///
/// Below, k is the number of leaves passed and n the number in the tree. p is the length of the path of nodes
/// that a restriction changes; over the accepted ones it adds up to O(n + Σk). Refusals leave their path in
/// place, but any number in a row cost O(n + Σk log n).
///
/// A leaf named twice counts once. An unknown or removed leaf throws std::out_of_range. A call that throws or
/// returns false changes nothing. A moved-from tree is empty. One thread at a time may use a tree, unless all
/// only call const members.
class ArcPCTree {
 public:
  /// Every circular order of the leaves 0..leaf_count-1. At most 5·10^8 leaves. O(n).
  explicit ArcPCTree(std::size_t leaf_count = 0);

  ArcPCTree(const ArcPCTree& other);
  ArcPCTree(ArcPCTree&& other) noexcept;
  ArcPCTree& operator=(const ArcPCTree& other);
  ArcPCTree& operator=(ArcPCTree&& other) noexcept;
  ~ArcPCTree();

  /// Keeps only the orders in which `leaves` are consecutive, or returns false if there is none. O(k + p).
  bool make_consecutive(std::span<const Leaf> leaves);
  bool make_consecutive(std::initializer_list<Leaf> leaves) {
    return make_consecutive(std::span(leaves.begin(), leaves.size()));
  }

  /// Makes `old` consecutive, then puts fresh.size() new leaves in its place, consecutive and freely ordered,
  /// and writes their ids to `fresh`. The ids of `old` are given out again by later calls. An empty `old`
  /// names no place, so a tree that has leaves throws std::invalid_argument if there is a leaf to put.
  /// O(k + p + fresh.size()).
  bool replace(std::span<const Leaf> old, std::span<Leaf> fresh);
  bool replace(std::initializer_list<Leaf> old, std::span<Leaf> fresh) {
    return replace(std::span(old.begin(), old.size()), fresh);
  }

  [[nodiscard]] std::size_t leaf_count() const;
  [[nodiscard]] bool has_leaf(Leaf leaf) const;

  /// One of the orders. O(n).
  [[nodiscard]] std::vector<Leaf> order() const;

  /// All the orders, in canonical form. O(n).
  [[nodiscard]] Shape shape() const;

 private:
  friend class detail::ArcTree;

  detail::ArcTree& tree();

  std::unique_ptr<detail::ArcTree> tree_;  // null stands for the empty tree
};

}  // namespace consec
