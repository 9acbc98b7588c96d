// A tester keeps scratch memory between graphs. After a call that ran out of memory, it gives the answers and
// the very certificates of a tester that never had that call.

#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "consec/interval.hpp"
#include "consec/planarity.hpp"
#include "support/failing_allocator.hpp"

namespace consec::test {
namespace {

using Numbers = std::vector<std::int64_t>;

/// Each vertex is adjacent to the `reach` before it: an interval graph, and planar up to a reach of 3.
Graph band(Vertex size, Vertex reach, std::vector<Edge> edges = {}) {
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex step = 1; step <= reach && step <= v; ++step) edges.push_back({v - step, v});
  }
  return {size, edges};
}

/// Small and large ones, for every kind of certificate.
std::vector<Graph> sample_graphs() {
  return {band(5, 2),
          band(5, 4),
          band(60, 3),
          band(60, 3, {{0, 59}}),
          band(40, 1, {{0, 39}}),
          Graph(7, {{0, 1}, {1, 2}, {0, 3}, {3, 4}, {0, 5}, {5, 6}})};
}

template <class Range>
void append_all(Numbers& numbers, const Range& range) {
  numbers.insert(numbers.end(), range.begin(), range.end());
}

Numbers answers_of(PlanarityTester& tester, const Graph& graph) {
  const PlanarityAnswer answer = tester.check_planarity(graph);
  EXPECT_TRUE(verify(graph, answer));
  Numbers numbers{answer.ok(), tester.is_planar(graph)};
  if (answer.kuratowski) append_all(numbers, answer.kuratowski->edges());
  for (Vertex v = 0; answer.embedding && v < graph.vertex_count(); ++v)
    append_all(numbers, answer.embedding->rotation(v));
  return numbers;
}

Numbers answers_of(IntervalTester& tester, const Graph& graph) {
  const IntervalAnswer answer = tester.check_interval(graph);
  EXPECT_TRUE(verify(graph, answer));
  Numbers numbers{answer.ok(), tester.is_interval(graph)};
  if (answer.cycle) append_all(numbers, answer.cycle->vertices);
  if (answer.triple) append_all(numbers, answer.triple->vertices);
  if (answer.intervals) {
    for (const Interval interval : *answer.intervals)
      numbers.insert(numbers.end(), {interval.left, interval.right});
  }
  return numbers;
}

template <class Tester, class Result>
void fail_tester(Result (Tester::*call)(const Graph&)) {
  const std::vector<Graph> graphs = sample_graphs();
  for (const bool is_used : {false, true}) {
    const auto make = [&] {
      Tester tester;
      if (is_used) answers_of(tester, graphs.front());
      return tester;
    };
    std::size_t failures = 0;
    for (const Graph& graph : graphs) {
      const auto observe = [&](Tester& tester) {
        return std::vector{answers_of(tester, graphs[1]), answers_of(tester, graph)};
      };
      failures += fail_each_allocation(
          make, [&](Tester& tester) { (tester.*call)(graph); }, observe);
    }
    EXPECT_GT(failures, graphs.size());
  }
}

TEST(TesterWithoutMemory, IsPlanar) { fail_tester(&PlanarityTester::is_planar); }
TEST(TesterWithoutMemory, CheckPlanarity) { fail_tester(&PlanarityTester::check_planarity); }
TEST(TesterWithoutMemory, IsInterval) { fail_tester(&IntervalTester::is_interval); }
TEST(TesterWithoutMemory, CheckInterval) { fail_tester(&IntervalTester::check_interval); }

}  // namespace
}  // namespace consec::test
