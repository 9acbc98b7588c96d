// A graph is outerplanar exactly if it stays planar with an *apex*: one more vertex, joined to all the
// others. So the planarity test does the work, and both of its certificates carry over.
//
//  - The apex has its edges in a circular order without crossing chords. Were a, c, b, d in that order for
//  two
//    edges a-b and c-d, the triangles that these form with the apex would cross there and nowhere else.
//  - K5 without a vertex is K4, and K(3,3) without one is K(2,3). If the Kuratowski subgraph has the apex, as
//    a branch vertex or on a path, it goes with the paths of a single branch vertex.

#include "consec/outerplanar.hpp"

#include <algorithm>
#include <utility>

#include "planarity/screen.hpp"

namespace consec {
namespace {

// The apex is vertex graph.vertex_count(), and its edge to v has the id graph.edge_count() + v.
void list_edges_with_apex(const Graph& graph, std::vector<Edge>& edges) {
  const auto apex = static_cast<Vertex>(graph.vertex_count());
  edges.reserve(graph.edge_count() + apex);
  edges.assign(graph.edges().begin(), graph.edges().end());
  for (Vertex vertex = 0; vertex < apex; ++vertex) edges.push_back({vertex, apex});
}

std::vector<Vertex> order_around_apex(const Graph& graph, const Embedding& embedding) {
  const std::span<const EdgeId> spokes = embedding.rotation(static_cast<Vertex>(graph.vertex_count()));
  std::vector<Vertex> order;
  order.reserve(spokes.size());
  for (const EdgeId spoke : spokes) order.push_back(static_cast<Vertex>(spoke - graph.edge_count()));
  std::rotate(order.begin(), std::find(order.begin(), order.end(), 0), order.end());
  return order;
}

// A branch vertex such that the apex is on none of the paths between the others.
Vertex branch_to_drop(const Graph& graph, const KuratowskiSubgraph& subgraph) {
  const auto is_spoke = [&](EdgeId edge) { return edge >= graph.edge_count(); };
  for (const KuratowskiSubgraph::Path& path : subgraph.paths) {
    if (std::any_of(path.edges.begin(), path.edges.end(), is_spoke)) {
      return std::max(path.from, path.to);  // the apex itself, if it is an end
    }
  }
  return subgraph.branch_vertices.front();
}

// For the reader: each path starts at the earlier of its branch vertices, and they are listed in that order.
void sort_paths(const std::vector<Vertex>& branches, std::vector<KuratowskiSubgraph::Path>& paths) {
  const auto place = [&](Vertex vertex) { return std::find(branches.begin(), branches.end(), vertex); };
  for (KuratowskiSubgraph::Path& path : paths) {
    if (place(path.from) < place(path.to)) continue;
    std::swap(path.from, path.to);
    std::reverse(path.edges.begin(), path.edges.end());
  }
  const auto key = [&](const auto& path) { return std::pair(place(path.from), place(path.to)); };
  std::sort(paths.begin(), paths.end(), [&](const auto& a, const auto& b) { return key(a) < key(b); });
}

OuterplanarObstruction without_apex(const Graph& graph, KuratowskiSubgraph subgraph) {
  const Vertex dropped = branch_to_drop(graph, subgraph);
  std::vector<Vertex>& branches = subgraph.branch_vertices;
  const bool is_k5 = subgraph.type == KuratowskiType::k5;
  if (!is_k5 && std::count(branches.begin(), branches.begin() + 3, dropped) == 0) {
    std::rotate(branches.begin(), branches.begin() + 3, branches.end());  // the smaller side goes first
  }
  std::erase(branches, dropped);
  std::erase_if(subgraph.paths, [&](const auto& path) { return path.from == dropped || path.to == dropped; });
  sort_paths(branches, subgraph.paths);
  return {is_k5 ? OuterplanarObstructionType::k4 : OuterplanarObstructionType::k23, std::move(branches),
          std::move(subgraph.paths)};
}

}  // namespace

bool OuterplanarityTester::is_outerplanar(const Graph& graph) {
  list_edges_with_apex(graph, edges_);
  return detail::screen_and_test(graph.vertex_count() + 1, edges_, planarity_, with_apex_);
}

OuterplanarityAnswer OuterplanarityTester::check_outerplanarity(const Graph& graph) {
  list_edges_with_apex(graph, edges_);
  with_apex_.assign(graph.vertex_count() + 1, edges_);
  PlanarityAnswer answer = planarity_.check_planarity(with_apex_);
  if (answer.embedding) return {order_around_apex(graph, *answer.embedding), std::nullopt};
  return {std::nullopt, without_apex(graph, std::move(*answer.kuratowski))};
}

bool is_outerplanar(const Graph& graph) { return OuterplanarityTester().is_outerplanar(graph); }

OuterplanarityAnswer check_outerplanarity(const Graph& graph) {
  return OuterplanarityTester().check_outerplanarity(graph);
}

}  // namespace consec
