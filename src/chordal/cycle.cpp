#include "chordal/cycle.hpp"

#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace consec::detail {

std::vector<Vertex> path_around(const Graph& graph, Vertex avoided, Vertex from, Vertex to) {
  constexpr Vertex unseen = UINT32_MAX;
  std::vector<Vertex> next(graph.vertex_count(), unseen);  // the way to `to`
  for (const Vertex neighbour : graph.neighbours(avoided)) next[neighbour] = neighbour;
  next[avoided] = avoided;
  next[to] = to;
  next[from] = unseen;
  std::vector<Vertex> queue{to};
  for (std::size_t i = 0; next[from] == unseen; ++i) {
    if (i == queue.size()) throw std::logic_error("an obstruction lacks a path");
    for (const Vertex neighbour : graph.neighbours(queue[i])) {
      if (next[neighbour] != unseen) continue;
      next[neighbour] = queue[i];
      queue.push_back(neighbour);
    }
  }
  queue.assign(1, from);
  while (queue.back() != to) queue.push_back(next[queue.back()]);
  return queue;
}

// In a LexBfs two earlier neighbours of a vertex are joined by a path that avoids its other neighbours.
ChordlessCycle chordless_cycle(const Graph& graph, const Fork& fork) {
  ChordlessCycle cycle{path_around(graph, fork.middle, fork.left, fork.right)};
  cycle.vertices.push_back(fork.middle);
  return cycle;
}

}  // namespace consec::detail
