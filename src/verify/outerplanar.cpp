#include "consec/outerplanar.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "verify/graph_flaws.hpp"
#include "verify/vertex_lists.hpp"

namespace consec {
namespace {

// Whether the edges of `path` lead from its one end to the other. Appends the vertices between to `passed`.
Verdict follow_path(const Graph& graph, const OuterplanarObstruction::Path& path,
                    std::vector<Vertex>& passed) {
  const std::string name = "the path between " + detail::pair_name(path.from, path.to);
  Vertex at = path.from;
  for (std::size_t i = 0; i < path.edges.size(); ++i) {
    if (path.edges[i] >= graph.edge_count()) return {"the graph has no " + detail::edge_name(path.edges[i])};
    const Edge edge = graph.edges()[path.edges[i]];
    if (edge.u != at && edge.v != at)
      return {name + " breaks off before " + detail::edge_name(path.edges[i])};
    if (i > 0) passed.push_back(at);
    at = edge.other(at);
  }
  return at == path.to ? Verdict{} : Verdict{name + " ends at " + detail::vertex_name(at)};
}

// Both patterns have six edges, so six paths between distinct allowed pairs are all of them.
Verdict check_ends_of_paths(const Graph& graph, const OuterplanarObstruction& obstruction) {
  const bool is_k4 = obstruction.type == OuterplanarObstructionType::k4;
  if (!is_k4 && obstruction.type != OuterplanarObstructionType::k23) {
    return {"the type is neither K4 nor K(2,3)"};
  }
  if (obstruction.branch_vertices.size() != (is_k4 ? 4 : 5)) {
    return {is_k4 ? "K4 has four branch vertices" : "K(2,3) has five branch vertices"};
  }
  if (obstruction.paths.size() != 6) return {"the obstruction does not have six paths"};
  std::vector<std::uint32_t> place;
  if (Verdict verdict = detail::find_places(graph, obstruction.branch_vertices, place); !verdict)
    return verdict;
  const auto is_branch = [&](Vertex vertex) {
    return vertex < place.size() && place[vertex] != detail::unlisted;
  };
  std::array<std::array<bool, 5>, 5> joined{};
  for (const OuterplanarObstruction::Path& path : obstruction.paths) {
    const std::string ends = detail::pair_name(path.from, path.to);
    if (!is_branch(path.from) || !is_branch(path.to) || path.from == path.to) {
      return {"the path between " + ends + " does not join two branch vertices"};
    }
    const auto [first, second] = std::minmax(place[path.from], place[path.to]);
    if (!is_k4 && (first < 2) == (second < 2)) return {"the path between " + ends + " stays on one side"};
    if (std::exchange(joined[first][second], true)) return {"two paths join " + ends};
  }
  return {};
}

}  // namespace

// Goes along the order. An edge back to an earlier vertex covers the vertices between its ends, and two edges
// cross exactly if a later one goes back to a vertex that is covered.
Verdict verify_outerplanar_order(const Graph& graph, std::span<const Vertex> order) {
  std::vector<std::uint32_t> place;
  if (Verdict verdict = detail::find_all_places(graph, order, place); !verdict) return verdict;
  std::vector<std::optional<Edge>> cover(order.size());
  std::vector<Vertex> uncovered;
  for (const Vertex vertex : order) {
    Vertex earliest = vertex;
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      if (const std::optional<Edge> other = cover[neighbour]) {
        return {"the edge between " + detail::pair_name(other->u, other->v) + " crosses that between " +
                detail::pair_name(neighbour, vertex)};
      }
      if (place[neighbour] < place[earliest]) earliest = neighbour;
    }
    for (; !uncovered.empty() && place[uncovered.back()] > place[earliest]; uncovered.pop_back()) {
      cover[uncovered.back()] = Edge{earliest, vertex};
    }
    uncovered.push_back(vertex);
  }
  return {};
}

Verdict verify(const Graph& graph, const OuterplanarObstruction& obstruction) {
  if (Verdict verdict = check_ends_of_paths(graph, obstruction); !verdict) return verdict;
  std::vector<Vertex> passed = obstruction.branch_vertices;
  for (const OuterplanarObstruction::Path& path : obstruction.paths) {
    if (Verdict verdict = follow_path(graph, path, passed); !verdict) return verdict;
  }
  std::vector<bool> is_taken(graph.vertex_count());
  for (const Vertex vertex : passed) {
    if (is_taken[vertex])
      return {"the paths meet in " + detail::vertex_name(vertex) + ", not only at their ends"};
    is_taken[vertex] = true;
  }
  return {};
}

Verdict verify(const Graph& graph, const OuterplanarityAnswer& answer) {
  if (answer.order.has_value() == answer.obstruction.has_value()) return detail::not_one_certificate();
  return answer.order ? verify_outerplanar_order(graph, *answer.order) : verify(graph, *answer.obstruction);
}

}  // namespace consec
