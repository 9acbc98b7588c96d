#include "layout/schnyder.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>

namespace consec::detail {
namespace {

// The three trees of a Schnyder wood, named after the corners that are their roots.
enum Side : std::uint8_t { right, top, left };
using Triple = std::array<std::uint32_t, 3>;

// Finds the wood by taking the triangulation apart from the top (a canonical order, backwards). The contour
// is the outer path from the left to the right corner; a vertex without chords can be taken off it. Its
// neighbours on the contour then are its left and right parents, and it is the top parent of those uncovered.
class Wood {
 public:
  Wood(const PlaneMap& map, Dart outer)
      : roots{map.tail(map.before(outer)), map.head(outer), map.tail(outer)},
        parents(map.vertex_count()),
        map_(map),
        chords_(map.vertex_count(), off_contour),
        candidates_{roots[top]} {
    for (const Vertex root : roots) chords_[root] = 0;
    link(roots[left], roots[top]);
    link(roots[top], roots[right]);
    while (!candidates_.empty()) {
      const Vertex vertex = candidates_.back();
      candidates_.pop_back();
      if (chords_[vertex] == 0 && vertex != roots[left] && vertex != roots[right]) take_off(vertex);
    }
  }

  Triple roots;
  std::vector<Triple> parents;
  /// The inner vertices: each comes after its top parent and before its other two.
  std::vector<Vertex> order;

 private:
  static constexpr std::int32_t off_contour = -1;

  void link(Vertex a, Vertex b) {
    parents[a][right] = b;
    parents[b][left] = a;
  }

  void take_off(Vertex vertex) {
    if (vertex != roots[top]) order.push_back(vertex);
    chords_[vertex] = off_contour;
    const Vertex left_end = parents[vertex][left];
    const Vertex right_end = parents[vertex][right];
    Dart dart = map_.first(vertex);
    while (map_.head(dart) != right_end) dart = map_.turn(dart);
    if (map_.head(map_.turn(dart)) == left_end) {
      for (const Vertex end : {left_end, right_end}) {
        if (--chords_[end] == 0) candidates_.push_back(end);
      }
    }
    link(map_.head(map_.turn(dart)), right_end);
    for (dart = map_.turn(dart); map_.head(dart) != left_end; dart = map_.turn(dart)) {
      link(map_.head(map_.turn(dart)), map_.head(dart));
      uncover(map_.head(dart), vertex);
    }
  }

  void uncover(Vertex vertex, Vertex above) {
    parents[vertex][top] = above;
    chords_[vertex] = 0;
    map_.around(vertex, [&](Dart dart) {
      const Vertex other = map_.head(dart);
      if (chords_[other] == off_contour) return;
      if (other == parents[vertex][left] || other == parents[vertex][right]) return;
      ++chords_[other];
      ++chords_[vertex];
    });
    candidates_.push_back(vertex);
  }

  const PlaneMap& map_;
  std::vector<std::int32_t> chords_;
  std::vector<Vertex> candidates_;
};

template <class Visit>
void visit_tree(const Wood& wood, Side side, bool parents_first, Visit visit) {
  const auto with_parent = [&](Vertex vertex) { visit(vertex, wood.parents[vertex][side]); };
  if (parents_first == (side == top)) {
    std::for_each(wood.order.begin(), wood.order.end(), with_parent);
  } else {
    std::for_each(wood.order.rbegin(), wood.order.rend(), with_parent);
  }
}

// The paths from a vertex to the two other roots enclose its region opposite the root of `side`. This counts
// the vertices in it, less those on the second path: they are the subtrees of `side` that hang from the
// paths.
std::vector<std::int32_t> coordinates(const Wood& wood, Side side) {
  std::vector<std::int32_t> subtree(wood.parents.size(), 1);
  visit_tree(wood, side, false, [&](Vertex vertex, Vertex parent) { subtree[parent] += subtree[vertex]; });

  std::vector<std::int32_t> result(subtree.size());
  std::vector<std::int32_t> path_sum(subtree.size());
  for (const int uncounted : {0, 1}) {
    const auto path = static_cast<Side>((side + 1 + uncounted) % 3);
    path_sum[wood.roots[path]] = 1 - uncounted;
    visit_tree(wood, path, true, [&](Vertex vertex, Vertex parent) {
      path_sum[vertex] = path_sum[parent] + subtree[vertex] - uncounted;
      result[vertex] += path_sum[vertex] - uncounted * subtree[vertex];
    });
  }
  result[wood.roots[side]] = static_cast<std::int32_t>(result.size()) - 2;
  result[wood.roots[(side + 2) % 3]] = 1;
  return result;
}

}  // namespace

std::vector<GridPoint> schnyder_layout(const PlaneMap& map, Dart outer) {
  assert(map.dart_count() == 2 * (3 * map.vertex_count() - 6));
  const Wood wood(map, outer);
  const std::vector<std::int32_t> x = coordinates(wood, right);
  const std::vector<std::int32_t> y = coordinates(wood, top);
  std::vector<GridPoint> points(map.vertex_count());
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {x[i], y[i]};
  return points;
}

}  // namespace consec::detail
