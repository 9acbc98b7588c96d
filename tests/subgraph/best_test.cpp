#include <cmath>

#include "subgraph/kernel.hpp"
#include "subgraph/moves.hpp"
#include "subgraph/retesting.hpp"

namespace consec::test {
namespace {

namespace inner = detail::subgraph;

/// Whether the graph is planar without some `count` of the edges from `first` on.
bool can_drop(Vertex size, std::vector<Edge>& edges, std::size_t count, std::size_t first = 0) {
  if (count == 0) return is_planar(Graph(size, edges));
  for (std::size_t i = first; i < edges.size(); ++i) {
    const Edge edge = std::exchange(edges[i], {0, 0});
    const bool is_enough = can_drop(size, edges, count - 1, i + 1);
    edges[i] = edge;
    if (is_enough) return true;
  }
  return false;
}

std::size_t dropped_by_search(const Graph& graph, const SearchOptions& options = {}) {
  const PlanarSubgraph answer = best_planar_subgraph(graph, options);
  EXPECT_EQ(verify(graph, answer, 1e6).flaw, "") << describe(graph);
  EXPECT_TRUE(std::is_sorted(answer.kept.begin(), answer.kept.end()));
  return answer.dropped.size();
}

std::vector<inner::Kernel> kernels_of(const Draft& draft) {
  const WorkOptions work;
  inner::Pacer pacer(work);
  return inner::find_kernels(draft.graph(), pacer);
}

/// Whether the faces are numbered and sized rightly, and are as many as a connected plane graph has.
testing::AssertionResult is_sound(const inner::PlanePart& part, const Graph& graph) {
  std::vector<bool> is_walked(2 * graph.edge_count());
  std::vector<bool> is_used(part.face_bound());
  std::size_t faces = 0;
  std::size_t darts = 0;
  std::int64_t loss = 0;
  for (detail::Dart start = 0; start < is_walked.size(); ++start) {
    if (!part.is_kept(start)) loss += part.weight(start);
    if (!part.is_kept(start) || is_walked[start]) continue;
    std::size_t size = 0;
    for (detail::Dart dart = start; !is_walked[dart]; dart = part.after(dart), ++size) {
      is_walked[dart] = true;
      const detail::Dart next = part.after(dart);
      if (part.face(next) != part.face(start) || part.before(next) != dart ||
          part.tail(next) != part.head(dart)) {
        return testing::AssertionFailure() << "a broken walk";
      }
    }
    if (is_used[part.face(start)] || part.size(part.face(start)) != size)
      return testing::AssertionFailure() << "a wrong face";
    is_used[part.face(start)] = true;
    ++faces;
    darts += size;
  }
  if (loss != 2 * part.loss()) return testing::AssertionFailure() << "a wrong loss";
  if (graph.vertex_count() + faces != darts / 2 + 2)
    return testing::AssertionFailure() << "not connected and plane";
  return testing::AssertionSuccess();
}

TEST(BestPlanarSubgraph, DropsTheFewestEdgesOfSmallGraphs) {
  Random random(1);
  std::size_t improved = 0;
  for (unsigned round = 0; round < 400 / slowdown; ++round) {
    Draft draft = random_multigraph(7 + random.below(5), 26 + random.below(6), random);
    const std::size_t dropped = dropped_by_search(draft.graph(), {.seed = round, .work = {1}});
    improved += dropped < keep_planar(draft.graph()).dropped.size();
    if (dropped == 0 || dropped > 4) continue;
    ASSERT_FALSE(can_drop(draft.size, draft.edges, dropped - 1)) << describe(draft.graph());
  }
  EXPECT_GT(improved, 40 / slowdown);
}

TEST(BestPlanarSubgraph, ReachesKnownOptima) {
  Random random(2);
  EXPECT_EQ(dropped_by_search(Graph()), 0U);
  EXPECT_EQ(dropped_by_search(grid(9, 9).relabeled(random)), 0U);
  EXPECT_EQ(dropped_by_search(complete(12).relabeled(random)), 66U - 30);
  EXPECT_EQ(dropped_by_search(complete_bipartite(6, 7).relabeled(random)), 42U - 22);
  EXPECT_EQ(dropped_by_search(subdivided(complete(7), 3).relabeled(random)), 21U - 15);
  EXPECT_EQ(dropped_by_search(copies(complete(6), 50).relabeled(random)), 150U);
  Draft hypercube{16};
  for (Vertex u = 0; u < 16; ++u) {
    for (const Vertex bit : {1U, 2U, 4U, 8U}) {
      if ((u & bit) == 0) hypercube.join(u, u | bit);
    }
  }
  EXPECT_EQ(dropped_by_search(hypercube.relabeled(random)), 4U);
}

TEST(BestPlanarSubgraph, FindsAGridUnderNoiseAlsoWithEveryEdgeTwice) {
  Random random(3);
  Draft draft = grid(15, 15);
  for (const Edge edge : random_multigraph(draft.size, 20, random).edges) draft.edges.push_back(edge);
  EXPECT_GT(keep_planar(draft.relabeled(random)).dropped.size(), 40U);
  EXPECT_LE(dropped_by_search(draft.relabeled(random)), 20U);
  for (const Edge edge : std::vector(draft.edges)) draft.join(edge.v, edge.u);
  EXPECT_LE(dropped_by_search(draft.relabeled(random)), 40U);
}

TEST(BestPlanarSubgraph, DependsOnTheSeedButNotOnTheThreads) {
  Random random(4);
  Draft draft = random_multigraph(80, 300, random);
  draft.add_component(random_multigraph(30, 100, random));
  const auto search = [&](std::uint64_t seed, unsigned threads) {
    const PlanarSubgraph answer = best_planar_subgraph(draft.graph(), {0.2, seed, {threads}});
    std::vector<EdgeId> all = answer.kept;
    for (Vertex v = 0; v < draft.size; ++v)
      all.insert(all.end(), answer.embedding.rotation(v).begin(), answer.embedding.rotation(v).end());
    return all;
  };
  EXPECT_EQ(search(1, 1), search(1, 2));
  EXPECT_EQ(search(1, 1), search(1, 7));
  EXPECT_NE(search(1, 1), search(2, 1));
}

TEST(BestPlanarSubgraph, IsNeverWorseThanKeepPlanar) {
  Random random(5);
  for (unsigned round = 0; round < 200 / slowdown; ++round) {
    const Graph graph = random_multigraph(60, 60 + random.below(100), random).graph();
    EXPECT_LE(dropped_by_search(graph, {.effort = 1e-9}), keep_planar(graph).dropped.size());
  }
}

TEST(BestPlanarSubgraph, RefusesABadEffortAndCanBeInterrupted) {
  Random random(6);
  const Graph graph = random_multigraph(100, 400, random).graph();
  for (const double effort : {0.0, -1.0, double{NAN}, double{INFINITY}}) {
    EXPECT_THROW((void)best_planar_subgraph(graph, {effort}), std::invalid_argument);
  }
  const auto stop = [](const WorkProgress& progress) {
    if (progress.best_cost) throw Interrupt();
  };
  EXPECT_THROW((void)best_planar_subgraph(graph, {1e300, 0, {2, stop}}), Interrupt);
}

TEST(BestPlanarSubgraph, StopsOnceEulersFormulaProvesItBest) {
  EXPECT_EQ(dropped_by_search(complete(20).graph(), {1e300}), 190U - 54);
  EXPECT_EQ(dropped_by_search(complete_bipartite(3, 500).graph(), {1e300}), 498U);
}

TEST(Kernels, AreTheBlocksThatAreNotPlanarWithSeriesAndParallelJoined) {
  Draft draft = complete(5);
  draft.edges.pop_back();
  // Between 3 and 4: a double edge and a single one in series, beside a path.
  const Vertex middle = draft.add_tail(3, 1);
  draft.join(middle, 3);
  const auto single = static_cast<EdgeId>(draft.edges.size());
  draft.join(middle, 4);
  draft.join(draft.add_tail(3, 5), 4);
  draft.join(0, 0);
  draft.join(0, draft.size);
  draft.add_component(cone(cycle(8)));
  const std::vector<inner::Kernel> kernels = kernels_of(draft);
  ASSERT_EQ(kernels.size(), 1U);
  EXPECT_EQ(kernels[0].graph.vertex_count(), 5U);
  ASSERT_EQ(kernels[0].cuts.size(), 10U);
  const auto heavy = std::find_if(kernels[0].cuts.begin(), kernels[0].cuts.end(),
                                  [](const auto& cut) { return cut.size() > 1; });
  ASSERT_NE(heavy, kernels[0].cuts.end());
  EXPECT_EQ(heavy->size(), 2U);
  EXPECT_EQ(std::count(heavy->begin(), heavy->end(), single), 1);
}

TEST(Moves, KeepTheEmbeddingSoundAndTheLossWithinTheSlack) {
  Random random(7);
  for (unsigned round = 0; round < 40 / slowdown; ++round) {
    Draft draft = random_multigraph(round % 4 == 0 ? 200 : 30, round % 4 == 0 ? 300 : 70 + 5 * round, random);
    if (round % 4 == 0) draft = cone(cone(draft));  // with more edges at a vertex than a move looks at
    for (const inner::Kernel& kernel : kernels_of(draft)) {
      const PlanarSubgraph start = keep_planar(kernel.graph);
      inner::PlanePart part(kernel);
      part.assign(start.kept, start.embedding);
      const detail::StopFlag stop = false;
      std::atomic<detail::Steps> tally = 0;
      detail::Worker worker(round, 0, stop, tally);
      inner::Moves moves(part, kernel.graph.vertex_count(), 1, worker);
      for (std::size_t i = 0; i < 3000; ++i) {
        const auto slack = static_cast<std::int64_t>(random.below(4));
        const std::int64_t most = part.loss() + slack;
        const auto move = std::array{&inner::Moves::exchange_edge, &inner::Moves::move_vertex,
                                     &inner::Moves::force_edge}[i % 3];
        (moves.*move)(random.below(kernel.graph.vertex_count()), slack);
        ASSERT_LE(part.loss(), most);
        ASSERT_TRUE(is_sound(part, kernel.graph)) << "after move " << i << " of round " << round;
      }
    }
  }
}

}  // namespace
}  // namespace consec::test
