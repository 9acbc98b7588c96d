// The pictures of outerplanar and chordal graphs.

#include <cmath>
#include <stdexcept>

#include "draw/picture.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

TEST(OuterplanarPictures, HaveEachEdgeOnceAndEachName) {
  Random random(1);
  for (const Vertex size : {5, 40}) {
    Draft draft = cone(path(size - 1));
    draft.add_loops_and_repeats(3, random);
    const Graph graph = draft.graph();
    const Picture picture(graph, check_outerplanarity(graph), numbered("v"));
    const std::string data = picture.all("//path[@class='edges']")[0].node().attribute("d").value();
    EXPECT_EQ(std::count(data.begin(), data.end(), 'M'), 2 * size - 3);
    std::string words;  // the caption may break its lines anywhere
    for (const auto& line : picture.all("//text")) words.append(line.node().child_value()).push_back(' ');
    EXPECT_NE(words.find("Not drawn: 3 loops"), std::string::npos);
    for (Vertex v = 0; v < size; ++v) EXPECT_EQ(picture.times_shown(numbered("v")(v)), 1U);
  }
}

// An SVG arc with the flags 0 0 has its centre on the left of its way, which must be outside the circle.
TEST(OuterplanarPictures, BendTheirEdgesInwards) {
  const Graph graph = cone(path(20)).graph();
  const Picture picture(graph, check_outerplanarity(graph), numbered(""));
  const std::vector<std::string> numbers = numbers_of(picture.all("//path[@class='edges']")[0].node());
  ASSERT_EQ(numbers.size(), 9 * graph.edge_count());
  for (std::size_t i = 0; i < numbers.size(); i += 9) {
    const auto at = [&](std::size_t k) { return std::stod(numbers[i + k]); };
    EXPECT_EQ(numbers[i + 5] + numbers[i + 6], "00");
    EXPECT_GT(at(0) * at(8) - at(1) * at(7), 0) << "the way goes clockwise";
  }
}

TEST(OuterplanarPictures, ShowTheObstruction) {
  for (const Draft& draft :
       {complete(4), complete_bipartite(2, 3), subdivided(complete_bipartite(2, 3), 2)}) {
    const Graph graph = draft.graph();
    const Picture picture(graph, check_outerplanarity(graph), numbered("a long name "));
    EXPECT_EQ(picture.count("path"), 6U);
    EXPECT_EQ(picture.count("corner"), draft.size == 4 ? 4U : 5U);
    for (Vertex v = 0; v < draft.size; ++v) EXPECT_EQ(picture.times_shown(numbered("a long name ")(v)), 1U);
  }
}

TEST(OuterplanarPictures, GoFromNoVertexToFiftyThousand) {
  for (const Vertex size : {0, 1, 300}) {
    const Graph graph(size, {});
    EXPECT_EQ(Picture(graph, check_outerplanarity(graph), numbered("")).all("//circle/title").size(), size);
  }
  const Graph graph(50'001, {});
  std::ostringstream out;
  EXPECT_THROW(draw::write_svg(out, graph, check_outerplanarity(graph), numbered("")), std::length_error);
  EXPECT_EQ(out.str(), "");
}

TEST(ChordalPictures, HaveACellForEachVertexAndEdge) {
  Random random(1);
  Draft draft = cone(path(6));
  const std::size_t cells = draft.size + draft.edges.size();
  draft.add_loops_and_repeats(6, random);
  const Graph graph = draft.relabeled(random);
  const Picture picture(graph, check_chordal(graph), numbered("v"));
  const std::vector<std::string> numbers = numbers_of(picture.all("//path[@class='ones']")[0].node());
  double filled = 0;
  for (std::size_t i = 0; i < numbers.size(); i += 5)
    filled += std::stod(numbers[i + 2]) / std::stod(numbers[i + 3]);
  EXPECT_EQ(std::lround(filled), cells);
  for (Vertex v = 0; v < draft.size; ++v) EXPECT_EQ(picture.times_shown(numbered("v")(v)), 2U);
}

TEST(ChordalPictures, StaySmallFromNoVertexToMany) {
  for (const Draft& draft : {Draft{}, path(20'000), cycle(20'000)}) {
    const Graph graph = draft.graph();
    EXPECT_LT(Picture(graph, check_chordal(graph), numbered("")).source.size(), 50'000U);
  }
}

}  // namespace
}  // namespace consec::test
