#include "layout/triangulate.hpp"

#include <cassert>
#include <utility>

namespace consec::detail {

void make_connected(PlaneMap& map) {
  const Components components(map);
  for (std::size_t i = 1; i < components.size(); ++i) {
    const Vertex u = components.vertices[components.offsets[i] - 1];
    const Vertex v = components.vertices[components.offsets[i]];
    const Dart dart = map.add_loose_edge(u, v);
    map.attach(dart, map.first(u));
    map.attach(dart ^ 1, map.first(v));
  }
}

// Where a face comes to a vertex again, the two edges of that corner are in different blocks. So their far
// ends are distinct and not adjacent, and an edge between them cuts the corner off.
Dart make_biconnected(PlaneMap& map, Dart outer) {
  assert(map.vertex_count() >= 3 && outer < map.dart_count());
  std::vector<bool> walked(map.dart_count());
  std::vector<Dart> seen_in(map.vertex_count(), no_dart);
  const auto cut_corners = [&](Dart start) {
    Dart last = start;  // of the part of the face that is done
    for (const Dart dart : map.face(start)) {
      walked[dart] = true;
      const bool again = std::exchange(seen_in[map.tail(dart)], start) == start;
      last = again ? map.join(last, map.after(dart)) : dart;
    }
    return last;
  };
  outer = cut_corners(outer);
  for (Dart dart = 0; dart < walked.size(); ++dart) {
    if (!walked[dart]) cut_corners(dart);
  }
  return outer;
}

// Hagerup and Uhrig's method. In a face v, a, b, c, ... the edge v-b may exist already, outside the face.
// Then it separates a from c, and a-c can be added.
void triangulate(PlaneMap& map) {
  std::vector<Vertex> neighbour_of(map.vertex_count(), UINT32_MAX);
  for (Vertex v = 0; v < map.vertex_count(); ++v) {
    map.around(v, [&](Dart dart) { neighbour_of[map.head(dart)] = v; });
    map.around(v, [&](Dart from_v) {
      while (true) {
        const Dart from_a = map.after(from_v);
        const Dart from_b = map.after(from_a);
        if (map.head(from_b) == v) break;
        if (std::exchange(neighbour_of[map.tail(from_b)], v) == v) {
          map.join(from_a, map.after(from_b));
        } else {
          from_v = map.join(from_v, from_b);
        }
      }
    });
  }
}

}  // namespace consec::detail
