// The asteroidal triple comes from the first vertex of the search with which the graph so far stops being an
// interval graph. Its earlier neighbours are a clique, so no shortest path passes it: it is a corner of every
// triple there. The other two corners are read off the intervals of the vertices before it.

#include "interval/obstruction.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

#include "chordal/cycle.hpp"
#include "interval/clique_order.hpp"

namespace consec::detail {
namespace {

// The most vertices, from the start of the search, that induce an interval graph. That is at least `good`,
// and in a long, thin graph little more, so the steps start small.
Rank longest_interval_prefix(const LexBfs& search, Rank good) {
  Rank bad = search.size();
  for (Rank step = 4; bad - good > 1; step *= 4) {
    step = std::min(step, (bad - good) / 2);
    const Rank size = good + step;
    (CliqueOrder(search, size).exists() ? good : bad) = size;
  }
  return good;
}

// The space between the points x and x + 1, and the intervals that span it.
struct Gap {
  std::int64_t last_left = -1;
  std::int64_t first_right = INT64_MAX;
  bool has_bypass = false;  // whether one of them is not a neighbour of the corner
};

// The lengths of the intervals add up to no more than the edges.
std::vector<Gap> gaps_of(const std::vector<Interval>& intervals, std::span<const Rank> neighbours) {
  std::vector<bool> is_neighbour(intervals.size());
  for (const Rank rank : neighbours) is_neighbour[rank] = true;
  std::vector<Gap> gaps(intervals.size());
  for (Rank rank = 0; rank < intervals.size(); ++rank) {
    const auto [left, right] = intervals[rank];
    for (Gap& gap : std::span(gaps.begin() + left, gaps.begin() + right)) {
      gap = {std::max(gap.last_left, left), std::min(gap.first_right, right),
             gap.has_bypass || !is_neighbour[rank]};
    }
  }
  return gaps;
}

// Points a and b such that an interval that ends at a, one that starts at b and the corner with these
// `neighbours` are asteroidal. They lie on either side of the part that all the neighbours share, and
// - every gap between them has a bypass;
// - every gap from the shared part to b has an interval that starts after a;
// - every gap from a to the shared part has an interval that ends before b.
// An a that is too far out for some b is so for every b further in, and vice versa: both only move inwards.
Interval far_points(const std::vector<Interval>& intervals, std::span<const Rank> neighbours) {
  Interval shared{0, INT64_MAX};
  for (const Rank rank : neighbours) {
    shared = {std::max(shared.left, intervals[rank].left), std::min(shared.right, intervals[rank].right)};
  }
  const std::vector<Gap> gaps = gaps_of(intervals, neighbours);
  // For each a, from the shared part outwards, the point that b must be above; then the same for each b.
  std::vector<std::int64_t> b_above{shared.right};
  for (std::int64_t x = shared.left - 1; x >= 0 && gaps[x].has_bypass; --x) {
    b_above.push_back(std::max(b_above.back(), gaps[x].first_right));
  }
  std::vector<std::int64_t> a_below{shared.left};
  for (std::int64_t x = shared.right; gaps[x].has_bypass; ++x) {
    a_below.push_back(std::min(a_below.back(), gaps[x].last_left));
  }
  while (!b_above.empty() && !a_below.empty()) {
    const std::int64_t a = shared.left + 1 - std::ssize(b_above);
    const std::int64_t b = shared.right - 1 + std::ssize(a_below);
    if (a < a_below.back() && b > b_above.back()) return {a, b};
    (a < a_below.back() ? b_above : a_below).pop_back();
  }
  throw std::logic_error("a chordal graph has neither intervals nor an asteroidal triple");
}

}  // namespace

AsteroidalTriple asteroidal_triple(const Graph& graph, const LexBfs& search, Rank misfit) {
  const Rank corner = longest_interval_prefix(search, misfit);
  const std::vector<Interval> intervals = CliqueOrder(search, corner).intervals();
  const Interval points = far_points(intervals, search.earlier(corner));
  AsteroidalTriple triple;
  auto& [ends, paths] = triple;
  ends[2] = search.vertex(corner);
  // Each point is a maximal clique, so some interval starts there and some interval ends there.
  for (Rank rank = 0; rank < corner; ++rank) {
    if (intervals[rank].right == points.left) ends[0] = search.vertex(rank);
    if (intervals[rank].left == points.right) ends[1] = search.vertex(rank);
  }
  for (std::size_t i = 0; i < 3; ++i) {
    paths[i] = path_around(graph, ends[(i + 2) % 3], ends[i], ends[(i + 1) % 3]);
  }
  return triple;
}

}  // namespace consec::detail
