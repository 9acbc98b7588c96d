// A rotation system draws each component on some surface, and has the most faces, as many as Euler's formula
// says, exactly if that is the sphere. No component can make up for another, so it is enough to count them
// all.

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "consec/planarity.hpp"
#include "support/buffer.hpp"
#include "verify/graph_flaws.hpp"

namespace consec {
namespace {

using detail::edge_name;
using detail::prefetch;
using detail::vertex_name;

// The two ends of edge e are the darts 2e and 2e + 1. There are fewer than 2^31, so the top bit is free.
using Dart = std::uint32_t;
constexpr Dart dart_flag = 1U << 31;

// All three passes jump about in memory, so each asks for what it will need this many steps later.
constexpr std::size_t steps_ahead = 16;

Verdict flaw_of_listing(const Graph& graph, Vertex vertex, EdgeId id) {
  const auto [u, v] = graph.edges()[id];
  if (u != vertex && v != vertex) return {edge_name(id) + " does not end at " + vertex_name(vertex)};
  return {vertex_name(vertex) + " lists " + edge_name(id) + " too often"};
}

// Fills next[dart], the next one clockwise. Until a dart is taken, it holds its vertex and the flag. Every
// rotation has the right length and takes no dart twice, so in the end all are taken.
Verdict link_darts(const Graph& graph, const Embedding& embedding, std::span<Dart> next) {
  for (std::size_t id = 0; id < graph.edge_count(); ++id) {
    next[2 * id] = graph.edges()[id].u | dart_flag;
    next[2 * id + 1] = graph.edges()[id].v | dart_flag;
  }
  // The rotations lie one after the other.
  const std::span all_listed(embedding.rotation(0).begin(),
                             embedding.rotation(graph.vertex_count() - 1).end());
  std::size_t ahead = steps_ahead;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::span<const EdgeId> rotation = embedding.rotation(vertex);
    if (const std::size_t degree = graph.neighbours(vertex).size(); rotation.size() != degree) {
      return {vertex_name(vertex) + " has degree " + std::to_string(degree) + ", but a rotation of length " +
              std::to_string(rotation.size())};
    }
    const Dart untaken = vertex | dart_flag;
    Dart first = 0;
    Dart* link = &first;
    for (const EdgeId id : rotation) {
      if (ahead < all_listed.size() && all_listed[ahead] < graph.edge_count()) {
        prefetch(&next[2 * std::size_t{all_listed[ahead++]}]);
      }
      if (id >= graph.edge_count()) return {"the graph has no " + edge_name(id)};
      const Dart dart = 2 * id + (next[2 * std::size_t{id}] != untaken ? 1 : 0);
      if (next[dart] != untaken) return flaw_of_listing(graph, vertex, id);
      *std::exchange(link, &next[dart]) = dart;
      *link = first;
    }
  }
  return {};
}

// Here the flag says that a dart has been walked along.
std::size_t count_faces(std::span<Dart> next) {
  const auto after = [&](std::size_t dart) { return (next[dart] & ~dart_flag) ^ 1; };
  std::size_t faces = 0;
  for (Dart start = 0; start < next.size(); ++start) {
    if (start + 4 * steps_ahead < next.size()) {
      prefetch(&next[after(start + 4 * steps_ahead)]);
      prefetch(&next[after(after(start + 2 * steps_ahead))]);
    }
    faces += next[start] < dart_flag ? 1 : 0;
    for (Dart dart = start; next[dart] < dart_flag; dart = after(dart)) next[dart] |= dart_flag;
  }
  return faces;
}

// Edges - vertices + 2 for each component that has an edge. The components are searched breadth first.
std::size_t faces_in_the_plane(const Graph& graph) {
  std::size_t faces = graph.edge_count();
  std::vector<std::uint8_t> reached(graph.vertex_count());
  const detail::Buffer<Vertex> queue(graph.vertex_count() + 1);
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (reached[root] != 0 || graph.neighbours(root).empty()) continue;
    reached[root] = 1;
    queue[0] = root;
    std::size_t end = 1;
    for (std::size_t i = 0; i < end; ++i) {
      if (i + steps_ahead < end) prefetch(graph.neighbours(queue[i + steps_ahead]).data());
      for (const Vertex neighbour : graph.neighbours(queue[i])) {
        queue[end] = neighbour;
        end += 1 - std::exchange(reached[neighbour], 1);
      }
    }
    faces = faces + 2 - end;
  }
  return faces;
}

}  // namespace

Verdict verify(const Graph& graph, const Embedding& embedding) {
  if (embedding.vertex_count() != graph.vertex_count()) {
    return detail::not_one_for_each_vertex(graph, embedding.vertex_count(), "rotations");
  }
  if (graph.vertex_count() == 0) return {};
  const detail::Buffer<Dart> darts(2 * graph.edge_count());
  const std::span next(darts.data(), darts.capacity());
  if (Verdict verdict = link_darts(graph, embedding, next); !verdict) return verdict;
  const std::size_t faces = count_faces(next);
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
