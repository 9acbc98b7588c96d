#include "layout/plane_map.hpp"

#include <cassert>
#include <stdexcept>
#include <string>
#include <utility>

namespace consec::detail {
namespace {

// A triangulation has six darts a vertex, and they are numbered with 32 bits.
constexpr std::size_t most_vertices = 700'000'000;

// Euler's formula. No component can have more faces than it allows, so the sum over all of them decides.
void require_planar(const Graph& graph, std::size_t face_count, std::size_t component_count) {
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.neighbours(vertex).empty()) ++face_count;
  }
  if (graph.vertex_count() + face_count != graph.edge_count() + 2 * component_count) {
    throw std::invalid_argument("the embedding is not planar");
  }
}

}  // namespace

PlaneMap::PlaneMap(const Graph& graph, const Embedding& embedding) : PlaneMap(graph.vertex_count()) {
  if (vertex_count() > most_vertices) throw std::length_error("a layout has at most 7 * 10^8 vertices");
  const std::size_t face_count = Faces(graph, embedding).size();

  std::vector<Dart> dart_of(graph.edge_count(), no_dart);  // leaves the smaller end
  std::vector<Vertex> seen_from(vertex_count(), UINT32_MAX);
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    for (const EdgeId id : graph.incident_edges(vertex)) {
      const Vertex other = graph.edges()[id].other(vertex);
      if (other > vertex && std::exchange(seen_from[other], vertex) != vertex) {
        dart_of[id] = add_loose_edge(vertex, other);
      }
    }
    for (const EdgeId id : embedding.rotation(vertex)) {
      const Dart dart = dart_of[id];
      if (dart != no_dart) attach(tail(dart) == vertex ? dart : dart ^ 1, first(vertex));
    }
  }
  require_planar(graph, face_count, Components(*this).size());
}

std::vector<Dart> PlaneMap::face(Dart start) const {
  std::vector<Dart> darts{start};
  for (Dart dart = after(start); dart != start; dart = after(dart)) darts.push_back(dart);
  return darts;
}

Vertex PlaneMap::add_vertex() {
  first_.push_back(no_dart);
  return static_cast<Vertex>(first_.size() - 1);
}

Dart PlaneMap::add_loose_edge(Vertex u, Vertex v) {
  assert(u < vertex_count() && v < vertex_count());
  const auto dart = static_cast<Dart>(darts_.size());
  darts_.push_back({u, dart, dart});
  darts_.push_back({v, dart + 1, dart + 1});
  return dart;
}

void PlaneMap::attach(Dart dart, Dart corner) {
  assert(turn(dart) == dart);
  assert(corner != no_dart || first(tail(dart)) == no_dart);
  if (corner == no_dart) {
    first_[tail(dart)] = dart;
  } else {
    splice(dart, corner);
  }
}

Dart PlaneMap::join(Dart from, Dart to) {
  const Dart dart = add_loose_edge(tail(from), tail(to));
  splice(dart, from);
  splice(dart ^ 1, to);
  return dart;
}

void PlaneMap::splice(Dart a, Dart b) {
  assert(a < dart_count() && b < dart_count());
  std::swap(darts_[a].previous, darts_[b].previous);
  darts_[darts_[a].previous].next = a;
  darts_[darts_[b].previous].next = b;
}

void PlaneMap::flip(Dart dart) {
  assert(after(after(after(dart))) == dart && after(after(after(dart ^ 1))) == (dart ^ 1));
  const Dart corners[] = {before(dart ^ 1), before(dart)};
  for (const Dart side : {0U, 1U}) {
    const Dart moved = dart ^ side;
    first_[tail(moved)] = turn(moved);
    splice(moved, turn(moved));
    darts_[moved].tail = tail(corners[side]);
    splice(moved, corners[side]);
  }
}

// The walk starts in a corner between two edges. The map may lack them, and then the corner is part of the
// one before the next edge clockwise that it has.
Dart dart_of_face(const PlaneMap& map, const Graph& graph, const Embedding& embedding, std::size_t face) {
  const Faces faces(graph, embedding);
  if (face >= faces.size()) {
    throw std::out_of_range("there is no face " + std::to_string(face) + ": the embedding has " +
                            std::to_string(faces.size()) + ", numbered from 0");
  }
  const Vertex vertex = faces.vertices(face).front();
  const std::span<const EdgeId> walk = faces.edges(face);
  const std::span<const EdgeId> rotation = embedding.rotation(vertex);
  const auto edge_at = [&](std::size_t i) { return rotation[i % rotation.size()]; };
  std::size_t corner = 1;  // both edges are compared, since a loop is listed twice
  while (edge_at(corner - 1) != walk.back() || edge_at(corner) != walk.front()) ++corner;

  std::vector<Dart> dart_to(map.vertex_count(), no_dart);
  map.around(vertex, [&](Dart dart) { dart_to[map.head(dart)] = dart; });
  std::vector<Dart> dart_of(graph.edge_count(), no_dart);
  for (const EdgeId id : graph.incident_edges(vertex)) {
    dart_of[id] = std::exchange(dart_to[graph.edges()[id].other(vertex)], no_dart);
  }
  for (std::size_t i = corner; i < corner + rotation.size(); ++i) {
    if (dart_of[edge_at(i)] != no_dart) return dart_of[edge_at(i)];
  }
  return no_dart;
}

Components::Components(const PlaneMap& map) {
  std::vector<bool> reached(map.vertex_count());
  const auto reach = [&](Vertex vertex) {
    if (!reached[vertex]) vertices.push_back(vertex);
    reached[vertex] = true;
  };
  for (Vertex root = 0; root < map.vertex_count(); ++root) {
    if (reached[root]) continue;
    reach(root);
    for (std::size_t i = offsets.back(); i < vertices.size(); ++i) {
      map.around(vertices[i], [&](Dart dart) { reach(map.head(dart)); });
    }
    offsets.push_back(vertices.size());
  }
}

}  // namespace consec::detail
