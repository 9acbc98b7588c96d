#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "consec/interval.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

using Intervals = std::vector<Interval>;

TEST(VerifyIntervals, NamesTheDamage) {
  const Graph graph(4, {{0, 1}, {1, 2}, {2, 1}, {1, 1}, {3, 3}});
  const auto verdict = [&](const Intervals& intervals) { return verify(graph, intervals); };
  EXPECT_EQ(verdict({{0, 0}, {0, 1}, {1, 1}, {2, 2}}).flaw, "");
  EXPECT_EQ(verdict({{5, INT64_MAX}, {-3, 5}, {-9, 4}, {INT64_MIN, -10}}).flaw, "");
  EXPECT_TRUE(has_flaw(verdict({{0, 0}, {0, 1}, {1, 1}}), "3 intervals for 4 vertices"));
  EXPECT_TRUE(has_flaw(verdict({{0, 0}, {0, 1}, {1, 1}, {3, 2}}), "vertex 3 ends before it starts"));
  EXPECT_TRUE(has_flaw(verdict({{0, 0}, {0, 1}, {2, 2}, {3, 3}}), "vertices 1 and 2 are adjacent"));
  // The repeat and the loops must not be taken for the missing edge.
  EXPECT_TRUE(has_flaw(verdict({{0, 1}, {0, 1}, {1, 1}, {2, 2}}), "vertices 0 and 2 are not adjacent"));
  EXPECT_TRUE(has_flaw(verdict({{0, 0}, {0, 1}, {1, 2}, {2, 2}}), "vertices 2 and 3 are not adjacent"));
}

TEST(VerifyIntervals, AcceptsTheIntersectionGraphAndNoOther) {
  const std::vector<Edge> pairs = complete(4).edges;
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    Intervals intervals(4);
    for (auto& [left, right] : intervals) {
      left = static_cast<int>(random.below(5));
      right = left + static_cast<int>(random.below(3));
    }
    for (unsigned subset = 0; subset < 1U << pairs.size(); ++subset) {
      Draft draft{4};
      bool is_right = true;
      for (std::size_t i = 0; i < pairs.size(); ++i) {
        const Interval a = intervals[pairs[i].u];
        const Interval b = intervals[pairs[i].v];
        const bool is_edge = (subset >> i & 1) != 0;
        if (is_edge) draft.edges.push_back(pairs[i]);
        is_right = is_right && is_edge == (std::max(a.left, b.left) <= std::min(a.right, b.right));
      }
      ASSERT_EQ(verify(draft.graph(), intervals).ok(), is_right) << describe(draft.graph());
    }
  }
}

TEST(VerifyChordlessCycle, NamesTheDamage) {
  Draft draft = cycle(6);
  draft.edges.insert(draft.edges.end(), {{0, 2}, {3, 3}, {4, 3}, {0, 5}});
  const auto verdict = [&](std::vector<Vertex> vertices) {
    return verify(draft.graph(), ChordlessCycle{std::move(vertices)});
  };
  EXPECT_EQ(verdict({0, 2, 3, 4, 5}).flaw, "");
  EXPECT_EQ(verdict({3, 2, 0, 5, 4}).flaw, "");
  EXPECT_TRUE(has_flaw(verdict({}), "fewer than four"));
  EXPECT_TRUE(has_flaw(verdict({0, 1, 2}), "fewer than four"));
  EXPECT_TRUE(has_flaw(verdict({0, 1, 2, 3, 4, 5}), "chord between vertices 0 and 2"));
  EXPECT_TRUE(has_flaw(verdict({2, 3, 4, 5, 0, 1}), "chord between vertices 0 and 2"));
  EXPECT_TRUE(has_flaw(verdict({0, 2, 3, 4}), "vertices 4 and 0 are not adjacent"));
  EXPECT_TRUE(has_flaw(verdict({0, 2, 4, 5}), "vertices 2 and 4 are not adjacent"));
  EXPECT_TRUE(has_flaw(verdict({3, 4, 3, 4}), "vertex 3 is listed twice"));
  EXPECT_TRUE(has_flaw(verdict({0, 2, 3, 6}), "no vertex 6"));
}

TEST(VerifyAsteroidalTriple, NamesTheDamage) {
  const Graph hexagon = cycle(6).graph();
  const AsteroidalTriple good{{0, 2, 4}, {{{0, 1, 2}, {2, 3, 4}, {4, 5, 0}}}};
  EXPECT_EQ(verify(hexagon, good).flaw, "");
  const auto with_path = [&](std::size_t index, std::vector<Vertex> path) {
    AsteroidalTriple bad = good;
    bad.paths.at(index) = std::move(path);
    return verify(hexagon, bad);
  };
  EXPECT_TRUE(has_flaw(with_path(0, {}), "does not lead from vertex 0 to vertex 2"));
  EXPECT_TRUE(has_flaw(with_path(1, {3, 4}), "does not lead from vertex 2 to vertex 4"));
  EXPECT_TRUE(has_flaw(with_path(2, {4, 5}), "does not lead from vertex 4 to vertex 0"));
  EXPECT_TRUE(has_flaw(with_path(1, {2, 4}), "are not adjacent"));
  EXPECT_TRUE(has_flaw(with_path(2, {4, 9, 0}), "no vertex 9"));
  EXPECT_TRUE(has_flaw(with_path(0, {0, 5, 4, 3, 2}), "vertex 5, a neighbour of vertex 4"));
  for (const Edge chord : {Edge{1, 4}, {3, 0}, {5, 2}, {0, 2}}) {
    Draft draft = cycle(6);
    draft.edges.push_back(chord);
    EXPECT_TRUE(has_flaw(verify(draft.graph(), good), "a neighbour of"));
  }
  EXPECT_TRUE(has_flaw(verify(Graph(1, {}), AsteroidalTriple{{0, 0, 0}, {{{0}, {0}, {0}}}}), "the third"));
}

TEST(VerifyIntervalAnswer, WantsOneCertificateForThisGraph) {
  const Graph square = cycle(4).graph();
  const Graph line = path(4).graph();
  const IntervalAnswer yes = check_interval(line);
  const IntervalAnswer no = check_interval(square);
  EXPECT_TRUE(has_flaw(verify(square, yes), "do not meet"));
  EXPECT_TRUE(has_flaw(verify(line, no), "not adjacent"));
  EXPECT_TRUE(has_flaw(verify(line, IntervalAnswer{{}, {}, AsteroidalTriple{}}), "does not lead"));
  EXPECT_TRUE(has_flaw(verify(line, IntervalAnswer{}), "exactly one"));
  EXPECT_TRUE(has_flaw(verify(line, IntervalAnswer{yes.intervals, no.cycle, {}}), "exactly one"));
}

}  // namespace
}  // namespace consec::test
