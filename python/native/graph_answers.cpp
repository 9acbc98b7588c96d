// The certificates for graphs, to Python and back.

#include <stdexcept>

#include "bindings.hpp"
#include "consec/chordal.hpp"
#include "consec/interval.hpp"
#include "consec/outerplanar.hpp"
#include "consec/planarity.hpp"
#include "verify/stated.hpp"

namespace consec::python {
namespace {

const Embedding& embedding_of(const PlanarityAnswer& answer) {
  if (!answer.embedding) throw std::invalid_argument("the graph is not planar");
  return *answer.embedding;
}

nb::object kuratowski(const PlanarityAnswer& answer) {
  if (!answer.kuratowski) return nb::none();
  const KuratowskiSubgraph& subgraph = *answer.kuratowski;
  return nb::make_tuple(subgraph.type == KuratowskiType::k5, subgraph.branch_vertices, subgraph.edges());
}

void bind_planarity_answer(nb::module_& module) {
  nb::class_<PlanarityAnswer>(module, "PlanarityAnswer")
      .def("embedding", embedding_of, nb::rv_policy::reference_internal)
      .def("kuratowski", kuratowski)
      .def(
          "svg",
          [](const PlanarityAnswer& answer, const Graph& graph, const nb::object& labels,
             std::optional<std::size_t> outer_face) {
            return svg_of(graph, answer, names_of(labels), outer_face);
          },
          nb::arg(), nb::arg(), nb::arg().none());
  module.def(
      "kuratowski_flaw",
      [](const Graph& graph, bool k5, const std::vector<EdgeId>& edges, const std::vector<Vertex>& branches) {
        const KuratowskiType type = k5 ? KuratowskiType::k5 : KuratowskiType::k33;
        return detail::verify_branch_vertices(graph, type, edges, branches).flaw;
      },
      ReleaseGil());
}

IntervalAnswer from_intervals(const std::vector<std::array<std::int64_t, 2>>& ends) {
  std::vector<Interval> intervals;
  intervals.reserve(ends.size());
  for (const auto [left, right] : ends) intervals.push_back({left, right});
  return {std::move(intervals), std::nullopt, std::nullopt};
}

nb::list intervals(const IntervalAnswer& answer) {
  if (!answer.intervals) return {};
  const std::vector<Interval>& all = *answer.intervals;
  return list_of(all.size(), [&](std::size_t i) { return nb::make_tuple(all[i].left, all[i].right); });
}

void bind_interval_answer(nb::module_& module) {
  nb::class_<IntervalAnswer>(module, "IntervalAnswer")
      .def_static("of_intervals", from_intervals)
      .def_static("of_cycle",
                  [](std::vector<Vertex> vertices) {
                    return IntervalAnswer{std::nullopt, ChordlessCycle{std::move(vertices)}, std::nullopt};
                  })
      .def("ok", &IntervalAnswer::ok)
      .def("intervals", intervals)
      .def("cycle",
           [](const IntervalAnswer& answer) {
             return answer.cycle ? nb::cast(answer.cycle->vertices) : nb::none();
           })
      .def("paths",
           [](const IntervalAnswer& answer) {
             return answer.triple ? nb::cast(answer.triple->paths) : nb::none();
           })
      .def("flaw", flaw_in<IntervalAnswer>, ReleaseGil())
      .def("svg", [](const IntervalAnswer& answer, const nb::object& labels) {
        return svg_of(answer, names_of(labels));
      });
  module.def(
      "triple_flaw",
      [](const Graph& graph, const std::vector<Vertex>& vertices, const Rows& paths) {
        return detail::verify_triple(graph, vertices, paths).flaw;
      },
      ReleaseGil());
}

/// An answer whose "yes" is an order of the vertices.
template <class Answer>
nb::class_<Answer> bind_ordering_answer(nb::module_& module, const char* name) {
  return nb::class_<Answer>(module, name)
      .def_static("of_order",
                  [](std::vector<Vertex> order) {
                    return Answer{std::move(order), std::nullopt};
                  })
      .def("order", [](const Answer& answer) { return answer.order.value_or(std::vector<Vertex>()); })
      .def("flaw", flaw_in<Answer>, ReleaseGil())
      .def("svg", [](const Answer& answer, const Graph& graph, const nb::object& labels) {
        return svg_of(graph, answer, names_of(labels));
      });
}

/// Path i goes from ends[i][0] to ends[i][1] along edges[i].
OuterplanarityAnswer from_obstruction(bool is_k4, std::vector<Vertex> branches,
                                      const std::vector<std::array<Vertex, 2>>& ends, const Rows& edges) {
  OuterplanarObstruction found{
      is_k4 ? OuterplanarObstructionType::k4 : OuterplanarObstructionType::k23, std::move(branches), {}};
  for (std::size_t i = 0; i < ends.size(); ++i) found.paths.push_back({ends[i][0], ends[i][1], edges.at(i)});
  return {std::nullopt, std::move(found)};
}

nb::object obstruction(const OuterplanarityAnswer& answer, const Graph& graph) {
  if (!answer.obstruction) return nb::none();
  const OuterplanarObstruction& found = *answer.obstruction;
  return nb::make_tuple(
      found.type == OuterplanarObstructionType::k4, found.branch_vertices,
      list_of(found.paths.size(), [&](std::size_t i) { return found.paths[i].vertices(graph); }));
}

}  // namespace

void bind_graph_answers(nb::module_& module) {
  bind_planarity_answer(module);
  bind_interval_answer(module);
  bind_ordering_answer<OuterplanarityAnswer>(module, "OuterplanarityAnswer")
      .def_static("of_obstruction", from_obstruction)
      .def("obstruction", obstruction);
  bind_ordering_answer<ChordalAnswer>(module, "ChordalAnswer")
      .def_static("of_cycle",
                  [](std::vector<Vertex> vertices) {
                    return ChordalAnswer{std::nullopt, ChordlessCycle{std::move(vertices)}};
                  })
      .def("cycle", [](const ChordalAnswer& answer) {
        return answer.cycle ? nb::cast(answer.cycle->vertices) : nb::none();
      });
}

}  // namespace consec::python
