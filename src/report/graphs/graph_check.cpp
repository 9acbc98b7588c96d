#include "report/graphs/graph_check.hpp"

#include <algorithm>
#include <utility>

namespace consec::io {

void GraphCheck::accept(const Verdict& verdict) const {
  require(verdict.ok(), vertices_.with_names(verdict.flaw));
}

std::vector<JsonValue> GraphCheck::by_vertex(const JsonValue& object, const std::string& noun) const {
  std::vector<std::optional<JsonValue>> found(graph_.vertex_count());
  for (const auto& [name, value] : object.members()) found[vertices_.id(name)] = value;
  std::vector<JsonValue> values;
  for (const std::optional<JsonValue>& value : found) {
    if (!value) throw Flaw("vertex " + excerpt(names_[values.size()]) + " has no " + noun);
    values.push_back(*value);
  }
  return values;
}

Edge GraphCheck::ends_of(const JsonValue& edge) const {
  const std::vector<Vertex> ends = vertices_.ids(edge);
  if (ends.size() != 2) edge.fail("an edge has two ends");
  return {ends[0], ends[1]};
}

detail::Walks GraphCheck::walks_of(const JsonValue& list) const {
  detail::Walks walks;
  for (const JsonValue& walk : list.items()) walks.push_back(vertices_.ids(walk));
  return walks;
}

std::vector<KuratowskiSubgraph::Path> GraphCheck::paths_of(const JsonValue& list) const {
  std::vector<KuratowskiSubgraph::Path> paths;
  for (const std::vector<Vertex>& walk : walks_of(list)) {
    require(!walk.empty(), "a path is empty");
    paths.push_back({walk.front(), walk.back(), {}});
    for (std::size_t i = 1; i < walk.size(); ++i) paths.back().edges.push_back(id_of({walk[i - 1], walk[i]}));
  }
  return paths;
}

EdgeId GraphCheck::id_of(Edge edge) const {
  if (graph_.neighbours(edge.u).size() > graph_.neighbours(edge.v).size()) std::swap(edge.u, edge.v);
  const std::span<const Vertex> around = graph_.neighbours(edge.u);
  const auto found = std::find(around.begin(), around.end(), edge.v);
  if (found == around.end()) {
    throw Flaw("the graph has no edge between " + excerpt(names_[edge.u]) + " and " +
               excerpt(names_[edge.v]));
  }
  return graph_.incident_edges(edge.u)[found - around.begin()];
}

}  // namespace consec::io
