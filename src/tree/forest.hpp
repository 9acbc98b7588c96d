#pragma once

// The owner of the cells (cells.hpp). It holds one tree for a PQTree or PCTree, and many for the planarity
// test. Besides making and releasing nodes, it keeps three things:
//
// - A union-find on C-nodes. A restriction merges the C-nodes of its path into one, and cannot afford to tell
//   all their children. So a merged node stays behind and points to the one that absorbed it.
// - A clock. A restriction marks nodes with timestamps from it. Older marks are smaller and so mean nothing,
//   which spares clearing them.
// - A journal of overwritten cells, while somebody may want to undo (journal.cpp).

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "support/buffer.hpp"
#include "tree/cells.hpp"

namespace consec::detail {

/// 16 bytes a leaf and 32 an inner node. Room is made by clear() or reserve(), before the nodes are: apart
/// from those two, only the journal allocates.
class Forest : public Cells {
 public:
  static constexpr std::size_t max_leaves = 1'000'000'000;

  Forest();
  Forest(const Forest& other);  // without the journal
  Forest& operator=(const Forest&) = delete;

  /// Forgets all nodes, once there is room for so many new ones. These get their ids in rising order.
  void clear(std::size_t leaves, std::size_t inner);

  /// Makes sure that so many more nodes can be made.
  void reserve(std::size_t leaves, std::size_t inner) {
    if (is_sweep_due() || leaves > leaf_capacity_ - leaf_count() || inner > inner_room()) [[unlikely]] {
      make_room(leaves, inner);
    }
  }
  /// The same for inner nodes alone, and cheaper. Whoever merges C-nodes must call reserve() too.
  void reserve_inner(std::size_t inner) {
    if (inner > inner_room()) [[unlikely]] {
      make_room(0, inner);
    }
  }

  Node new_leaf() {
    assert(leaf_count() < leaf_capacity_);
    const Node leaf = pool_.free_leaf == no_node ? static_cast<Node>(pool_.leaves_used++)
                                                 : recycle(pool_.free_leaf, pool_.free_leaf_count);
    will_write(leaf);
    halves(leaf)[0] = {0, no_node};
    halves(leaf)[1] = {0, 0};
    return leaf;
  }
  Node new_p_node() { return new_inner(p_node_tag); }
  Node new_c_node() { return new_inner(c_node_tag); }

  void release(Node node) {
    assert(node != no_node && !is_head(node) && parent_word(node) != released);
    will_write(node);
    Node& list = is_leaf(node) ? pool_.free_leaf : pool_.free_inner;
    ++(is_leaf(node) ? pool_.free_leaf_count : pool_.free_inner_count);
    link(port(node, 0)) = std::exchange(list, node);
    parent_word(node) = released;
  }

  [[nodiscard]] bool has_leaf(std::uint32_t id) const {
    return id < pool_.leaves_used && parent_word(static_cast<Node>(id)) != released;
  }
  [[nodiscard]] std::size_t leaf_count() const { return pool_.leaves_used - pool_.free_leaf_count; }
  /// Every leaf id is smaller than this. The stored_parent() of a released one is not an inner node.
  [[nodiscard]] std::size_t leaf_bound() const { return pool_.leaves_used; }
  /// The inner nodes that are neither released nor merged.
  [[nodiscard]] std::size_t inner_count() const {
    return pool_.inner_used - 1 - pool_.free_inner_count - pool_.merged_count;
  }
  /// Every inner node has an inner_index() below this, until the next reserve().
  [[nodiscard]] std::size_t inner_bound() const { return pool_.inner_used; }
  static std::size_t inner_index(Node inner) { return static_cast<std::size_t>(~inner) >> 1; }
  [[nodiscard]] std::size_t memory_bytes() const {
    return cells_.bytes() + changes_.capacity() * sizeof(Change);
  }

  /// A new P-node with two children.
  Node new_pair(Node first, Node second) {
    const Node pair = new_p_node();
    join(port(head(pair), 0), port(first, 0));
    join(port(first, 1), port(second, 0));
    join(port(second, 1), port(head(pair), 1));
    set_parent(first, pair);
    set_parent(second, pair);
    set_degree(pair, 2);
    return pair;
  }
  /// Replaces a node that has one child by that child.
  void dissolve(Node inner) {
    assert(degree(inner) == 1);
    take_place(inner, end_child(inner, 0));
    release(inner);
  }

  // ---- Union-find. A merged C-node stays behind and forwards its children to the one that absorbed it.

  Node parent(Node child) {
    const Node stored = parent_word(child);
    return tag(stored) == merged_tag ? find_parent(child) : stored;
  }
  [[nodiscard]] Node survivor(Node inner) const {
    while (tag(inner) == merged_tag) inner = parent_word(inner);
    return inner;
  }
  /// Union by rank: the caller chooses the higher of the two as `into`.
  void merge(Node c_node, Node into) {
    assert(c_node != into && c_node_tag <= tag(c_node) && tag(c_node) <= tag(into) && tag(into) < last_tag);
    if (tag(c_node) == tag(into)) set_tag(into, tag(into) + 1);
    set_tag(c_node, merged_tag);
    set_parent(c_node, into);
    ++pool_.merged_count;
    ++merges_since_sweep_;
  }

  // ---- Timestamps. They label nodes during one restriction and are never cleared one by one.

  /// A time later than every stamp, with room above it for one stamp an inner node.
  std::uint32_t next_time() {
    if (clock_ >= UINT32_MAX - pool_.inner_used - 2) [[unlikely]] {
      reset_stamps();
    }
    return ++clock_;
  }
  void advance_clock(std::uint32_t time) { clock_ = std::max(clock_, time); }

  // ---- Undo

  /// Which cells are in use.
  struct Pool {
    std::uint32_t leaves_used = 0;
    std::uint32_t inner_used = 1;  // spare_cell is the first
    Node free_leaf = no_node;
    Node free_inner = no_node;
    std::uint32_t free_leaf_count = 0;
    std::uint32_t free_inner_count = 0;
    std::uint32_t merged_count = 0;
  };
  struct Savepoint {
    Pool pool;
    std::uint64_t changes = 0;  // how many had been recorded, the forgotten ones included
  };

  /// Starts the journal, if need be.
  Savepoint save();
  [[nodiscard]] bool has_changed_since(const Savepoint& savepoint) const {
    return forgotten_ + changes_.size() > savepoint.changes;
  }
  void restore(const Savepoint& savepoint);
  /// Lets go of the changes before the oldest savepoint that is still wanted.
  void forget_before(const Savepoint& savepoint);
  void stop_recording();

 private:
  /// The parent of a released cell. Its link 0 is the next cell of the free list.
  static constexpr Node released = INT32_MAX - 1;

  void set_tag(Node inner, std::uint32_t tag) {
    will_write(head(inner));
    head_halves(inner)[1].word = static_cast<std::int32_t>(tag);
  }
  static Node inner_at(std::size_t index) { return -2 * static_cast<Node>(index) - 2; }

  Node recycle(Node& list, std::uint32_t& count) {
    assert(count > 0 && parent_word(list) == released);
    --count;
    return std::exchange(list, link(port(list, 0)));
  }
  Node new_inner(std::uint32_t tag) {
    assert(pool_.free_inner != no_node || pool_.inner_used < inner_capacity_);
    const Node node = pool_.free_inner == no_node ? inner_at(pool_.inner_used++)
                                                  : recycle(pool_.free_inner, pool_.free_inner_count);
    will_write(node, head(node));
    Half* const cells = halves(node);
    cells[0] = {0, no_node};
    cells[1] = {0, 0};
    cells[2] = {port(head(node), 1), 0};
    cells[3] = {port(head(node), 0), static_cast<std::int32_t>(tag)};
    return node;
  }

  /// A sweep for merged nodes passes over all cells, so it waits until it frees a fixed share of them: O(1) a
  /// merge. A rollback may take a sweep back, and then the next one must be paid for by new merges.
  [[nodiscard]] bool is_sweep_due() const {
    const std::uint32_t share = 32 + pool_.leaves_used / 8 + pool_.inner_used / 4;
    return pool_.merged_count > share && (!is_recording() || merges_since_sweep_ > share);
  }

  [[nodiscard]] std::size_t inner_room() const {
    return inner_capacity_ - pool_.inner_used + pool_.free_inner_count;
  }

  [[gnu::noinline]] Node find_parent(Node child);
  void make_room(std::size_t leaves, std::size_t inner);
  void ensure_capacity(std::size_t leaves, std::size_t inner);
  void reallocate(std::size_t leaf_capacity, std::size_t inner_capacity, const Forest& source);
  void release_merged_nodes();
  void reset_stamps();
  [[nodiscard]] std::size_t leaf_extent() const { return std::max(pool_.leaves_used, cleared_.leaves_used); }
  [[nodiscard]] std::size_t inner_extent() const { return std::max(pool_.inner_used, cleared_.inner_used); }

  std::uint32_t clock_ = last_tag;
  Pool pool_;
  std::size_t leaf_capacity_ = 0;
  std::size_t inner_capacity_ = 0;
  Buffer<Half> cells_;
  std::size_t merges_since_sweep_ = 0;  // no rollback lowers it
  Pool cleared_;  // how far the cells reach that a restore() across a clear() would bring back
  Journal changes_;
  std::uint64_t forgotten_ = 0;  // changes dropped from the front of the journal; may pass 2^32
};

}  // namespace consec::detail
