#pragma once

// The tree behind an ArcPCTree. It puts together the storage (Rings), the algorithm (Restriction) and the
// cache that keeps repeated refusals cheap. docs/arc-tree.md compares it with the engine of src/tree.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "arc/restriction.hpp"
#include "arc/rings.hpp"
#include "consec/arc_tree.hpp"
#include "consec/leaf.hpp"
#include "consec/shape.hpp"
#include "shape/refusal_cache.hpp"
#include "shape/sketch.hpp"

namespace consec::detail {

/// The operations are those of ArcPCTree, which documents them. Every inner node has three arcs or more,
/// except the one node of a tree with one or two leaves.
class ArcTree {
 public:
  explicit ArcTree(std::size_t leaf_count);
  ArcTree(const ArcTree& other);
  ArcTree& operator=(const ArcTree&) = delete;

  static ArcTree& of(ArcPCTree& tree) { return tree.tree(); }

  bool make_consecutive(std::span<const Leaf> leaves);
  bool replace(std::span<const Leaf> old, std::span<Leaf> fresh);

  [[nodiscard]] std::size_t leaf_count() const { return rings_.leaf_count(); }
  [[nodiscard]] bool has_leaf(Leaf leaf) const { return rings_.has_leaf(leaf); }

  // shapes.cpp
  [[nodiscard]] std::vector<Leaf> order() const;
  [[nodiscard]] Shape shape() const;
  /// The linear orders of the other leaves that come of cutting the circle at `outside`.
  [[nodiscard]] Shape shape_cut_at(Leaf outside) const;

  /// The nodes on the terminal path of the last accepted restriction; 0 if it had too few full or empty
  /// leaves to need one.
  [[nodiscard]] std::size_t last_path_length() const { return restriction_.path_length(); }
  /// The arcs and nodes that the last restriction looked at, accepted or not.
  [[nodiscard]] std::size_t last_work() const { return restriction_.work(); }
  [[nodiscard]] std::size_t memory_bytes() const {
    return rings_.memory_bytes() + restriction_.memory_bytes();
  }

  /// Throws std::logic_error if the structure is broken. O(n).
  void check_invariants() const;
  /// Moves the timestamp forward.
  void set_clock_for_testing(std::uint32_t time) { restriction_.advance_clock(time); }

 private:
  bool plan(std::span<const Leaf> leaves);
  void add_to_star(arc::Arc& star, arc::Arc leaf);
  arc::Arc new_leaf(Leaf& id);
  arc::Arc new_group(std::span<Leaf> fresh);
  void start_again(std::span<Leaf> fresh);
  arc::Arc contract_if_bare(arc::Port gap);

  [[nodiscard]] std::vector<SketchNode> sketch(arc::Arc start) const;

  arc::Rings rings_;
  arc::Restriction restriction_{rings_};
  RefusalCache refusals_;
  arc::Arc any_arc_ = arc::no_arc;  // where walks start, since a root that is a C-node has no object
};

}  // namespace consec::detail
