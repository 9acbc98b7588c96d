// The certificates for graphs, to Python and back.

#include <stdexcept>

#include "bindings.hpp"
#include "consec/interval.hpp"
#include "consec/layout.hpp"
#include "consec/planarity.hpp"
#include "verify/stated.hpp"

namespace consec::python {
namespace {

using Rows = std::vector<std::vector<std::uint32_t>>;

/// While millions of containers are made, the collector would walk them again and again and free none.
class CollectorPause {
 public:
  CollectorPause() = default;
  CollectorPause(const CollectorPause&) = delete;
  CollectorPause& operator=(const CollectorPause&) = delete;
  ~CollectorPause() {
    if (was_on_) PyGC_Enable();
  }

 private:
  bool was_on_ = PyGC_Disable() != 0;
};

const Embedding& embedding_of(const PlanarityAnswer& answer) {
  if (!answer.embedding) throw std::invalid_argument("the graph is not planar");
  return *answer.embedding;
}

PlanarityAnswer from_rotations(const Rows& rotations) {
  std::vector<std::uint32_t> offsets{0};
  std::vector<EdgeId> edges;
  for (const auto& rotation : rotations) {
    edges.insert(edges.end(), rotation.begin(), rotation.end());
    offsets.push_back(static_cast<std::uint32_t>(edges.size()));
  }
  return {Embedding(std::move(offsets), std::move(edges)), std::nullopt};
}

nb::list rotations(const PlanarityAnswer& answer) {
  const Embedding& embedding = embedding_of(answer);
  const CollectorPause pause;
  return list_of(embedding.vertex_count(),
                 [&](Vertex vertex) { return list_of(embedding.rotation(vertex)); });
}

nb::object kuratowski(const PlanarityAnswer& answer) {
  if (!answer.kuratowski) return nb::none();
  const KuratowskiSubgraph& subgraph = *answer.kuratowski;
  return nb::make_tuple(subgraph.type == KuratowskiType::k5, subgraph.branch_vertices, subgraph.edges());
}

nb::list faces(const PlanarityAnswer& answer, const Graph& graph) {
  const Faces walks(graph, embedding_of(answer));
  const CollectorPause pause;
  return list_of(walks.size(), [&](std::size_t face) { return list_of(walks.vertices(face)); });
}

nb::list points(const PlanarityAnswer& answer, const Graph& graph) {
  const std::vector<GridPoint> layout = [&] {
    const WithoutGil released;
    return grid_layout(graph, embedding_of(answer));
  }();
  return list_of(layout.size(), [&](std::size_t i) { return nb::make_tuple(layout[i].x, layout[i].y); });
}

/// Fills the dicts of a networkx.PlanarEmbedding: successors[u][v] and predecessors[v][u] are one dict, with
/// the neighbours of u that come before and after v. `graph` has no repeated edges; loops are left out.
void fill_half_edges(const PlanarityAnswer& answer, const Graph& graph, const nb::tuple& labels,
                     const nb::dict& nodes, const nb::dict& successors, const nb::dict& predecessors) {
  require_labels(graph, labels);
  const Embedding& embedding = embedding_of(answer);
  const CollectorPause pause;
  const nb::str clockwise("cw");
  const nb::str counterclockwise("ccw");
  const auto new_dict = [] { return owned(PyDict_New); };
  std::vector<nb::object> halves(2 * graph.edge_count());
  for (nb::object& half : halves) half = new_dict();
  std::vector<std::pair<nb::handle, std::size_t>> around;  // a neighbour, and the half that leads to it
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    around.clear();
    for (const EdgeId id : embedding.rotation(u)) {
      const Vertex v = graph.edges()[id].other(u);
      if (u != v) around.emplace_back(labels[v], 2 * std::size_t{id} + (u < v ? 0 : 1));
    }
    const nb::object out = new_dict();
    const nb::object in = new_dict();
    for (std::size_t i = 0; i < around.size(); ++i) {
      const auto& [neighbour, half] = around[i];
      set_item(halves[half], clockwise, around[(i + 1) % around.size()].first);
      set_item(halves[half], counterclockwise, around[(i + around.size() - 1) % around.size()].first);
      set_item(out, neighbour, halves[half]);
      set_item(in, neighbour, halves[half ^ 1]);
    }
    set_item(nodes, labels[u], new_dict());
    set_item(successors, labels[u], out);
    set_item(predecessors, labels[u], in);
  }
}

void bind_planarity_answer(nb::module_& module) {
  nb::class_<PlanarityAnswer>(module, "PlanarityAnswer")
      .def_static("of_rotations", from_rotations)
      .def("rotations", rotations)
      .def("kuratowski", kuratowski)
      .def("faces", faces)
      .def("points", points)
      .def("fill_half_edges", fill_half_edges)
      .def(
          "flaw",
          [](const PlanarityAnswer& answer, const Graph& graph) { return verify(graph, answer).flaw; },
          ReleaseGil())
      .def("svg", [](const PlanarityAnswer& answer, const Graph& graph, const nb::object& labels) {
        return svg_of(graph, answer, names_of(labels));
      });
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

nb::object intervals(const IntervalAnswer& answer) {
  if (!answer.intervals) return nb::none();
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
      .def("intervals", intervals)
      .def("cycle",
           [](const IntervalAnswer& answer) {
             return answer.cycle ? nb::cast(answer.cycle->vertices) : nb::none();
           })
      .def("paths",
           [](const IntervalAnswer& answer) {
             return answer.triple ? nb::cast(answer.triple->paths) : nb::none();
           })
      .def(
          "flaw", [](const IntervalAnswer& answer, const Graph& graph) { return verify(graph, answer).flaw; },
          ReleaseGil())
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

}  // namespace

void bind_graph_answers(nb::module_& module) {
  bind_planarity_answer(module);
  bind_interval_answer(module);
}

}  // namespace consec::python
