// The test is that of a restriction (docs/design.md), on a tree that never changes. Labeling the full nodes
// takes O(|set|) as usual. The terminal path may be far longer, so it is not walked. Only its *stops* are
// looked at: the nodes that have a full neighbour, and their lowest common ancestors, which jump pointers
// find in O(log n). Between two stops the path passes nodes with nothing but empty neighbours beside it. Of
// those, only a Q-node can be in the way, if the path does not enter it through an end child. Every node
// knows how many such Q-nodes are above it, so two stops with equal counts have none between them.

#include "shape/refused_sets.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "shape/leaf_bound.hpp"

namespace consec::detail {

RefusedSets::RefusedSets(const Shape& shape)
    : inner_(1), leaves_(leaf_bound_of(shape)), is_listed_(leaves_.size()) {
  const auto id_of = [](Shape::Node node) { return static_cast<Id>(node.index() - node.position() + 1); };
  inner_.resize(shape.node_count() - shape.leaf_count() + 1);
  for (const Shape::Node node : shape.nodes()) {
    if (node.is_leaf()) continue;
    const Id id = id_of(node);
    const bool has_parent = id > 1 || shape.topology() == Topology::linear;
    inner_[id].degree = static_cast<std::uint32_t>(node.child_count()) + (has_parent ? 1 : 0);
    inner_[id].is_q = node.kind() == NodeKind::q_node;
    inner_[id].first_child = static_cast<std::uint32_t>(children_.size());
    Port port{id, 0};
    for (const Shape::Node child : node.children()) {
      children_.push_back(child.is_leaf() ? 0 : id_of(child));
      if (child.is_leaf()) {
        leaves_[child.leaf()] = port;
      } else {
        hang(id_of(child), port);
      }
      ++port.slot;
    }
    if (has_parent) children_.push_back(0);
  }
}

void RefusedSets::hang(Id id, Port up) {
  const Inner& parent = inner_[up.node];
  const Inner& far = inner_[parent.jump];
  Inner& node = inner_[id];
  node.up = up;
  node.depth = parent.depth + 1;
  node.jump = parent.depth - far.depth == far.depth - inner_[far.jump].depth ? far.jump : up.node;
  node.blocks = parent.blocks + (parent.is_q && up.slot != 0 && up.slot + 2 != parent.degree ? 1 : 0);
}

bool RefusedSets::contains(std::span<const Leaf> set) {
  find_full_sides(set);
  if (!find_path_sides()) return true;
  std::sort(sides_.begin(), sides_.end(), [](Side a, Side b) { return a.port < b.port; });
  for (auto begin = sides_.begin(); begin != sides_.end();) {
    const auto end =
        std::find_if(begin, sides_.end(), [&](Side s) { return s.port.node != begin->port.node; });
    if (!can_split({begin, end})) return true;
    begin = end;
  }
  return false;
}

// A node with all its neighbours but one full is a full neighbour of that one. Leaves in sides_ the full
// neighbours of the other nodes, or nothing for a set that leaves out at most one leaf of a circle.
void RefusedSets::find_full_sides(std::span<const Leaf> set) {
  // Nothing may throw while is_listed_ or a full_count is set, or the next call would trust those marks. So
  // the room comes first: it takes two full sides to make another, which at most doubles their number.
  const std::size_t most_sides = 2 * std::min(set.size(), leaves_.size());
  sides_.clear();
  sides_.reserve(most_sides);
  stops_.clear();
  stops_.reserve(most_sides);

  for (const Leaf leaf : set) {
    assert(leaf < leaves_.size());
    if (!is_listed_[leaf]) sides_.push_back({leaves_[leaf], true});
    is_listed_[leaf] = true;
  }
  for (const Leaf leaf : set) is_listed_[leaf] = false;

  bool is_trivial = inner_.size() == 1;
  std::size_t done = 0;
  while (done < sides_.size() && !is_trivial) {
    const Port port = sides_[done++].port;
    Inner& node = inner_[port.node];
    node.full_slots ^= port.slot;
    if (++node.full_count + 1 != node.degree) continue;
    sides_.push_back({last_way_out(port.node), true});
    is_trivial = sides_.back().port.node == 0;
  }
  assert(sides_.size() <= most_sides);
  for (const Side side : sides_) stops_.push_back(side.port.node);
  std::erase_if(sides_, [&](Side side) {
    return is_trivial || inner_[side.port.node].full_count + 1 >= inner_[side.port.node].degree;
  });
  for (const Id id : stops_) inner_[id].full_count = inner_[id].full_slots = 0;
}

/// The far end of the one edge of a node that does not lead to a full neighbour; node 0 if no inner node is
/// there.
RefusedSets::Port RefusedSets::last_way_out(Id id) const {
  const Inner& node = inner_[id];
  std::uint32_t slot = node.full_slots;
  for (std::uint32_t each = 0; each < node.degree; ++each) slot ^= each;
  if (id > 1 && slot + 1 == node.degree) return node.up;
  const Id child = children_[node.first_child + slot];
  return {child, inner_[child].degree - 1};
}

/// The highest ancestor of `id` that comes after `bound` in preorder: a child of their lowest common
/// ancestor.
RefusedSets::Id RefusedSets::highest_after(Id bound, Id id) const {
  while (inner_[id].up.node > bound) id = inner_[id].jump > bound ? inner_[id].jump : inner_[id].up.node;
  return id;
}

// Adds the edges that join the nodes of sides_, at those nodes and where they fork. False if a Q-node in
// between has its two edges apart.
bool RefusedSets::find_path_sides() {
  const auto sort_stops = [&] {
    std::sort(stops_.begin(), stops_.end());
    stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());
  };
  stops_.clear();
  for (const Side side : sides_) stops_.push_back(side.port.node);
  sort_stops();
  for (std::size_t i = stops_.size(); i-- > 1;)
    stops_.push_back(inner_[highest_after(stops_[i - 1], stops_[i])].up.node);
  sort_stops();
  for (std::size_t i = 1; i < stops_.size(); ++i) {
    const Inner& low = inner_[stops_[i]];
    const Inner& high = inner_[highest_after(stops_[i - 1], stops_[i])];
    if (low.blocks != high.blocks) return false;
    sides_.push_back({{stops_[i], low.degree - 1}, false});
    sides_.push_back({high.up, false});
  }
  return true;
}

/// Whether the path can go through the node of `sides`, which are sorted, with its full neighbours on one
/// hand.
bool RefusedSets::can_split(std::span<const Side> sides) const {
  const auto on_path = std::count_if(sides.begin(), sides.end(), [](Side side) { return !side.is_full; });
  if (on_path > 2) return false;
  const Inner& node = inner_[sides.front().port.node];
  if (!node.is_q) return true;

  // The full ones must form one run with those on the path at its ends; without any, those must touch.
  std::array<std::ptrdiff_t, 3> touching{};  // pairs, by how many of the two are full
  Side before = sides.back();
  for (const Side side : sides) {
    if ((before.port.slot + 1) % node.degree == side.port.slot) ++touching[before.is_full + side.is_full];
    before = side;
  }
  const std::ptrdiff_t full = std::ssize(sides) - on_path;
  return full == 0 ? touching[0] > 0 : touching[2] == full - 1 && touching[1] == on_path;
}

}  // namespace consec::detail
