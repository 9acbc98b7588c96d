#include "consec/chordal.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <vector>

#include "support/all_graphs.hpp"

namespace consec::test {
namespace {

// The verdict for `graph`. Fails the test unless its certificate holds and is_chordal agrees.
bool certify(const Graph& graph) {
  static ChordalTester tester;
  const ChordalAnswer answer = tester.check_chordal(graph);
  EXPECT_EQ(verify(graph, answer).flaw, "") << describe(graph);
  EXPECT_EQ(tester.is_chordal(graph), answer.ok()) << describe(graph);
  return answer.ok();
}

TEST(Chordal, CountsOfAllSmallGraphs) {
  constexpr std::array known_counts{1, 2, 4, 10, 27, 94, 393, 2119, 14'524};
  for (Vertex size = 1; size <= scaled(9, 8); ++size) {
    EXPECT_EQ(count_among_all_graphs(size, size < 8 ? 3 : 0, certify), known_counts[size - 1]);
  }
  EXPECT_EQ(check_chordal(Graph()).order, std::vector<Vertex>());
  EXPECT_TRUE(is_chordal(Graph()));
}

// Each new vertex joins both ends of an edge. The sizes lie on both sides of the 32 that bit sets hold.
TEST(Chordal, RandomGraphsAndOneEdgeMore) {
  Random random(1);
  std::size_t refused = 0;
  for (unsigned round = 0; round < 600 && !HasFailure(); ++round) {
    Draft draft = path(2);
    while (draft.size < 2 + round % 70) {
      const Edge base = draft.edges[random.below(draft.edges.size())];
      draft.join(base.u, draft.size);
      draft.join(base.v, draft.add_vertex());
    }
    draft.add_loops_and_repeats(random.below(5), random);
    EXPECT_TRUE(certify(draft.relabeled(random)));
    draft.edges.push_back({draft.any_vertex(random), draft.any_vertex(random)});
    refused += !certify(draft.relabeled(random));
  }
  EXPECT_GT(refused, 100);
}

TEST(Chordal, AMillionVertices) {
  constexpr Vertex size = 1'000'000 / slowdown;
  EXPECT_TRUE(certify(cone(path(size)).graph()));
  EXPECT_FALSE(certify(cone(cycle(size)).graph()));
}

TEST(VerifyEliminationOrder, AgreesWithTheDefinitionOnEveryOrder) {
  count_among_all_graphs(5, 1, [](const Graph& graph) {
    const auto adjacent = [&](Vertex a, Vertex b) {
      return std::count(graph.neighbours(a).begin(), graph.neighbours(a).end(), b) > 0;
    };
    std::array<Vertex, 5> order{0, 1, 2, 3, 4};
    do {
      bool is_perfect = true;
      for (unsigned places = 0; places < 125; ++places) {
        const std::array at{places / 25, places / 5 % 5, places % 5};
        if (at[0] >= at[1] || at[1] >= at[2]) continue;
        const auto [a, b, c] = std::array{order[at[0]], order[at[1]], order[at[2]]};
        if (adjacent(a, b) && adjacent(a, c) && !adjacent(b, c)) is_perfect = false;
      }
      EXPECT_EQ(verify_elimination_order(graph, order).ok(), is_perfect) << describe(graph);
    } while (std::next_permutation(order.begin(), order.end()));
    return true;
  });
}

TEST(VerifyEliminationOrder, NamesTheFlaw) {
  const Graph graph = path(3).graph();
  const auto verdict = [&](std::vector<Vertex> order) {
    return verify(graph, ChordalAnswer{std::move(order), {}});
  };
  EXPECT_TRUE(has_flaw(verdict({1, 0, 2}), "vertices 0 and 2 are later neighbours of vertex 1"));
  EXPECT_TRUE(has_flaw(verdict({0, 1}), "lacks vertex 2"));
  EXPECT_TRUE(has_flaw(verdict({0, 1, 1}), "vertex 1 is listed twice"));
  EXPECT_TRUE(has_flaw(verdict({0, 1, 3}), "no vertex 3"));
  EXPECT_TRUE(has_flaw(verify(graph, ChordalAnswer{}), "exactly one"));
  EXPECT_TRUE(has_flaw(verify(graph, ChordalAnswer{{}, ChordlessCycle{{0, 1, 2}}}), "fewer than four"));
}

}  // namespace
}  // namespace consec::test
