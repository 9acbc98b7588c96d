// The first step of kuratowski.hpp: a few leaves that show why the full leaves of a PC-tree cannot be
// consecutive.
//
// Call a neighbour of a node *mixed* if both full and empty leaves lie behind it. The full leaves cannot be
// consecutive exactly if one of two things is found:
//
//  - A node with three mixed neighbours. Each holds a border between full and empty, and a circle on which
//    the full leaves are consecutive has only two. A full and an empty leaf from each show it.
//  - A C-node with four neighbours that have, in their fixed order, a full, an empty, a full and an empty
//    leaf behind them.
//
// One pass from the leaves up keeps a full and an empty leaf of each subtree, and looks for both. The root,
// which is the tree edge, is full, and serves as one of the leaves without being listed.

#include <algorithm>
#include <cassert>
#include <stdexcept>

#include "planarity/kuratowski.hpp"
#include "tree/walk.hpp"

namespace consec::detail {
namespace {

// One full and one empty leaf behind an edge, or no_node.
struct Sample {
  Node full = no_node;
  Node empty = no_node;
};

class RefusalSearch {
 public:
  RefusalSearch(const VertexAddition& search, const Embedder& embedder)
      : forest_(search.forest()), embedder_(embedder) {
    const Node top = search.top();
    assert(top != no_node);
    reserve_large(entries_, forest_.leaf_count() + forest_.inner_count());
    const auto add = [&](Node node) {
      Entry& entry = entries_.emplace_back(Entry{node, 0, {}, no_node});
      if (is_leaf(node)) (search.restriction().is_full(node) ? entry.below.full : entry.below.empty) = node;
    };
    add(top);
    std::vector<Port> stack;
    reserve_large(stack, forest_.inner_count());
    walk_below(forest_, top, stack, add);
  }

  // From the bottom up. The root is full, so there is a full leaf above every node.
  std::vector<Node> leaves() {
    find_empty_leaves_before();
    const Buffer<Node> empty_from(entries_.size() + 1);
    empty_from[entries_.size()] = no_node;
    for (auto index = static_cast<std::uint32_t>(entries_.size()); index-- > 0;) {
      Entry& entry = entries_[index];
      entry.end = index + 1;
      empty_from[index] = nearer(entry.below.empty, empty_from[index + 1]);
      if (is_leaf(entry.node)) continue;
      children_.clear();
      for (std::uint32_t i = forest_.degree(entry.node); i > 0; --i, entry.end = entries_[entry.end].end) {
        const Sample child = children_.emplace_back(entries_[entry.end].below);
        entry.below = {std::min(entry.below.full, child.full), nearer(entry.below.empty, child.empty)};
      }
      const Node empty_above = nearer(entry.empty_before, empty_from[entry.end]);
      if (!forest_.is_p_node(entry.node)) {
        if (alternates(no_node)) return found_;
        if (empty_above != no_node && alternates(empty_above)) return found_;
      }
      if (has_three_mixed(empty_above)) return found_;
    }
    throw std::logic_error("a refused restriction has no cause");
  }

 private:
  struct Entry {  // in preorder
    Node node;
    std::uint32_t end;  // of its subtree
    Sample below;
    Node empty_before;  // an empty leaf earlier in preorder, or no_node
  };

  // Of two empty leaves, the one with the shorter way up the ancestors: it keeps the subgraph small.
  [[nodiscard]] Node nearer(Node a, Node b) const {
    if (a == no_node || b == no_node) return std::min(a, b);
    return embedder_.edge_of(a).target_depth >= embedder_.edge_of(b).target_depth ? a : b;
  }

  void find_empty_leaves_before() {
    Node best = no_node;
    for (Entry& entry : entries_) {
      entry.empty_before = best;
      best = nearer(best, entry.below.empty);
    }
  }

  // Whether three children continue an alternation of full and empty that starts above the node: at
  // `empty_above`, or at the root if that is no_node. Their leaves go to found_.
  bool alternates(Node empty_above) {
    found_.clear();
    bool wants_full = empty_above != no_node;
    for (const Sample& child : children_) {
      const Node leaf = wants_full ? child.full : child.empty;
      if (leaf == no_node) continue;
      found_.push_back(leaf);
      wants_full = !wants_full;
      if (found_.size() < 3) continue;
      if (empty_above != no_node) found_.push_back(empty_above);
      return true;
    }
    return false;
  }

  // The parent is a mixed neighbour if there is an `empty_above`, since the root is full. Five leaves are
  // that one and two from each of two children.
  bool has_three_mixed(Node empty_above) {
    found_.clear();
    if (empty_above != no_node) found_.push_back(empty_above);
    for (const Sample& child : children_) {
      if (child.full == no_node || child.empty == no_node) continue;
      found_.insert(found_.end(), {child.full, child.empty});
      if (found_.size() >= 5) return true;
    }
    return false;
  }

  const Forest& forest_;
  const Embedder& embedder_;
  std::vector<Entry> entries_;
  std::vector<Sample> children_;
  std::vector<Node> found_;
};

}  // namespace

std::vector<Node> refusing_leaves(const VertexAddition& search, const Embedder& embedder) {
  return RefusalSearch(search, embedder).leaves();
}

}  // namespace consec::detail
