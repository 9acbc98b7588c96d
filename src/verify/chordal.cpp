#include "consec/chordal.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "verify/graph_flaws.hpp"
#include "verify/vertex_lists.hpp"

namespace consec {

// The *follower* of a vertex is the first of its later neighbours. By induction from the end of the order, it
// is enough that the follower is adjacent to the other later neighbours (Tarjan and Yannakakis, 1984).
Verdict verify_elimination_order(const Graph& graph, std::span<const Vertex> order) {
  std::vector<std::uint32_t> place;
  if (Verdict verdict = detail::find_all_places(graph, order, place); !verdict) return verdict;
  std::vector<Vertex> follower(order.size(), detail::unlisted);
  std::vector<Vertex> adjacent_to(order.size(), detail::unlisted);
  for (const Vertex later : order) {
    for (const Vertex neighbour : graph.neighbours(later)) adjacent_to[neighbour] = later;
    for (const Vertex vertex : graph.neighbours(later)) {
      if (place[vertex] >= place[later]) continue;
      if (follower[vertex] == detail::unlisted) follower[vertex] = later;
      if (follower[vertex] == later || adjacent_to[follower[vertex]] == later) continue;
      return {detail::pair_name(follower[vertex], later) + " are later neighbours of " +
              detail::vertex_name(vertex) + ", but not adjacent"};
    }
  }
  return {};
}

Verdict verify(const Graph& graph, const ChordlessCycle& cycle) {
  const std::vector<Vertex>& vertices = cycle.vertices;
  if (vertices.size() < 4) return {"the cycle has fewer than four vertices"};
  if (Verdict verdict = detail::check_vertex_path(graph, vertices); !verdict) return verdict;
  const std::array closing{vertices.back(), vertices.front()};
  if (Verdict verdict = detail::check_vertex_path(graph, closing); !verdict) return verdict;
  std::vector<std::uint32_t> place(graph.vertex_count(), detail::unlisted);
  for (std::uint32_t i = 0; i < vertices.size(); ++i) place[vertices[i]] = i;
  for (const auto [u, v] : graph.edges()) {
    const auto [near, far] = std::minmax(place[u], place[v]);
    if (far == detail::unlisted || far - near <= 1 || far - near == vertices.size() - 1) continue;
    return {"the cycle has a chord between " + detail::pair_name(u, v)};
  }
  return {};
}

Verdict verify(const Graph& graph, const ChordalAnswer& answer) {
  if (answer.order.has_value() == answer.cycle.has_value()) return detail::not_one_certificate();
  return answer.order ? verify_elimination_order(graph, *answer.order) : verify(graph, *answer.cycle);
}

}  // namespace consec
