#include "consec/layout.hpp"

#include "layout/plane_map.hpp"
#include "layout/schnyder.hpp"
#include "layout/triangulate.hpp"

namespace consec {
namespace {

// The added edges only divide the face of `outer`, so the outer triangle is a part of it.
std::vector<GridPoint> complete_and_lay_out(detail::PlaneMap& map, detail::Dart outer) {
  if (map.vertex_count() < 3) {
    std::vector<GridPoint> points{{0, 0}, {1, 0}};
    points.resize(map.vertex_count());
    return points;
  }
  detail::make_connected(map);
  outer = detail::make_biconnected(map, outer);
  detail::triangulate(map);
  return detail::schnyder_layout(map, outer);
}

}  // namespace

std::vector<GridPoint> grid_layout(const Graph& graph, const Embedding& embedding) {
  detail::PlaneMap map(graph, embedding);
  return complete_and_lay_out(map, 0);
}

std::vector<GridPoint> grid_layout_with_outer_face(const Graph& graph, const Embedding& embedding,
                                                   std::size_t face) {
  detail::PlaneMap map(graph, embedding);
  const detail::Dart outer = detail::dart_of_face(map, graph, embedding, face);
  return complete_and_lay_out(map, outer == detail::no_dart ? 0 : outer);
}

}  // namespace consec
