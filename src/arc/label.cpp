// Step 1 of a restriction: labeling, in O(full leaves). A node is *full* if all its arcs but one are, and
// *partial* if it has a full arc but is not full. When a node becomes full, the twin of its one other arc
// does too, at the neighbour, and so the labels spread from the leaves inwards. A P-node counts its full
// arcs; a C-node is full when the same arc lies beyond both ends of a block.

#include <cassert>

#include "arc/restriction.hpp"
#include "support/misuse.hpp"

namespace consec::detail::arc {
namespace {

// There are at most two full arcs a leaf, and a visit for each of them and for each inner edge.
constexpr std::size_t stamps_per_leaf = 5;
static_assert(stamps_per_leaf * std::uint64_t{Rings::max_leaves} < UINT32_MAX);

}  // namespace

std::size_t Restriction::begin(std::span<const Leaf> leaves) {
  advance_clock(0);
  if (now_ >= UINT32_MAX - stamps_per_leaf * rings_.leaf_count()) [[unlikely]] {
    rings_.clear_stamps();
    now_ = 1;
  }
  full_.reserve(2 * std::min(leaves.size(), rings_.leaf_count()));
  prefetch_all(leaves);
  for (const Leaf id : leaves) {
    if (!rings_.has_leaf(id)) throw_unknown_leaf(id);
    const auto leaf = static_cast<Arc>(id);
    if (is_full(leaf)) continue;
    rings_.set_stamp(leaf, now_ + full_count_);
    rings_.prefetch_around(leaf);
    full_[full_count_++].arc = leaf;
  }
  return full_count_;
}

// full_ is the queue. It holds arcs, not nodes, so it does not matter whether the neighbour of a full C-node
// is another C-node, or whether it lies above or below. That neighbour is never a leaf: it would be the only
// empty one, and there are two.
void Restriction::label() {
  visits_.reserve(2 * std::size_t{full_count_});
  for (std::uint32_t i = 0; i < full_count_; ++i) {
    const NodeId node = rings_.node_of(full_[i].arc);
    const Arc last = node == any_c_node ? join_blocks(i) : count_at_p_node(i, node);
    if (last == no_arc) continue;
    assert(full_count_ < full_.capacity());
    rings_.set_stamp(twin(last), now_ + full_count_);
    rings_.prefetch_around(twin(last));
    full_[full_count_++].arc = twin(last);
  }
}

// This and join_blocks() take the next full arc. If its node is full now, they return the one arc that isn't.
inline Arc Restriction::count_at_p_node(std::uint32_t index, NodeId node) {
  const Arc arc = full_[index].arc;
  Visit& visit = visits_[visit_p_node(node)];
  full_[index].link = std::exchange(visit.first_full, index);
  if (arc == visit.parent) visit.parent = no_arc;
  if (--visit.not_full > 1) return no_arc;
  if (visit.parent != no_arc) return visit.parent;

  // The root, or a node whose parent became full first. The full arcs pay for the search.
  Port entry = port(arc, 0);
  while (is_full(arc_of(entry))) entry = rings_.next(entry);
  return arc_of(entry);
}

// The arc starts a block, lengthens one or joins two. Arcs that still wait in the queue are in no block.
inline Arc Restriction::join_blocks(std::uint32_t index) {
  const Arc arc = full_[index].arc;
  Ends ends{port(arc, 0), port(arc, 1)};
  std::uint32_t block = none;
  for (Port& end : ends) {
    const Port touched = rings_.across(end);
    const std::uint32_t neighbour = full_index(arc_of(touched));
    if (neighbour >= index) continue;
    Visit& other = visits_[full_[neighbour].link];
    end = other.block[other.block[0] == touched ? 1 : 0];
    if (block == none) {
      block = full_[neighbour].link;
    } else {
      other.not_full = 0;
      full_[full_index(arc_of(end))].link = block;
    }
  }
  if (block == none) block = new_c_node_visit(index, no_arc);
  full_[index].link = block;
  visits_[block].block = ends;

  const Arc beyond = arc_of(rings_.across(ends[0]));
  if (beyond != arc_of(rings_.across(ends[1]))) return no_arc;
  visits_[block].not_full = 1;
  return beyond;
}

}  // namespace consec::detail::arc
