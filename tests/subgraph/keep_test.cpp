#include <cmath>

#include "subgraph/retesting.hpp"

namespace consec::test {
namespace {

TEST(KeepPlanar, AgreesWithRetesting) {
  Random random(1);
  for (unsigned round = 0; round < 2000 / slowdown; ++round) {
    const auto size = static_cast<Vertex>(1 + random.below(40));
    const Graph graph = random_multigraph(size, random.below(5 * size), random).graph();
    std::vector<double> weights(round % 3 == 0 ? 0 : graph.edge_count());
    for (double& weight : weights) weight = static_cast<double>(random.below(round % 3 == 1 ? 4 : 1000)) - 2;
    const PlanarSubgraph answer = keep_planar(graph, weights);
    ASSERT_EQ(answer.kept, keep_by_retesting(graph, weights)) << describe(graph);
    EXPECT_EQ(answer.ok(), is_planar(graph));
    const SubgraphVerdict verdict = verify_greedy(graph, answer, weights);
    ASSERT_EQ(verdict.flaw, "");
    EXPECT_EQ(verdict.checked_count, answer.dropped.size());
    ASSERT_EQ(verify(graph, answer).flaw, "");
  }
}

TEST(KeepPlanar, TakesTheEmptyGraph) {
  const PlanarSubgraph answer = keep_planar(Graph());
  EXPECT_TRUE(answer.ok());
  EXPECT_EQ(verify_greedy(Graph(), answer).flaw, "");
}

TEST(KeepPlanar, DropsTheLightestEdgeOfK5) {
  const std::vector<double> weights{INFINITY, 1, 1, -INFINITY, 0, -0.0, 1, 1, 1, 1};
  EXPECT_EQ(keep_planar(complete(5).graph(), weights).dropped, std::vector<EdgeId>{3});
  EXPECT_EQ(keep_planar(complete(5).graph()).dropped, std::vector<EdgeId>{9});
}

TEST(KeepPlanar, RefusesBadWeights) {
  const Graph graph = cycle(3).graph();
  EXPECT_THROW((void)keep_planar(graph, std::vector{1.0, 2.0}), std::invalid_argument);
  EXPECT_THROW((void)keep_planar(graph, std::vector<double>{1, NAN, 2}), std::invalid_argument);
}

TEST(KeepPlanar, CanBeInterrupted) {
  const WorkOptions work{.progress = [](const WorkProgress&) { throw Interrupt(); }};
  EXPECT_THROW((void)keep_planar(complete(9).graph(), {}, work), Interrupt);
}

TEST(VerifySubgraph, RefusesDamagedLists) {
  const Graph graph = complete(6).graph();
  const auto damaged = [&](const auto& damage) {
    PlanarSubgraph answer = keep_planar(graph);
    damage(answer);
    EXPECT_EQ(verify_greedy(graph, answer).flaw, verify(graph, answer).flaw);
    return verify(graph, answer);
  };
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.dropped.pop_back(); }), "neither kept nor dropped"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.dropped.push_back(0); }), "listed twice"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.dropped.push_back(15); }), "has no edge 15"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { std::swap(a.dropped[0], a.dropped[1]); }), "do not rise"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.edges.pop_back(); }), "differ in number"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.edges[0].v = 99; }), "other ends"));
  EXPECT_FALSE(damaged([](auto& a) { a.embedding = Embedding(); }));
}

TEST(VerifySubgraph, FindsADroppedEdgeThatFits) {
  const Graph graph = complete(5).graph();
  EXPECT_TRUE(
      has_flaw(verify(graph, subgraph_with(graph, {0, 1, 2, 3, 4, 5, 6, 7})), "vertices 2 and 4 is dropped"));
  // Maximal, but not what the greedy pass keeps.
  const PlanarSubgraph other = subgraph_with(graph, {1, 2, 3, 4, 5, 6, 7, 8, 9});
  EXPECT_EQ(verify(graph, other).flaw, "");
  EXPECT_TRUE(has_flaw(verify_greedy(graph, other), "fits when its turn comes"));
  std::vector<double> weights(10, 1);
  weights[0] = 0;
  EXPECT_EQ(verify_greedy(graph, other, weights).flaw, "");
  weights[5] = 2;
  EXPECT_TRUE(has_flaw(verify_greedy(graph, other, weights), "out of its turn"));
  EXPECT_TRUE(has_flaw(verify_greedy(graph, other, std::vector{1.0}), "one number for each edge"));
}

TEST(VerifySubgraph, FindsDroppedLoopsAndRepeatsWithoutATest) {
  for (const Edge extra : {Edge{1, 1}, Edge{1, 0}}) {
    Draft draft = complete(4);
    draft.edges.push_back(extra);
    EXPECT_TRUE(
        has_flaw(verify(draft.graph(), subgraph_with(draft.graph(), {0, 1, 2, 3, 4, 5}), 0), "but fits"));
  }
}

TEST(VerifySubgraph, SaysWhenItChecksASample) {
  const Graph graph = complete_bipartite(10, 10).graph();
  const PlanarSubgraph answer = keep_planar(graph);
  ASSERT_EQ(answer.dropped.size(), 64U);
  const double one_test = 20 + 36 + 1;
  for (const std::size_t tests : {0U, 1U, 10U, 63U, 64U}) {
    const SubgraphVerdict verdict = verify(graph, answer, static_cast<double>(tests) * one_test);
    EXPECT_TRUE(verdict.ok());
    EXPECT_EQ(verdict.dropped_count, 64U);
    EXPECT_EQ(verdict.checked_count, tests);
    EXPECT_EQ(verdict.is_sample(), tests < 64);
  }
  // A sample of one is really tested: into a tree any edge fits.
  EXPECT_FALSE(verify(graph, subgraph_with(graph, {0, 1, 2}), one_test));
  // A triangulation needs no test.
  EXPECT_FALSE(verify(complete(30).graph(), keep_planar(complete(30).graph()), 0).is_sample());
}

}  // namespace
}  // namespace consec::test
