// The checks of stated.hpp that build on the public verifiers. The two that need their insides are beside
// them: verify_first_misfit in tree_of_sets.cpp and verify_branch_vertices in kuratowski.cpp.

#include "verify/stated.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "consec/interval.hpp"

namespace consec::detail {
namespace {

/// Turns a cyclic sequence to its lexicographically smallest rotation, in O(n). Two starts race; where one
/// loses after k equal items, the k starts after it would lose too.
void turn_to_smallest_rotation(std::vector<std::uint32_t>& cycle) {
  const std::size_t size = cycle.size();
  std::size_t a = 0;
  std::size_t b = 1;
  for (std::size_t k = 0; a < size && b < size && k < size;) {
    const std::uint32_t from_a = cycle[(a + k) % size];
    const std::uint32_t from_b = cycle[(b + k) % size];
    ++k;
    if (from_a == from_b) continue;
    (from_a > from_b ? a : b) += std::exchange(k, 0);
    if (a == b) ++b;
  }
  std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(std::min(a, b)), cycle.end());
}

/// Sorts sequences so that equal ones, or on a circle those equal up to rotation, become equal neighbours.
void sort_sequences(std::vector<std::vector<std::uint32_t>>& sequences, Topology topology) {
  if (topology == Topology::circular)
    std::for_each(sequences.begin(), sequences.end(), turn_to_smallest_rotation);
  std::sort(sequences.begin(), sequences.end());
}

}  // namespace

Verdict verify_count(const Shape& shape, std::string_view decimal) {
  if (shape.count().to_string() == decimal) return {};
  return {"the count is not the number of orders"};
}

Verdict verify_distinct(std::vector<std::vector<Leaf>> orders, Topology topology) {
  sort_sequences(orders, topology);
  if (std::adjacent_find(orders.begin(), orders.end()) == orders.end()) return {};
  return {"an order is listed twice"};
}

Verdict verify_edge_list(const Graph& graph, std::span<const Edge> edges) {
  if (edges.size() != graph.edge_count()) {
    return {"the answer lists " + std::to_string(edges.size()) + (edges.size() == 1 ? " edge" : " edges") +
            ", but the graph has " + std::to_string(graph.edge_count())};
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (graph.edges()[i] == edges[i] || graph.edges()[i] == Edge{edges[i].v, edges[i].u}) continue;
    return {"edge " + std::to_string(i) + " of the answer is not that of the input"};
  }
  return {};
}

Verdict verify_faces(const Graph& graph, const Embedding& embedding, Walks faces) {
  if (Verdict verdict = verify(graph, embedding); !verdict) return verdict;
  const Faces traced(graph, embedding);
  Walks actual;
  for (std::size_t i = 0; i < traced.size(); ++i)
    actual.emplace_back(traced.vertices(i).begin(), traced.vertices(i).end());
  sort_sequences(faces, Topology::circular);
  sort_sequences(actual, Topology::circular);
  if (faces == actual) return {};
  return {"the faces are not the boundary walks of the rotations"};
}

Verdict verify_paths(const Graph& graph, const KuratowskiSubgraph& subgraph, std::span<const EdgeId> edges) {
  if (Verdict verdict = verify(graph, subgraph); !verdict) return verdict;
  std::vector<EdgeId> on_paths = subgraph.edges();
  std::vector<EdgeId> listed(edges.begin(), edges.end());
  std::sort(on_paths.begin(), on_paths.end());
  std::sort(listed.begin(), listed.end());
  if (on_paths == listed) return {};
  return {"the paths and the edges are two different subgraphs"};
}

Verdict verify_triple(const Graph& graph, std::span<const Vertex> vertices, const Walks& paths) {
  if (vertices.size() != 3 || paths.size() != 3)
    return {"an asteroidal triple has three vertices and three paths"};
  return verify(graph,
                AsteroidalTriple{{vertices[0], vertices[1], vertices[2]}, {paths[0], paths[1], paths[2]}});
}

}  // namespace consec::detail
