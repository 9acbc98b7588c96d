// The second step of kuratowski.hpp. It walks once round the outer face of the embedded subtree: at each
// vertex, it leaves by the edge that follows, in the rotation, the one it came by. The exits cut this walk
// into at most seven pieces. Whenever a piece comes back to a vertex, the detour is erased, which leaves a
// path: a *trail*. Where two trails run side by side, one of them is dropped, so that the trails meet in a
// bounded number of vertices.

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

#include "planarity/kuratowski.hpp"

namespace consec::detail {
namespace {

struct Place {
  ArcId corner;            // where in its rotation the walk last was
  std::uint32_t position;  // its index in the last trail that passed it
};

// One trail from each exit to the next around the face: the walk with its loops erased. Returns where in
// `walk` each of them ends.
std::vector<std::size_t> walk_between_exits(const Embedder::Subtree& subtree, std::span<const EdgeId> exits,
                                            std::vector<Hop>& walk) {
  const auto& [top, offsets, rotations] = subtree;
  assert(!exits.empty());
  const Buffer<Place> places(offsets.size());
  for (std::size_t i = 0; i < offsets.size(); ++i) places[i] = {offsets[i], 0};
  std::size_t at = 0;  // the step, counted from the top
  const auto turn = [&] {
    ArcId& corner = places[at].corner;
    if (++corner == subtree.offsets[at + 1]) corner = subtree.offsets[at];
    return subtree.rotations[corner];
  };
  // The walk comes back to a step at ever later corners, so all turning takes two rounds of each at most.
  const auto turn_to = [&](EdgeId edge) {
    while (subtree.rotations[places[at].corner].edge != edge) turn();
  };

  reserve_large(walk, rotations.size());
  std::vector<std::size_t> ends;
  turn_to(exits.front());
  while (ends.size() < exits.size()) {
    const std::size_t start = walk.size();
    walk.push_back({VertexAddition::no_edge, static_cast<StepId>(top + at)});
    places[at].position = 0;
    for (Hop hop = turn(); hop.step >= top || std::ranges::count(exits, hop.edge) == 0; hop = turn()) {
      if (hop.step < top) continue;
      at = hop.step - top;
      turn_to(hop.edge);
      std::uint32_t& position = places[at].position;
      if (start + position < walk.size() && walk[start + position].step == hop.step) {
        walk.resize(start + position + 1);
      } else {
        position = static_cast<std::uint32_t>(walk.size() - start);
        walk.push_back(hop);
      }
    }
    ends.push_back(walk.size());
  }
  return ends;
}

// Between the first and the last step that two trails share, they run along the two sides of a chain of
// bridges and cycles that has no exit. One side is enough. Appends the rest of `trail` to `kept`.
void keep_unshared(Trail trail, const std::vector<std::uint8_t>& on_trails, std::size_t earlier_count,
                   std::vector<Trail>& kept) {
  std::vector<std::pair<Trail::iterator, Trail::iterator>> shared{{trail.end() - 1, trail.end() - 1}};
  for (std::size_t earlier = 0; earlier < earlier_count; ++earlier) {
    const auto is_shared = [&](Hop hop) { return (on_trails[hop.step] >> earlier & 1) != 0; };
    const auto first = std::find_if(trail.begin(), trail.end(), is_shared);
    if (first == trail.end()) continue;
    shared.emplace_back(first, std::find_if(trail.rbegin(), trail.rend(), is_shared).base() - 1);
  }
  std::sort(shared.begin(), shared.end());
  auto start = trail.begin();
  for (const auto& [first, last] : shared) {
    if (start < first) kept.emplace_back(start, first + 1);
    start = std::max(start, last);
  }
}

}  // namespace

std::vector<Trail> outer_trails(const Embedder::Subtree& subtree, std::span<const EdgeId> exits,
                                std::vector<Hop>& walk) {
  const std::vector<std::size_t> ends = walk_between_exits(subtree, exits, walk);
  assert(ends.size() <= 7);
  std::vector<Trail> kept;
  // By step, a bit for each trail that passes it.
  std::vector<std::uint8_t> on_trails(subtree.top + subtree.offsets.size());
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const Trail trail(walk.data() + (i == 0 ? 0 : ends[i - 1]), walk.data() + ends[i]);
    keep_unshared(trail, on_trails, i, kept);
    for (const Hop hop : trail) on_trails[hop.step] |= 1U << i;
  }
  return kept;
}

}  // namespace consec::detail
