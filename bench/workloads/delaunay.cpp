// Lawson's method: each point splits the triangle that it falls into, and then edges are flipped until no
// circumcircle holds another point. The points come along a Hilbert curve, so each is found by a short walk
// from the last. All lie inside one huge triangle, whose corners are left out at the end.

#include "workloads/delaunay.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace consec::bench::graphs {
namespace {

constexpr std::uint32_t square_side = 1U << 30;

struct Site {
  double x;
  double y;
};

std::uint64_t hilbert_position(std::uint32_t x, std::uint32_t y) {
  std::uint64_t position = 0;
  for (std::uint32_t half = square_side / 2; half > 0; half /= 2) {
    const bool is_right = (x & half) != 0;
    const bool is_up = (y & half) != 0;
    position = 4 * position + (is_right ? 3 - int{is_up} : int{is_up});
    if (is_up) continue;
    x = std::exchange(y, is_right ? ~x : x) ^ (is_right ? UINT32_MAX : 0);
  }
  return position;
}

std::vector<Site> sites_along_a_curve(std::uint32_t count, Random& random) {
  std::vector<std::pair<std::uint64_t, std::array<std::uint32_t, 2>>> points(count);
  for (auto& [position, point] : points) {
    point = {random.below(square_side), random.below(square_side)};
    position = hilbert_position(point[0], point[1]);
  }
  std::sort(points.begin(), points.end());
  std::vector<Site> sites;
  sites.reserve(count + std::size_t{3});
  for (const auto& [position, point] : points) sites.push_back({1.0 * point[0], 1.0 * point[1]});
  return sites;
}

/// Triangle t has the sides 3t, 3t + 1 and 3t + 2, counterclockwise.
class Triangulation {
 public:
  explicit Triangulation(std::vector<Site> sites) : sites_(std::move(sites)), size_(sites_.size()) {
    constexpr double far = 100.0 * square_side;
    sites_.insert(sites_.end(), {{-far, -far}, {far, -far}, {0, far}});
    sides_ = {{size_, no_side}, {size_ + 1, no_side}, {size_ + 2, no_side}};
    for (Vertex site = 0; site < size_; ++site) insert(site);
  }

  [[nodiscard]] EdgeList edges() const {
    EdgeList list{size_, {}};
    for (std::uint32_t side = 0; side < sides_.size(); ++side) {
      const Vertex to = sides_[after(side)].from;
      if (sides_[side].from < to && to < size_) list.add(sides_[side].from, to);
    }
    std::sort(list.edges.begin(), list.edges.end(),
              [](Edge a, Edge b) { return std::pair(a.u, a.v) < std::pair(b.u, b.v); });
    return list;
  }

 private:
  static constexpr std::uint32_t no_side = UINT32_MAX;
  struct Side {
    Vertex from;
    std::uint32_t twin;  // the same edge in the neighbouring triangle
  };

  static std::uint32_t after(std::uint32_t side) { return side % 3 == 2 ? side - 2 : side + 1; }

  /// The ends of `side`, seen from `site`.
  [[nodiscard]] Site offset(std::uint32_t side, Vertex site) const {
    return {sites_[sides_[side].from].x - sites_[site].x, sites_[sides_[side].from].y - sites_[site].y};
  }
  [[nodiscard]] double area(std::uint32_t side, Vertex site) const {
    const Site a = offset(side, site);
    const Site b = offset(after(side), site);
    return a.x * b.y - a.y * b.x;
  }
  [[nodiscard]] bool circle_holds(std::uint32_t side, Vertex site) const {
    double determinant = 0;
    for (int i = 0; i < 3; ++i, side = after(side)) {
      const auto [x, y] = offset(side, site);
      determinant += (x * x + y * y) * area(after(side), site);
    }
    return determinant > 0;
  }

  /// Makes the triangles that join `site` to a chain of sides, whose last ends at `end`, in the places
  /// `firsts`. The first side of each is the one of the chain, and is put down for a check.
  template <std::size_t count>
  void fan(Vertex site, const std::array<Side, count>& chain, Vertex end,
           const std::array<std::uint32_t, count>& firsts) {
    for (std::size_t i = 0; i < count; ++i) {
      set(firsts[i], chain[i]);
      sides_[firsts[i] + 1] = {i + 1 < count ? chain[i + 1].from : end, firsts[(i + 1) % count] + 2};
      sides_[firsts[i] + 2] = {site, firsts[(i + count - 1) % count] + 1};
      unchecked_.push_back(firsts[i]);
    }
  }
  void set(std::uint32_t place, Side side) {
    sides_[place] = side;
    if (side.twin != no_side) sides_[side.twin].twin = place;
  }

  void insert(Vertex site) {
    auto side = static_cast<std::uint32_t>(sides_.size() - 1);
    for (int passed = 0; passed < 3; ++passed, side = after(side)) {
      if (area(side, site) >= 0) continue;
      side = sides_[side].twin;
      passed = 0;
    }
    const std::uint32_t first = side - side % 3;
    const auto fresh = static_cast<std::uint32_t>(sides_.size());
    sides_.resize(fresh + 6);
    fan<3>(site, {sides_[first], sides_[first + 1], sides_[first + 2]}, sides_[first].from,
           {first, fresh, fresh + 3});
    while (!unchecked_.empty()) {
      const std::uint32_t near = unchecked_.back();
      unchecked_.pop_back();
      if (sides_[near].twin != no_side && circle_holds(sides_[near].twin, site)) flip(site, near);
    }
  }

  void flip(Vertex site, std::uint32_t near) {
    const std::uint32_t twin = sides_[near].twin;
    const std::uint32_t other = twin - twin % 3;
    const Side inward = sides_[near + 1];
    const Side outward = sides_[near + 2];
    fan<2>(site, {sides_[after(twin)], sides_[after(after(twin))]}, inward.from, {near, other});
    set(near + 2, outward);
    set(other + 1, inward);
  }

  std::vector<Site> sites_;
  std::uint32_t size_;
  std::vector<Side> sides_;
  std::vector<std::uint32_t> unchecked_;
};

}  // namespace

EdgeList delaunay(std::uint32_t size, Random& random) {
  return Triangulation(sites_along_a_curve(size, random)).edges();
}

EdgeList thinned(EdgeList list, std::uint32_t percent, Random& random) {
  std::vector<Edge> all = std::exchange(list.edges, {});
  for (const Edge edge : all) {
    if (random.below(100) < percent) list.edges.push_back(edge);
  }
  return list;
}

}  // namespace consec::bench::graphs
