#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "consec/graph.hpp"
#include "consec/verdict.hpp"
#include "support/random.hpp"
#include "support/scale.hpp"

namespace consec::test {

/// A graph in the making.
struct Draft {
  Vertex size = 0;
  std::vector<Edge> edges = {};

  Vertex add_vertex() { return size++; }
  void join(Vertex u, Vertex v) { edges.push_back({u, v}); }
  Vertex any_vertex(Random& random) const { return static_cast<Vertex>(random.below(size)); }

  /// Hangs a path of `length` new vertices on `from`, and returns its far end.
  Vertex add_tail(Vertex from, Vertex length) {
    for (; length > 0; --length) {
      join(from, size);
      from = add_vertex();
    }
    return from;
  }

  void add_component(const Draft& other) {
    for (const auto [u, v] : other.edges) join(size + u, size + v);
    size += other.size;
  }

  void add_loops_and_repeats(std::size_t count, Random& random) {
    for (; count > 0 && size > 0; --count) {
      const Vertex vertex = any_vertex(random);
      edges.push_back(edges.empty() || random.one_in(3) ? Edge{vertex, vertex}
                                                        : edges[random.below(edges.size())]);
    }
  }

  [[nodiscard]] Graph graph() const { return {size, edges}; }

  /// With the vertices, the edges and the two ends of each in random order.
  Graph relabeled(Random& random) const {
    std::vector<Vertex> label(size);
    std::iota(label.begin(), label.end(), 0);
    label = random.shuffled(std::move(label));
    std::vector<Edge> result = random.shuffled(edges);
    for (Edge& edge : result) {
      edge = random.one_in(2) ? Edge{label[edge.u], label[edge.v]} : Edge{label[edge.v], label[edge.u]};
    }
    return {size, result};
  }
};

inline Draft path(Vertex size) {
  Draft draft{1};
  draft.add_tail(0, size - 1);
  return draft;
}

inline Draft cycle(Vertex size) {
  Draft draft = path(size);
  draft.join(size - 1, 0);
  return draft;
}

inline Draft complete(Vertex size) {
  Draft draft{size};
  for (Vertex u = 0; u < size; ++u) {
    for (Vertex v = u + 1; v < size; ++v) draft.join(u, v);
  }
  return draft;
}

inline Draft complete_bipartite(Vertex left, Vertex right) {
  Draft draft{left + right};
  for (Vertex u = 0; u < left; ++u) {
    for (Vertex v = left; v < draft.size; ++v) draft.join(u, v);
  }
  return draft;
}

/// With one more vertex that is adjacent to all.
inline Draft cone(Draft draft) {
  const Vertex apex = draft.add_vertex();
  for (Vertex vertex = 0; vertex < apex; ++vertex) draft.join(vertex, apex);
  return draft;
}

inline Draft grid(Vertex rows, Vertex columns) {
  Draft draft{rows * columns};
  draft.edges.reserve(2 * std::size_t{draft.size});
  for (Vertex vertex = 0; vertex < draft.size; ++vertex) {
    if ((vertex + 1) % columns != 0) draft.join(vertex, vertex + 1);
    if (vertex + columns < draft.size) draft.join(vertex, vertex + columns);
  }
  return draft;
}

/// With `inner` new vertices on every edge.
inline Draft subdivided(const Draft& draft, Vertex inner) {
  Draft result{draft.size};
  for (const auto [u, v] : draft.edges) result.join(result.add_tail(u, inner), v);
  return result;
}

inline Draft copies(const Draft& draft, Vertex count) {
  Draft result;
  while (count-- > 0) result.add_component(draft);
  return result;
}

/// For the message of a failed test. A small graph comes as the arguments that make it.
inline std::string describe(const Graph& graph) {
  if (graph.edge_count() > 200) return std::to_string(graph.vertex_count()) + " vertices";
  std::string text = "Graph(" + std::to_string(graph.vertex_count()) + ", {";
  for (const auto [u, v] : graph.edges()) text += "{" + std::to_string(u) + ", " + std::to_string(v) + "}, ";
  return text + "})";
}

/// A certificate must be refused for the reason that it was damaged for.
inline testing::AssertionResult has_flaw(const Verdict& verdict, const std::string& words) {
  if (!verdict && verdict.flaw.find(words) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << (verdict ? "it holds" : "the flaw is: " + verdict.flaw);
}

}  // namespace consec::test
