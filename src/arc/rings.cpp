// The rare work of Rings: moving to larger arrays, and clearing the stamps before the clock wraps. The inner
// edges lie before origin_ and the leaves from there on, so all keep their indices when the array grows.

#include "arc/rings.hpp"

#include <algorithm>
#include <cassert>
#include <stdexcept>
#include <string>

namespace consec::detail::arc {
namespace {

// An update makes the halves of a node before it releases the node and the edge that led to it.
constexpr std::size_t slack = 4;
// So no count of arcs wraps, even in a 32-bit size_t. Buffer checks their size in bytes.
static_assert(3 * std::uint64_t{Rings::max_leaves} + 2 * slack <= UINT32_MAX);

}  // namespace

Rings::Rings(const Rings& other) : leaves_(other.leaves_), edges_(other.edges_), p_nodes_(other.p_nodes_) {
  if (leaves_.used > 0) reallocate(leaves_.used, other);
}

void Rings::grow(std::size_t more_leaves) {
  if (more_leaves > max_leaves - leaf_count()) {
    throw std::length_error("an ArcPCTree holds at most " + std::to_string(max_leaves) + " leaves");
  }
  reallocate(std::clamp(2 * capacity_, leaf_count() + more_leaves, max_leaves), *this);
}

void Rings::reallocate(std::size_t capacity, const Rings& source) {
  const std::size_t inner_capacity = capacity + slack;
  assert(leaves_.used <= capacity && edges_.used <= inner_capacity && p_nodes_.used <= inner_capacity);
  Buffer<Record> records(2 * inner_capacity + capacity);
  Buffer<PNode> nodes(inner_capacity);
  Record* const origin = records.data() + 2 * inner_capacity;
  const std::size_t inner_arcs = 2 * std::size_t{edges_.used};
  std::copy_n(source.origin_ - inner_arcs, inner_arcs + leaves_.used, origin - inner_arcs);
  std::copy_n(source.nodes_.data(), p_nodes_.used, nodes.data());
  records_ = std::move(records);
  nodes_ = std::move(nodes);
  origin_ = origin;
  capacity_ = capacity;
}

void Rings::clear_stamps() {
  for (Arc arc = edge_at(edges_.used) + 2; arc < static_cast<Arc>(leaves_.used); ++arc) set_stamp(arc, 0);
  for (NodeId node = 0; node < p_nodes_.used; ++node) set_node_stamp(node, 0);
}

}  // namespace consec::detail::arc
