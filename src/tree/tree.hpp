#pragma once

// The tree behind a PQTree or PCTree. It puts together the storage (Forest), the algorithm (Restriction), the
// checkpoints, and the cache that keeps repeated refusals cheap. restriction.hpp draws how a linear and a
// circular tree hang from their anchor, which is all that tells them apart.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "consec/leaf.hpp"
#include "consec/shape.hpp"
#include "consec/tree.hpp"
#include "shape/refusal_cache.hpp"
#include "shape/sketch.hpp"
#include "tree/forest.hpp"
#include "tree/restriction.hpp"

namespace consec::detail {

/// The operations are those of BasicTree, which documents them.
class Tree {
 public:
  Tree(std::size_t leaf_count, Topology topology);
  Tree(const Tree& other);  // without the checkpoints
  Tree& operator=(const Tree&) = delete;

  template <Topology topology>
  static Tree& of(BasicTree<topology>& tree) {
    return tree.tree();
  }

  bool make_consecutive(std::span<const Leaf> leaves);
  bool can_make_consecutive(std::span<const Leaf> leaves) { return leaves.empty() || plan(leaves); }
  bool replace(std::span<const Leaf> old, std::span<Leaf> fresh);
  Leaf add_leaf_beside(Leaf neighbour);
  void remove_leaf(Leaf leaf);

  [[nodiscard]] std::size_t leaf_count() const { return forest_.leaf_count(); }
  [[nodiscard]] bool has_leaf(Leaf leaf) const { return forest_.has_leaf(leaf); }
  /// Whether all the leaves of a linear tree hang below one child of the anchor, as they do once the set of
  /// them all was made consecutive. A leaf added later then goes to either end, never between them. The
  /// present orders are the same either way, so no Shape shows this.
  [[nodiscard]] bool is_sealed() const;

  // shapes.cpp
  [[nodiscard]] std::vector<Leaf> order() const;
  [[nodiscard]] Shape shape() const;
  [[nodiscard]] std::vector<SketchNode> sketch() const;
  /// Replaces the leaves and orders by those of `shape`; a rollback undoes it.
  void assign(const Shape& shape);

  // intersect.cpp
  bool intersect(const Tree& other);

  // checkpoint.cpp
  Checkpoint checkpoint();
  void rollback(const Checkpoint& mark);

  /// Starts to load what later restrictions will touch. `upcoming` is the leaves of all of them, which must
  /// be in the tree, and the next one has `count`.
  void prefetch(std::span<const Leaf> upcoming, std::size_t count) const;

  /// Whether the last accepted restriction that had a leaf changed the structure.
  [[nodiscard]] bool last_changed_it() const { return restriction_.changes_tree(); }
  /// The nodes on the terminal path of the last accepted restriction.
  [[nodiscard]] std::size_t last_path_length() const { return restriction_.path().size(); }
  /// The nodes that the last restriction looked at, accepted or not.
  [[nodiscard]] std::size_t last_work() const { return restriction_.work(); }
  [[nodiscard]] std::size_t memory_bytes() const {
    return forest_.memory_bytes() + restriction_.memory_bytes();
  }

  /// Throws std::logic_error if the structure is broken. O(n).
  void check_invariants() const;
  /// Moves the timestamp forward.
  void set_clock_for_testing(std::uint32_t time) { forest_.advance_clock(time); }

 private:
  struct Saved {
    Forest::Savepoint savepoint;
    Node root;
    std::uint64_t refusal_generation;
    std::weak_ptr<const void> token;  // expires with the user's last copy of the Checkpoint
  };

  /// Runs `change` wholly or, if it throws, not at all. It must reserve its nodes before it writes anything.
  /// After that only the journal allocates, so without a checkpoint nothing can fail, and with one the
  /// journal takes the change back. `output` is where the change writes the ids of new leaves for the caller.
  template <class Change>
  void atomically(Change change, std::span<Leaf> output = {}) {
    if (!forest_.is_recording() || !has_checkpoint()) [[likely]] {
      change();
      return;
    }
    if (!output.empty()) output_before_.assign(output.begin(), output.end());
    const std::uint32_t coin_before = coin_;
    const Saved before{forest_.save(), root_, refusals_.generation(), {}};
    try {
      change();
    } catch (...) {
      restore(before);
      coin_ = coin_before;
      std::copy_n(output_before_.begin(), output.size(), output.begin());
      throw;
    }
  }
  bool has_checkpoint();
  void restore(const Saved& saved);

  bool plan(std::span<const Leaf> leaves);
  void start_empty();
  void build(const Shape& shape, std::size_t leaf_bound);
  Node new_group(std::span<Leaf> leaves);
  Node new_root_and_group(std::span<Leaf> leaves);
  void put_in_place_of_full(std::span<Leaf> fresh);
  [[nodiscard]] Node top() const;
  void remove(Node leaf);
  void find_new_root();
  /// Keeps only the orders of `shape`. After a refusal the tree is unusable, so this is for a scratch copy.
  bool restrict_by(const Shape& shape);
  void seal();

  Forest forest_;
  Restriction restriction_{forest_};
  RefusalCache refusals_;
  Topology topology_;
  Node anchor_ = no_node;
  Node root_ = no_node;
  bool root_is_full_ = false;
  std::uint32_t coin_ = 1;  // the state of the generator that find_new_root() steers by
  std::vector<Saved> checkpoints_;
  std::size_t next_checkpoint_sweep_ = 0;
  std::vector<Leaf> output_before_;  // scratch of atomically()
};

}  // namespace consec::detail
