// Restrictions of a Tree, and the calls that add and remove leaves. Each first finds out whether it can
// succeed, then reserves its nodes, and only then writes: a call that refuses or throws has changed nothing.

#include "tree/tree.hpp"

#include <algorithm>
#include <cassert>

#include "support/misuse.hpp"

namespace consec::detail {

Tree::Tree(std::size_t leaf_count, Topology topology) : topology_(topology) {
  forest_.reserve(leaf_count, 2);
  restriction_.expect(leaf_count);
  start_empty();
  Node star = anchor_;
  if (topology == Topology::circular && leaf_count > 0) {
    root_ = forest_.new_leaf();
    if (--leaf_count > 1) {
      star = forest_.new_p_node();
      forest_.add_child(anchor_, star);
    }
  }
  for (std::size_t i = 0; i < leaf_count; ++i) forest_.add_child(star, forest_.new_leaf());
}

Tree::Tree(const Tree& other)
    : forest_(other.forest_), topology_(other.topology_), anchor_(other.anchor_), root_(other.root_) {}

void Tree::start_empty() {
  anchor_ = forest_.new_p_node();
  forest_.set_degree(anchor_, 1);  // no child, and the edge above it
  root_ = no_node;
}

bool Tree::plan(std::span<const Leaf> leaves) {
  assert(!leaves.empty());
  restriction_.begin(std::min(leaves.size(), leaf_count()));
  root_is_full_ = restriction_.add_checked(leaves, root_);
  if (refusals_.refuses(leaves)) return false;
  if (restriction_.plan(anchor_, root_is_full_)) return true;
  refusals_.on_refusal(*this, forest_.leaf_bound(), leaves.size(), restriction_.work());
  return false;
}

bool Tree::make_consecutive(std::span<const Leaf> leaves) {
  if (leaves.empty()) return true;
  if (!plan(leaves)) return false;
  if (!restriction_.changes_tree()) return true;
  atomically([&] {
    forest_.reserve(0, restriction_.nodes_needed());
    restriction_.apply();
  });
  return true;
}

// Three stages run `stage` leaves apart: the leaf, then its parent and siblings, then theirs. Each needs the
// cell that the stage before it asked for, which has had time to arrive.
void Tree::prefetch(std::span<const Leaf> upcoming, std::size_t count) const {
  constexpr std::size_t stage = 24;
  if (upcoming.size() < count + 3 * stage) return;
  const auto at = [&](std::size_t index) { return static_cast<Node>(upcoming[index]); };
  const auto prefetch_around = [&](Node node) {
    forest_.prefetch(forest_.stored_parent(node));
    forest_.prefetch_neighbours(node);
  };
  for (std::size_t i = 0; i < count; ++i) {
    forest_.prefetch(at(i + 3 * stage));
    prefetch_around(at(i + 2 * stage));
    const Node parent = forest_.stored_parent(at(i + stage));
    if (parent != no_node) prefetch_around(parent);
  }
}

bool Tree::replace(std::span<const Leaf> old, std::span<Leaf> fresh) {
  if (old.empty()) {
    if (fresh.empty()) return true;
    if (root_ != no_node) throw_no_place_on_circle();
    refusals_.forget();
    const auto add_group = [&] {
      forest_.reserve(fresh.size(), 1);
      if (topology_ == Topology::circular) {
        forest_.hang(anchor_, new_root_and_group(fresh));
      } else {
        forest_.add_child(anchor_, new_group(fresh));
      }
    };
    atomically(add_group, fresh);
    return true;
  }
  if (!plan(old)) return false;
  refusals_.forget();
  const auto swap_leaves = [&] {
    forest_.reserve(std::max<std::size_t>(fresh.size(), 1), restriction_.nodes_needed() + 1);
    if (fresh.empty()) {  // an update needs something to put in
      Leaf stand_in = 0;
      put_in_place_of_full({&stand_in, 1});
      remove(static_cast<Node>(stand_in));
    } else {
      put_in_place_of_full(fresh);
    }
  };
  atomically(swap_leaves, fresh);
  return true;
}

// New leaves are made before old ones are released, so that no call hands back an id that it removed.
void Tree::put_in_place_of_full(std::span<Leaf> fresh) {
  assert(!fresh.empty());
  if (!root_is_full_) {
    restriction_.substitute(new_group(fresh));
    return;
  }
  const Node old_root = root_;
  const Node group = new_root_and_group(fresh);
  const Node rest = restriction_.cut();
  forest_.release(old_root);
  if (group == no_node || rest == no_node) {
    forest_.hang(anchor_, group == no_node ? rest : group);
  } else if (is_leaf(group)) {
    forest_.hang(anchor_, forest_.new_pair(group, rest));
  } else {
    forest_.add_child(group, rest);
    forest_.hang(anchor_, group);
  }
}

// New leaves as one subtree: no_node, a leaf or a P-node.
Node Tree::new_group(std::span<Leaf> leaves) {
  const Node group = leaves.size() > 1 ? forest_.new_p_node() : no_node;
  for (Leaf& id : leaves) {
    const Node leaf = forest_.new_leaf();
    id = static_cast<Leaf>(leaf);
    if (leaves.size() == 1) return leaf;
    forest_.add_child(group, leaf);
  }
  return group;
}

Node Tree::new_root_and_group(std::span<Leaf> leaves) {
  assert(topology_ == Topology::circular && !leaves.empty());
  root_ = forest_.new_leaf();
  leaves.front() = static_cast<Leaf>(root_);
  return new_group(leaves.subspan(1));
}

// The one child of the anchor, or no_node.
Node Tree::top() const {
  assert(topology_ == Topology::circular);
  return forest_.degree(anchor_) == 1 ? no_node : forest_.end_child(anchor_, 0);
}

Leaf Tree::add_leaf_beside(Leaf neighbour) {
  if (!has_leaf(neighbour)) throw_unknown_leaf(neighbour);
  const auto old = static_cast<Node>(neighbour);
  Node leaf = no_node;
  refusals_.forget();
  atomically([&] {
    forest_.reserve(1, 1);
    leaf = forest_.new_leaf();
    if (old == root_) {
      forest_.hang(anchor_, top() == no_node ? leaf : forest_.new_pair(top(), leaf));
    } else {
      forest_.take_place(old, spare_cell);
      forest_.take_place(spare_cell, forest_.new_pair(old, leaf));
    }
  });
  return static_cast<Leaf>(leaf);
}

void Tree::remove_leaf(Leaf leaf) {
  if (!has_leaf(leaf)) throw_unknown_leaf(leaf);
  refusals_.forget();
  atomically([&] { remove(static_cast<Node>(leaf)); });
}

void Tree::remove(Node leaf) {
  assert(has_leaf(static_cast<Leaf>(leaf)));
  if (leaf == root_) {
    find_new_root();
  } else {
    const Node parent = forest_.parent(leaf);
    forest_.remove_child(parent, leaf);
    if (parent != anchor_ && forest_.degree(parent) == 1) forest_.dissolve(parent);
  }
  forest_.release(leaf);
}

// Walks down to a leaf, turning every edge on the way around, and hangs the tree from it. A coin picks
// between the two end children, so the walk is expected to take O(log n) steps however deep the tree is.
void Tree::find_new_root() {
  Node node = top();
  Node above = no_node;  // what has been walked through, now a subtree
  while (is_inner(node)) {
    coin_ = coin_ * 1664525U + 1013904223U;
    const int side = static_cast<int>(coin_ >> 31);
    const Node child = forest_.end_child(node, side);
    forest_.remove_child(node, child);
    if (above != no_node) forest_.add_child(node, above, 1 - side);
    above = node;
    if (forest_.degree(node) == 1) {
      above = forest_.end_child(node, 0);
      forest_.release(node);
    }
    node = child;
  }
  root_ = node;
  if (root_ != no_node) forest_.set_parent(root_, no_node);
  forest_.hang(anchor_, above);
}

}  // namespace consec::detail
