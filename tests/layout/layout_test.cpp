#include "consec/layout.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "layout/geometry.hpp"
#include "support/drafts.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

Embedding embed(const Graph& graph) { return check_planarity(graph).embedding.value(); }

// Whether the first edges to the distinct neighbours go around the vertex exactly once, clockwise.
bool keeps_rotation(const Graph& graph, const Embedding& embedding, std::span<const GridPoint> at, Vertex v) {
  std::vector<std::pair<Vertex, EdgeId>> ends;
  for (const EdgeId id : graph.incident_edges(v)) ends.emplace_back(graph.edges()[id].other(v), id);
  std::sort(ends.begin(), ends.end());
  std::vector<GridPoint> around;
  for (const EdgeId id : embedding.rotation(v)) {
    const Vertex other = graph.edges()[id].other(v);
    const EdgeId first = std::lower_bound(ends.begin(), ends.end(), std::pair(other, 0U))->second;
    if (other != v && id == first) around.push_back(at[other]);
  }
  const auto upper = [&](GridPoint p) { return p.y != at[v].y ? p.y > at[v].y : p.x < at[v].x; };
  std::size_t wraps = 0;
  for (std::size_t i = 0; i < around.size(); ++i) {
    const GridPoint a = around[i];
    const GridPoint b = around[(i + 1) % around.size()];
    if (upper(a) == upper(b) ? turn(at[v], a, b) >= 0 : upper(b)) ++wraps;
  }
  return around.empty() || wraps == 1;
}

std::vector<GridPoint> layout_on_grid_in_rotation(const Graph& graph) {
  const Embedding embedding = embed(graph);
  std::vector<GridPoint> at = grid_layout(graph, embedding);
  EXPECT_EQ(at.size(), graph.vertex_count());
  const int side = std::max(1, static_cast<int>(at.size()) - 2);
  std::size_t off_grid = 0;
  std::size_t twisted = 0;
  for (Vertex v = 0; v < at.size(); ++v) {
    if (std::min(at[v].x, at[v].y) < 0 || std::max(at[v].x, at[v].y) > side) ++off_grid;
    if (!keeps_rotation(graph, embedding, at, v)) ++twisted;
  }
  EXPECT_EQ(off_grid, 0U);
  EXPECT_EQ(twisted, 0U);
  return at;
}

std::string layout_flaw(const Graph& graph) {
  return drawing_flaw(layout_on_grid_in_rotation(graph), graph.edges());
}

TEST(DrawingFlaw, FindsEachKind) {
  const std::vector<Edge> edges{{0, 1}, {2, 3}};
  using Points = std::vector<GridPoint>;
  EXPECT_EQ(drawing_flaw(Points{{0, 0}, {2, 2}, {0, 2}, {2, 0}}, edges), "two edges cross");
  EXPECT_EQ(drawing_flaw(Points{{0, 0}, {2, 2}, {1, 1}, {2, 0}}, edges), "a vertex lies on an edge");
  EXPECT_EQ(drawing_flaw(Points{{0, 0}, {2, 2}, {0, 0}, {2, 0}}, edges), "two vertices coincide");
}

TEST(GridLayout, DrawsEveryPlanarGraphOnUpToSixVertices) {
  for (Vertex n = 0; n <= scaled(6, 5); ++n) {
    const std::vector<Edge> pairs = complete(n).edges;
    for (unsigned mask = 0; mask < 1U << pairs.size(); ++mask) {
      std::vector<Edge> edges;
      for (std::size_t i = 0; i < pairs.size(); ++i) {
        if ((mask >> i & 1) != 0) edges.push_back(pairs[i]);
      }
      const Graph graph(n, edges);
      if (!is_planar(graph)) continue;
      ASSERT_EQ(layout_flaw(graph), "") << n << " vertices, mask " << mask;
    }
  }
}

TEST(GridLayout, DrawsRandomMultigraphsFromSparseToFull) {
  for (unsigned seed = 0; seed < 600 / slowdown; ++seed) {
    Random random(seed);
    const std::size_t n = 1 + random.below(seed % 20 == 0 ? 150 : 25);
    const Graph graph = random_planar_graph(random, n, random.below(n * (random.one_in(3) ? 12 : 2) + 1));
    ASSERT_EQ(layout_flaw(graph), "") << "seed " << seed;
  }
}

TEST(GridLayout, SurvivesAMillionVertices) {
  layout_on_grid_in_rotation(grid(1000 / slowdown, 1000 / slowdown).graph());
  layout_on_grid_in_rotation(grid(1, 1'000'000 / slowdown / slowdown).graph());
}

TEST(GridLayout, StaysLinearOnHubsAndDust) {
  constexpr Vertex n = 200'000 / slowdown;
  std::vector<Edge> edges;
  for (Vertex hub = 0; hub < 3; ++hub) {
    layout_on_grid_in_rotation(Graph(n, edges));
    for (Vertex v = 2; v < n; ++v) edges.push_back({hub, v});
  }
}

TEST(GridLayout, PutsEachFaceOutside) {
  std::size_t with_area = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Graph graph = simple_graph(random_planar_graph(random, 1 + seed % 14, random.below(35)));
    const Embedding embedding = embed(graph);
    const Faces faces(graph, embedding);
    for (std::size_t face = 0; face < faces.size(); ++face) {
      const std::vector<GridPoint> at = grid_layout_with_outer_face(graph, embedding, face);
      ASSERT_EQ(drawing_flaw(at, graph.edges()), "");
      for (Vertex v = 0; v < at.size(); ++v) ASSERT_TRUE(keeps_rotation(graph, embedding, at, v));
      ASSERT_LE(doubled_area(at, faces.vertices(face)), 0) << describe(graph) << ", face " << face;
      with_area += doubled_area(at, faces.vertices(face)) < 0;
    }
    EXPECT_THROW((void)grid_layout_with_outer_face(graph, embedding, faces.size()), std::out_of_range);
  }
  EXPECT_GT(with_area, 300);
}

// A triangle of the edges 0, 1 and 2. On the side where its walk is 0 1 2 lie the loop 3 and the repeat 4; on
// the other the nested loops 5 and 6 and the repeat 7. Vertex 3 has only a loop.
TEST(GridLayout, TakesAFaceOfIgnoredEdgesForTheOneAroundIt) {
  const Graph graph(4, {{0, 1}, {1, 2}, {2, 0}, {0, 0}, {1, 2}, {0, 0}, {0, 0}, {1, 2}, {3, 3}});
  const Embedding embedding({0, 8, 12, 16, 18}, {2, 3, 3, 0, 5, 6, 6, 5, 0, 4, 1, 7, 7, 1, 4, 2, 8, 8});
  const Faces faces(graph, embedding);
  ASSERT_EQ(faces.size(), 9);
  for (std::size_t face = 0; face < faces.size(); ++face) {
    const std::vector<GridPoint> at = grid_layout_with_outer_face(graph, embedding, face);
    EXPECT_EQ(drawing_flaw(at, graph.edges()), "");
    const EdgeId mark = *std::max_element(faces.edges(face).begin(), faces.edges(face).end());
    EXPECT_TRUE(mark == 8 || turn(at[0], at[1], at[2]) == (mark <= 4 ? -1 : 1)) << "face " << face;
  }
}

TEST(GridLayout, RefusesAnEmbeddingThatIsNotPlanar) {
  const Graph k4(5, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
  EXPECT_THROW((void)grid_layout(k4, Embedding({0, 3, 6, 9, 12, 12}, {0, 1, 2, 0, 3, 4, 1, 3, 5, 2, 4, 5})),
               std::invalid_argument);
  EXPECT_THROW((void)grid_layout(Graph(1, {{0, 0}, {0, 0}}), Embedding({0, 4}, {0, 1, 0, 1})),
               std::invalid_argument);
}

TEST(GridLayout, RefusesTheEmbeddingOfAnotherGraph) {
  const Graph path(3, {{0, 1}, {1, 2}});
  EXPECT_THROW((void)grid_layout(path, Embedding()), std::invalid_argument);
  EXPECT_THROW((void)grid_layout(path, embed(Graph(3, {{1, 2}, {0, 1}}))), std::invalid_argument);
}

}  // namespace
}  // namespace consec::test
