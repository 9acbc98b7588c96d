// Generated graphs: all small ones, random, awkward and large.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "consec/interval.hpp"
#include "support/all_graphs.hpp"

namespace consec::test {
namespace {

// The answer for `graph`. Fails the test unless its certificate holds and is_interval agrees.
IntervalAnswer certify(const Graph& graph, IntervalTester& tester) {
  IntervalAnswer answer = tester.check_interval(graph);
  EXPECT_EQ(verify(graph, answer).flaw, "") << describe(graph);
  EXPECT_EQ(tester.is_interval(graph), answer.ok()) << describe(graph);
  return answer;
}

enum class Outcome : std::uint8_t { intervals, cycle, triple };

Outcome outcome(const IntervalAnswer& answer) {
  return answer.ok() ? Outcome::intervals : answer.cycle ? Outcome::cycle : Outcome::triple;
}

std::size_t interval_graphs(Vertex size, Vertex relabelings) {
  IntervalTester tester;
  return count_among_all_graphs(size, relabelings,
                                [&](const Graph& graph) { return certify(graph, tester).ok(); });
}

TEST(AllInterval, UpToEightVertices) {
  constexpr std::array known_counts{1, 2, 4, 10, 27, 92, 369, 1807};
  for (Vertex size = 1; size <= known_counts.size(); ++size) {
    EXPECT_EQ(interval_graphs(size, 10 / slowdown), known_counts[size - 1]);
  }
}

TEST(AllInterval, NineVertices) {
  if (slowdown > 1) GTEST_SKIP() << "left to the release build";
  EXPECT_EQ(interval_graphs(9, 0), 10'344);
}

// Interval i starts at i. A few are much longer than the rest.
Draft random_interval_graph(Vertex size, Vertex length, Random& random) {
  Draft draft{size};
  for (Vertex u = 0; u < size; ++u) {
    const std::size_t right = u + random.below(random.one_in(20) ? 8 * length : length);
    for (Vertex v = u + 1; v < size && v <= right; ++v) draft.join(u, v);
  }
  return draft;
}

// Each new vertex joins a part of a clique. The more recent that clique, the nearer to an interval graph.
Draft random_chordal_graph(Vertex size, Vertex memory, Random& random) {
  Draft draft{size};
  std::vector<std::vector<Vertex>> cliques{{0}};
  const std::size_t forgetting = 2 + random.below(6);
  for (Vertex fresh = 1; fresh < size; ++fresh) {
    std::vector<Vertex> clique = cliques[fresh - 1 - random.below(std::min(memory, fresh))];
    std::erase_if(clique, [&](Vertex) { return random.one_in(forgetting); });
    for (const Vertex member : clique) draft.join(member, fresh);
    clique.push_back(fresh);
    cliques.push_back(std::move(clique));
  }
  return draft;
}

class RandomInterval : public testing::Test {
 protected:
  // Calls `round` with sizes up to thousands, the smaller ones more often.
  template <class Round>
  void for_many_sizes(Round round) {
    for (const auto& [largest, rounds] : {std::pair(12, 4000), {60, 1500}, {400, 200}, {5000, 20}}) {
      for (Vertex i = 0; i < rounds / slowdown && !HasFailure(); ++i) round(1 + below(largest));
    }
  }

  Vertex below(std::size_t bound) { return static_cast<Vertex>(random_.below(bound)); }
  [[nodiscard]] std::size_t seen(Outcome kind) const { return seen_.at(static_cast<std::size_t>(kind)); }
  Random& random() { return random_; }

  Outcome run(Draft draft) {
    if (random_.one_in(2)) draft.add_loops_and_repeats(below(2 * std::size_t{draft.size}), random_);
    const Outcome kind = outcome(certify(draft.relabeled(random_), tester_));
    ++seen_.at(static_cast<std::size_t>(kind));
    return kind;
  }

 private:
  Random random_{1};
  IntervalTester tester_;
  std::array<std::size_t, 3> seen_{};
};

TEST_F(RandomInterval, IntervalGraphsAndOneEdgeMoreOrLess) {
  for_many_sizes([&](Vertex size) {
    Draft draft = random_interval_graph(size, 2 + below(8), random());
    EXPECT_EQ(run(draft), Outcome::intervals);
    draft.edges.push_back({below(size), below(size)});
    run(draft);
    draft.edges[below(draft.edges.size())] = draft.edges.back();
    draft.edges.pop_back();
    run(draft);
  });
  EXPECT_GT(seen(Outcome::cycle), 100);
  EXPECT_GT(seen(Outcome::triple), 10);
}

TEST_F(RandomInterval, ChordalGraphs) {
  for_many_sizes([&](Vertex size) {
    EXPECT_NE(run(random_chordal_graph(size, 2 + below(random().one_in(2) ? 4 : size), random())),
              Outcome::cycle);
  });
  EXPECT_GT(seen(Outcome::intervals), 100);
  EXPECT_GT(seen(Outcome::triple), 100);
}

constexpr Vertex long_size = 100'000 / slowdown;
constexpr Vertex million = 1'000'000 / slowdown / slowdown;

void expect_outcome(const Draft& draft, Outcome expected) {
  Random random(2);
  IntervalTester tester;
  EXPECT_EQ(outcome(certify(draft.graph(), tester)), expected);
  if (draft.size > 5 * long_size) return;
  EXPECT_EQ(outcome(certify(draft.relabeled(random), tester)), expected);
}

// Lekkerkerker and Boland's two infinite families: a path, one or two hubs that are adjacent to all its inner
// vertices and, if two, to one end each, and a last vertex that is adjacent to the hubs alone.
Draft net_or_tent(Vertex length, Vertex hubs) {
  Draft draft = path(length);
  const Vertex top = draft.add_vertex();
  for (Vertex i = 0; i < hubs; ++i) {
    const Vertex hub = draft.add_vertex();
    draft.join(hub, top);
    for (Vertex inner = 1; inner + 1 < length; ++inner) draft.join(hub, inner);
    if (hubs == 2) draft.join(hub, i * (length - 1));
    if (i == 1) draft.join(hub, hub - 1);
  }
  return draft;
}

Draft spider(Vertex legs, Vertex length) {
  Draft draft{1};
  while (legs-- > 0) draft.add_tail(0, length);
  return draft;
}

TEST(AwkwardInterval, NothingButVerticesLoopsOrRepeats) {
  EXPECT_EQ(check_interval(Graph()).intervals, std::vector<Interval>{});
  EXPECT_TRUE(is_interval(Graph()));
  expect_outcome({0}, Outcome::intervals);
  expect_outcome({long_size}, Outcome::intervals);
  expect_outcome({1, std::vector<Edge>(long_size, {0, 0})}, Outcome::intervals);
  expect_outcome({2, std::vector<Edge>(long_size, {0, 1})}, Outcome::intervals);
}

TEST(AwkwardInterval, HubsCliquesAndComponents) {
  expect_outcome(complete(500), Outcome::intervals);
  expect_outcome(spider(long_size, 1), Outcome::intervals);
  expect_outcome(cone(cone(path(long_size))), Outcome::intervals);
  expect_outcome(copies(complete(3), long_size / 3), Outcome::intervals);
  expect_outcome(complete_bipartite(2, long_size), Outcome::cycle);
  expect_outcome(cone(cycle(long_size)), Outcome::cycle);
  expect_outcome(grid(100, long_size / 100), Outcome::cycle);
  expect_outcome(spider(long_size / 2, 2), Outcome::triple);
  expect_outcome(cone(spider(3, long_size / 3)), Outcome::triple);
}

TEST(AwkwardInterval, MinimalObstructionsOfEveryLength) {
  for (Vertex length = 4; length < 30; ++length) {
    expect_outcome(cycle(length), Outcome::cycle);
    expect_outcome(net_or_tent(length, 1), Outcome::triple);
    expect_outcome(net_or_tent(length - 1, 2), Outcome::triple);
  }
  expect_outcome(net_or_tent(long_size, 1), Outcome::triple);
  expect_outcome(net_or_tent(long_size, 2), Outcome::triple);
}

TEST(AwkwardInterval, AChordlessCycleIsPreferredToATriple) {
  Draft draft = spider(3, 2);
  draft.add_component(cycle(4));
  expect_outcome(draft, Outcome::cycle);
}

TEST(AwkwardInterval, ThePointsAreTheMaximalCliques) {
  std::vector<Interval> intervals = check_interval(cone(path(4)).graph()).intervals.value();
  if (intervals[0].left != 0) std::reverse(intervals.begin(), intervals.begin() + 4);
  EXPECT_EQ(intervals, (std::vector<Interval>{{0, 0}, {0, 1}, {1, 2}, {2, 2}, {0, 2}}));
  EXPECT_EQ(check_interval(complete(4).graph()).intervals, std::vector<Interval>(4, {0, 0}));
}

TEST(LargeInterval, AMillionVertices) {
  Random random(3);
  expect_outcome(random_interval_graph(million, 6, random), Outcome::intervals);
}

TEST(LargeInterval, ObstructionsOfAMillionVertices) {
  IntervalTester tester;
  EXPECT_EQ(certify(cycle(million).graph(), tester).cycle.value().vertices.size(), million);
  const AsteroidalTriple triple = certify(net_or_tent(million, 1).graph(), tester).triple.value();
  EXPECT_EQ(std::max({triple.paths[0].size(), triple.paths[1].size(), triple.paths[2].size()}), million);
}

TEST(IntervalTester, WorksAfterAMove) {
  IntervalTester first;
  EXPECT_FALSE(certify(cycle(5).graph(), first).ok());
  IntervalTester second = std::move(first);
  EXPECT_TRUE(certify(path(50).graph(), second).ok());
  first = std::move(second);
  EXPECT_FALSE(certify(spider(3, 2).graph(), first).ok());
}

}  // namespace
}  // namespace consec::test
