// The API of 0.1.0 in graph.hpp, embedding.hpp, planarity.hpp, layout.hpp and interval.hpp, by way of
// consec.hpp.

#include <gtest/gtest.h>

#include <algorithm>
#include <consec/consec.hpp>
#include <type_traits>
#include <utility>

namespace {

using namespace consec;
using Numbers = std::vector<std::uint32_t>;

static_assert(std::is_same_v<Vertex, std::uint32_t>);
static_assert(std::is_same_v<EdgeId, std::uint32_t>);

Numbers listed(std::span<const std::uint32_t> numbers) { return {numbers.begin(), numbers.end()}; }
Graph square() { return {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}}; }

/// A tester that has been through both kinds of move.
template <class Tester>
Tester moved_tester() {
  static_assert(std::is_nothrow_default_constructible_v<Tester> && std::is_nothrow_move_assignable_v<Tester>);
  Tester first;
  Tester second(std::move(first));
  first = std::move(second);
  return first;
}

TEST(Release, Graph) {
  const std::vector<Edge> edges{{.u = 0, .v = 1}, {2, 1}};
  const auto [u, v] = edges[1];
  EXPECT_TRUE(edges[1].other(u) == v && edges[0] != edges[1]);
  Graph graph;
  EXPECT_EQ(graph.vertex_count(), 0U);
  graph.assign(4, edges);
  const std::span<const Edge> kept = graph.edges();
  EXPECT_TRUE(graph.vertex_count() == 4 && graph.edge_count() == 2 && std::ranges::equal(kept, edges));
  EXPECT_EQ(listed(graph.incident_edges(1)), (Numbers{0, 1}));
  EXPECT_EQ(listed(Graph(3, edges).neighbours(1)), (Numbers{0, 2}));
  EXPECT_TRUE(square().edges().size() == 4 && listed(square().incident_edges(0)) == (Numbers{0, 3}));
  EXPECT_THROW(Graph(2, edges), std::out_of_range);
}

TEST(Release, Embedding) {
  const Graph graph = square();
  const Embedding embedding({0, 2, 4, 6, 8}, {0, 3, 0, 1, 1, 2, 2, 3});
  EXPECT_TRUE(Embedding().vertex_count() == 0 && embedding.vertex_count() == 4);
  EXPECT_EQ(listed(embedding.rotation(1)), (Numbers{0, 1}));
  EXPECT_EQ(listed(Embedding(embedding).rotation(2)), (Numbers{1, 2}));
  EXPECT_TRUE(verify(graph, embedding).ok() && verify(graph, PlanarityAnswer{embedding, std::nullopt}).ok());

  const Faces faces(graph, embedding);
  ASSERT_EQ(faces.size(), 2U);
  EXPECT_TRUE(std::ranges::is_permutation(faces.vertices(0), Numbers{0, 1, 2, 3}));
  EXPECT_EQ(graph.edges()[faces.edges(0)[0]].other(faces.vertices(0)[0]), faces.vertices(0)[1]);
  EXPECT_EQ(listed(Faces(graph, embedding).vertices(1)), listed(faces.vertices(1)));

  const std::vector<GridPoint> points = grid_layout(graph, embedding);
  ASSERT_EQ(points.size(), 4U);
  for (const auto [x, y] : points) {
    EXPECT_TRUE(0 <= std::min(x, y) && std::max(x, y) <= 2);
    EXPECT_EQ(std::ranges::count(points, GridPoint{.x = x, .y = y}), 1);
  }
}

TEST(Release, Planarity) {
  const Graph graph(6, {{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}});
  auto tester = moved_tester<PlanarityTester>();
  EXPECT_TRUE(is_planar(square()) && tester.is_planar(square()) && !is_planar(graph) &&
              !tester.is_planar(graph));
  EXPECT_TRUE(tester.check_planarity(square()).embedding.has_value());

  const PlanarityAnswer no = check_planarity(graph);
  ASSERT_TRUE(!no.ok() && no.kuratowski && verify(graph, no).ok());
  const KuratowskiSubgraph subgraph = no.kuratowski.value_or(KuratowskiSubgraph());
  ASSERT_TRUE(subgraph.type == KuratowskiType::k33 && subgraph.paths.size() == 9);
  EXPECT_TRUE(
      verify(graph, KuratowskiSubgraph{subgraph.type, subgraph.branch_vertices, subgraph.paths}).ok());
  EXPECT_TRUE(verify(graph, KuratowskiType::k33, subgraph.edges()).ok());
  EXPECT_FALSE(verify(graph, KuratowskiType::k5, subgraph.edges()).ok());
  const KuratowskiSubgraph::Path path{.from = 0, .to = 1, .edges = {0, 3}};
  EXPECT_EQ(path.vertices(graph), (Numbers{0, 3, 1}));
}

TEST(Release, Intervals) {
  const Graph path(3, {{0, 1}, {1, 2}});
  auto tester = moved_tester<IntervalTester>();
  EXPECT_TRUE(is_interval(path) && tester.is_interval(path) && !is_interval(square()));
  const IntervalAnswer yes = check_interval(path);
  ASSERT_TRUE(yes.ok() && verify(path, yes).ok());
  const std::vector<Interval> intervals = yes.intervals.value_or(std::vector<Interval>());
  const auto [left, right] = intervals.at(1);
  EXPECT_TRUE(left == 0 && right == 1 && intervals[1] == (Interval{.left = 0, .right = 1}));
  EXPECT_TRUE(verify(path, intervals).ok());

  const ChordlessCycle cycle{.vertices = {0, 1, 2, 3}};
  EXPECT_TRUE(tester.check_interval(square()).cycle.has_value() && verify(square(), cycle).ok());
  EXPECT_TRUE(verify(square(), IntervalAnswer{std::nullopt, cycle, std::nullopt}).ok());

  const Graph spider(7, {{0, 1}, {1, 2}, {0, 3}, {3, 4}, {0, 5}, {5, 6}});
  const AsteroidalTriple triple{.vertices = {2, 4, 6},
                                .paths = {{{2, 1, 0, 3, 4}, {4, 3, 0, 5, 6}, {6, 5, 0, 1, 2}}}};
  EXPECT_TRUE(check_interval(spider).triple.has_value() && verify(spider, triple).ok());
}

}  // namespace
