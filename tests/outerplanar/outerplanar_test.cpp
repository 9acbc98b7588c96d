#include "consec/outerplanar.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "support/all_graphs.hpp"

namespace consec::test {
namespace {

// The verdict for `graph`. Fails the test unless its certificate holds and is_outerplanar agrees.
bool certify(const Graph& graph) {
  static OuterplanarityTester tester;
  const OuterplanarityAnswer answer = tester.check_outerplanarity(graph);
  EXPECT_EQ(verify(graph, answer).flaw, "") << describe(graph);
  EXPECT_EQ(tester.is_outerplanar(graph), answer.ok()) << describe(graph);
  EXPECT_TRUE(!answer.order || answer.order->front() == 0);
  return answer.ok();
}

TEST(Outerplanar, CountsOfAllSmallGraphs) {
  constexpr std::array known_counts{1, 2, 4, 10, 25, 80, 277, 1150, 5291};
  for (Vertex size = 1; size <= scaled(9, 8); ++size) {
    EXPECT_EQ(count_among_all_graphs(size, size < 8 ? 3 : 0, certify), known_counts[size - 1]);
  }
  EXPECT_EQ(check_outerplanarity(Graph()).order, std::vector<Vertex>());
  EXPECT_TRUE(is_outerplanar(Graph()));
}

// A triangulated polygon without some of its edges.
Draft random_outerplanar_graph(Vertex size, Random& random) {
  Draft draft{size};
  std::vector<Edge> sides{{0, size - 1}};
  while (!sides.empty()) {
    const auto [u, v] = sides.back();
    sides.pop_back();
    if (!random.one_in(6)) draft.join(u, v);
    if (v - u < 2) continue;
    const auto tip = static_cast<Vertex>(u + 1 + random.below(v - u - 1));
    sides.insert(sides.end(), {{u, tip}, {tip, v}});
  }
  return draft;
}

TEST(Outerplanar, RandomGraphsAndOneEdgeMore) {
  Random random(1);
  std::size_t refused = 0;
  for (Vertex round = 0; round < 1000 && !HasFailure(); ++round) {
    Draft draft = random_outerplanar_graph(1 + round % (round % 10 == 0 ? 997 : 37), random);
    draft.add_loops_and_repeats(random.below(8), random);
    EXPECT_TRUE(certify(draft.relabeled(random)));
    draft.edges.push_back({draft.any_vertex(random), draft.any_vertex(random)});
    refused += !certify(draft.relabeled(random));
  }
  EXPECT_GT(refused, 100);
}

TEST(Outerplanar, AMillionVertices) {
  constexpr Vertex size = 1'000'000 / slowdown;
  EXPECT_TRUE(certify(cone(path(size)).graph()));
  EXPECT_FALSE(certify(subdivided(complete_bipartite(2, 3), size / 6).graph()));
}

TEST(VerifyOuterplanarOrder, AgreesWithTheDefinitionOnEveryOrder) {
  count_among_all_graphs(5, 1, [](const Graph& graph) {
    std::array<Vertex, 5> order{0, 1, 2, 3, 4};
    const auto span_of = [&](Edge edge) -> std::pair<const Vertex*, const Vertex*> {
      return std::minmax({&*std::find(order.cbegin(), order.cend(), edge.u),
                          &*std::find(order.cbegin(), order.cend(), edge.v)});
    };
    do {
      bool cross = false;
      for (const Edge one : graph.edges()) {
        for (const Edge other : graph.edges()) {
          const auto [a, b] = span_of(one);
          const auto [c, d] = span_of(other);
          if (a < c && c < b && b < d) cross = true;
        }
      }
      EXPECT_EQ(verify_outerplanar_order(graph, order).ok(), !cross) << describe(graph);
    } while (std::next_permutation(order.begin(), order.end()));
    return true;
  });
}

TEST(VerifyOuterplanarOrder, NamesTheFlaw) {
  const Graph graph = cycle(4).graph();
  const auto verdict = [&](std::vector<Vertex> order) {
    return verify(graph, OuterplanarityAnswer{std::move(order), {}});
  };
  EXPECT_TRUE(has_flaw(verdict({0, 2, 1, 3}), "vertices 0 and 1 crosses that between vertices 2 and 3"));
  EXPECT_TRUE(has_flaw(verdict({0, 1, 2}), "lacks vertex 3"));
  EXPECT_TRUE(has_flaw(verify(graph, OuterplanarityAnswer{}), "exactly one"));
}

TEST(VerifyOuterplanarObstruction, NamesTheFlaw) {
  // K(2,3) in the edges 0 to 5, and edges for detours.
  const Graph graph(6,
                    {{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}, {0, 1}, {2, 3}, {0, 5}, {5, 2}, {5, 3}});
  OuterplanarObstruction sound{OuterplanarObstructionType::k23, {0, 1, 2, 3, 4}, {}};
  for (EdgeId id = 0; id < 6; ++id) sound.paths.push_back({graph.edges()[id].u, graph.edges()[id].v, {id}});
  sound.paths[0].edges = {8, 9};
  ASSERT_TRUE(verify(graph, sound));
  EXPECT_EQ(sound.edges(), (std::vector<EdgeId>{8, 9, 1, 2, 3, 4, 5}));

  const auto with_path = [&](const OuterplanarObstruction::Path& path) {
    OuterplanarObstruction damaged = sound;
    damaged.paths[1] = path;
    return verify(graph, damaged);
  };
  EXPECT_TRUE(has_flaw(with_path({0, 3, {8, 10}}), "meet in vertex 5"));
  EXPECT_TRUE(has_flaw(with_path({0, 3, {0, 7}}), "meet in vertex 2"));
  EXPECT_TRUE(has_flaw(with_path({0, 3, {4}}), "breaks off"));
  EXPECT_TRUE(has_flaw(with_path({0, 3, {}}), "ends at vertex 0"));
  EXPECT_TRUE(has_flaw(with_path({0, 3, {11}}), "no edge 11"));
  EXPECT_TRUE(has_flaw(with_path({0, 1, {6}}), "one side"));
  EXPECT_TRUE(has_flaw(with_path({2, 3, {7}}), "one side"));
  EXPECT_TRUE(has_flaw(with_path({2, 0, {0}}), "two paths join"));
  for (const Vertex end : {0, 5, 6}) EXPECT_TRUE(has_flaw(with_path({0, end, {8}}), "does not join"));

  const auto with = [&](int type, const std::vector<Vertex>& branches, std::size_t path_count) {
    OuterplanarObstruction damaged{static_cast<OuterplanarObstructionType>(type), branches, sound.paths};
    damaged.paths.resize(path_count);
    return verify(graph, damaged);
  };
  EXPECT_TRUE(has_flaw(with(2, {0, 1, 2, 3, 4}, 6), "neither"));
  EXPECT_TRUE(has_flaw(with(0, {0, 1, 2, 3, 4}, 6), "four branch vertices"));
  EXPECT_TRUE(has_flaw(with(1, {0, 1, 2, 3}, 6), "five branch vertices"));
  EXPECT_TRUE(has_flaw(with(1, {0, 1, 2, 3, 3}, 6), "twice"));
  EXPECT_TRUE(has_flaw(with(1, {0, 1, 2, 3, 4}, 5), "six paths"));
}

}  // namespace
}  // namespace consec::test
