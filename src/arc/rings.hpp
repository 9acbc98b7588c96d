#pragma once

// How Hsu and McConnell's PC-tree lies in memory. It is made of *arcs*: an arc is the end of an edge at an
// inner node. An edge to a leaf has one arc, whose index is the id of the leaf. An edge between inner nodes
// has two, *twins*, at negative indices. The odd one is at the lower node and is that node's *parent arc*.
//
//   index   ...   -4      -3    |   -2      -1    |   0    |   1    | ...
//                upper   lower  |  upper   lower  | leaf 0 | leaf 1 |
//
//            ┌────────┬────────┬──────┬───────┐            ┌────────┬────────────┬───────┐
//   an arc   │ link 0 │ link 1 │ node │ stamp │  a P-node  │ degree │ parent arc │ stamp │
//            └────────┴────────┴──────┴───────┘            └────────┴────────────┴───────┘
//
// The two links put the arcs of a node in a *ring*. The arcs of a P-node name its record. A C-node has no
// record: it is only its ring. So two C-nodes merge by splicing, with nobody to tell and no union-find. The
// price is that an arc of a C-node does not know the node's parent; terminal_path.cpp does without.

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "support/buffer.hpp"

namespace consec::detail::arc {

/// The index of an arc.
using Arc = std::int32_t;
constexpr Arc no_arc = INT32_MAX;

constexpr bool is_leaf(Arc arc) { return arc >= 0; }
constexpr bool is_parent_arc(Arc arc) { return arc < 0 && (arc & 1) != 0; }
constexpr Arc twin(Arc arc) {
  assert(!is_leaf(arc));
  return arc ^ 1;
}

/// One of the two sides of an arc. The arcs of a node form a ring, linked from port to port without a
/// direction, so that a C-node never has to be flipped.
using Port = std::int32_t;

constexpr Port port(Arc arc, int side) { return 2 * arc + side; }
constexpr Arc arc_of(Port port) { return port >> 1; }
constexpr Port opposite(Port port) { return port ^ 1; }

/// The index of a P-node. The arcs of every C-node say any_c_node.
using NodeId = std::uint32_t;
constexpr NodeId any_c_node = UINT32_MAX;

struct PNode {
  std::uint32_t degree;
  Arc parent;  // no_arc at the root
  std::uint32_t stamp;
};

/// The storage of one tree: 16 bytes an arc and 12 a P-node. The root is the inner node without a parent arc.
/// A tree has fewer inner edges and nodes than leaves, so room for the leaves is room for everything.
class Rings {
 public:
  static constexpr std::size_t max_leaves = 500'000'000;

  Rings() = default;
  Rings(const Rings& other);
  Rings& operator=(const Rings&) = delete;

  /// Makes sure that so many more leaves can be made. Nothing else allocates.
  void reserve(std::size_t leaves) {
    if (leaves > capacity_ - leaf_count()) [[unlikely]] {
      grow(leaves);
    }
  }

  [[nodiscard]] bool has_leaf(std::uint32_t id) const {
    return id < leaves_.used && node_of(static_cast<Arc>(id)) != released;
  }
  [[nodiscard]] std::size_t leaf_count() const { return leaves_.live; }
  [[nodiscard]] std::size_t leaf_bound() const { return leaves_.used; }
  [[nodiscard]] std::size_t edge_count() const { return edges_.live; }
  [[nodiscard]] std::size_t p_node_count() const { return p_nodes_.live; }
  [[nodiscard]] std::size_t memory_bytes() const { return records_.bytes() + nodes_.bytes(); }

  // ---- Making and releasing. A new arc is in no ring.

  Arc new_leaf() {
    assert(leaves_.live < capacity_);
    const auto leaf =
        static_cast<Arc>(leaves_.take([&](std::uint32_t id) { return origin_[id].next_free(); }));
    origin_[leaf] = {};
    return leaf;
  }
  /// Returns the arc for the upper node.
  Arc new_edge() {
    assert(edges_.live < nodes_.capacity());  // there is room for as many edges as nodes
    const Arc arc = edge_at(edges_.take([&](std::uint32_t id) { return origin_[edge_at(id)].next_free(); }));
    origin_[arc] = origin_[twin(arc)] = {};
    return arc;
  }
  /// Makes a P-node whose ring is `arc` alone.
  void new_p_node(Arc arc) {
    assert(p_nodes_.live < nodes_.capacity());
    const NodeId node = p_nodes_.take([&](std::uint32_t id) { return nodes_[id].degree; });
    nodes_[node] = {1, is_parent_arc(arc) ? arc : no_arc, 0};
    origin_[arc].node = node;
    join(port(arc, 0), port(arc, 1));
  }

  void release_leaf(Arc leaf) {
    assert(has_leaf(static_cast<std::uint32_t>(leaf)));
    origin_[leaf].links[0] = static_cast<Port>(leaves_.give(static_cast<std::uint32_t>(leaf)));
    origin_[leaf].node = released;
  }
  /// Takes either arc of the edge.
  void release_edge(Arc arc) {
    assert(!is_leaf(arc));
    origin_[arc & ~1].links[0] = static_cast<Port>(edges_.give(static_cast<std::uint32_t>(~arc) >> 1));
  }
  void release_p_node(NodeId node) { nodes_[node].degree = p_nodes_.give(node); }
  /// Releases all inner edges and P-nodes.
  void release_all_but_leaves() { edges_ = p_nodes_ = {}; }

  // ---- Rings

  [[nodiscard]] NodeId node_of(Arc arc) const { return origin_[arc].node; }
  [[nodiscard]] const PNode& p_node(NodeId node) const {
    assert(node < p_nodes_.used);
    return nodes_[node];
  }

  /// The port at the other end of the link that leaves by `from`.
  [[nodiscard]] Port across(Port from) const { return link(from); }
  /// One step around a ring: the port by which the arc after the one entered by `entry` is entered.
  [[nodiscard]] Port next(Port entry) const { return link(opposite(entry)); }
  /// Walks around the whole tree from `start` and meets each arc once. It needs no stack: having gone through
  /// an edge on one side, it comes back on the other.
  template <class Action>
  void for_each_in_tour(Arc start, Action action) const {
    Port entry = port(start, 0);
    do {
      const Arc arc = arc_of(entry);
      action(arc);
      entry = is_leaf(arc) ? next(entry) : link(port(twin(arc), entry & 1));
    } while (entry != port(start, 0));
  }

  void join(Port a, Port b) {
    link(a) = b;
    link(b) = a;
  }
  /// Prepares an arc that is in no ring for being joined into a C-node.
  void give_to_c_node(Arc arc) { origin_[arc].node = any_c_node; }

  /// Puts `arc` into the link that leaves by `gap`.
  void insert(Port gap, Arc arc) {
    join(across(gap), port(arc, 1));
    join(gap, port(arc, 0));
    const NodeId node = origin_[arc].node = node_of(arc_of(gap));
    if (node == any_c_node) return;
    ++nodes_[node].degree;
    if (is_parent_arc(arc)) nodes_[node].parent = arc;
  }
  /// Takes `arc` out of its ring. Returns the gap that it leaves, unless it was the last arc.
  Port remove(Arc arc) {
    const Port gap = across(port(arc, 0));
    join(gap, across(port(arc, 1)));
    if (const NodeId node = node_of(arc); node != any_c_node) {
      --nodes_[node].degree;
      if (is_parent_arc(arc)) nodes_[node].parent = no_arc;
    }
    return gap;
  }
  /// Gives the P-node of `gap` a new edge there and returns the far arc. That is a parent arc if the P-node
  /// has one already, so the root stays on the side where it is.
  Arc add_edge(Port gap) {
    assert(node_of(arc_of(gap)) != any_c_node);
    const Arc upper = new_edge();
    const Arc near = nodes_[node_of(arc_of(gap))].parent == no_arc ? twin(upper) : upper;
    insert(gap, near);
    return twin(near);
  }

  // ---- Timestamps, which Restriction gives their meaning

  [[nodiscard]] std::uint32_t stamp(Arc arc) const { return origin_[arc].stamp; }
  void set_stamp(Arc arc, std::uint32_t stamp) { origin_[arc].stamp = stamp; }
  void set_node_stamp(NodeId node, std::uint32_t stamp) { nodes_[node].stamp = stamp; }
  void clear_stamps();

  /// Starts to load what labeling reads of the node of `arc`.
  void prefetch_around(Arc arc) const {
    const Record& record = origin_[arc];
    if (record.node != any_c_node) return prefetch(&nodes_[record.node]);
    for (const Port entry : record.links) prefetch(origin_ + arc_of(entry));
  }

 private:
  static constexpr NodeId released = any_c_node - 1;

  struct Record {
    std::array<Port, 2> links;
    NodeId node;
    std::uint32_t stamp;

    [[nodiscard]] std::uint32_t next_free() const { return static_cast<std::uint32_t>(links[0]); }
  };

  /// Hands out the ids 0, 1, ..., released ones first. Their items hold the links of the free list.
  struct Pool {
    std::uint32_t used = 0;
    std::uint32_t live = 0;
    std::uint32_t first_free = 0;

    template <class NextFree>
    std::uint32_t take(NextFree next_free) {
      return live++ == used ? used++ : std::exchange(first_free, next_free(first_free));
    }
    /// Returns the link that the item has to hold.
    std::uint32_t give(std::uint32_t id) {
      assert(live > 0 && id < used);
      --live;
      return std::exchange(first_free, id);
    }
  };

  static Arc edge_at(std::uint32_t index) { return -2 * static_cast<Arc>(index) - 2; }
  [[nodiscard]] Port& link(Port port) const { return origin_[arc_of(port)].links[port & 1]; }

  void grow(std::size_t more_leaves);
  void reallocate(std::size_t capacity, const Rings& source);

  Record* origin_ = nullptr;  // leaf 0, in the middle of records_
  std::size_t capacity_ = 0;  // in leaves
  Pool leaves_;
  Pool edges_;
  Pool p_nodes_;
  Buffer<Record> records_;
  Buffer<PNode> nodes_;
};

}  // namespace consec::detail::arc
