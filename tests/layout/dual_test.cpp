#include "consec/dual.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <vector>

#include "layout/geometry.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

DualGraph dual_of(const Graph& graph) { return dual_graph(graph, check_planarity(graph).embedding.value()); }

TEST(Dual, OfACubeIsAnOctahedron) {
  Draft cube = copies(cycle(4), 2);
  for (Vertex v = 0; v < 4; ++v) cube.join(v, v + 4);
  const Graph dual = dual_of(cube.graph()).graph;
  ASSERT_EQ(dual.vertex_count(), 6);
  for (Vertex v = 0; v < 6; ++v) {
    const std::span<const Vertex> around = dual.neighbours(v);
    EXPECT_EQ(std::set(around.begin(), around.end()).size(), 4);
  }
}

TEST(Dual, ExchangesBridgesAndLoops) {
  EXPECT_EQ(describe(dual_of(path(3).graph()).graph), "Graph(1, {{0, 0}, {0, 0}, })");
  EXPECT_EQ(describe(dual_of(Graph(2, {{1, 1}})).graph), "Graph(2, {{0, 1}, })");
  EXPECT_EQ(dual_of(Graph(3, {})).graph.vertex_count(), 0);
  EXPECT_THROW((void)dual_graph(path(3).graph(), Embedding()), std::invalid_argument);
}

// The dual of the dual is the graph, not its mirror image: each vertex has its old rotation.
TEST(Dual, IsPlanarAndItsDualIsTheGraph) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Graph graph = random_planar_graph(random, 1 + seed % 13, random.below(40));
    const Embedding embedding = check_planarity(graph).embedding.value();
    const DualGraph dual = dual_graph(graph, embedding);
    ASSERT_EQ(verify(dual.graph, dual.embedding).flaw, "");
    const Faces faces(graph, embedding);
    for (Vertex face = 0; face < faces.size(); ++face) {
      for (std::size_t i = 0; i < faces.edges(face).size(); ++i) {
        const Edge edge = graph.edges()[faces.edges(face)[i]];
        const Edge across = dual.graph.edges()[faces.edges(face)[i]];
        EXPECT_TRUE(edge.u == edge.v || face == (faces.vertices(face)[i] == edge.u ? across.u : across.v));
      }
    }
    const DualGraph twice = dual_graph(dual.graph, dual.embedding);
    const auto rotations_of = [](const Embedding& of) {
      std::multiset<std::vector<EdgeId>> all;  // each from every start
      for (Vertex v = 0; v < of.vertex_count(); ++v) {
        std::vector<EdgeId> rotation(of.rotation(v).begin(), of.rotation(v).end());
        for (std::size_t i = 0; i < rotation.size(); ++i) {
          all.insert(rotation);
          std::rotate(rotation.begin(), rotation.begin() + 1, rotation.end());
        }
      }
      return all;
    };
    ASSERT_EQ(rotations_of(twice.embedding), rotations_of(embedding)) << describe(graph);
  }
}

}  // namespace
}  // namespace consec::test
