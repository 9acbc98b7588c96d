#include <algorithm>
#include <utility>

#include "report/graphs/graph_check.hpp"
#include "report/graphs/planar.hpp"

namespace consec::io {
namespace {

using Walks = std::vector<std::vector<Vertex>>;

class PlanarCheck : GraphCheck {
 public:
  using GraphCheck::GraphCheck;

  Findings run() {
    if (!claims_.take_certificate("planar").boolean()) {
      check_kuratowski(claims_.take_certificate("kuratowski"));
      for (const char* key : {"rotation", "faces"}) claims_.forbid(key);
      return claims_.findings("the graph is not planar");
    }
    const Embedding embedding = embedding_of(claims_.take_certificate("rotation"));
    if (const auto edges = claims_.take("edges")) check_edge_list(*edges);
    accept(verify(graph_, embedding));
    if (const auto faces = claims_.take("faces")) check_faces(*faces, embedding);
    claims_.forbid("kuratowski");
    return claims_.findings("the graph is planar");
  }

 private:
  void check_edge_list(const JsonValue& list) const {
    const std::vector<JsonValue> edges = list.items();
    require(edges.size() == graph_.edge_count(), "the answer lists " + counted(edges.size(), "edge") +
                                                     ", but the graph has " +
                                                     std::to_string(graph_.edge_count()));
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const auto [u, v] = ends_of(edges[i]);
      if (graph_.edges()[i] != Edge{u, v} && graph_.edges()[i] != Edge{v, u}) {
        throw Flaw("edge " + std::to_string(i) + " of the answer is not that of the input");
      }
    }
  }

  [[nodiscard]] Embedding embedding_of(const JsonValue& rotations) const {
    std::vector<std::uint32_t> offsets{0};
    std::vector<EdgeId> edges;
    for (const JsonValue& rotation : by_vertex(rotations, "rotation")) {
      for (const JsonValue& item : rotation.items()) {
        const std::int64_t edge = item.integer();
        if (edge < 0 || std::cmp_greater_equal(edge, graph_.edge_count())) {
          throw Flaw("the graph has no edge " + std::to_string(edge));
        }
        edges.push_back(edge);
      }
      offsets.push_back(edges.size());
    }
    return {std::move(offsets), std::move(edges)};
  }

  void check_faces(const JsonValue& list, const Embedding& embedding) const {
    const Faces faces(graph_, embedding);
    Walks claimed;
    Walks actual;
    for (const JsonValue& face : list.items()) claimed.push_back(vertices_.ids(face));
    for (std::size_t i = 0; i < faces.size(); ++i)
      actual.emplace_back(faces.vertices(i).begin(), faces.vertices(i).end());
    for (Walks* walks : {&claimed, &actual}) {
      for (std::vector<Vertex>& walk : *walks) normalize_cycle(walk);
      std::sort(walks->begin(), walks->end());
    }
    require(claimed == actual, "the faces are not the boundary walks of the rotations");
  }

  void check_kuratowski(const JsonValue& value) const {
    KuratowskiSubgraph subgraph;
    const std::string& type = value.at("type").string();
    require(type == "K5" || type == "K33", "the type " + excerpt(type) + " is neither K5 nor K33");
    subgraph.type = type == "K5" ? KuratowskiType::k5 : KuratowskiType::k33;
    std::vector<EdgeId> edges;
    for (const JsonValue& edge : value.at("edges").items()) edges.push_back(id_of(ends_of(edge)));
    accept(verify(graph_, subgraph.type, edges));
    if (!value.find("branch_vertices") && !value.find("paths")) return;

    subgraph.branch_vertices = vertices_.ids(value.at("branch_vertices"));
    for (const JsonValue& item : value.at("paths").items()) {
      const std::vector<Vertex> path = vertices_.ids(item);
      require(!path.empty(), "a path is empty");
      subgraph.paths.push_back({path.front(), path.back(), {}});
      for (std::size_t i = 1; i < path.size(); ++i)
        subgraph.paths.back().edges.push_back(id_of({path[i - 1], path[i]}));
    }
    accept(verify(graph_, subgraph));
    std::vector<EdgeId> on_paths = subgraph.edges();
    std::sort(on_paths.begin(), on_paths.end());
    std::sort(edges.begin(), edges.end());
    require(on_paths == edges, "the paths and the edges are two different subgraphs");
  }
};

}  // namespace

Findings check_planar_answer(const NamedGraph& input, const JsonValue& answer) {
  return PlanarCheck(input, answer).run();
}

}  // namespace consec::io
