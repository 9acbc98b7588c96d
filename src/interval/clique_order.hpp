#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "chordal/lex_bfs.hpp"
#include "consec/interval.hpp"
#include "consec/set_family.hpp"
#include "tree/tree.hpp"

namespace consec::detail {

/// An order of the maximal cliques in which those of every vertex are consecutive, if there is one.
class CliqueOrder {
 public:
  /// For the subgraph on the ranks below `size`, which must be chordal. O((its vertices + its edges) α).
  CliqueOrder(const LexBfs& search, Rank size);

  [[nodiscard]] bool exists() const { return !misfit_; }
  /// If none exists: the first rank whose cliques do not fit. The ranks below it induce an interval graph.
  [[nodiscard]] Rank misfit() const { return static_cast<Rank>(misfit_.value_or(no_rank)); }
  /// If one exists: by rank, the first and the last place of a clique that holds the vertex.
  [[nodiscard]] std::vector<Interval> intervals() const;

 private:
  SetFamily cliques_;  // by rank, the maximal cliques that hold the vertex
  Tree tree_;
  std::optional<std::size_t> misfit_;
};

}  // namespace consec::detail
