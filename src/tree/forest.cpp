// The rare work of a Forest: moving to a larger array, following merged C-nodes, sweeping them out, and
// starting the clock again before it wraps. The array has the inner nodes before origin_ and the leaves from
// there on, so both kinds keep their indices when it grows at either end.

#include "tree/forest.hpp"

#include <algorithm>
#include <cassert>
#include <stdexcept>
#include <string>

namespace consec::detail {
namespace {

// Ports are 32 bits wide and an inner node has four.
constexpr std::size_t max_inner = (std::size_t{1} << 29) - 1;
// So no count of halves wraps, even in a 32-bit size_t. Buffer checks their size in bytes.
static_assert(4 * std::uint64_t{max_inner} + 2 * std::uint64_t{Forest::max_leaves} <= UINT32_MAX);

std::size_t grown(std::size_t capacity, std::size_t needed, std::size_t limit, const char* what) {
  if (needed > limit) throw std::length_error("a tree holds at most " + std::to_string(limit) + what);
  return needed <= capacity ? capacity : std::clamp(2 * capacity, needed, limit);
}

}  // namespace

Forest::Forest() : inner_capacity_(1), cells_(4) {
  std::fill_n(cells_.data(), 4, Half{});
  origin_ = cells_.data() + 4;
}

Forest::Forest(const Forest& other)
    : Cells(other.without_journal()), clock_(other.clock_), pool_(other.pool_) {
  reallocate(pool_.leaves_used, std::min<std::size_t>(other.inner_capacity_, 2 * inner_extent()), other);
}

void Forest::clear(std::size_t leaves, std::size_t inner) {
  ensure_capacity(leaves, 1 + inner);
  if (is_recording()) {
    cleared_.leaves_used = static_cast<std::uint32_t>(leaf_extent());
    cleared_.inner_used = static_cast<std::uint32_t>(inner_extent());
  }
  pool_ = {};
}

void Forest::make_room(std::size_t leaves, std::size_t inner) {
  if (is_sweep_due()) release_merged_nodes();
  ensure_capacity(leaf_count() + std::min(leaves, max_leaves + 1),
                  pool_.inner_used - pool_.free_inner_count + inner);
}

void Forest::ensure_capacity(std::size_t leaves, std::size_t inner) {
  if (leaves <= leaf_capacity_ && inner <= inner_capacity_) return;
  const std::size_t leaf_capacity = grown(leaf_capacity_, leaves, max_leaves, " leaves");
  // Few trees need more than one inner node for two leaves, and room that stays untouched is free.
  inner = std::max(inner, leaf_capacity / 2);
  reallocate(leaf_capacity, grown(inner_capacity_, inner, max_inner, " inner nodes"), *this);
}

void Forest::reallocate(std::size_t leaf_capacity, std::size_t inner_capacity, const Forest& source) {
  assert(leaf_extent() <= leaf_capacity && inner_extent() <= inner_capacity);
  Buffer<Half> cells(4 * inner_capacity + 2 * leaf_capacity);
  Half* origin = cells.data() + 4 * inner_capacity;
  const std::size_t below = 4 * inner_extent();
  std::copy(source.origin_ - below, source.origin_ + 2 * leaf_extent(), origin - below);
  cells_ = std::move(cells);
  origin_ = origin;
  leaf_capacity_ = leaf_capacity;
  inner_capacity_ = inner_capacity;
}

Node Forest::find_parent(Node child) {
  const Node root = survivor(parent_word(child));
  // Compressed paths would have to be undone too; the ranks alone keep them at O(log n).
  if (is_recording()) return root;
  for (Node node = child; node != root;) node = std::exchange(parent_word(node), root);
  return root;
}

// The sweep: once every child names its true parent, nothing refers to a merged node.
void Forest::release_merged_nodes() {
  const auto point_at_survivor = [&](Node child) {
    const Node stored = parent_word(child);
    if (is_inner(stored) && tag(stored) == merged_tag) set_parent(child, find_parent(child));
  };
  for (std::size_t leaf = 0; leaf < pool_.leaves_used; ++leaf) point_at_survivor(static_cast<Node>(leaf));
  for (std::size_t i = 1; i < pool_.inner_used; ++i) {
    if (tag(inner_at(i)) != merged_tag) point_at_survivor(inner_at(i));
  }
  for (std::size_t i = pool_.inner_used; i-- > 1;) {
    if (tag(inner_at(i)) != merged_tag) continue;
    set_tag(inner_at(i), p_node_tag);
    release(inner_at(i));
  }
  pool_.merged_count = 0;
  merges_since_sweep_ = 0;
}

void Forest::reset_stamps() {
  for (std::size_t leaf = 0; leaf < leaf_extent(); ++leaf) set_stamp(static_cast<Node>(leaf), 0);
  for (std::size_t i = 0; i < inner_extent(); ++i) set_stamp(inner_at(i), 0);
  clock_ = last_tag;
}

}  // namespace consec::detail
