#include "ones/implied_sets.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace consec::detail {

// Backwards through the preorder, the children of a node are on top of a stack, the first one topmost.
void ImpliedSets::assign(std::span<const SketchNode> sketch) {
  const auto is_leaf = [](const SketchNode& node) { return node.kind == NodeKind::leaf; };
  auto position = static_cast<std::uint32_t>(std::count_if(sketch.begin(), sketch.end(), is_leaf));
  positions_.resize(position);
  places_.resize(position);
  seen_.resize(position);
  inner_.resize(sketch.size() - position);

  struct Child {
    std::uint32_t end;
    std::uint32_t* parent;
  };
  std::vector<Child> children;
  std::uint32_t id = 0;
  for (auto node = sketch.rbegin(); node != sketch.rend(); ++node) {
    if (is_leaf(*node)) {
      assert(node->value < positions_.size());
      positions_[node->value] = --position;
      places_[position].leaf = node->value;
      children.push_back({position + 1, &places_[position].parent});
      continue;
    }
    Range last{position, position};
    for (std::uint32_t i = 0; i < node->value; ++i, children.pop_back()) {
      *children.back().parent = id;
      if (i > 0) places_[last.end].siblings = {last.begin, children.back().end};
      last = {last.end, children.back().end};
    }
    inner_[id] = {{position, last.end}, id, node->kind == NodeKind::q_node};
    children.push_back({last.end, &inner_[id++].parent});
  }
}

// Climbs from the outermost leaves of the set to their lowest common ancestor, but never more steps than an
// implied set would take. The implied sets are the subtrees and the runs of children of a Q-node.
ImpliedSets::Parts ImpliedSets::look_up(std::span<const Leaf> set) {
  assert(!set.empty());
  found_.reserve(set.size());
  const Extent extent = extent_(set, positions_.data(), found_.data());
  const Range range{extent.lowest, extent.highest + 1};
  if (range.size() == 1) return {};
  const bool has_holes = range.size() != set.size();
  if (has_holes && set.size() < smallest_trimmed) return {set};

  std::size_t steps_left = set.size();
  Range first{extent.lowest, extent.lowest + 1};
  std::uint32_t top = places_[extent.lowest].parent;
  for (; inner_[top].range.end < range.end; top = inner_[top].parent) {
    if (--steps_left == 0) return {set};
    first = inner_[top].range;
  }
  Range last{extent.highest, extent.highest + 1};
  for (std::uint32_t id = places_[extent.highest].parent; id != top; id = inner_[id].parent) {
    if (--steps_left == 0) return {set};
    last = inner_[id].range;
  }

  const Inner& ancestor = inner_[top];
  const bool is_implied =
      !has_holes && range == (ancestor.is_q ? Range{first.begin, last.end} : ancestor.range);
  const bool has_long_middle = ancestor.is_q && 2 * Range{first.end, last.begin}.size() > set.size();
  if (!is_implied && !has_long_middle) return {set};
  if (!extent.ascends && has_repeat(set)) return {set};
  return is_implied ? Parts{} : ends_of(set, first, last);
}

// The set reaches from the child `first` of a Q-node to the child `last`, and must hold all those between.
// What is left to ask is that its leaves in either child lie towards the next one.
ImpliedSets::Parts ImpliedSets::ends_of(std::span<const Leaf> set, Range first, Range last) {
  const std::uint32_t middle_size = last.begin - first.end;
  outside_.reserve(set.size());
  std::uint32_t* next = outside_.data();
  for (const std::uint32_t position : std::span(found_.data(), set.size())) {
    *next = position;
    next += position - first.end >= middle_size ? 1 : 0;
  }
  const std::span<const std::uint32_t> outside(outside_.data(), next);
  if (outside.size() + middle_size != set.size()) return {set};

  for (std::vector<Leaf>& end : ends_) end.clear();
  for (const std::uint32_t position : outside)
    ends_[position < first.end ? 0 : 1].push_back(places_[position].leaf);
  const std::array children{first, last};
  const std::array neighbours{Range{first.end, places_[first.end].siblings.end},
                              Range{places_[last.begin].siblings.begin, last.begin}};
  Parts parts;
  for (const int side : {0, 1}) {
    if (ends_[side].size() == children[side].size()) continue;
    add_leaves(neighbours[side], ends_[side]);
    parts[side] = ends_[side];
  }
  return parts[0].size() + parts[1].size() < set.size() ? parts : Parts{set};
}

void ImpliedSets::add_leaves(Range range, std::vector<Leaf>& to) const {
  for (std::uint32_t position = range.begin; position < range.end; ++position)
    to.push_back(places_[position].leaf);
}

bool ImpliedSets::has_repeat(std::span<const Leaf> set) {
  std::uint8_t* const seen = seen_.data();
  std::uint8_t repeats = 0;
  for (const Leaf leaf : set) repeats |= std::exchange(seen[leaf], 1);
  for (const Leaf leaf : set) seen[leaf] = 0;
  return repeats != 0;
}

}  // namespace consec::detail
