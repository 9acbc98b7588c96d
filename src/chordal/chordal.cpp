// A graph is chordal exactly if a lexicographic breadth-first search, read backwards, is a perfect
// elimination order (Rose, Tarjan and Lueker, "Algorithmic aspects of vertex elimination on graphs", 1976).

#include "consec/chordal.hpp"

#include "chordal/cycle.hpp"
#include "chordal/fork.hpp"
#include "chordal/lex_bfs.hpp"

namespace consec {

struct ChordalTester::Scratch {
  detail::LexBfs search;
  detail::ChordalityTest chordality;
};

ChordalTester::ChordalTester() noexcept = default;
ChordalTester::ChordalTester(ChordalTester&& other) noexcept = default;
ChordalTester& ChordalTester::operator=(ChordalTester&& other) noexcept = default;
ChordalTester::~ChordalTester() = default;

ChordalTester::Scratch& ChordalTester::scratch() {
  if (!scratch_) scratch_ = std::make_unique<Scratch>();
  return *scratch_;
}

bool ChordalTester::is_chordal(const Graph& graph) {
  if (graph.vertex_count() <= detail::tiny_graph) return detail::is_tiny_graph_chordal(graph);
  auto& [search, chordality] = scratch();
  search.run(graph);
  return !chordality.find_fork(search);
}

ChordalAnswer ChordalTester::check_chordal(const Graph& graph) {
  auto& [search, chordality] = scratch();
  search.run(graph);
  if (const std::optional<detail::Fork> fork = chordality.find_fork(search)) {
    return {std::nullopt, detail::chordless_cycle(graph, *fork)};
  }
  std::vector<Vertex> order;
  order.reserve(search.size());
  for (detail::Rank rank = search.size(); rank-- > 0;) order.push_back(search.vertex(rank));
  return {std::move(order), std::nullopt};
}

bool is_chordal(const Graph& graph) { return ChordalTester().is_chordal(graph); }

ChordalAnswer check_chordal(const Graph& graph) { return ChordalTester().check_chordal(graph); }

}  // namespace consec
