// The calls that change an ArcTree. A set with fewer than two leaves outside it is consecutive in any circle
// and has no terminal path, so it is dealt with here and never planned. Every allocation comes before the
// first change: a call that refuses or throws has changed nothing.

#include <cassert>

#include "arc/arc_tree.hpp"

#include "support/misuse.hpp"

namespace consec::detail {

using arc::Arc;
using arc::no_arc;
using arc::Port;

ArcTree::ArcTree(std::size_t leaf_count) {
  rings_.reserve(leaf_count);
  for (std::size_t i = 0; i < leaf_count; ++i) add_to_star(any_arc_, rings_.new_leaf());
}

ArcTree::ArcTree(const ArcTree& other) : rings_(other.rings_), any_arc_(other.any_arc_) {
  restriction_.advance_clock(other.restriction_.clock());
}

// After restriction_.begin(leaves).
bool ArcTree::plan(std::span<const Leaf> leaves) {
  if (refusals_.refuses(leaves)) return false;
  if (restriction_.plan()) return true;
  refusals_.on_refusal(*this, rings_.leaf_bound(), leaves.size(), restriction_.work());
  return false;
}

bool ArcTree::make_consecutive(std::span<const Leaf> leaves) {
  const std::size_t full_count = restriction_.begin(leaves);
  if (full_count < 2 || leaf_count() - full_count < 2) return true;
  if (!plan(leaves)) return false;
  if (const Arc arc = restriction_.apply(); arc != no_arc) any_arc_ = arc;
  return true;
}

// New leaves are made before old ones are released, so that no call hands back an id that it removed.
bool ArcTree::replace(std::span<const Leaf> old, std::span<Leaf> fresh) {
  if (old.empty() && fresh.empty()) return true;
  if (old.empty() && leaf_count() > 0) throw_no_place_on_circle();
  const bool keeps_two_leaves = leaf_count() - restriction_.begin(old) >= 2;
  if (keeps_two_leaves && !plan(old)) return false;
  refusals_.forget();
  rings_.reserve(fresh.size());
  if (!keeps_two_leaves) {
    start_again(fresh);
  } else if (fresh.empty()) {
    any_arc_ = contract_if_bare(restriction_.cut());
  } else {
    any_arc_ = new_group(fresh);
    rings_.insert(restriction_.cut(), any_arc_);
  }
  return true;
}

// `star` is the last arc of a P-node, or no_arc to make one.
void ArcTree::add_to_star(Arc& star, Arc leaf) {
  star == no_arc ? rings_.new_p_node(leaf) : rings_.insert(arc::port(star, 1), leaf);
  star = leaf;
}

Arc ArcTree::new_leaf(Leaf& id) {
  const Arc leaf = rings_.new_leaf();
  id = static_cast<Leaf>(leaf);
  return leaf;
}

// Returns the one arc that leads to the new leaves.
Arc ArcTree::new_group(std::span<Leaf> fresh) {
  assert(!fresh.empty());
  if (fresh.size() == 1) return new_leaf(fresh.front());
  Arc star = no_arc;
  for (Leaf& id : fresh) add_to_star(star, new_leaf(id));
  return rings_.add_edge(arc::port(star, 1));
}

// At most one leaf stays, so the tree is built anew. The tour that finds that leaf takes O(n), which here is
// O(full leaves).
void ArcTree::start_again(std::span<Leaf> fresh) {
  Arc survivor = no_arc;
  if (any_arc_ != no_arc) {
    rings_.for_each_in_tour(any_arc_, [&](Arc arc) {
      if (arc::is_leaf(arc) && !restriction_.is_full(arc)) survivor = arc;
    });
  }
  rings_.release_all_but_leaves();
  any_arc_ = no_arc;
  if (survivor != no_arc) add_to_star(any_arc_, survivor);
  for (Leaf& id : fresh) add_to_star(any_arc_, new_leaf(id));
  restriction_.release_full();
}

// If the node of `gap` has just two arcs, one of them takes the place of the other's twin. Whichever way they
// point, every node is left with at most one parent arc. Returns an arc of the tree.
Arc ArcTree::contract_if_bare(Port gap) {
  Arc kept = arc::arc_of(gap);
  Arc dropped = arc::arc_of(rings_.across(gap));
  if (arc::arc_of(rings_.next(gap)) != dropped || leaf_count() == 2) return kept;
  if (arc::is_leaf(dropped)) std::swap(kept, dropped);
  if (const arc::NodeId node = rings_.node_of(kept); node != arc::any_c_node) rings_.release_p_node(node);
  rings_.insert(rings_.remove(arc::twin(dropped)), kept);
  rings_.release_edge(dropped);
  return kept;
}

}  // namespace consec::detail
