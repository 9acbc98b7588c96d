// Planar subgraphs: of a graph, and of all the pairs of a matrix.

#include <tuple>
#include <utility>

#include "consec/planar_subgraph.hpp"
#include "matrix.hpp"
#include "work.hpp"

namespace consec::python {
namespace {

using Weights = std::vector<double>;
/// The flaw, and how many of how many dropped edges were checked.
using Findings = std::tuple<std::string, std::size_t, std::size_t>;

Findings findings_of(const SubgraphVerdict& verdict) {
  return {verdict.flaw, verdict.checked_count, verdict.dropped_count};
}

/// What visit(SquareMatrix) returns.
template <class Visit>
auto as_square(const Matrix& matrix, const Visit& visit) {
  if (matrix.rows() != matrix.columns()) throw nb::value_error("the matrix is not square");
  return matrix.with_entries([&](const auto* first, std::ptrdiff_t row_stride, std::ptrdiff_t column_stride) {
    return visit(SquareMatrix{first, matrix.rows(), row_stride, column_stride});
  });
}

Findings subgraph_findings(const Graph& graph, const Graph& kept_graph, const Embedding& embedding,
                           std::vector<EdgeId> kept, std::vector<EdgeId> dropped, bool is_greedy,
                           const Weights& weights) {
  const std::span<const Edge> edges = kept_graph.edges();
  const PlanarSubgraph stated{{edges.begin(), edges.end()}, std::move(kept), std::move(dropped), embedding};
  return findings_of(is_greedy ? verify_greedy(graph, stated, weights) : verify(graph, stated));
}

Findings filtered_findings(const Matrix& matrix, const Graph& kept_graph, const Embedding& embedding,
                           Weights weights) {
  const std::span<const Edge> edges = kept_graph.edges();
  const FilteredGraph stated{{edges.begin(), edges.end()}, std::move(weights), embedding};
  return findings_of(as_square(matrix, [&](const auto& square) { return verify(square, stated); }));
}

nb::object subgraph_svg(const PlanarSubgraph& subgraph, const Graph& whole, const nb::object& labels,
                        std::optional<std::size_t> outer_face) {
  return svg_of(whole, subgraph, names_of(labels), outer_face);
}

nb::object filtered_svg(const FilteredGraph& filtered, const nb::object& labels,
                        std::optional<std::size_t> outer_face) {
  return svg_of(filtered, names_of(labels), outer_face);
}

template <class Kept>
nb::class_<Kept> bind_kept(nb::module_& module, const char* name) {
  return nb::class_<Kept>(module, name)
      .def("graph", &Kept::graph, ReleaseGil())
      .def_ro("embedding", &Kept::embedding);
}

}  // namespace

void bind_subgraphs(nb::module_& module) {
  bind_kept<PlanarSubgraph>(module, "PlanarSubgraph")
      .def("ok", &PlanarSubgraph::ok)
      .def_ro("kept", &PlanarSubgraph::kept)
      .def_ro("dropped", &PlanarSubgraph::dropped)
      .def("svg", subgraph_svg, nb::arg(), nb::arg(), nb::arg().none());
  bind_kept<FilteredGraph>(module, "FilteredGraph")
      .def_ro("weights", &FilteredGraph::weights)
      .def("svg", filtered_svg, nb::arg(), nb::arg().none());
  module.def("keep_planar", [](const Graph& graph, const Weights& weights, const Work& work) {
    return work.run([&](const SearchOptions& options) { return keep_planar(graph, weights, options.work); });
  });
  module.def("best_planar_subgraph", [](const Graph& graph, const Work& work) {
    return work.run([&](const SearchOptions& options) { return best_planar_subgraph(graph, options); });
  });
  module.def("pmfg", [](const Matrix& matrix, const Work& work) {
    return work.run([&](const SearchOptions& options) {
      return as_square(matrix, [&](const auto& square) { return pmfg(square, options.work); });
    });
  });
  module.def("subgraph_findings", subgraph_findings, ReleaseGil());
  module.def("filtered_findings", filtered_findings, ReleaseGil());
}

}  // namespace consec::python
