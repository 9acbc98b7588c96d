// A growing graph that runs out of memory stays as it was, and goes on as if the call had never been made.

#include "consec/incremental.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "incremental/block_forest.hpp"
#include "support/drafts.hpp"
#include "support/failing_allocator.hpp"

namespace consec::test {
namespace {

/// Its edges, its embedding and which pairs fit.
std::vector<std::uint32_t> state_of(auto& grown) {
  std::vector<std::uint32_t> state;
  for (const auto [u, v] : grown.edges()) state.insert(state.end(), {u, v});
  const Embedding embedding = grown.embedding();
  for (Vertex u = 0; u < grown.vertex_count(); ++u) {
    state.insert(state.end(), embedding.rotation(u).begin(), embedding.rotation(u).end());
    for (Vertex v = 0; v < u; ++v) state.push_back(grown.can_add_edge(u, v) ? 1 : 0);
  }
  return state;
}

// The low limits bring in the table of hubs and the shortcuts. A copy has no spare room, so every edge makes
// it allocate.
TEST(IncrementalWithoutMemory, AddEdge) {
  Random random(1);
  Draft draft = cone(grid(2, 5));
  for (int i = 0; i < 8; ++i) draft.join(draft.any_vertex(random), draft.size - 1 - i);
  const Graph graph = draft.relabeled(random);
  for (const bool is_copy : {false, true}) {
    std::size_t failures = 0;
    for (std::size_t done = 0; done < graph.edge_count(); ++done) {
      const auto make = [&] {
        auto forest = std::make_unique<detail::BlockForest>(draft.size, detail::spqr::Limits{2, 1});
        for (const auto [u, v] : graph.edges().first(done)) forest->add_edge(u, v);
        return is_copy ? std::make_unique<detail::BlockForest>(*forest) : std::move(forest);
      };
      const auto call = [&](auto& forest) { forest->add_edge(graph.edges()[done].u, graph.edges()[done].v); };
      const auto observe = [&](auto& forest) {
        forest->check_invariants();
        const std::size_t edge_count = forest->edges().size();
        for (const auto [u, v] : graph.edges().subspan(done + 1)) forest->add_edge(u, v);
        return std::pair{edge_count, state_of(*forest)};
      };
      failures += fail_each_allocation(make, call, observe);
    }
    EXPECT_GT(failures, is_copy ? 5 * graph.edge_count() : 10);
  }
}

TEST(IncrementalWithoutMemory, AddVertexAndAssign) {
  const auto make_path = [](Vertex size) {
    IncrementalPlanarity grown(size);
    for (Vertex v = 1; v < size; ++v) grown.add_edge(v - 1, v);
    return grown;
  };
  const auto observe = [](IncrementalPlanarity& grown) {
    grown.add_edge(0, grown.add_vertex());
    return state_of(grown);
  };
  const IncrementalPlanarity other = make_path(7);
  for (const Vertex size : {0, 4}) {
    const auto make = [&] { return make_path(size); };
    const auto add_vertex = [](IncrementalPlanarity& grown) { grown.add_vertex(); };
    const auto assign = [&](IncrementalPlanarity& grown) { grown = other; };
    EXPECT_GT(fail_each_allocation(make, add_vertex, observe), 0);
    EXPECT_GT(fail_each_allocation(make, assign, observe), 0);
  }
}

}  // namespace
}  // namespace consec::test
