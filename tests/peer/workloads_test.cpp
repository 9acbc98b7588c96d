// What the benchmarks and the comparison with OGDF rest on. These need no peer.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "consec/planarity.hpp"
#include "consec/tree.hpp"
#include "harness/selection.hpp"
#include "trees/planarity_run.hpp"
#include "workloads/delaunay.hpp"
#include "workloads/graphs.hpp"
#include "workloads/random_planar.hpp"

namespace consec::bench {
namespace {

bool passes_vertex_addition(const EdgeList& graph) {
  const VertexAddition plan(graph.graph());
  const auto tree = make_pq_tree(plan.fresh_count(0), plan.name_count());
  const auto restrict = [&](std::size_t step) {
    return tree->make_consecutive(0, plan.incoming[step].size());
  };
  return add_vertices(plan, *tree, restrict) == plan.step_count();
}

void expect_simple(const EdgeList& graph) {
  std::set<std::pair<std::uint32_t, std::uint32_t>> seen;
  for (const auto [u, v] : graph.edges) EXPECT_TRUE(u != v && seen.insert(std::minmax(u, v)).second);
}

// Only a biconnected graph has an st-order.
void expect_st_order(const EdgeList& graph) {
  const VertexAddition plan(graph.graph());
  ASSERT_EQ(st_order(graph.graph()).size(), graph.vertex_count);
  for (std::size_t step = 0; step < plan.step_count(); ++step) {
    EXPECT_EQ(plan.incoming[step].empty(), step == 0);
    EXPECT_EQ(plan.fresh_count(step) == 0, step + 1 == plan.step_count());
  }
}

// Without its flips, the method would leave vertices of very high degree.
TEST(Delaunay, IsASimplePlanarTriangulationOfLowDegree) {
  Random random(1);
  const EdgeList list = graphs::delaunay(2000, random);
  const Graph graph = list.graph();
  expect_simple(list);
  EXPECT_TRUE(is_planar(graph));
  EXPECT_GT(graph.edge_count(), 5900);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) EXPECT_LE(graph.neighbours(v).size(), 16);
  EXPECT_NEAR(graphs::thinned(list, 45, random).edges.size(), 0.45 * graph.edge_count(), 150);
}

TEST(RandomPlanar, IsSimpleBiconnectedPlanarAndOfTheSizeAskedFor) {
  Random random(1);
  for (std::uint32_t n = 3; n < 40; ++n) {
    for (std::size_t m = n; m <= 3 * n - 6; ++m) {
      const EdgeList graph = random_planar(n, m, random);
      ASSERT_EQ(graph.vertex_count, n);
      ASSERT_EQ(graph.edges.size(), m);
      expect_simple(graph);
      expect_st_order(graph);
      EXPECT_TRUE(passes_vertex_addition(graph));
    }
  }
  EXPECT_THROW(random_planar(5, 10, random), std::invalid_argument);
}

TEST(VertexAddition, RefusesKuratowskiGraphs) {
  for (graphs::Family* family :
       {graphs::subdivided_k5, graphs::subdivided_k33, graphs::moebius_ladder, graphs::crossed_grid}) {
    EXPECT_FALSE(passes_vertex_addition(family(100)));
  }
}

TEST(Digest, IsEqualExactlyForEqualShapes) {
  Random random(1);
  std::map<std::uint64_t, Shape> shapes;
  std::set<std::string> texts;
  for (int trial = 0; trial < 5'000; ++trial) {
    PQTree line(5);
    PCTree circle(6);
    for (std::uint32_t sets = random.below(4); sets > 0; --sets) {
      std::vector<Leaf> set = random.permutation(5);
      set.resize(2 + random.below(3));
      EXPECT_EQ(line.make_consecutive(set), circle.make_consecutive(set));
    }
    const Shape shape = line.shape();
    ASSERT_EQ(digest(shape), digest(circle.shape()));
    ASSERT_EQ(shapes.try_emplace(digest(shape), shape).first->second, shape);
    texts.insert(shape.to_string());
  }
  EXPECT_EQ(shapes.size(), texts.size());
  EXPECT_GT(shapes.size(), 300U);
}

TEST(Selection, NamesAKeyThatSelectedNothing) {
  Selection workloads;
  EXPECT_TRUE(workloads.has("B"));
  workloads.keys = {"A", "b"};
  EXPECT_TRUE(Selection(workloads).has("A"));
  EXPECT_FALSE(workloads.has("B"));
  try {
    workloads.require_all_offered("--workload");
    FAIL();
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(), "--workload b selects nothing here; try A, B");
  }
  workloads.keys.pop_back();
  EXPECT_NO_THROW(workloads.require_all_offered("--workload"));
}

}  // namespace
}  // namespace consec::bench
