#include "consec/interval.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "verify/graph_flaws.hpp"
#include "verify/vertex_lists.hpp"

namespace consec {
namespace {

using detail::pair_name;
using detail::vertex_name;

constexpr Vertex nobody = UINT32_MAX;

// Of two intervals that meet, the later one starts inside the earlier. Every pair that the sweep gets past is
// an edge, which bounds its time.
Verdict check_meetings_are_edges(const Graph& graph, std::span<const Interval> intervals) {
  std::vector<std::pair<std::int64_t, Vertex>> starts(intervals.size());
  for (Vertex vertex = 0; vertex < starts.size(); ++vertex) starts[vertex] = {intervals[vertex].left, vertex};
  std::sort(starts.begin(), starts.end());
  std::vector<Vertex> adjacent_to(starts.size(), nobody);
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const Vertex vertex = starts[i].second;
    for (const Vertex neighbour : graph.neighbours(vertex)) adjacent_to[neighbour] = vertex;
    for (std::size_t j = i + 1; j < starts.size() && starts[j].first <= intervals[vertex].right; ++j) {
      if (adjacent_to[starts[j].second] == vertex) continue;
      return {pair_name(vertex, starts[j].second) + " are not adjacent, but their intervals meet"};
    }
  }
  return {};
}

Verdict check_avoids(const Graph& graph, std::span<const Vertex> path, Vertex avoided) {
  std::vector<bool> is_near(graph.vertex_count());
  for (const Vertex neighbour : graph.neighbours(avoided)) is_near[neighbour] = true;
  for (const Vertex vertex : path) {
    if (vertex != avoided && !is_near[vertex]) continue;
    return {"the path between " + pair_name(path.front(), path.back()) + " passes " + vertex_name(vertex) +
            (vertex == avoided ? ", the third of the triple" : ", a neighbour of " + vertex_name(avoided))};
  }
  return {};
}

}  // namespace

Verdict verify(const Graph& graph, std::span<const Interval> intervals) {
  if (intervals.size() != graph.vertex_count()) {
    return detail::not_one_for_each_vertex(graph, intervals.size(), "intervals");
  }
  for (Vertex vertex = 0; vertex < intervals.size(); ++vertex) {
    if (intervals[vertex].left <= intervals[vertex].right) continue;
    return {"the interval of " + vertex_name(vertex) + " ends before it starts"};
  }
  for (const auto [u, v] : graph.edges()) {
    if (intervals[u].left <= intervals[v].right && intervals[v].left <= intervals[u].right) continue;
    return {pair_name(u, v) + " are adjacent, but their intervals do not meet"};
  }
  return check_meetings_are_edges(graph, intervals);
}

// The paths include their ends, so three vertices that pass are distinct and not adjacent.
Verdict verify(const Graph& graph, const AsteroidalTriple& triple) {
  for (std::size_t i = 0; i < 3; ++i) {
    const std::vector<Vertex>& path = triple.paths[i];
    const Vertex from = triple.vertices[i];
    const Vertex to = triple.vertices[(i + 1) % 3];
    if (path.empty() || path.front() != from || path.back() != to) {
      return {"path " + std::to_string(i) + " does not lead from " + vertex_name(from) + " to " +
              vertex_name(to)};
    }
    if (Verdict verdict = detail::check_vertex_path(graph, path); !verdict) return verdict;
  }
  for (std::size_t i = 0; i < 3; ++i) {
    Verdict verdict = check_avoids(graph, triple.paths[i], triple.vertices[(i + 2) % 3]);
    if (!verdict) return verdict;
  }
  return {};
}

Verdict verify(const Graph& graph, const IntervalAnswer& answer) {
  if (answer.intervals.has_value() + answer.cycle.has_value() + answer.triple.has_value() != 1) {
    return detail::not_one_certificate();
  }
  if (answer.intervals) return verify(graph, *answer.intervals);
  return answer.cycle ? verify(graph, *answer.cycle) : verify(graph, *answer.triple);
}

}  // namespace consec
