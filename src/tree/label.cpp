// Step 1 of a restriction: labeling, in O(full leaves · α). A node is *full* if all its neighbours but one
// are, *partial* if it has a full neighbour but is not full, and *empty* otherwise.
//
// full_ is a queue that starts with the full leaves. Each node in it tells its parent, which counts down its
// children that are not full, and joins the queue at zero. The parents that stay above zero are the partial
// nodes. Empty nodes are never touched, so the size of the tree does not matter.

#include <cassert>

#include "support/misuse.hpp"
#include "tree/restriction.hpp"

namespace consec::detail {

// In leaves. They only decide what is prefetched.
constexpr std::size_t small_restriction = 24;
constexpr std::size_t large_tree = 1 << 14;

bool Restriction::add_checked(std::span<const std::uint32_t> leaves, Node root) {
  const std::uint32_t now = now_;
  const std::size_t leaf_bound = forest_.leaf_bound();
  Full* next = full_.data() + full_count_;
  bool has_root = false;
  prefetch_all(leaves);
  for (const std::uint32_t id : leaves) {
    if (id >= leaf_bound) throw_unknown_leaf(id);
    const auto leaf = static_cast<Node>(id);
    const Node parent = forest_.stored_parent(leaf);
    if (!is_inner(parent)) [[unlikely]] {
      if (leaf != root) throw_unknown_leaf(id);
      has_root = true;
    } else if (forest_.stamp(leaf) != now) [[likely]] {
      forest_.set_stamp(leaf, now);
      forest_.prefetch(parent);
      (next++)->node = leaf;
    }
  }
  full_count_ = static_cast<std::uint32_t>(next - full_.data());
  // A small restriction has few cache misses to overlap, so it starts on those of the later steps too.
  if (leaves.size() <= small_restriction && leaf_bound >= large_tree) {
    for (const Full* full = full_.data(); full != next; ++full) forest_.prefetch_neighbours(full->node);
  }
  return has_root;
}

// Breadth first, so that the cache misses of one level overlap. A full inner node has two full children or
// more, which bounds the queue and the visits by twice the leaves.
void Restriction::label_upwards() {
  const std::uint32_t now = now_;
  Full* const full = full_.data();
  Visit* const visits = visits_.data();
  std::uint32_t full_count = full_count_;
  std::uint32_t visit_count = 0;
  for (std::uint32_t i = 0; i < full_count; ++i) {
    const Node parent = forest_.parent(full[i].node);
    assert(full_count < full_.capacity() && visit_count < visits_.capacity());
    const std::uint32_t index = forest_.stamp(parent) - now - 1;
    if (index >= visit_count) {
      visits[visit_count++] = {parent, forest_.degree(parent) - 1, i, {none, none}};
      forest_.set_stamp(parent, now + visit_count);
      full[i].next = none;
      continue;
    }
    Visit& visit = visits[index];
    full[i].next = visit.first_full;
    // The children of a big node often follow each other in the queue. Count them without going back to it.
    const std::uint32_t start = i;
    for (; i + 1 < full_count && forest_.stored_parent(full[i + 1].node) == parent; ++i) full[i + 1].next = i;
    visit.first_full = i;
    assert(visit.node == parent && visit.not_full >= i + 1 - start);
    visit.not_full -= i + 1 - start;
    if (visit.not_full == 0) {
      forest_.set_stamp(parent, now);
      forest_.prefetch(forest_.stored_parent(parent));
      full[full_count++].node = parent;
    }
  }
  labelled_count_ = full_count_ = full_count;
  visit_count_ = visit_count;
  forest_.advance_clock(now + visit_count);
}

// A node is also full when its parent and all its children but one are: the case that the paper's appendix
// adds to Hsu and McConnell. Returns the first node from the top that is not full in either way, if there is
// one.
Node Restriction::label_downwards(Node anchor) {
  Node node = forest_.end_child(anchor, 0);
  if (node == head(anchor) || is_full(node)) return no_node;
  while (is_inner(node)) {
    const std::uint32_t index = visit_index(node);
    if (index >= visit_count_ || visits_[index].not_full != 1) break;
    visits_[index].not_full = 0;
    full_[full_count_++].node = node;
    Port entry = forest_.across(port(head(node), 0));
    while (is_full(cell_of(entry))) entry = forest_.across(opposite(entry));
    node = cell_of(entry);
  }
  return node;
}

}  // namespace consec::detail
