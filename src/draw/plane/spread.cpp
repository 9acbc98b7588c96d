// Triangulations such as filtered graphs nest deeply, and springs would crush their inner parts. Here the
// outer face is pinned, and the other vertices start from Schnyder's drawing and descend an energy that grows
// without bound as a face gets thin or small: the inverse squares of its three heights, and the inverse of
// its area. Where names are to be shown, near vertices also repel each other.
#include "draw/plane/spread.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "draw/plane/outer_face.hpp"
#include "layout/schnyder.hpp"

namespace consec::draw {
namespace {

using detail::Dart;
using detail::PlaneMap;

// Relative to the heights.
constexpr double weight_of_area = 30;
constexpr double weight_of_nearness = 30;

class Spreader {
 public:
  /// Lengths are in a unit that makes the mean area of a face one half.
  Spreader(const PlaneMap& map, Dart outer)
      : map_(map),
        corners_{map.tail(outer), map.head(outer), map.head(map.after(outer))},
        side_(std::sqrt(2 * static_cast<double>(map.vertex_count()) / height_of_unit_triangle)),
        velocities_(map.vertex_count()),
        near_(map.vertex_count()) {
    const std::vector<GridPoint> grid = detail::schnyder_layout(map, outer);
    const auto on_grid = [&](Vertex v) { return Point{double(grid[v].x), double(grid[v].y)}; };
    const Point origin = on_grid(corners_[0]);
    const Point to_top = on_grid(corners_[1]) - origin;
    const Point to_right = on_grid(corners_[2]) - origin;
    for (Vertex v = 0; v < map.vertex_count(); ++v) {
      const double up = cross(to_right, on_grid(v) - origin) / cross(to_right, to_top);
      const double right = cross(on_grid(v) - origin, to_top) / cross(to_right, to_top);
      at_.push_back(side_ * Point{right + up / 2, up * height_of_unit_triangle});
    }
  }

  void descend(std::size_t sweeps, bool keeps_apart) {
    for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
      if (keeps_apart && sweep % 10 == 0) find_near_pairs();
      // Momentum spreads a change faster; the last sweeps let things settle.
      const double momentum = 10 * sweep < 9 * sweeps ? 0.95 : 0.5;
      for (Vertex v = 0; v < at_.size(); ++v) {
        if (std::find(corners_.begin(), corners_.end(), v) == corners_.end()) move(v, momentum);
      }
    }
  }

  [[nodiscard]] std::optional<Spread> rounded(double side) const {
    Spread spread{{}, side};
    for (const Point p : at_)
      spread.points.push_back({std::round(side / side_ * p.x), std::round(side / side_ * p.y)});
    std::size_t folded = 0;
    for (Dart dart = 0; dart < map_.dart_count(); ++dart) {
      const Point from = spread.points[map_.tail(dart)];
      const Point to = spread.points[map_.head(dart)];
      const Point beside = spread.points[map_.head(map_.after(dart))];
      const auto product = [](double a, double b) {
        return static_cast<std::int64_t>(a) * static_cast<std::int64_t>(b);
      };
      if (product(to.x - from.x, beside.y - from.y) <= product(to.y - from.y, beside.x - from.x)) ++folded;
      spread.clearance = std::min(spread.clearance, distance_to_segment(beside, from, to));
    }
    const std::size_t darts_outside = 3;
    return folded == darts_outside ? std::optional(std::move(spread)) : std::nullopt;
  }

 private:
  static constexpr double height_of_unit_triangle = 0.8660254037844386;

  /// Vertices nearer than this repel each other.
  static constexpr double reach = 1.4;

  void move(Vertex vertex, double momentum) {
    const Point step = momentum * velocities_[vertex] + newton_step(vertex);
    // No face may lose more than a third of its area at once.
    double share = 1;
    for_faces_at(vertex, [&](Point a, Point b) {
      const double loss = cross(a - b, step);
      if (3 * share * loss > cross(a, b)) share = cross(a, b) / (3 * loss);
    });
    velocities_[vertex] = share * step;
    at_[vertex] = at_[vertex] + velocities_[vertex];
  }

  void find_near_pairs() {
    for (Vertex u = 0; u < at_.size(); ++u) {
      near_[u].clear();
      for (Vertex v = 0; v < u; ++v) {
        if (dot(at_[u] - at_[v], at_[u] - at_[v]) > 1.5 * reach * reach) continue;
        near_[u].push_back(v);
        near_[v].push_back(u);
      }
    }
  }

  /// Visits the other two corners of each face, counterclockwise and as seen from `vertex`.
  void for_faces_at(Vertex vertex, const auto& visit) const {
    map_.around(vertex, [&](Dart dart) {
      visit(at_[map_.head(map_.turn(dart))] - at_[vertex], at_[map_.head(dart)] - at_[vertex]);
    });
  }

  /// By the part of the second derivative that is never negative.
  [[nodiscard]] Point newton_step(Vertex vertex) const {
    Point force;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for_faces_at(vertex, [&](Point a, Point b) {
      const double inverse = 1 / cross(a, b);  // of twice the area
      const double squared = inverse * inverse;
      const double sides = dot(a, a) + dot(b, b) + dot(a - b, a - b);
      const Point growth{a.y - b.y, b.x - a.x};  // of twice the area, as the vertex moves
      force = force + squared * ((2 * sides * inverse + weight_of_area) * growth + 2 * (a + b));
      const double stiffness = squared * inverse * (6 * sides * inverse + 2 * weight_of_area);
      xx += 4 * squared + stiffness * growth.x * growth.x;
      xy += stiffness * growth.x * growth.y;
      yy += 4 * squared + stiffness * growth.y * growth.y;
    });
    for (const Vertex other : near_[vertex]) {
      const Point apart = at_[vertex] - at_[other];
      const double nearness = 1 / dot(apart, apart);
      const double push =
          2 * weight_of_nearness * std::max(0.0, nearness * nearness - 1 / (reach * reach * reach * reach));
      force = force + push * apart;
      xx += 3 * push;
      yy += 3 * push;
    }
    return 1 / (xx * yy - xy * xy) * Point{yy * force.x - xy * force.y, xx * force.y - xy * force.x};
  }

  const PlaneMap& map_;
  std::array<Vertex, 3> corners_;  // clockwise from the lower left
  double side_;
  std::vector<Point> at_;
  std::vector<Point> velocities_;
  std::vector<std::vector<Vertex>> near_;
};

}  // namespace

std::optional<Spread> spread_triangulation(const PlaneMap& map, Dart outer, double side) {
  constexpr std::size_t most_kept_apart = 1000;
  const std::size_t count = map.vertex_count();
  Spreader spreader(map, outer != detail::no_dart ? outer : longest_faces(map, 1)[0]);
  spreader.descend(std::clamp<std::size_t>(3'000'000 / count, 100, 1500), count <= most_kept_apart);
  return spreader.rounded(side);
}

}  // namespace consec::draw
