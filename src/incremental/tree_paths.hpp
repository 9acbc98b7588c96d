#pragma once

// Paths in a rooted tree that knows only the parent of each node. The tree of blocks and the SPQR-trees both
// ask the same: does the path between two nodes *pass* each node on its way?
//
// TreeWalk finds the path step by step. That is best for short paths, and for the path of a new edge, which
// shrinks to one node and so pays for itself. But a long path that is only asked about stays, and could be
// walked again and again. For these, Shortcuts remembers stretches that are known to pass.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace consec::detail::spqr {

using Node = std::uint32_t;

/// No node, dart, face or vertex.
constexpr std::uint32_t none = UINT32_MAX;

class TreeWalk {
 public:
  void reserve(std::size_t node_count) {
    for (std::vector<Node>& side : sides_) side.reserve(node_count);
  }

  /// Climbs from `a` and `b` in turn until one comes to a node that the other has seen. Returns false if that
  /// takes more than `limit` rounds. mark(node) is a number kept for the walk, whatever its first value.
  bool find(Node a, Node b, std::uint32_t limit, const auto& parent, const auto& mark) {
    std::array<Node, 2> at{a, b};
    for (std::vector<Node>& side : sides_) side.clear();
    for (std::uint32_t round = 0; round < limit; ++round) {
      for (const int side : {0, 1}) {
        const Node node = at[side];
        if (node == none) continue;
        sides_[side].push_back(node);
        std::vector<Node>& other = sides_[1 - side];
        std::uint32_t& position = mark(node);
        if (position < other.size() && other[position] == node) {
          other.resize(position + 1);
          return true;
        }
        position = round;
        at[side] = parent(node);
      }
    }
    return false;
  }

  /// The nodes from `a`, and those from `b`, up to and including their lowest common ancestor.
  [[nodiscard]] const std::vector<Node>& from_a() const { return sides_[0]; }
  [[nodiscard]] const std::vector<Node>& from_b() const { return sides_[1]; }

 private:
  std::array<std::vector<Node>, 2> sides_;
};

/// A node, and the child by which a climb came to it; none if the climb began there.
struct Arrival {
  Node node;
  Node child;
};

/// Where two climbs came together. If they did not, their nodes differ, and tell where each got stuck.
struct Meeting {
  Arrival a;
  Arrival b;
};

/// The tree is cut into *stretches*, upward paths along which every node passes the one below it on to its
/// own parent. A climb jumps to the top of its stretch, tries the one step from there, and joins the two
/// stretches if it passes. Each stretch is a splay tree, as in the link-cut trees of Sleator and Tarjan, so a
/// climb takes amortised O(log n) steps.
class Shortcuts {
 public:
  /// To be called when the parent of `node` changes, or its children, or whom it passes.
  void forget(Node node) {
    if (node < was_joined_.size() && was_joined_[node]) isolate(node);
  }

  /// Climbs from two nodes of one tree, which has nodes below `node_bound`. passes({node, child}) tells
  /// whether a climb goes on from `node` to its parent, and is false at the root. `leaves` tells the
  /// same of the two first nodes.
  Meeting meet(std::array<Node, 2> start, std::array<bool, 2> leaves, std::size_t node_bound,
               const auto& parent, const auto& passes) {
    grow(node_bound);
    const auto climb = [&](int side) {
      if (!leaves[side]) return Arrival{start[side], none};
      Node node = start[side];
      cut_below(node);
      for (;;) {
        const Node top = links_[node].top;
        const Arrival arrival{parent(top), top};
        if (!passes(arrival)) return arrival;
        join(node, arrival.node);
        node = arrival.node;
      }
    };
    Arrival a = climb(0);
    const Arrival b = climb(1);
    if (a.child != none && a.child == b.child) {  // the second climb took over the upper part of the first
      const Node top = top_of(start[0]);
      a = top == b.child ? Arrival{start[0], none} : Arrival{parent(top), top};
    }
    if (b.child != none && top_of(a.node) == b.child) return {a, {a.node, below(a.node)}};
    if (a.child != none && top_of(b.node) == a.child) return {{b.node, below(b.node)}, b};
    return {a, b};
  }

  /// The node over `node` in its stretch, or none. For checks: it is slow, as it does not splay.
  [[nodiscard]] Node above(Node node) const;

 private:
  enum Side : std::uint8_t { upper, lower };

  /// A node of a splay tree, whose order is that of the stretch.
  struct Link {
    std::array<Node, 2> part;  // the subtrees of the upper and of the lower nodes
    Node owner;                // the parent in the splay tree
    Node top;                  // the uppermost node of this subtree
  };

  void grow(std::size_t node_bound);
  void rotate(Node node);
  void splay(Node node);
  void set_part(Node node, Side side, Node part);
  void cut(Node node, Side side);
  void isolate(Node node);
  /// Makes `node` the lowest of its stretch, and the root of that splay tree.
  void cut_below(Node node);
  /// Puts the stretch whose splay tree has the root `stretch` below `node`, which becomes the root.
  void join(Node stretch, Node node);
  Node top_of(Node node);
  Node below(Node node);

  std::vector<Link> links_;       // empty until a path is long; nodes beyond it are stretches of their own
  std::vector<bool> was_joined_;  // spares most calls of forget() a look at the large links_
};

}  // namespace consec::detail::spqr
