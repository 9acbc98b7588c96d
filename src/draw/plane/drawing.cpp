#include "draw/plane/drawing.hpp"

#include <algorithm>
#include <optional>
#include <span>

#include "draw/plane/outer_face.hpp"
#include "draw/plane/relax.hpp"
#include "draw/plane/spread.hpp"
#include "draw/svg/canvas.hpp"

namespace consec::draw {
namespace {

// The work for each component. It is counted in steps, not in time, so that the picture is always the same.
struct Effort {
  std::size_t pivots;
  std::size_t sweeps;
  std::size_t outer_faces;

  explicit Effort(std::size_t vertex_count)
      : pivots(std::clamp<std::size_t>(60'000 / vertex_count, 16, 200)),
        sweeps(std::clamp<std::size_t>(1'500'000 / vertex_count, 60, 300 + 2 * vertex_count)),
        outer_faces(std::clamp<std::size_t>(300 / vertex_count, 1, 4)) {}
};

struct Piece {
  std::span<const Vertex> vertices;
  std::vector<Point> points;
  Bounds bounds;
  double clearance = Bounds::far;
};

// One component as a map of its own. `place` gives the new numbers; `copies` gets those of its darts.
PlaneMap extract(const PlaneMap& whole, std::span<const Vertex> vertices, const std::vector<Vertex>& place,
                 std::vector<Dart>& copies) {
  PlaneMap part(vertices.size());
  for (const Vertex vertex : vertices) {
    whole.around(vertex, [&](Dart dart) {
      if (place[vertex] < place[whole.head(dart)]) {
        copies[dart] = part.add_loose_edge(place[vertex], place[whole.head(dart)]);
        copies[dart ^ 1] = copies[dart] ^ 1;
      }
      part.attach(copies[dart], part.first(place[vertex]));
    });
  }
  return part;
}

// Turns the long axis level or, if the drawing is round, its first edge.
void lay_flat(Mesh& mesh) {
  const double count = mesh.vertex_count();
  Point centre;
  for (Vertex v = 0; v < mesh.vertex_count(); ++v) centre = centre + 1 / count * mesh.at(v);
  Point doubled;  // the sum of the squares, as complex numbers
  double spread = 0;
  for (Vertex v = 0; v < mesh.vertex_count(); ++v) {
    const Point p = mesh.at(v) - centre;
    doubled = doubled + Point{p.x * p.x - p.y * p.y, 2 * p.x * p.y};
    spread += dot(p, p);
  }
  Point axis = doubled.x > 0 ? Point{length(doubled) + doubled.x, doubled.y}
                             : Point{doubled.y, length(doubled) - doubled.x};
  if (length(doubled) < 0.02 * spread) axis = mesh.at(mesh.map().head(0)) - mesh.at(mesh.map().tail(0));
  axis = 1 / length(axis) * axis;
  std::vector<Point> turned(mesh.map().vertex_count());
  for (Vertex v = 0; v < turned.size(); ++v) turned[v] = {dot(axis, mesh.at(v)), cross(axis, mesh.at(v))};
  mesh.try_move_all(turned);
}

// Coordinates with few decimals make a smaller file.
void round_off(Mesh& mesh, double unit) {
  double grain = 1;
  while (grain * 1000 < unit) grain *= 10;
  for (Vertex v = 0; v < mesh.vertex_count(); ++v) {
    mesh.try_move(v, grain * Point{std::round(mesh.at(v).x / grain), std::round(mesh.at(v).y / grain)});
  }
}

// `chosen` is a dart of the outer face, or no_dart to leave that open.
Mesh best_mesh(const PlaneMap& graph, Dart chosen, const Effort& effort) {
  const Distances distances(graph, effort.pivots);
  const double radius =
      std::max(distances.diameter(), std::sqrt(static_cast<double>(graph.vertex_count()))) / 2;
  const double unit = std::min(Drawing::usual_edge * fineness, Mesh::most_radius / radius);
  std::optional<Mesh> best;
  double least_strain = 0;
  const bool is_open = chosen == detail::no_dart;
  for (const Dart outer : is_open ? longest_faces(graph, effort.outer_faces) : std::vector{chosen}) {
    PlaneMap map = graph;
    if (is_open) turn_outwards(map, outer);
    Mesh mesh(std::move(map), outer, radius * unit);
    // A large mesh is smooth already, and the few sweeps that it could have would only crumple it.
    const bool is_large_mesh = graph.vertex_count() > 3000 && graph.dart_count() > 2.8 * graph.vertex_count();
    const double strain =
        relax(mesh, distances, unit, is_large_mesh && mesh.began_barycentric() ? 0 : effort.sweeps);
    if (best && strain > 0.98 * least_strain) continue;
    best = std::move(mesh);
    least_strain = strain;
  }
  lay_flat(best.value());
  round_off(*best, unit);
  return std::move(*best);
}

// Empty unless the graph is a triangulation, and too large for the springs to untangle.
std::optional<Spread> as_triangulation(const PlaneMap& graph, Dart outer) {
  const std::size_t count = graph.vertex_count();
  if (count < 20 || graph.dart_count() != 6 * count - 12) return std::nullopt;
  const double side = 2 * Drawing::usual_edge * fineness * std::sqrt(static_cast<double>(count));
  return spread_triangulation(graph, outer, side);
}

Piece draw_piece(const PlaneMap& graph, Dart outer, const Effort& effort) {
  Piece piece;
  if (graph.vertex_count() < 3) {
    piece.points = {{0, 0}, {Drawing::usual_edge, 0}};
    piece.points.resize(graph.vertex_count());
  } else if (const std::optional<Spread> spread = as_triangulation(graph, outer)) {
    for (const Point p : spread->points) piece.points.push_back(1 / fineness * Point{p.x, -p.y});
    piece.clearance = spread->clearance / fineness;
  } else {
    const Mesh mesh = best_mesh(graph, outer, effort);
    for (Vertex v = 0; v < mesh.vertex_count(); ++v)
      piece.points.push_back(1 / fineness * Point{mesh.at(v).x, -mesh.at(v).y});
    piece.clearance = clearance(mesh) / fineness;
  }
  for (const Point p : piece.points) piece.bounds.add(p, Drawing::usual_edge / 2);
  return piece;
}

// On shelves, the tallest first. Shifts are whole pixels.
void pack(std::vector<Piece>& pieces, std::vector<Point>& points) {
  const auto height = [](const Piece& piece) { return std::round(piece.bounds.height()); };
  std::stable_sort(pieces.begin(), pieces.end(),
                   [&](const Piece& a, const Piece& b) { return height(a) > height(b); });
  double area = 0;
  double shelf_width = 8 * Drawing::usual_edge;
  for (const Piece& piece : pieces) {
    area += piece.bounds.width() * piece.bounds.height();
    shelf_width = std::max({shelf_width, piece.bounds.width(), 1.4 * std::sqrt(area)});
  }
  Point corner;
  double next_shelf = 0;
  for (const Piece& piece : pieces) {
    if (corner.x + piece.bounds.width() > shelf_width) corner = {0, next_shelf};
    const Point shift{std::round(corner.x - piece.bounds.low.x), std::round(corner.y - piece.bounds.low.y)};
    for (std::size_t i = 0; i < piece.points.size(); ++i) points[piece.vertices[i]] = piece.points[i] + shift;
    next_shelf = std::max(next_shelf, corner.y + piece.bounds.height());
    corner.x += piece.bounds.width();
  }
}

}  // namespace

Drawing::Drawing(const Graph& graph, const Embedding& embedding, std::optional<std::size_t> outer_face)
    : points(graph.vertex_count()) {
  const PlaneMap whole(graph, embedding);
  const Dart outer =
      outer_face ? detail::dart_of_face(whole, graph, embedding, *outer_face) : detail::no_dart;
  for (Dart dart = 0; dart < whole.dart_count(); dart += 2)
    edges.push_back({whole.tail(dart), whole.head(dart)});
  const detail::Components components(whole);
  component_count = components.size();
  std::vector<Vertex> place(points.size());
  std::vector<Dart> copies(whole.dart_count());
  std::vector<Piece> pieces;
  for (std::size_t i = 0; i < component_count; ++i) {
    const std::span vertices(components.vertices.data() + components.offsets[i],
                             components.offsets[i + 1] - components.offsets[i]);
    for (Vertex v = 0; v < vertices.size(); ++v) place[vertices[v]] = v;
    const PlaneMap part = extract(whole, vertices, place, copies);
    const bool has_outer =
        outer != detail::no_dart && std::count(vertices.begin(), vertices.end(), whole.tail(outer)) > 0;
    pieces.push_back(draw_piece(part, has_outer ? copies[outer] : detail::no_dart, Effort(points.size())));
    pieces.back().vertices = vertices;
    clearance = std::min(clearance, pieces.back().clearance);
  }
  pack(pieces, points);
}

}  // namespace consec::draw
