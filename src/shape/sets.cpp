// A Shape as constraints. An order is one of its orders exactly if the leaves of each node are consecutive in
// it, and so are those of any two neighbouring children of a Q-node. admits() checks this from the leaves up,
// with the first and the last position of each subtree; generating_sets() writes the constraints out as sets.

#include <algorithm>
#include <optional>

#include "consec/shape.hpp"
#include "shape/cut.hpp"
#include "shape/keyed.hpp"
#include "shape/leaf_bound.hpp"

namespace consec {
namespace {

/// The first and the last position of some leaves.
struct Extent {
  std::uint32_t first;
  std::uint32_t last;
};

bool is_beside(Extent a, Extent b) { return a.last + 1 == b.first || b.last + 1 == a.first; }

}  // namespace

bool Shape::admits(std::span<const Leaf> order) const {
  const auto positions = detail::positions_in(order, order_);
  if (!positions) return false;
  const auto n = static_cast<std::uint32_t>(order.size());
  // A circular order is read from its smallest leaf on.
  const std::uint32_t turn = topology_ == Topology::circular && n > 0 ? positions->front() : 0;

  std::vector<Extent> extents(inner_.size());
  const auto extent_of = [&](Node node) {
    if (!node.is_leaf()) return extents[node.inner_];
    const std::uint32_t position = (*positions)[node.position_];
    const std::uint32_t turned = position >= turn ? position - turn : position + (n - turn);
    return Extent{turned, turned};
  };
  for (auto i = static_cast<std::uint32_t>(inner_.size()); i-- > 0;) {
    const Node node = node_at(i, inner_[i].first_leaf);
    Extent whole{n, 0};
    std::optional<Extent> previous;
    bool in_line = true;
    detail::for_each_movable_child(*this, node, [&](Node child) {
      const Extent extent = extent_of(child);
      whole = {std::min(whole.first, extent.first), std::max(whole.last, extent.last)};
      in_line = in_line && (!previous || is_beside(*previous, extent));
      previous = extent;
    });
    if (node.kind() == NodeKind::q_node && !in_line) return false;
    if (i > 0 && whole.last - whole.first + 1 != node.leaves().size()) return false;
    extents[i] = whole;
  }
  return true;
}

// For a Q-node [A B C], the sets A+B and B+C are enough: where two sets overlap and are consecutive, so are
// their union, their intersection and their differences. So only a P-node below a P-node needs its own set.
SetFamily Shape::generating_sets() const {
  SetFamily sets(detail::leaf_bound_of(*this));
  for (const Node node : nodes()) {
    std::span<const Leaf> previous;
    detail::for_each_movable_child(*this, node, [&](Node child) {
      if (node.kind() == NodeKind::p_node) {
        if (child.kind() == NodeKind::p_node) sets.add(child.leaves());
      } else if (!previous.empty()) {
        sets.add(std::span(previous.data(), previous.size() + child.leaves().size()));
      }
      previous = child.leaves();
    });
  }
  return sets;
}

}  // namespace consec
