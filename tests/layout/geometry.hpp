#pragma once

#include <algorithm>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "consec/layout.hpp"
#include "consec/planarity.hpp"
#include "support/random.hpp"

namespace consec::test {

/// 1 for a left turn, -1 for a right turn, 0 on a line. Exact for coordinates within 2^30.
inline int turn(GridPoint a, GridPoint b, GridPoint c) {
  const std::int64_t area = (std::int64_t{b.x} - a.x) * (std::int64_t{c.y} - a.y) -
                            (std::int64_t{b.y} - a.y) * (std::int64_t{c.x} - a.x);
  return area > 0 ? 1 : area < 0 ? -1 : 0;
}

inline bool on_segment(GridPoint p, GridPoint a, GridPoint b) {
  return turn(a, b, p) == 0 && std::min(a.x, b.x) <= p.x && p.x <= std::max(a.x, b.x) &&
         std::min(a.y, b.y) <= p.y && p.y <= std::max(a.y, b.y);
}

/// What is wrong with a straight-line drawing, by trying all pairs; empty if nothing is.
inline std::string drawing_flaw(std::span<const GridPoint> at, std::span<const Edge> edges) {
  for (Vertex v = 0; v < at.size(); ++v) {
    if (std::count(at.begin(), at.end(), at[v]) > 1) return "two vertices coincide";
    for (const Edge e : edges) {
      if (v != e.u && v != e.v && on_segment(at[v], at[e.u], at[e.v])) return "a vertex lies on an edge";
    }
  }
  const auto parts = [&](Edge e, Edge f) {
    return turn(at[e.u], at[e.v], at[f.u]) * turn(at[e.u], at[e.v], at[f.v]) < 0;
  };
  for (const Edge e : edges) {
    for (const Edge f : edges) {
      if (parts(e, f) && parts(f, e)) return "two edges cross";
    }
  }
  return "";
}

/// Twice the area that a closed walk goes round: positive if counterclockwise with y pointing up. So of the
/// faces of a component that has several, the outer one alone has a negative area.
inline std::int64_t doubled_area(std::span<const GridPoint> at, std::span<const Vertex> walk) {
  std::int64_t area = 0;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    const GridPoint a = at[walk[i]];
    const GridPoint b = at[walk[(i + 1) % walk.size()]];
    area += std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x;
  }
  return area;
}

/// `graph` without its loops and the later ones of repeated edges.
inline Graph simple_graph(const Graph& graph) {
  std::set<std::pair<Vertex, Vertex>> seen;
  std::vector<Edge> edges;
  for (const Edge edge : graph.edges()) {
    if (edge.u != edge.v && seen.insert(std::minmax(edge.u, edge.v)).second) edges.push_back(edge);
  }
  return {graph.vertex_count(), edges};
}

/// Keeps those of `tries` random edges, loops and repeats among them, that leave the graph planar.
inline Graph random_planar_graph(Random& random, std::size_t vertex_count, std::size_t tries) {
  std::vector<Edge> edges;
  PlanarityTester tester;
  for (std::size_t i = 0; i < tries; ++i) {
    edges.push_back(
        {static_cast<Vertex>(random.below(vertex_count)), static_cast<Vertex>(random.below(vertex_count))});
    if (!tester.is_planar(Graph(vertex_count, edges))) edges.pop_back();
  }
  return {vertex_count, edges};
}

}  // namespace consec::test
