#include "report/graphs/planar_check.hpp"

#include <utility>

#include "consec/incremental.hpp"
#include "report/graphs/planar_subgraph.hpp"

namespace consec::io {
namespace {

class PlanarCheck : EmbeddingCheck {
 public:
  using EmbeddingCheck::EmbeddingCheck;

  Findings run() {
    if (!claims_.take_certificate("planar").boolean()) {
      check_kuratowski(claims_.take_certificate("kuratowski"));
      for (const char* key : {"rotation", "faces"}) claims_.forbid(key);
      const std::optional<JsonValue> count = claims_.take("count");
      require(!count || count->string() == "0", "the answer is no, but its count is not 0");
      return claims_.findings("the graph is not planar");
    }
    const Embedding embedding = embedding_of(claims_.take_certificate("rotation"), graph_.edge_count());
    if (const auto edges = claims_.take("edges")) accept(detail::verify_edge_list(graph_, edges_of(*edges)));
    check_embedding(graph_, embedding);
    claims_.forbid("kuratowski");
    return claims_.findings("the graph is planar");
  }

 private:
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
    subgraph.paths = paths_of(*paths);
    accept(detail::verify_paths(graph_, subgraph, edges));
  }
};

}  // namespace

std::vector<Edge> EmbeddingCheck::edges_of(const JsonValue& list) const {
  std::vector<Edge> edges;
  for (const JsonValue& edge : list.items()) edges.push_back(ends_of(edge));
  return edges;
}

Embedding EmbeddingCheck::embedding_of(const JsonValue& rotations, std::size_t edge_count) const {
  std::vector<std::uint32_t> offsets{0};
  std::vector<EdgeId> edges;
  for (const JsonValue& rotation : by_vertex(rotations, "rotation")) {
    for (const JsonValue& item : rotation.items()) {
      const std::int64_t edge = item.integer();
      if (edge < 0 || std::cmp_greater_equal(edge, edge_count)) {
        throw Flaw("the graph has no edge " + std::to_string(edge));
      }
      edges.push_back(edge);
    }
    offsets.push_back(edges.size());
  }
  return {std::move(offsets), std::move(edges)};
}

void EmbeddingCheck::check_embedding(const Graph& graph, const Embedding& embedding) {
  const std::optional<JsonValue> faces = claims_.take("faces");
  accept(faces ? detail::verify_faces(graph, embedding, walks_of(*faces)) : verify(graph, embedding));
  // A count has no certificate, so it is counted again.
  const std::optional<JsonValue> count = claims_.take("count");
  require(!count || count->string() == count_embeddings(graph).to_string(),
          "the count is not the number of embeddings");
}

Findings check_planar_answer(const NamedGraph& input, const JsonValue& answer) {
  return answer.find("kept") ? check_subgraph_answer(input, answer) : PlanarCheck(input, answer).run();
}

}  // namespace consec::io
