// IncrementalPlanarity as a value, its errors, and graphs too large to retest.

#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "consec/incremental.hpp"
#include "consec/planarity.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

IncrementalPlanarity grown_from(const Graph& graph) {
  IncrementalPlanarity grown(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) grown.add_edge(u, v);
  return grown;
}

TEST(IncrementalPlanarity, StartsEmpty) {
  IncrementalPlanarity empty;
  EXPECT_EQ(empty.vertex_count(), 0);
  EXPECT_EQ(empty.edge_count(), 0);
  EXPECT_TRUE(verify(empty.graph(), empty.embedding()));
  EXPECT_EQ(empty.count_embeddings(), 1);
  EXPECT_THROW(empty.add_edge(0, 0), std::out_of_range);
  EXPECT_EQ(empty.add_vertex(), 0);
  EXPECT_TRUE(empty.add_edge(0, 0));
  EXPECT_EQ(empty.rotation_tree(0).leaf_count(), 0);
  EXPECT_EQ(empty.add_vertex(), 1);
  EXPECT_TRUE(empty.add_edge(0, 1));
  EXPECT_EQ(empty.rotation_tree(0).leaf_count(), 1);
  EXPECT_TRUE(verify(empty.graph(), empty.embedding()));
}

TEST(IncrementalPlanarity, RefusesTheLastEdgeOfK5) {
  IncrementalPlanarity grown = grown_from(complete(5).graph());
  EXPECT_EQ(grown.edge_count(), 9);
  EXPECT_FALSE(grown.can_add_edge(3, 4));
  EXPECT_FALSE(grown.add_edge(4, 3));
  EXPECT_EQ(grown.edge_count(), 9);
  EXPECT_TRUE(grown.add_edge(3, 3));
  EXPECT_TRUE(grown.add_edge(1, 0));
  EXPECT_EQ(grown.edges().back(), (Edge{1, 0}));
  EXPECT_EQ(grown.count_embeddings(), 4);
}

TEST(IncrementalPlanarity, ChecksItsArguments) {
  IncrementalPlanarity grown(3);
  EXPECT_THROW(grown.add_edge(0, 3), std::out_of_range);
  EXPECT_THROW((void)grown.can_add_edge(3, 0), std::out_of_range);
  EXPECT_THROW((void)grown.rotation_tree(3), std::out_of_range);
  EXPECT_THROW(IncrementalPlanarity(100'000'001), std::length_error);
  EXPECT_EQ(grown.edge_count(), 0);
}

TEST(IncrementalPlanarity, CopiesGoTheirOwnWays) {
  IncrementalPlanarity first = grown_from(Graph(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}, {0, 3}}));
  IncrementalPlanarity second;
  second = first;
  EXPECT_TRUE(first.add_edge(1, 4));
  EXPECT_TRUE(second.add_edge(2, 5));
  EXPECT_FALSE(first.add_edge(2, 5));
  EXPECT_FALSE(second.add_edge(1, 4));

  const IncrementalPlanarity third = std::move(first);
  EXPECT_EQ(third.edge_count(), 8);
  EXPECT_EQ(first.vertex_count(), 0);  // NOLINT(bugprone-use-after-move): it is promised to be empty
}

TEST(IncrementalPlanarity, TheEdgesOfATemporaryStayValid) {
  const Graph graph = cycle(9).graph();
  const auto edges = grown_from(graph).edges();
  EXPECT_TRUE(std::ranges::equal(edges, graph.edges()));
}

// Any recursion over these would overflow the stack.
TEST(IncrementalPlanarity, TakesAllOfALargePlanarGraph) {
  constexpr auto size = static_cast<Vertex>(scaled(100'000, 10'000));
  Random random(2);
  for (const Draft& draft : {cycle(size), cone(path(size)), cone(cycle(size)), complete_bipartite(2, size),
                             grid(2, size / 2), grid(size / 200, 200)}) {
    for (const Graph& graph : {draft.graph(), draft.relabeled(random)}) {
      const IncrementalPlanarity grown = grown_from(graph);
      ASSERT_EQ(grown.edge_count(), graph.edge_count());
      EXPECT_TRUE(verify(graph, grown.embedding()));
    }
  }
  EXPECT_EQ(rotation_tree(cone(path(size)).graph(), size).leaf_count(), size);
}

}  // namespace
}  // namespace consec::test
