#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "consec/planarity.hpp"
#include "verify/graph_flaws.hpp"
#include "verify/stated.hpp"

namespace consec {
namespace {

using detail::edge_name;
using detail::pair_name;
using detail::vertex_name;

struct Pattern {
  std::string name;
  std::size_t branch_count;
  std::size_t degree;
};

// joined[i][j]: whether a path joins branch vertices number i and j.
using Joined = std::array<std::array<bool, 6>, 6>;

// The place of `vertex` in `vertices`, or their number.
std::size_t index_in(const std::vector<Vertex>& vertices, Vertex vertex) {
  return static_cast<std::size_t>(std::find(vertices.begin(), vertices.end(), vertex) - vertices.begin());
}

Verdict take_subgraph(const Graph& graph, std::span<const EdgeId> ids, Graph& subgraph) {
  std::vector<bool> taken(graph.edge_count());
  std::vector<Edge> edges;
  for (const EdgeId id : ids) {
    if (id >= graph.edge_count()) return {"the graph has no " + edge_name(id)};
    if (taken[id]) return {edge_name(id) + " is listed twice"};
    taken[id] = true;
    edges.push_back(graph.edges()[id]);
  }
  subgraph.assign(graph.vertex_count(), edges);
  return {};
}

Verdict find_branches(const Graph& subgraph, const Pattern& pattern, std::vector<Vertex>& branches) {
  for (Vertex vertex = 0; vertex < subgraph.vertex_count(); ++vertex) {
    const std::size_t degree = subgraph.neighbours(vertex).size();
    if (degree == 0 || degree == 2) continue;
    if (degree != pattern.degree) {
      return {vertex_name(vertex) + " has degree " + std::to_string(degree) + " in the subgraph, which no " +
              "subdivision of " + pattern.name + " allows"};
    }
    branches.push_back(vertex);
  }
  if (branches.size() == pattern.branch_count) return {};
  return {"the subgraph has " + std::to_string(branches.size()) + " branch vertices, but " + pattern.name +
          " has " + std::to_string(pattern.branch_count)};
}

// Follows each path from both of its ends.
Verdict join_branches(const Graph& subgraph, const std::vector<Vertex>& branches, Joined& joined) {
  std::size_t steps = 0;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    for (EdgeId edge : subgraph.incident_edges(branches[i])) {
      Vertex at = subgraph.edges()[edge].other(branches[i]);
      for (++steps; subgraph.incident_edges(at).size() == 2; ++steps) {
        const std::span<const EdgeId> both = subgraph.incident_edges(at);
        edge = both[0] == edge ? both[1] : both[0];
        at = subgraph.edges()[edge].other(at);
      }
      if (at == branches[i]) return {"a path leads from " + vertex_name(at) + " back to itself"};
      if (std::exchange(joined[i][index_in(branches, at)], true)) {
        return {"two paths join " + pair_name(branches[i], at)};
      }
    }
  }
  if (steps == 2 * subgraph.edge_count()) return {};
  return {"the subgraph has a cycle that passes no branch vertex"};
}

// One side would have to be the neighbours of the first vertex.
bool is_bipartite(const Joined& joined) {
  for (std::size_t i = 0; i < joined.size(); ++i) {
    for (std::size_t j = 0; j < joined.size(); ++j) {
      if (joined[i][j] && joined[0][i] == joined[0][j]) return false;
    }
  }
  return true;
}

// The only simple graph with five vertices of degree 4 is K5. With six of degree 3 there is also the prism.
Verdict check_subdivision(const Graph& graph, KuratowskiType type, std::span<const EdgeId> edges,
                          std::vector<Vertex>& branches, Joined& joined) {
  const bool is_k5 = type == KuratowskiType::k5;
  if (!is_k5 && type != KuratowskiType::k33) return {"the type is neither K5 nor K(3,3)"};
  const Pattern pattern = is_k5 ? Pattern{"K5", 5, 4} : Pattern{"K(3,3)", 6, 3};
  Graph subgraph;
  if (Verdict verdict = take_subgraph(graph, edges, subgraph); !verdict) return verdict;
  if (Verdict verdict = find_branches(subgraph, pattern, branches); !verdict) return verdict;
  if (Verdict verdict = join_branches(subgraph, branches, joined); !verdict) return verdict;
  if (is_k5 || is_bipartite(joined)) return {};
  return {"the subgraph is a subdivision of the prism, not of K(3,3)"};
}

Verdict check_path(const Graph& graph, const KuratowskiSubgraph& subgraph,
                   const KuratowskiSubgraph::Path& path) {
  const std::vector<Vertex>& branches = subgraph.branch_vertices;
  const auto flaw = [&](const std::string& what) {
    return Verdict{"the path between " + pair_name(path.from, path.to) + " " + what};
  };
  const std::size_t from = index_in(branches, path.from);
  const std::size_t to = index_in(branches, path.to);
  if (std::max(from, to) == branches.size() || from == to) return flaw("does not join two branch vertices");
  Vertex at = path.from;
  for (std::size_t i = 0; i < path.edges.size(); ++i) {
    if (i > 0 && index_in(branches, at) < branches.size()) return flaw("passes branch " + vertex_name(at));
    const Edge edge = graph.edges()[path.edges[i]];
    if (edge.u != at && edge.v != at) return flaw("breaks off before " + edge_name(path.edges[i]));
    at = edge.other(at);
  }
  return at == path.to ? Verdict{} : flaw("ends at " + vertex_name(at));
}

}  // namespace

Verdict verify(const Graph& graph, KuratowskiType type, std::span<const EdgeId> edges) {
  std::vector<Vertex> branches;
  Joined joined{};
  return check_subdivision(graph, type, edges, branches, joined);
}

Verdict detail::verify_branch_vertices(const Graph& graph, KuratowskiType type, std::span<const EdgeId> edges,
                                       std::span<const Vertex> stated) {
  std::vector<Vertex> branches;
  Joined joined{};
  if (Verdict verdict = check_subdivision(graph, type, edges, branches, joined); !verdict) return verdict;
  if (!std::is_permutation(branches.begin(), branches.end(), stated.begin(), stated.end())) {
    return {"the branch vertices are not those of the subgraph"};
  }
  if (type == KuratowskiType::k5) return {};
  // In K(3,3), the two vertices that a vertex is not joined to complete its side.
  for (const Vertex other : stated.subspan(1, 2)) {
    if (joined[index_in(branches, stated[0])][index_in(branches, other)]) {
      return {"the path between " + pair_name(stated[0], other) + " stays on one side"};
    }
  }
  return {};
}

Verdict verify(const Graph& graph, const KuratowskiSubgraph& subgraph) {
  if (Verdict verdict =
          detail::verify_branch_vertices(graph, subgraph.type, subgraph.edges(), subgraph.branch_vertices);
      !verdict) {
    return verdict;
  }
  for (const KuratowskiSubgraph::Path& path : subgraph.paths) {
    if (Verdict verdict = check_path(graph, subgraph, path); !verdict) return verdict;
  }
  return {};
}

}  // namespace consec
