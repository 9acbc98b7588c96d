#pragma once

// An incremental graph whose every answer is compared with a test of the whole graph. The fuzzer uses it too.

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "consec/planarity.hpp"
#include "incremental/block_forest.hpp"
#include "incremental/partners.hpp"
#include "support/expand.hpp"

namespace consec::test {

/// Those of the product, and ones that make small graphs use the table of hubs and the shortcuts.
constexpr std::array<detail::spqr::Limits, 4> all_limits{{{}, {0, 0}, {3, 2}, {4, 4}}};

class Retested {
 public:
  Retested(std::size_t vertex_count, detail::spqr::Limits limits) : forest(vertex_count, limits) {}

  bool can_add_edge(Vertex u, Vertex v) {
    const bool fits = is_planar_with(u, v);
    require(forest.can_add_edge(u, v) == fits, "can_add_edge agrees with is_planar");
    return fits;
  }

  bool add_edge(Vertex u, Vertex v) {
    const bool fits = is_planar_with(u, v);
    require(forest.add_edge(u, v) == fits, "add_edge agrees with is_planar");
    if (fits) edges_.push_back({u, v});
    return fits;
  }

  void check_structure() const {
    forest.check_invariants();
    require(forest.edges() == edges_, "the edges are those that fitted");
    require(verify(graph(), forest.embedding()).flaw.empty(), "the embedding is planar");
  }

  /// Asks about every pair with `u`.
  void check_partners(Vertex u) {
    std::vector<Vertex> expected;
    for (Vertex v = 0; v < forest.vertex_count(); ++v) {
      const bool is_near = v != u && forest.component_of(v) == forest.component_of(u);
      if (can_add_edge(u, v) && is_near) expected.push_back(v);
    }
    const detail::Partners partners(forest);
    detail::Partners::Search search(partners);
    search.of(0);  // it must leave nothing behind
    require(std::ranges::is_permutation(search.of(u), expected), "the partners are the vertices that fit");
  }

  [[nodiscard]] Graph graph() const { return {forest.vertex_count(), edges_}; }

  detail::BlockForest forest;

 private:
  bool is_planar_with(Vertex u, Vertex v) {
    edges_.push_back({u, v});
    trial_.assign(forest.vertex_count(), edges_);
    edges_.pop_back();
    return tester_.is_planar(trial_);
  }

  std::vector<Edge> edges_;
  Graph trial_;
  PlanarityTester tester_;
};

}  // namespace consec::test
