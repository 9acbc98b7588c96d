// A rotation system draws each component on some surface, and has the most faces, as many as Euler's formula
// says, exactly if that is the sphere. No component can make up for another, so it is enough to count them
// all.

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "consec/planarity.hpp"
#include "verify/graph_flaws.hpp"

namespace consec {
namespace {

using detail::edge_name;
using detail::vertex_name;

// The two ends of edge e are the darts 2e and 2e + 1.
using Dart = std::uint32_t;
constexpr Dart unlinked = UINT32_MAX;

// Fills next[dart], the next one clockwise. Every rotation has the right length and takes no dart twice, so
// in the end all are taken.
Verdict link_darts(const Graph& graph, const Embedding& embedding, std::vector<Dart>& next) {
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::span<const EdgeId> rotation = embedding.rotation(vertex);
    if (const std::size_t degree = graph.neighbours(vertex).size(); rotation.size() != degree) {
      return {vertex_name(vertex) + " has degree " + std::to_string(degree) + ", but a rotation of length " +
              std::to_string(rotation.size())};
    }
    Dart first = unlinked;
    Dart* link = &first;
    for (const EdgeId id : rotation) {
      if (id >= graph.edge_count()) return {"the graph has no " + edge_name(id)};
      const auto [u, v] = graph.edges()[id];
      if (u != vertex && v != vertex) return {edge_name(id) + " does not end at " + vertex_name(vertex)};
      Dart dart = 2 * id;
      if (u == v ? next[dart] != unlinked : v == vertex) ++dart;
      if (next[dart] != unlinked) return {vertex_name(vertex) + " lists " + edge_name(id) + " too often"};
      *std::exchange(link, &next[dart]) = dart;
      *link = first;
    }
  }
  return {};
}

std::size_t count_faces(std::vector<Dart> next) {
  std::size_t faces = 0;
  for (Dart start = 0; start < next.size(); ++start) {
    if (next[start] != unlinked) ++faces;
    for (Dart dart = start; next[dart] != unlinked;) dart = std::exchange(next[dart], unlinked) ^ 1;
  }
  return faces;
}

// Edges - vertices + 2 for each component that has an edge.
std::size_t faces_in_the_plane(const Graph& graph) {
  std::size_t faces = graph.edge_count();
  std::vector<bool> reached(graph.vertex_count());
  std::vector<Vertex> stack;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (reached[root] || graph.neighbours(root).empty()) continue;
    faces += 2;
    reached[root] = true;
    for (stack.push_back(root); !stack.empty(); --faces) {
      const Vertex vertex = stack.back();
      stack.pop_back();
      for (const Vertex neighbour : graph.neighbours(vertex)) {
        if (!reached[neighbour]) stack.push_back(neighbour);
        reached[neighbour] = true;
      }
    }
  }
  return faces;
}

}  // namespace

Verdict verify(const Graph& graph, const Embedding& embedding) {
  if (embedding.vertex_count() != graph.vertex_count()) {
    return detail::not_one_for_each_vertex(graph, embedding.vertex_count(), "rotations");
  }
  std::vector<Dart> next(2 * graph.edge_count(), unlinked);
  if (Verdict verdict = link_darts(graph, embedding, next); !verdict) return verdict;
  const std::size_t faces = count_faces(std::move(next));
  const std::size_t needed = faces_in_the_plane(graph);
  if (faces == needed) return {};
  return {"the rotations are not planar: the graph needs " + std::to_string(needed) + " faces and has " +
          std::to_string(faces)};
}

Verdict verify(const Graph& graph, const PlanarityAnswer& answer) {
  if (answer.embedding.has_value() == answer.kuratowski.has_value()) return detail::not_one_certificate();
  return answer.embedding ? verify(graph, *answer.embedding) : verify(graph, *answer.kuratowski);
}

}  // namespace consec
