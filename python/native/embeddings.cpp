// An embedding in the forms that Python asks for. Each call takes the graph that it belongs to.

#include <algorithm>
#include <memory>

#include "bindings.hpp"
#include "consec/dual.hpp"
#include "consec/layout.hpp"

namespace consec::python {
namespace {

using Numbers = std::vector<std::int64_t>;

/// A NumPy array that takes over the memory.
nb::object to_array(Numbers&& numbers) {
  auto kept = std::make_unique<Numbers>(std::move(numbers));
  const nb::capsule owner(kept.get(), [](void* held) noexcept { delete static_cast<Numbers*>(held); });
  Numbers& owned_numbers = *kept.release();
  return nb::cast(
      nb::ndarray<nb::numpy, std::int64_t, nb::ndim<1>>(owned_numbers.data(), {owned_numbers.size()}, owner));
}

/// Rows of two numbers an entry, one row after the other.
struct FlatRows {
  Numbers offsets{0};
  Numbers first;
  Numbers second;

  explicit FlatRows(std::size_t entries) {
    first.reserve(entries);
    second.reserve(entries);
  }
  void end_row() { offsets.push_back(std::ssize(first)); }
  nb::tuple to_arrays() && {
    return nb::make_tuple(to_array(std::move(offsets)), to_array(std::move(first)),
                          to_array(std::move(second)));
  }
};

Embedding from_rotations(const Rows& rotations) {
  std::vector<std::uint32_t> offsets{0};
  std::vector<EdgeId> edges;
  for (const auto& rotation : rotations) {
    edges.insert(edges.end(), rotation.begin(), rotation.end());
    offsets.push_back(static_cast<std::uint32_t>(edges.size()));
  }
  return {std::move(offsets), std::move(edges)};
}

/// Those of the first `count` vertices.
nb::list rotations(const Embedding& embedding, std::size_t count) {
  const CollectorPause pause;
  return list_of(std::min(count, embedding.vertex_count()),
                 [&](Vertex vertex) { return list_of(embedding.rotation(vertex)); });
}

/// The edges around each vertex, and their other ends.
FlatRows flat_rotations(const Embedding& embedding, const Graph& graph) {
  FlatRows rows(2 * graph.edge_count());
  for (Vertex vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
    for (const EdgeId id : embedding.rotation(vertex)) {
      // The caller may have changed the answer that the embedding was made from.
      if (id >= graph.edge_count() || (graph.edges()[id].u != vertex && graph.edges()[id].v != vertex)) {
        throw nb::value_error("a rotation names an edge that its vertex does not have");
      }
      rows.first.push_back(id);
      rows.second.push_back(graph.edges()[id].other(vertex));
    }
    rows.end_row();
  }
  return rows;
}

nb::list faces(const Embedding& embedding, const Graph& graph, const nb::tuple& labels) {
  require_labels(graph, labels);
  const Faces walks = without_gil([&] { return Faces(graph, embedding); });
  const CollectorPause pause;
  return list_of(walks.size(), [&](std::size_t face) {
    const std::span<const Vertex> walk = walks.vertices(face);
    return list_of(walk.size(), [&](std::size_t i) { return labels[walk[i]]; });
  });
}

/// The vertices around each face, and the edges that leave them.
FlatRows flat_faces(const Embedding& embedding, const Graph& graph) {
  const Faces walks(graph, embedding);
  FlatRows rows(2 * graph.edge_count());
  for (std::size_t face = 0; face < walks.size(); ++face) {
    for (const Vertex vertex : walks.vertices(face)) rows.first.push_back(vertex);
    for (const EdgeId id : walks.edges(face)) rows.second.push_back(id);
    rows.end_row();
  }
  return rows;
}

template <FlatRows (*flatten)(const Embedding&, const Graph&)>
nb::tuple arrays(const Embedding& embedding, const Graph& graph) {
  return without_gil([&] { return flatten(embedding, graph); }).to_arrays();
}

nb::list points(const Embedding& embedding, const Graph& graph, std::optional<std::size_t> outer_face) {
  const std::vector<GridPoint> layout = without_gil([&] {
    return outer_face ? grid_layout_with_outer_face(graph, embedding, *outer_face)
                      : grid_layout(graph, embedding);
  });
  return list_of(layout.size(), [&](std::size_t i) { return nb::make_tuple(layout[i].x, layout[i].y); });
}

std::pair<Graph, PlanarityAnswer> dual_of(const Embedding& embedding, const Graph& graph) {
  DualGraph dual = dual_graph(graph, embedding);
  return {std::move(dual.graph), PlanarityAnswer{std::move(dual.embedding), std::nullopt}};
}

/// Fills the dicts of a networkx.PlanarEmbedding: successors[u][v] and predecessors[v][u] are one dict, with
/// the neighbours of u that come before and after v. `graph` has no repeated edges; loops are left out.
void fill_half_edges(const Embedding& embedding, const Graph& graph, const nb::tuple& labels,
                     const nb::dict& nodes, const nb::dict& successors, const nb::dict& predecessors) {
  require_labels(graph, labels);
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

}  // namespace

void bind_embeddings(nb::module_& module) {
  nb::class_<Embedding>(module, "Embedding")
      .def_static("of_rotations", from_rotations)
      .def("rotations", rotations)
      .def("rotation_arrays", arrays<flat_rotations>)
      .def("faces", faces)
      .def("face_arrays", arrays<flat_faces>)
      .def(
          "face_count",
          [](const Embedding& embedding, const Graph& graph) { return Faces(graph, embedding).size(); },
          ReleaseGil())
      .def("points", points, nb::arg(), nb::arg().none())
      .def("dual", dual_of, ReleaseGil())
      .def("fill_half_edges", fill_half_edges)
      .def("flaw", flaw_in<Embedding>, ReleaseGil());
}

}  // namespace consec::python
