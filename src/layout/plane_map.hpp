#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "consec/embedding.hpp"
#include "consec/graph.hpp"

namespace consec::detail {

/// An edge with a direction; dart ^ 1 is its reverse. A dart also stands for the face on its left, and for
/// the corner of that face at its tail.
using Dart = std::uint32_t;
inline constexpr Dart no_dart = UINT32_MAX;

/// An embedded simple graph that can be edited. With y pointing up, inner faces run counterclockwise.
class PlaneMap {
 public:
  explicit PlaneMap(std::size_t vertex_count) : first_(vertex_count, no_dart) {}
  /// Without the loops and the later ones of repeated edges. Throws as grid_layout() does.
  PlaneMap(const Graph& graph, const Embedding& embedding);

  [[nodiscard]] std::size_t vertex_count() const { return first_.size(); }
  [[nodiscard]] std::size_t dart_count() const { return darts_.size(); }

  /// Some dart that leaves `vertex`, or no_dart.
  [[nodiscard]] Dart first(Vertex vertex) const { return first_[vertex]; }
  [[nodiscard]] Vertex tail(Dart dart) const { return darts_[dart].tail; }
  [[nodiscard]] Vertex head(Dart dart) const { return tail(dart ^ 1); }
  /// The next dart clockwise around the tail.
  [[nodiscard]] Dart turn(Dart dart) const { return darts_[dart].next; }
  /// The next and the previous dart along the face.
  [[nodiscard]] Dart after(Dart dart) const { return turn(dart ^ 1); }
  [[nodiscard]] Dart before(Dart dart) const { return darts_[dart].previous ^ 1; }

  /// Calls visit(dart) for the darts that leave `vertex`, clockwise.
  template <class Visit>
  void around(Vertex vertex, Visit&& visit) const {
    const Dart start = first(vertex);
    if (start == no_dart) return;
    Dart dart = start;
    do visit(dart);
    while ((dart = turn(dart)) != start);
  }
  /// The darts of the face of `start`, beginning with it.
  [[nodiscard]] std::vector<Dart> face(Dart start) const;

  Vertex add_vertex();
  /// A new edge that is in no rotation yet; the result leaves `u`. attach() both of its darts.
  Dart add_loose_edge(Vertex u, Vertex v);
  /// Puts a loose dart into `corner`, which is no_dart if its tail has no other.
  void attach(Dart dart, Dart corner);
  /// A new edge between two corners. The result leaves the first, and `to` comes after it.
  Dart join(Dart from, Dart to);
  /// Exchanges what lies before two corners of one vertex: cuts its rotation in two, or makes two into one.
  void splice(Dart a, Dart b);
  /// Replaces an edge between two triangles by the other diagonal of their union.
  void flip(Dart dart);

 private:
  struct Links {
    Vertex tail;
    Dart next;
    Dart previous;
  };

  std::vector<Dart> first_;
  std::vector<Links> darts_;
};

/// A dart of the face of `map`, which is PlaneMap(graph, embedding), that holds walk number `face` of Faces.
/// It is no_dart if the walk's component has nothing but loops. Throws std::out_of_range if there is no such
/// walk. O(vertices + edges).
Dart dart_of_face(const PlaneMap& map, const Graph& graph, const Embedding& embedding, std::size_t face);

/// The vertices in groups, one for each component: group i is vertices[offsets[i]..offsets[i+1]).
struct Components {
  std::vector<Vertex> vertices;
  std::vector<std::size_t> offsets{0};

  explicit Components(const PlaneMap& map);
  [[nodiscard]] std::size_t size() const { return offsets.size() - 1; }
};

}  // namespace consec::detail
