// Graphs whose answers are known from elsewhere.

#include <gtest/gtest.h>

#include <array>

#include "planarity/certify.hpp"
#include "support/all_graphs.hpp"
#include "support/cases.hpp"

namespace consec::test {
namespace {

std::size_t planar_graphs(Vertex size, Vertex relabelings) {
  PlanarityTester tester;
  return count_among_all_graphs(size, relabelings,
                                [&](const Graph& graph) { return certify(graph, tester).ok(); });
}

TEST(AllPlanarity, UpToEightVertices) {
  constexpr std::array known_counts{1, 2, 4, 11, 33, 142, 822, 6966};
  for (Vertex size = 1; size <= known_counts.size(); ++size) {
    EXPECT_EQ(planar_graphs(size, 3 / slowdown), known_counts[size - 1]);
  }
}

TEST(AllPlanarity, DISABLED_NineVertices) { EXPECT_EQ(planar_graphs(9, 1), 79'853); }

TEST(AllPlanarity, DISABLED_TenVertices) { EXPECT_EQ(planar_graphs(10, 0), 1'140'916); }

TEST(KnownPlanarity, CasesThatTripOtherLibraries) {
  Random random(1);
  std::size_t cases = 0;
  for (const auto& entry : known_cases()) {
    if (!entry.contains("edges")) continue;
    ++cases;
    SCOPED_TRACE(entry.at("about").get<std::string>());
    Draft draft{entry.at("n").get<Vertex>()};
    for (const auto& edge : entry.at("edges")) draft.join(edge.at(0), edge.at(1));
    for (int round = 0; round < 20; ++round) {
      const PlanarityAnswer answer = certify(round == 0 ? draft.graph() : draft.relabeled(random));
      ASSERT_EQ(answer.ok(), entry.at("expected").at("planar").get<bool>());
      EXPECT_TRUE(answer.ok() || answer.kuratowski->edges().size() <= 15);
    }
  }
  EXPECT_GT(cases, 0);
}

}  // namespace
}  // namespace consec::test
