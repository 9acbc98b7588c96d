#include <utility>

#include "report/graphs/graph_check.hpp"
#include "report/graphs/planar.hpp"

namespace consec::io {
namespace {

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
    const std::optional<JsonValue> faces = claims_.take("faces");
    accept(faces ? detail::verify_faces(graph_, embedding, walks_of(*faces)) : verify(graph_, embedding));
    claims_.forbid("kuratowski");
    return claims_.findings("the graph is planar");
  }

 private:
  void check_edge_list(const JsonValue& list) const {
    std::vector<Edge> edges;
    for (const JsonValue& edge : list.items()) edges.push_back(ends_of(edge));
    accept(detail::verify_edge_list(graph_, edges));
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
    const std::optional<JsonValue> paths = value.find("paths");
    if (!paths)
      return accept(detail::verify_branch_vertices(graph_, subgraph.type, edges, subgraph.branch_vertices));
    for (const std::vector<Vertex>& path : walks_of(*paths)) {
      require(!path.empty(), "a path is empty");
      subgraph.paths.push_back({path.front(), path.back(), {}});
      for (std::size_t i = 1; i < path.size(); ++i)
        subgraph.paths.back().edges.push_back(id_of({path[i - 1], path[i]}));
    }
    accept(detail::verify_paths(graph_, subgraph, edges));
  }
};

}  // namespace

Findings check_planar_answer(const NamedGraph& input, const JsonValue& answer) {
  return PlanarCheck(input, answer).run();
}

}  // namespace consec::io
