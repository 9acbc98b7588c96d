#pragma once

#include <gtest/gtest.h>

#include "consec/planarity.hpp"
#include "support/drafts.hpp"

namespace consec::test {

/// The answer for `graph`. Fails the test unless its certificate holds and is_planar agrees.
inline PlanarityAnswer certify(const Graph& graph, PlanarityTester& tester) {
  PlanarityAnswer answer = tester.check_planarity(graph);
  EXPECT_EQ(verify(graph, answer).flaw, "") << describe(graph);
  EXPECT_EQ(tester.is_planar(graph), answer.ok()) << describe(graph);
  return answer;
}

inline PlanarityAnswer certify(const Graph& graph) {
  PlanarityTester tester;
  return certify(graph, tester);
}

}  // namespace consec::test
