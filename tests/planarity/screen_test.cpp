#include "planarity/screen.hpp"

#include <gtest/gtest.h>

#include "support/all_graphs.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

class Screen : public testing::Test {
 protected:
  bool is_screened_planar(const Graph& graph) {
    return detail::screen_and_test(graph.vertex_count(), graph.edges(), tester_, scratch_);
  }

  PlanarityTester tester_;
  Graph scratch_;
};

TEST_F(Screen, CountsThePlanarGraphsOnEightVertices) {
  EXPECT_EQ(count_among_all_graphs(8, 2, [&](const Graph& graph) { return is_screened_planar(graph); }),
            6966U);
}

TEST_F(Screen, AgreesWithTheFullTestAsRandomGraphsGrow) {
  Random random(1);
  for (Vertex size = 1; size <= detail::most_screened_vertices + 2; ++size) {
    for (int round = 0; round < 4; ++round) {
      // In half of the rounds a refused edge is taken back, so that dense planar graphs are met too.
      Draft draft{size};
      for (Vertex step = 0; step < 6 * size; ++step) {
        draft.join(draft.any_vertex(random), draft.any_vertex(random));
        const Graph graph = draft.graph();
        const bool planar = is_planar(graph);
        ASSERT_EQ(is_screened_planar(graph), planar) << size << " vertices, step " << step;
        if (!planar && round % 2 == 0) draft.edges.pop_back();
      }
    }
  }
}

TEST_F(Screen, HandsOnOnlyTheKernel) {
  Draft prism{6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}}};
  prism.join(prism.add_tail(2, 20), 5);
  prism.add_tail(0, 30);
  EXPECT_TRUE(is_screened_planar(prism.graph()));
  EXPECT_EQ(scratch_.vertex_count(), 6U);
  EXPECT_EQ(scratch_.edge_count(), 9U);
}

}  // namespace
}  // namespace consec::test
