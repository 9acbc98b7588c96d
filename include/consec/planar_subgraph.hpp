#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "consec/embedding.hpp"
#include "consec/graph.hpp"
#include "consec/search.hpp"
#include "consec/verdict.hpp"

namespace consec {

/// A maximal planar subgraph: it has all the vertices, and none of the dropped edges fits into it.
struct PlanarSubgraph {
  /// The edges that stay.
  std::vector<Edge> edges;
  /// For each of `edges`, its id in the whole graph.
  std::vector<EdgeId> kept;
  /// The ids of the others, rising.
  std::vector<EdgeId> dropped;
  /// Of graph(): it names an edge by its index in `edges`.
  Embedding embedding;

  /// Whether nothing was dropped, so that the whole graph is planar.
  [[nodiscard]] bool ok() const { return dropped.empty(); }
  [[nodiscard]] Graph graph() const { return {embedding.vertex_count(), edges}; }
};

/// Takes the edges in turn, and drops each that would make those kept so far non-planar. With `weights`, one
/// for each edge, the heaviest come first and ties go by id; without, all go by id. The kept edges are
/// listed in the order taken. Throws std::invalid_argument for a wrong number of weights or a NaN.
[[nodiscard]] PlanarSubgraph keep_planar(const Graph& graph, std::span<const double> weights = {},
                                         const WorkOptions& work = {});

/// Searches for a planar subgraph with as many edges as possible. It never drops more than keep_planar(graph)
/// does, but need not be the best there is. The kept edges are listed by id.
[[nodiscard]] PlanarSubgraph best_planar_subgraph(const Graph& graph, const SearchOptions& options = {});

/// A square matrix that is read where it lies. Strides count entries, not bytes, and may be negative.
template <class Real>
struct SquareMatrix {
  /// Entry (0, 0).
  const Real* data = nullptr;
  /// The number of rows, and of columns.
  std::size_t size = 0;
  std::ptrdiff_t row_stride = static_cast<std::ptrdiff_t>(size);
  std::ptrdiff_t column_stride = 1;

  [[nodiscard]] Real operator()(std::size_t row, std::size_t column) const {
    return data[static_cast<std::ptrdiff_t>(row) * row_stride +
                static_cast<std::ptrdiff_t>(column) * column_stride];
  }
};

template <class Real, class... Strides>
SquareMatrix(const Real*, std::size_t, Strides...) -> SquareMatrix<Real>;

/// The planar maximally filtered graph of a matrix. With n >= 3 rows it has 3n - 6 edges.
struct FilteredGraph {
  /// Heaviest first, each with u < v.
  std::vector<Edge> edges;
  /// For each of `edges`, entry (u, v).
  std::vector<double> weights;
  /// Of graph().
  Embedding embedding;

  [[nodiscard]] Graph graph() const { return {embedding.vertex_count(), edges}; }
};

/// What keep_planar gives for the complete graph whose edge u < v weighs matrix(u, v), with ties taken row
/// by row. The diagonal is not read. Throws std::invalid_argument, naming the entry, if one is not finite, or
/// if the matrix is not symmetric: mirror entries may differ by 10^-5 of the largest magnitude off the
/// diagonal. Beyond the matrix it needs memory linear in the rows, and at most 400 MB for pairs in waiting.
[[nodiscard]] FilteredGraph pmfg(const SquareMatrix<double>& matrix, const WorkOptions& work = {});
[[nodiscard]] FilteredGraph pmfg(const SquareMatrix<float>& matrix, const WorkOptions& work = {});

/// To show that a dropped edge does not fit takes a whole test by is_planar, so a verifier with too many of
/// them checks an evenly spread sample.
struct SubgraphVerdict : Verdict {
  std::size_t dropped_count = 0;
  /// How many of the dropped edges were shown not to fit.
  std::size_t checked_count = 0;

  [[nodiscard]] bool is_sample() const { return checked_count < dropped_count; }
};

/// The most vertices and edges, summed over its tests, that a verifier passes to is_planar: a few seconds.
inline constexpr double default_retest_budget = 1e8;

/// Whether the kept and the dropped edges make up `graph`, the embedding is planar, and no dropped edge fits.
[[nodiscard]] SubgraphVerdict verify(const Graph& graph, const PlanarSubgraph& subgraph,
                                     double budget = default_retest_budget);

/// As above, and whether it is the answer of keep_planar(graph, weights): no dropped edge fits even among
/// the kept edges that come before it.
[[nodiscard]] SubgraphVerdict verify_greedy(const Graph& graph, const PlanarSubgraph& subgraph,
                                            std::span<const double> weights = {},
                                            double budget = default_retest_budget);

/// Whether `filtered` is the answer of pmfg(matrix). O(entries), and the tests.
[[nodiscard]] SubgraphVerdict verify(const SquareMatrix<double>& matrix, const FilteredGraph& filtered,
                                     double budget = default_retest_budget);
[[nodiscard]] SubgraphVerdict verify(const SquareMatrix<float>& matrix, const FilteredGraph& filtered,
                                     double budget = default_retest_budget);

}  // namespace consec
