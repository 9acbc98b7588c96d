// Graphs from Python objects. Each reader returns the Graph and the labels of its vertices.

#include <unordered_map>
#include <utility>

#include "consec/chordal.hpp"
#include "consec/graph.hpp"
#include "consec/interval.hpp"
#include "consec/outerplanar.hpp"
#include "consec/planarity.hpp"
#include "numbering.hpp"

namespace consec::python {
namespace {

nb::tuple labelled_graph(const nb::tuple& labels, const std::vector<Edge>& edges) {
  const std::size_t vertex_count = labels.size();
  return nb::make_tuple(without_gil([&] { return Graph(vertex_count, edges); }), labels);
}

/// Appends each edge, as a tuple, to the list `seen` unless that is None.
nb::tuple read_edges(nb::handle pairs, const nb::object& vertices, std::optional<nb::list> seen) {
  Numbering number(vertices, "vertices");
  std::vector<Edge> edges;
  for_each(
      pairs, "the graph must be an iterable of edges, an array or a NetworkX graph", [&](nb::handle item) {
        require_iterable(item, "each edge must be a pair of vertices");
        const auto edge = nb::borrow<nb::tuple>(owned([&] { return PySequence_Tuple(item.ptr()); }));
        if (edge.size() != 2 && edge.size() != 3) {
          PyErr_Format(PyExc_ValueError, "edge %zu has length %zu; an edge is (u, v) or (u, v, anything)",
                       edges.size(), edge.size());
          throw nb::python_error();
        }
        edges.push_back({number(edge[0]), number(edge[1])});
        if (seen) seen->append(edge);
      });
  return labelled_graph(number.labels(), edges);
}

/// `rows` gives (vertex, neighbours). If they are `symmetric`, every edge is listed at both ends.
nb::tuple read_adjacency(nb::handle rows, const nb::object& vertices, bool symmetric) {
  Numbering number(vertices, "vertices");
  std::vector<Edge> edges;
  for_each(rows, "the adjacency must be an iterable", [&](nb::handle row) {
    const Vertex u = number(owned([&] { return PySequence_GetItem(row.ptr(), 0); }));
    for_each(owned([&] { return PySequence_GetItem(row.ptr(), 1); }),
             "the neighbours of a vertex must be an iterable", [&](nb::handle neighbour) {
               const Vertex v = number(neighbour);
               if (u <= v || !symmetric) edges.push_back({u, v});
             });
  });
  return labelled_graph(number.labels(), edges);
}

/// Numbers the values in the order in which they come, as Numbering would, and lists them in `values`.
std::vector<Edge> number_ends(const Array<std::int64_t, 2>& array, std::vector<std::int64_t>& values) {
  const WithoutGil released;
  std::vector<Vertex> small(2 * array.size());  // both hold a number plus one
  std::unordered_map<std::int64_t, Vertex> large;
  const auto number = [&](std::int64_t value) {
    Vertex& slot = static_cast<std::uint64_t>(value) < small.size() ? small[value] : large[value];
    if (slot == 0) {
      values.push_back(value);
      slot = static_cast<Vertex>(values.size());
    }
    return slot - 1;
  };
  std::vector<Edge> edges(array.size() / 2);
  for (std::size_t i = 0; i < edges.size(); ++i)
    edges[i] = {number(array.data()[2 * i]), number(array.data()[2 * i + 1])};
  return edges;
}

nb::tuple read_edge_array(const Array<std::int64_t, 2>& array, const nb::object& vertices) {
  std::vector<std::int64_t> values;
  std::vector<Edge> edges = number_ends(array, values);
  if (vertices.is_none()) return labelled_graph(nb::tuple(list_of(values)), edges);
  Numbering number(vertices, "vertices");
  for (std::int64_t& value : values) value = number(nb::int_(value));
  for (Edge& edge : edges) edge = {static_cast<Vertex>(values[edge.u]), static_cast<Vertex>(values[edge.v])};
  return labelled_graph(number.labels(), edges);
}

/// The graph with one edge for each pair of vertices that has any.
Graph merged(const Graph& graph) {
  std::vector<Edge> edges;
  std::vector<Vertex> last_from(graph.vertex_count(), ~Vertex{0});
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbours(u)) {
      if (u <= v && std::exchange(last_from[v], u) != u) edges.push_back({u, v});
    }
  }
  return {graph.vertex_count(), edges};
}

/// All the edges, or those with the given ids.
nb::list labelled_edges(const Graph& graph, const nb::tuple& labels,
                        const std::optional<std::vector<EdgeId>>& ids) {
  require_labels(graph, labels);
  const CollectorPause pause;
  return list_of(ids ? ids->size() : graph.edge_count(), [&](std::size_t i) {
    const std::size_t id = ids ? (*ids)[i] : i;
    if (id >= graph.edge_count()) throw nb::index_error("there is no such edge");
    return nb::make_tuple(labels[graph.edges()[id].u], labels[graph.edges()[id].v]);
  });
}

}  // namespace

void bind_graphs(nb::module_& module) {
  module.def("read_edges", read_edges, nb::arg().none(), nb::arg().none(), nb::arg().none());
  module.def("read_adjacency", read_adjacency, nb::arg(), nb::arg().none(), nb::arg());
  module.def("read_edge_array", read_edge_array, nb::arg(), nb::arg().none());
  nb::class_<Graph>(module, "Graph")
      .def("merged", merged, ReleaseGil())
      .def("vertex_count", &Graph::vertex_count)
      .def("edge_count", &Graph::edge_count)
      .def("edges", labelled_edges, nb::arg(), nb::arg() = nb::none())
      .def("is_planar", is_planar, ReleaseGil())
      .def("check_planarity", check_planarity, ReleaseGil())
      .def("is_outerplanar", is_outerplanar, ReleaseGil())
      .def("check_outerplanarity", check_outerplanarity, ReleaseGil())
      .def("is_chordal", is_chordal, ReleaseGil())
      .def("check_chordal", check_chordal, ReleaseGil())
      .def("is_interval", is_interval, ReleaseGil())
      .def("check_interval", check_interval, ReleaseGil());
}

}  // namespace consec::python
