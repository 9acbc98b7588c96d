// The planar graph that grows, and the two questions that it answers for any graph.

#include "consec/incremental.hpp"

#include <tuple>
#include <utility>

#include "bindings.hpp"

namespace consec::python {
namespace {

/// The orders of the edges at a vertex. For each leaf also the id of its edge, and the other end.
using Rotations = std::tuple<Shape, std::vector<EdgeId>, std::vector<Vertex>>;

Rotations with_leaves(const PCTree& tree, std::span<const Edge> edges, Vertex vertex) {
  std::vector<EdgeId> ids;
  std::vector<Vertex> neighbours;
  for (EdgeId id = 0; id < edges.size(); ++id) {
    if ((edges[id].u == vertex) == (edges[id].v == vertex)) continue;
    ids.push_back(id);
    neighbours.push_back(edges[id].other(vertex));
  }
  return {tree.shape(), std::move(ids), std::move(neighbours)};
}

}  // namespace

void bind_incremental(nb::module_& module) {
  using Growing = IncrementalPlanarity;
  nb::class_<Growing>(module, "IncrementalPlanarity")
      .def(nb::init<std::size_t>())
      .def("copy", [](const Growing& graph) { return graph; })
      .def("add_vertex", &Growing::add_vertex)
      .def("add_edge", &Growing::add_edge)
      .def("can_add_edge", &Growing::can_add_edge)
      .def("edge_count", &Growing::edge_count)
      .def("graph", &Growing::graph)
      .def("embedded",
           [](const Growing& graph) {
             return std::pair(graph.graph(), PlanarityAnswer{graph.embedding(), std::nullopt});
           })
      .def("count_embeddings", &Growing::count_embeddings)
      .def("rotation_tree", [](const Growing& graph, Vertex vertex) {
        return with_leaves(graph.rotation_tree(vertex), graph.edges(), vertex);
      });
  module.def("count_embeddings", count_embeddings, ReleaseGil());
  module.def(
      "rotation_tree",
      [](const Graph& graph, Vertex vertex) {
        return with_leaves(rotation_tree(graph, vertex), graph.edges(), vertex);
      },
      ReleaseGil());
}

}  // namespace consec::python
