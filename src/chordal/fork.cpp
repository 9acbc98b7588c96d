#include "chordal/fork.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <utility>

namespace consec::detail {

// By induction it is enough that the parent is adjacent to the other earlier neighbours. Taking all its
// children together, its own are marked only once.
std::optional<Fork> ChordalityTest::find_fork(const LexBfs& search) {
  links_.reserve(search.size());
  for (Rank rank = 0; rank < search.size(); ++rank) {
    links_[rank] = {no_rank, no_rank, no_rank};
    if (search.earlier(rank).size() < 2) continue;
    links_[rank].next_sibling = std::exchange(links_[search.parent(rank)].first_child, rank);
  }
  for (Rank parent = 0; parent < search.size(); ++parent) {
    if (links_[parent].first_child == no_rank) continue;
    links_[parent].marked_by = parent;
    for (const Rank neighbour : search.earlier(parent)) links_[neighbour].marked_by = parent;
    for (Rank child = links_[parent].first_child; child != no_rank; child = links_[child].next_sibling) {
      for (const Rank neighbour : search.earlier(child)) {
        if (links_[neighbour].marked_by == parent) continue;
        return Fork{search.vertex(child), search.vertex(neighbour), search.vertex(parent)};
      }
    }
  }
  return std::nullopt;
}

// The first vertex of the search gets the highest bit, and a label is the bits of the visited neighbours. So
// the largest label goes next, and its lowest bit is its parent.
bool is_tiny_graph_chordal(const Graph& graph) {
  assert(graph.vertex_count() <= tiny_graph);
  using BitSets = std::array<std::uint32_t, tiny_graph>;
  BitSets adjacent{};
  for (const auto [u, v] : graph.edges()) {
    adjacent[u] |= 1U << v;
    adjacent[v] |= 1U << u;
  }
  BitSets label{};
  BitSets label_by_bit{};
  auto unvisited = static_cast<std::uint32_t>((std::uint64_t{1} << graph.vertex_count()) - 1);
  Vertex vertex = 0;
  for (std::size_t bit = graph.vertex_count(); bit-- > 0;) {
    const std::uint32_t own = label_by_bit[bit] = label[vertex];
    if (own != 0 && (own & (own - 1) & ~label_by_bit[std::countr_zero(own)]) != 0) return false;
    unvisited &= ~(1U << vertex);
    std::uint64_t best = 0;  // a label, then its vertex
    for (std::uint32_t rest = unvisited; rest != 0; rest &= rest - 1) {
      const auto other = static_cast<Vertex>(std::countr_zero(rest));
      label[other] |= (adjacent[vertex] >> other & 1) << bit;
      best = std::max(best, std::uint64_t{label[other]} << 32 | other);
    }
    vertex = static_cast<Vertex>(best);
  }
  return true;
}

}  // namespace consec::detail
