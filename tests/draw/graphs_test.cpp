#include <map>
#include <set>
#include <stdexcept>

#include "draw/picture.hpp"
#include "layout/geometry.hpp"
#include "support/drafts.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

// A decimal number in ten-thousandths, without rounding.
std::int32_t exact(std::string number) {
  const std::size_t point = std::min(number.find('.'), number.size());
  number.erase(point, 1);
  EXPECT_LE(number.size(), point + 4);
  number.resize(point + 4, '0');
  EXPECT_LT(std::abs(std::stoll(number)), 1 << 30);
  return std::stoi(number);
}

// Reads the drawing back from the SVG: it must be the graph, and have no crossing.
void expect_plane_drawing(const Graph& graph, std::optional<std::size_t> outer_face = {}) {
  const PlanarityAnswer answer = check_planarity(graph);
  const Picture picture(graph, answer, numbered(""), outer_face);
  ASSERT_EQ(picture.all("//circle").size(), graph.vertex_count());
  std::vector<GridPoint> at(graph.vertex_count());
  std::map<std::pair<int, int>, Vertex> vertex_at;
  for (const pugi::xpath_node circle : picture.all("//circle")) {
    const Vertex v = circle.node().child("title").text().as_uint();
    at.at(v) = {exact(circle.node().attribute("cx").value()), exact(circle.node().attribute("cy").value())};
    vertex_at[{at[v].x, at[v].y}] = v;
  }
  std::vector<Edge> drawn;
  for (const pugi::xpath_node path : picture.all("//path[@class='edges']")) {
    const std::vector<std::string> numbers = numbers_of(path.node());
    const auto end = [&](std::size_t i) { return vertex_at.at({exact(numbers[i]), exact(numbers[i + 1])}); };
    for (std::size_t i = 0; i < numbers.size(); i += 4) drawn.push_back({end(i), end(i + 2)});
  }
  const auto simple = [](std::span<const Edge> edges) {
    std::set<std::pair<Vertex, Vertex>> pairs;
    for (const auto [u, v] : edges) {
      if (u != v) pairs.insert(std::minmax(u, v));
    }
    return pairs;
  };
  EXPECT_EQ(simple(drawn), simple(graph.edges()));
  EXPECT_EQ(drawing_flaw(at, drawn), "");
  if (!outer_face) return;
  const Faces faces(graph, answer.embedding.value());
  EXPECT_GE(doubled_area(at, faces.vertices(*outer_face)), 0) << "y points down, so the signs are exchanged";
}

TEST(PlanarPictures, PutTheChosenFaceOutside) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    Random random(seed);
    const Graph graph = simple_graph(random_planar_graph(random, 11, 8 + seed));
    const Faces faces(graph, check_planarity(graph).embedding.value());
    for (std::size_t face = 0; face < faces.size(); ++face) expect_plane_drawing(graph, face);
  }
}

TEST(PlanarPictures, HaveNoCrossingsFromDustToTriangulations) {
  for (unsigned seed = 0; seed < 90; seed += 2) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::size_t n = seed % 29;
    expect_plane_drawing(random_planar_graph(random, n, n * (seed < 30 ? 1 : seed < 60 ? 2 : 12)));
  }
}

// The barycentric drawing of these falls together on the grid.
TEST(PlanarPictures, HaveNoCrossingsIfDeeplyNested) {
  constexpr Vertex n = 90;
  std::vector<Edge> triangles;
  std::vector<Edge> two_hubs;
  for (Vertex v = 0; v < n; ++v) {
    triangles.push_back({v, v - v % 3 + (v + 1) % 3});
    if (v >= 3) triangles.push_back({v, v - 3});
    if (v >= 2) two_hubs.insert(two_hubs.end(), {{0, v}, {1, v}});
  }
  expect_plane_drawing(Graph(n, triangles));
  expect_plane_drawing(Graph(n, two_hubs));
}

// Each vertex goes into a face of the last three, or of any three.
Graph stacked_triangulation(Vertex size, bool is_nested, Random& random) {
  Draft draft = cycle(3);
  for (std::vector<std::array<Vertex, 3>> faces{{0, 1, 2}}; draft.size < size;) {
    const std::size_t face = is_nested ? faces.size() - 1 : random.below(faces.size());
    const auto [a, b, c] = faces[face];
    const Vertex v = draft.add_vertex();
    for (const Vertex corner : {a, b, c}) draft.join(corner, v);
    faces[face] = {a, b, v};
    faces.insert(faces.end(), {{a, c, v}, {b, c, v}});
  }
  return draft.graph();
}

TEST(PlanarPictures, OfTriangulationsHaveNoCrossingsWhateverFaceIsOutside) {
  Random random(1);
  for (const bool is_nested : {false, true}) {
    expect_plane_drawing(stacked_triangulation(scaled(1100, 60), is_nested, random));
    const Graph graph = stacked_triangulation(20, is_nested, random);
    for (std::size_t face = 0; face < 36; face += slowdown) expect_plane_drawing(graph, face);
  }
}

std::size_t segments_of(const Picture& picture, const std::string& role) {
  std::size_t numbers = 0;
  for (const pugi::xpath_node path : picture.all("//path[@class='" + role + "']"))
    numbers += numbers_of(path.node()).size();
  return numbers / 4;
}

TEST(SubgraphPictures, ShowTheDroppedEdgesOnlyIfTheyAreFew) {
  for (const auto [size, faint] : {std::array{4U, 0U}, {5U, 1U}, {7U, 6U}, {8U, 0U}}) {
    const Graph graph = complete(size).graph();
    const Picture picture(graph, keep_planar(graph), numbered("v"));
    EXPECT_EQ(segments_of(picture, "edges"), 3 * size - 6);
    EXPECT_EQ(segments_of(picture, "faint"), faint);
    EXPECT_EQ(picture.source.find("10 dropped edges are not drawn") != std::string::npos, size == 8);
    const std::vector<double> ones(std::size_t{size} * size, 1);
    EXPECT_EQ(segments_of(Picture(pmfg(SquareMatrix{ones.data(), size}), numbered("v")), "faint"), faint);
  }
}

TEST(SubgraphPictures, OfAFilteredGraphNameEveryVertexAndMarkASpanningTree) {
  constexpr std::size_t size = 210;
  Random random(2);
  std::vector<double> cells(size * size);
  for (const auto [u, v] : complete(size).edges)
    cells[u * size + v] = cells[v * size + u] = static_cast<double>(random.below(9999));
  const Picture picture(pmfg(SquareMatrix{cells.data(), size}), numbered("v"));
  EXPECT_EQ(segments_of(picture, "edges"), 3 * size - 6);
  EXPECT_EQ(segments_of(picture, "bold"), size - 1);
  for (Vertex v = 0; v < size; ++v) EXPECT_EQ(picture.times_shown(numbered("v")(v)), 1U);
}

TEST(PlanarPictures, HaveNoCrossingsIfLongOrLarge) {
  expect_plane_drawing(grid(1, 210 / slowdown).graph());
  expect_plane_drawing(grid(56 / slowdown, 56).graph());
}

TEST(PlanarPictures, NameEachVertexOfASmallGraph) {
  const Graph graph = grid(3, 4).graph();
  for (const char* prefix : {"", "a long name "}) {
    const Picture picture(graph, check_planarity(graph), numbered(prefix));
    for (Vertex v = 0; v < 12; ++v) EXPECT_EQ(picture.times_shown(numbered(prefix)(v)), 1U);
  }
}

TEST(PlanarPictures, EndAtFiftyThousandVertices) {
  const PlanarityAnswer answer = check_planarity(Graph(50'001, {}));
  std::ostringstream out;
  EXPECT_THROW(draw::write_svg(out, Graph(50'001, {}), answer, numbered("")), std::length_error);
  EXPECT_EQ(out.str(), "");
  const Graph dust(50'000, {});
  const Picture picture(dust, check_planarity(dust), numbered(""));
  EXPECT_EQ(picture.all("//circle").size(), 50'000U);
  EXPECT_LT(picture.side("width"), 1600);
}

void expect_all_named(const Picture& picture, const Graph& graph, const draw::NameOf& name) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) EXPECT_GT(picture.times_shown(name(v)), 0U) << v;
}

TEST(KuratowskiPictures, NameTheBranchVerticesAndThePaths) {
  for (const bool k5 : {true, false}) {
    for (const Vertex inner : {0, 1, 5, 12}) {
      const Graph graph = subdivided(k5 ? complete(5) : complete_bipartite(3, 3), inner).graph();
      const draw::NameOf name = numbered(inner == 5 ? "a long name " : "v");
      const Picture picture(graph, check_planarity(graph), name);
      EXPECT_EQ(picture.count("corner"), k5 ? 5U : 6U);
      EXPECT_EQ(picture.count("path"), k5 ? 10U : 9U);
      expect_all_named(picture, graph, name);
    }
  }
}

TEST(KuratowskiPictures, ShortenLongPaths) {
  const Graph graph = subdivided(complete(5), 10'000).graph();
  const Picture picture(graph, check_planarity(graph), numbered("v"));
  EXPECT_EQ(picture.times_shown("9,996 more"), 10U);
  EXPECT_LT(picture.source.size(), 200'000U);
}

TEST(IntervalPictures, ShowEachIntervalAsABar) {
  const Graph graph(5, {{0, 1}, {0, 2}, {0, 3}, {3, 4}});
  const IntervalAnswer answer = check_interval(graph);
  const Picture picture(answer, numbered("v"));
  const pugi::xml_node bars = picture.all("//path[@class='ones']")[0].node();
  const std::vector<std::string> numbers = numbers_of(bars);
  ASSERT_EQ(numbers.size(), 5U * 5);
  std::size_t box = 0;
  for (const pugi::xml_node name : bars.parent().children("text")) {
    constexpr int column_width = 22;
    const int left = std::stoi(numbers[box]);
    const Interval shown{left / column_width, (left + std::stoi(numbers[box + 2])) / column_width};
    EXPECT_EQ(shown, answer.intervals->at(std::stoul(name.child_value() + 1)));
    box += 5;
  }
  EXPECT_EQ(box, numbers.size());
  EXPECT_EQ(Picture(check_interval(Graph()), numbered("v")).count("ones"), 0U);
}

TEST(IntervalPictures, NameTheObstructions) {
  const Graph ring = cycle(12).graph();
  expect_all_named(Picture(check_interval(ring), numbered("v")), ring, numbered("v"));
  const Graph spider = subdivided(complete_bipartite(1, 3), 1).graph();
  const Picture joined(check_interval(spider), numbered("v"));
  EXPECT_EQ(joined.count("corner"), 3U);
  EXPECT_EQ(joined.count("path"), 12U);
  for (Vertex v = 0; v < 7; ++v) EXPECT_EQ(joined.times_shown(numbered("v")(v)), 1U);

  AsteroidalTriple triple{{0, 1, 2}, {{{0}, {1}, {2}}}};
  for (Vertex v = 3; v < 3000; ++v) triple.paths[v % 3].push_back(v);
  for (Vertex i = 0; i < 3; ++i) triple.paths[i].push_back((i + 1) % 3);
  EXPECT_EQ(Picture(IntervalAnswer{{}, {}, triple}, numbered("v")).times_shown("995 more"), 3U);
  for (const Graph& large : {cycle(80'000).graph(), grid(1, 80'000).graph()}) {
    EXPECT_LT(Picture(check_interval(large), numbered("v")).source.size(), 50'000U);
  }
}

}  // namespace
}  // namespace consec::test
