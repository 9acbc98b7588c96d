// Counts and rotation trees against all the rotation systems of small graphs, and against formulas.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <set>
#include <stdexcept>
#include <vector>

#include "consec/incremental.hpp"
#include "consec/planarity.hpp"
#include "support/all_graphs.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

Graph without_loops(const Graph& graph) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  std::erase_if(edges, [](Edge edge) { return edge.u == edge.v; });
  return {graph.vertex_count(), edges};
}

double rotation_system_count(const Graph& graph) {
  double count = 1;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (std::size_t factor = 2; factor < graph.incident_edges(v).size(); ++factor)
      count *= static_cast<double>(factor);
  }
  return count;
}

struct AllEmbeddings {
  std::uint64_t count = 0;
  std::vector<std::set<Leaves>> rotations;  // of each vertex, as places in incident_edges(), from place 0
};

/// Tries every rotation system of a graph without loops.
AllEmbeddings all_embeddings(const Graph& graph) {
  std::vector<Leaves> orders;
  std::vector<std::uint32_t> offsets{0};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    orders.push_back(first_leaves(graph.incident_edges(v).size()));
    offsets.push_back(offsets.back() + static_cast<std::uint32_t>(orders.back().size()));
  }
  const auto advance = [](Leaves& order) {
    return !order.empty() && std::next_permutation(order.begin() + 1, order.end());
  };
  AllEmbeddings all{0, std::vector<std::set<Leaves>>(orders.size())};
  do {
    std::vector<EdgeId> edges;
    for (Vertex v = 0; v < orders.size(); ++v) {
      for (const Leaf place : orders[v]) edges.push_back(graph.incident_edges(v)[place]);
    }
    if (!verify(graph, Embedding(offsets, edges))) continue;
    ++all.count;
    for (Vertex v = 0; v < orders.size(); ++v) all.rotations[v].insert(orders[v]);
  } while (std::any_of(orders.begin(), orders.end(), advance));
  return all;
}

bool is_cut_vertex(const Graph& graph, Vertex vertex) {
  const std::span<const Vertex> neighbours = graph.neighbours(vertex);
  if (neighbours.empty()) return false;
  std::set<Vertex> seen{vertex, neighbours.front()};
  for (std::vector<Vertex> pending{neighbours.front()}; !pending.empty();) {
    const Vertex at = pending.back();
    pending.pop_back();
    for (const Vertex next : graph.neighbours(at)) {
      if (seen.insert(next).second) pending.push_back(next);
    }
  }
  return !std::all_of(neighbours.begin(), neighbours.end(), [&](Vertex v) { return seen.contains(v); });
}

/// Returns false if there are too many to try.
bool compare_with_all_rotation_systems(const Graph& graph, std::size_t most) {
  const Graph plain = without_loops(graph);
  if (rotation_system_count(plain) > static_cast<double>(most)) return false;
  SCOPED_TRACE(describe(graph));
  const AllEmbeddings all = all_embeddings(plain);
  EXPECT_EQ(count_embeddings(graph), all.count);
  EXPECT_EQ(count_embeddings(graph).to_string(), std::to_string(all.count));
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (all.count == 0 || is_cut_vertex(plain, v)) {
      EXPECT_THROW((void)rotation_tree(graph, v), std::invalid_argument);
      continue;
    }
    const Shape shape = rotation_tree(graph, v).shape();
    EXPECT_EQ(shape.count(), all.rotations[v].size()) << "at " << v;
    for (const Leaves& order : all.rotations[v]) EXPECT_TRUE(shape.admits(order)) << "at " << v;
  }
  return true;
}

TEST(Embeddings, OfAllSmallGraphs) {
  const auto compare = [](const Graph& graph) {
    return compare_with_all_rotation_systems(graph, scaled(20'000, 1000));
  };
  EXPECT_EQ(count_among_all_graphs(4, 3, compare), 11);
  EXPECT_GE(count_among_all_graphs(5, 1, compare), scaled(34, 32));
  EXPECT_GE(count_among_all_graphs(6, 0, compare), scaled(135, 100));
  EXPECT_GE(count_among_all_graphs(7, 0, compare), scaled(600, 300));
}

TEST(Embeddings, OfSmallGraphsWithLoopsAndRepeats) {
  Random random(3);
  for (std::size_t compared = 0; compared < 600 / slowdown && !HasFailure();) {
    Draft draft{static_cast<Vertex>(2 + random.below(9))};
    for (std::size_t i = random.below(2 * draft.size); i > 0; --i) {
      const Vertex u = random.one_in(4) ? 0 : draft.any_vertex(random);
      draft.join(u, draft.any_vertex(random));
    }
    draft.add_loops_and_repeats(random.below(4), random);
    compared += compare_with_all_rotation_systems(draft.relabeled(random), 10'000) ? 1 : 0;
  }
}

TEST(Embeddings, OfLargeFamilies) {
  const auto circles = [](Vertex size) { return PCTree(size).shape().count(); };  // (size - 1)!
  constexpr Vertex size = 3000;
  Random random(5);
  EXPECT_EQ(count_embeddings(path(size).relabeled(random)), 1);
  EXPECT_EQ(count_embeddings(cycle(size).relabeled(random)), 1);
  EXPECT_EQ(count_embeddings(cone(cycle(size)).relabeled(random)), 2);
  EXPECT_EQ(count_embeddings(copies(complete(4), 60).relabeled(random)), std::uint64_t{1} << 60U);
  EXPECT_EQ(count_embeddings(grid(2, 60).relabeled(random)), std::uint64_t{1} << 58U);
  EXPECT_EQ(count_embeddings(grid(50, 50).relabeled(random)), 2);
  EXPECT_EQ(count_embeddings(complete_bipartite(2, size).relabeled(random)), circles(size));

  const Count star = count_embeddings(complete_bipartite(1, size).relabeled(random));
  EXPECT_EQ(star, circles(size));
  EXPECT_EQ(star.to_string(), circles(size).to_string());
  EXPECT_LT(star, circles(size + 1));
  EXPECT_NEAR(star.log10(), circles(size).log10(), 1e-6);

  EXPECT_EQ(rotation_tree(complete_bipartite(2, size).graph(), 1).shape(), PCTree(size).shape());
  const Shape hub = rotation_tree(cone(cycle(size)).graph(), size).shape();
  EXPECT_EQ(hub.count(), 2);
  EXPECT_TRUE(hub.admits(first_leaves(size)));
}

TEST(Embeddings, ACountNeedNotBeAProductOfFactorials) {
  Draft draft = cone(cycle(5));
  draft.add_tail(5, 1);
  const Count count = count_embeddings(draft.graph());
  EXPECT_EQ(count, 10);
  EXPECT_EQ(count.to_double(), 10);
  EXPECT_EQ(count.power_of_two(), 1);
  EXPECT_TRUE(count.factorials().empty());
  ASSERT_EQ(count.powers().size(), 1);
  EXPECT_EQ(count.powers()[0], (Count::Power{5, 1}));
}

TEST(Embeddings, ANonPlanarGraphHasNone) {
  const Count none = count_embeddings(complete(5).graph());
  EXPECT_EQ(none, 0);
  EXPECT_EQ(none, 0U);
  EXPECT_GT(none, -1);
  EXPECT_LT(none, 1);
  EXPECT_LT(none, Count());
  EXPECT_GT(Count(), none);
  EXPECT_GT(Count(), 0);
  EXPECT_EQ(none, count_embeddings(complete_bipartite(3, 3).graph()));
  EXPECT_EQ(none.to_string(), "0");
  EXPECT_EQ(none.to_double(), 0);
  EXPECT_EQ(none.log10(), -std::numeric_limits<double>::infinity());
}

TEST(Embeddings, ARotationTreeCanBeIntersected) {
  const Graph wheel = cone(cycle(4)).graph();
  PCTree wish(4);
  ASSERT_TRUE(wish.make_consecutive({0, 2}));
  EXPECT_FALSE(rotation_tree(wheel, 4).intersect(wish));
  EXPECT_TRUE(rotation_tree(complete_bipartite(2, 4).graph(), 0).intersect(wish));
  EXPECT_THROW((void)rotation_tree(wheel, 5), std::out_of_range);
}

}  // namespace
}  // namespace consec::test
