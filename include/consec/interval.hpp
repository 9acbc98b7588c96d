#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "consec/chordal.hpp"
#include "consec/graph.hpp"
#include "consec/verdict.hpp"

namespace consec {

/// The integers from `left` to `right`, both included.
struct Interval {
  std::int64_t left = 0;
  std::int64_t right = 0;

  friend bool operator==(const Interval&, const Interval&) = default;
};

/// Three vertices of which any two are joined by a path that avoids the third and its neighbours.
struct AsteroidalTriple {
  std::array<Vertex, 3> vertices{};
  /// paths[i] goes from vertices[i] to vertices[(i + 1) % 3], both included.
  std::array<std::vector<Vertex>, 3> paths;
};

/// Holds exactly one of the three certificates.
struct IntervalAnswer {
  /// One for each vertex. The points 0, 1, 2, ... are the maximal cliques of the graph.
  std::optional<std::vector<Interval>> intervals;
  std::optional<ChordlessCycle> cycle;
  /// Given only if the graph has no chordless cycle.
  std::optional<AsteroidalTriple> triple;

  [[nodiscard]] bool ok() const { return intervals.has_value(); }
};

/// Whether the vertices can be given intervals that meet exactly where the vertices are adjacent. Loops and
/// repeated edges are ignored, here and below. O((vertices + edges) α).
[[nodiscard]] bool is_interval(const Graph& graph);

/// As is_interval, with the intervals or an obstruction. An asteroidal triple may cost a factor of
/// log(vertices) more.
[[nodiscard]] IntervalAnswer check_interval(const Graph& graph);

/// The same two calls with scratch memory that is kept between them: for many graphs. One for each thread.
class IntervalTester {
 public:
  IntervalTester() noexcept;
  IntervalTester(IntervalTester&& other) noexcept;
  IntervalTester& operator=(IntervalTester&& other) noexcept;
  ~IntervalTester();

  [[nodiscard]] bool is_interval(const Graph& graph);
  [[nodiscard]] IntervalAnswer check_interval(const Graph& graph);

 private:
  struct Scratch;
  Scratch& scratch();

  std::unique_ptr<Scratch> scratch_;
};

/// Whether there is an interval for each vertex, and two meet exactly if their vertices are adjacent.
/// O(vertices log vertices + edges).
[[nodiscard]] Verdict verify(const Graph& graph, std::span<const Interval> intervals);

/// O(vertices + edges).
[[nodiscard]] Verdict verify(const Graph& graph, const AsteroidalTriple& triple);

/// Whether the answer has exactly one certificate, and it holds.
[[nodiscard]] Verdict verify(const Graph& graph, const IntervalAnswer& answer);

}  // namespace consec
