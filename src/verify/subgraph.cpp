// Checks planar subgraphs without the incremental structure that made them. The embedding proves that the
// kept edges fit together. That a dropped edge does not fit is shown by a whole test with is_planar, or, once
// the kept edges join 3n - 6 pairs of the n vertices, by Euler's formula.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "consec/planar_subgraph.hpp"
#include "consec/planarity.hpp"
#include "verify/graph_flaws.hpp"

namespace consec {
namespace {

using detail::edge_name;
using detail::pair_name;

SubgraphVerdict subgraph_flaw(std::string flaw) { return {{std::move(flaw)}}; }

/// Tests dropped edges against the first few of the kept ones.
class Retester {
 public:
  Retester(std::size_t vertex_count, std::span<const Edge> kept) : vertex_count_(vertex_count), kept_(kept) {
    for (const Edge& edge : kept) {
      if (edge.u != edge.v) pairs_.push_back(key_of(edge));
    }
    std::sort(pairs_.begin(), pairs_.end());
    pairs_.erase(std::unique(pairs_.begin(), pairs_.end()), pairs_.end());
  }

  /// Whether it is a loop or repeats a kept edge, and so fits anywhere.
  [[nodiscard]] bool is_harmless(Edge edge) const {
    return edge.u == edge.v || std::binary_search(pairs_.begin(), pairs_.end(), key_of(edge));
  }
  /// Whether the kept edges leave no room for any other pair.
  [[nodiscard]] bool is_full() const { return pairs_.size() + 6 == 3 * vertex_count_; }

  /// Of the `count` calls of wants_test() to come, lets as many say yes as `budget` pays for, evenly spread.
  void plan(std::uint64_t count, double budget) {
    const double affordable = budget / static_cast<double>(vertex_count_ + kept_.size() + 1);
    offered_ = count;
    planned_ = affordable >= static_cast<double>(count) ? count
               : affordable >= 1                        ? static_cast<std::uint64_t>(affordable)
                                                        : 0;
    credit_ = count / 2;
  }
  bool wants_test() {
    credit_ += planned_;
    if (credit_ < offered_) return false;
    credit_ -= offered_;
    return true;
  }
  /// The verdict if all the planned tests have refused their edge.
  [[nodiscard]] SubgraphVerdict success(std::size_t dropped_count) const {
    return {{}, dropped_count, dropped_count - static_cast<std::size_t>(offered_ - planned_)};
  }

  bool fits(Edge edge, std::size_t kept_before) {
    edges_.assign(kept_.begin(), kept_.begin() + static_cast<std::ptrdiff_t>(kept_before));
    edges_.push_back(edge);
    graph_.assign(vertex_count_, edges_);
    return tester_.is_planar(graph_);
  }

 private:
  static std::uint64_t key_of(Edge edge) {
    return std::uint64_t{std::min(edge.u, edge.v)} << 32U | std::max(edge.u, edge.v);
  }

  std::size_t vertex_count_;
  std::span<const Edge> kept_;
  std::vector<std::uint64_t> pairs_;
  std::uint64_t offered_ = 0;
  std::uint64_t planned_ = 0;
  std::uint64_t credit_ = 0;
  std::vector<Edge> edges_;
  Graph graph_;
  PlanarityTester tester_;
};

SubgraphVerdict fits_after_all(Edge edge, bool is_greedy) {
  return subgraph_flaw("the edge between " + pair_name(edge.u, edge.v) + " is dropped, but fits" +
                       (is_greedy ? " when its turn comes" : ""));
}

SubgraphVerdict kept_out_of_turn(Edge edge) {
  return subgraph_flaw("the edge between " + pair_name(edge.u, edge.v) + " is listed out of its turn");
}

/// Whether the lists split the edges of `graph` in two, and the embedding holds.
Verdict verify_parts(const Graph& graph, const PlanarSubgraph& subgraph) {
  if (subgraph.kept.size() != subgraph.edges.size()) return {"the kept edges and their ids differ in number"};
  std::vector<bool> is_listed(graph.edge_count());
  for (const std::vector<EdgeId>* ids : {&subgraph.kept, &subgraph.dropped}) {
    for (const EdgeId id : *ids) {
      if (id >= graph.edge_count()) return {"the graph has no " + edge_name(id)};
      if (is_listed[id]) return {edge_name(id) + " is listed twice"};
      is_listed[id] = true;
    }
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (!is_listed[id]) return {edge_name(id) + " is neither kept nor dropped"};
  }
  if (!std::is_sorted(subgraph.dropped.begin(), subgraph.dropped.end()))
    return {"the dropped edges do not rise"};
  for (std::size_t i = 0; i < subgraph.kept.size(); ++i) {
    const auto [u, v] = graph.edges()[subgraph.kept[i]];
    if (subgraph.edges[i] != Edge{u, v} && subgraph.edges[i] != Edge{v, u}) {
      return {edge_name(subgraph.kept[i]) + " is kept with other ends than it has"};
    }
  }
  return verify(Graph(graph.vertex_count(), subgraph.edges), subgraph.embedding);
}

/// Whether no dropped edge fits among the first `kept_before(id)` kept ones.
SubgraphVerdict verify_refusals(const Graph& graph, const PlanarSubgraph& subgraph, double budget,
                                bool is_greedy, const auto& kept_before) {
  Retester retester(graph.vertex_count(), subgraph.edges);
  const auto needs_test = [&](EdgeId id) {
    return !retester.is_full() || kept_before(id) < subgraph.kept.size();
  };
  for (const EdgeId id : subgraph.dropped) {
    if (retester.is_harmless(graph.edges()[id])) return fits_after_all(graph.edges()[id], is_greedy);
  }
  retester.plan(std::count_if(subgraph.dropped.begin(), subgraph.dropped.end(), needs_test), budget);
  for (const EdgeId id : subgraph.dropped) {
    if (needs_test(id) && retester.wants_test() && retester.fits(graph.edges()[id], kept_before(id))) {
      return fits_after_all(graph.edges()[id], is_greedy);
    }
  }
  return retester.success(subgraph.dropped.size());
}

/// Whether pair `a` of the matrix is taken before pair `b`.
template <class Real>
bool has_earlier_turn(const SquareMatrix<Real>& matrix, Edge a, Edge b) {
  const Real first = matrix(a.u, a.v);
  const Real second = matrix(b.u, b.v);
  return first != second ? first > second : std::pair(a.u, a.v) < std::pair(b.u, b.v);
}

/// Whether the edges are pairs of the matrix, with their weights and in their turn, and make a triangulation.
template <class Real>
Verdict verify_kept_pairs(const SquareMatrix<Real>& matrix, const FilteredGraph& filtered) {
  const std::vector<Edge>& edges = filtered.edges;
  if (filtered.weights.size() != edges.size()) return {"the edges and their weights differ in number"};
  for (EdgeId id = 0; id < edges.size(); ++id) {
    const auto [u, v] = edges[id];
    if (u >= v || v >= matrix.size) return {edge_name(id) + " is no pair above the diagonal"};
    if (filtered.weights[id] != matrix(u, v))
      return {"the edge between " + pair_name(u, v) + " has another weight"};
    if (id > 0 && !has_earlier_turn(matrix, edges[id - 1], edges[id])) return kept_out_of_turn(edges[id]);
  }
  const std::size_t due = matrix.size < 3 ? matrix.size / 2 : 3 * matrix.size - 6;
  if (edges.size() != due) {
    return {std::to_string(edges.size()) + " edges are kept where " + std::to_string(due) + " fit"};
  }
  return verify(Graph(matrix.size, edges), filtered.embedding);
}

template <class Real>
SubgraphVerdict verify_filtered(const SquareMatrix<Real>& matrix, const FilteredGraph& filtered,
                                double budget) {
  if (Verdict verdict = verify_kept_pairs(matrix, filtered); !verdict) return {std::move(verdict)};
  const std::vector<Edge>& kept = filtered.edges;
  const auto is_earlier = [&](Edge a, Edge b) { return has_earlier_turn(matrix, a, b); };
  const Graph graph(matrix.size, kept);
  // Calls `visit`, until it says true, for the dropped pairs whose turn comes before the graph is full.
  const auto find_pair = [&](const auto& visit) -> std::optional<Edge> {
    std::vector<Vertex> kept_with(matrix.size, UINT32_MAX);
    for (Vertex u = 0; u < matrix.size; ++u) {
      for (const Vertex v : graph.neighbours(u)) kept_with[v] = u;
      for (Vertex v = u + 1; v < matrix.size; ++v) {
        if (kept_with[v] != u && !is_earlier(kept.back(), {u, v}) && visit(Edge{u, v})) return Edge{u, v};
      }
    }
    return std::nullopt;
  };
  std::uint64_t count = 0;
  const auto count_or_object = [&](Edge pair) {
    ++count;
    return std::isnan(matrix(pair.u, pair.v));
  };
  if (const auto pair = find_pair(count_or_object)) {
    return subgraph_flaw("the weight of " + pair_name(pair->u, pair->v) + " is NaN");
  }
  Retester retester(matrix.size, kept);
  retester.plan(count, budget);
  const auto misjudged = find_pair([&](Edge pair) {
    return retester.wants_test() &&
           retester.fits(pair, std::lower_bound(kept.begin(), kept.end(), pair, is_earlier) - kept.begin());
  });
  if (misjudged) return fits_after_all(*misjudged, true);
  return retester.success(matrix.size * (matrix.size - 1) / 2 - kept.size());
}

}  // namespace

SubgraphVerdict verify(const Graph& graph, const PlanarSubgraph& subgraph, double budget) {
  if (Verdict verdict = verify_parts(graph, subgraph); !verdict) return {std::move(verdict)};
  return verify_refusals(graph, subgraph, budget, false, [&](EdgeId) { return subgraph.kept.size(); });
}

SubgraphVerdict verify_greedy(const Graph& graph, const PlanarSubgraph& subgraph,
                              std::span<const double> weights, double budget) {
  const auto is_nan = [](double weight) { return std::isnan(weight); };
  if (!weights.empty() &&
      (weights.size() != graph.edge_count() || std::any_of(weights.begin(), weights.end(), is_nan))) {
    return subgraph_flaw("the weights are not one number for each edge");
  }
  if (Verdict verdict = verify_parts(graph, subgraph); !verdict) return {std::move(verdict)};
  const std::vector<EdgeId>& kept = subgraph.kept;
  const auto is_earlier = [&](EdgeId a, EdgeId b) {
    return weights.empty() || weights[a] == weights[b] ? a < b : weights[a] > weights[b];
  };
  if (const auto early = std::is_sorted_until(kept.begin(), kept.end(), is_earlier); early != kept.end()) {
    return kept_out_of_turn(graph.edges()[*early]);
  }
  return verify_refusals(graph, subgraph, budget, true, [&](EdgeId id) {
    return static_cast<std::size_t>(std::lower_bound(kept.begin(), kept.end(), id, is_earlier) -
                                    kept.begin());
  });
}

SubgraphVerdict verify(const SquareMatrix<double>& matrix, const FilteredGraph& filtered, double budget) {
  return verify_filtered(matrix, filtered, budget);
}

SubgraphVerdict verify(const SquareMatrix<float>& matrix, const FilteredGraph& filtered, double budget) {
  return verify_filtered(matrix, filtered, budget);
}

}  // namespace consec
