#include "verify/vertex_lists.hpp"

#include <algorithm>
#include <utility>

#include "verify/graph_flaws.hpp"

namespace consec::detail {

Verdict find_places(const Graph& graph, std::span<const Vertex> list, std::vector<std::uint32_t>& places) {
  places.assign(graph.vertex_count(), unlisted);
  std::uint32_t place = 0;
  for (const Vertex vertex : list) {
    if (vertex >= graph.vertex_count()) return {"the graph has no " + vertex_name(vertex)};
    if (std::exchange(places[vertex], place++) != unlisted) return {vertex_name(vertex) + " is listed twice"};
  }
  return {};
}

Verdict find_all_places(const Graph& graph, std::span<const Vertex> order,
                        std::vector<std::uint32_t>& places) {
  if (Verdict verdict = find_places(graph, order, places); !verdict) return verdict;
  const auto missing = std::find(places.begin(), places.end(), unlisted);
  if (missing == places.end()) return {};
  return {"the order lacks " + vertex_name(static_cast<Vertex>(missing - places.begin()))};
}

// The vertices are distinct, so no list of neighbours is read twice.
Verdict check_vertex_path(const Graph& graph, std::span<const Vertex> path) {
  std::vector<std::uint32_t> places;
  if (Verdict verdict = find_places(graph, path, places); !verdict) return verdict;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const std::span<const Vertex> neighbours = graph.neighbours(path[i]);
    if (std::find(neighbours.begin(), neighbours.end(), path[i - 1]) == neighbours.end()) {
      return {pair_name(path[i - 1], path[i]) + " are not adjacent"};
    }
  }
  return {};
}

}  // namespace consec::detail
