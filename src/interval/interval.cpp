// A graph is an interval graph exactly if it is chordal and its maximal cliques have an order in which those
// of every vertex are consecutive (Fulkerson and Gross, 1965; in linear time by Booth and Lueker, 1976).

#include "consec/interval.hpp"

#include "chordal/cycle.hpp"
#include "chordal/fork.hpp"
#include "chordal/lex_bfs.hpp"
#include "interval/clique_order.hpp"
#include "interval/obstruction.hpp"

namespace consec {

struct IntervalTester::Scratch {
  detail::LexBfs search;
  detail::ChordalityTest chordality;
};

IntervalTester::IntervalTester() noexcept = default;
IntervalTester::IntervalTester(IntervalTester&& other) noexcept = default;
IntervalTester& IntervalTester::operator=(IntervalTester&& other) noexcept = default;
IntervalTester::~IntervalTester() = default;

IntervalTester::Scratch& IntervalTester::scratch() {
  if (!scratch_) scratch_ = std::make_unique<Scratch>();
  return *scratch_;
}

bool IntervalTester::is_interval(const Graph& graph) {
  if (graph.vertex_count() <= detail::tiny_graph && !detail::is_tiny_graph_chordal(graph)) return false;
  auto& [search, chordality] = scratch();
  search.run(graph);
  return !chordality.find_fork(search) && detail::CliqueOrder(search, search.size()).exists();
}

IntervalAnswer IntervalTester::check_interval(const Graph& graph) {
  auto& [search, chordality] = scratch();
  search.run(graph);
  IntervalAnswer answer;
  if (const std::optional<detail::Fork> fork = chordality.find_fork(search)) {
    answer.cycle = detail::chordless_cycle(graph, *fork);
    return answer;
  }
  const detail::CliqueOrder order(search, search.size());
  if (!order.exists()) {
    answer.triple = detail::asteroidal_triple(graph, search, order.misfit());
    return answer;
  }
  const std::vector<Interval> by_rank = order.intervals();
  std::vector<Interval>& by_vertex = answer.intervals.emplace(by_rank.size());
  for (detail::Rank rank = 0; rank < search.size(); ++rank) by_vertex[search.vertex(rank)] = by_rank[rank];
  return answer;
}

bool is_interval(const Graph& graph) { return IntervalTester().is_interval(graph); }

IntervalAnswer check_interval(const Graph& graph) { return IntervalTester().check_interval(graph); }

}  // namespace consec
