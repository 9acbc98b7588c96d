// Shrinks a graph to the parts in which edges have to be dropped. Blocks do not affect each other. Within
// one, two edges in parallel stand or fall together, and of two in series it is enough to drop the lighter.
#include "subgraph/kernel.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <utility>

#include "consec/planarity.hpp"

namespace consec::detail::subgraph {
namespace {

/// Calls visit(edges) for each block, without loops, by Hopcroft and Tarjan's depth-first search.
void for_each_block(const Graph& graph, Pacer& pacer, const auto& visit) {
  struct Frame {
    Vertex vertex;
    EdgeId entered_by;
    std::uint32_t lowest;  // the least depth that an edge from its subtree reaches
    std::size_t next_arc;
    std::size_t first_edge;  // of its subtree, in `pending`
  };
  std::vector<std::uint32_t> depth(graph.vertex_count());  // 0: not reached
  std::vector<Frame> path;
  std::vector<EdgeId> pending;
  const auto enter = [&](Vertex vertex, EdgeId by) {
    depth[vertex] = static_cast<std::uint32_t>(path.size() + 1);
    path.push_back({vertex, by, depth[vertex], 0, pending.size()});
  };
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (depth[root] == 0) enter(root, UINT32_MAX);
    while (!path.empty()) {
      pacer.tick();
      Frame& top = path.back();
      if (top.next_arc < graph.neighbours(top.vertex).size()) {
        const Vertex other = graph.neighbours(top.vertex)[top.next_arc];
        const EdgeId edge = graph.incident_edges(top.vertex)[top.next_arc++];
        if (edge == top.entered_by || depth[other] >= depth[top.vertex]) continue;
        depth[other] == 0 ? enter(other, edge) : void(top.lowest = std::min(top.lowest, depth[other]));
        pending.push_back(edge);
        continue;
      }
      const Frame child = top;
      path.pop_back();
      if (path.empty()) break;
      path.back().lowest = std::min(path.back().lowest, child.lowest);
      if (child.lowest < path.size()) continue;
      visit(std::span(pending).subspan(child.first_edge));
      pending.resize(child.first_edge);
    }
  }
}

/// Gives the numbers 0, 1, ... to the vertices of one part of a graph after the other.
class Renumbering {
 public:
  explicit Renumbering(std::size_t vertex_count) : numbers_(vertex_count, UINT32_MAX) {}

  Edge operator()(Edge edge) { return {number(edge.u), number(edge.v)}; }

  /// Returns how many there were.
  std::size_t reset() {
    for (const Vertex vertex : numbered_) numbers_[vertex] = UINT32_MAX;
    return std::exchange(numbered_, {}).size();
  }

 private:
  Vertex number(Vertex vertex) {
    if (numbers_[vertex] == UINT32_MAX) {
      numbers_[vertex] = static_cast<Vertex>(numbered_.size());
      numbered_.push_back(vertex);
    }
    return numbers_[vertex];
  }

  std::vector<Vertex> numbers_;
  std::vector<Vertex> numbered_;
};

/// One block while its edges are joined. An edge without a cut is gone.
class Shrinker {
 public:
  explicit Shrinker(std::size_t vertex_count) : incident_(vertex_count), degree_(vertex_count) {}

  void add(Edge ends, std::vector<EdgeId> cut) {
    const std::uint64_t key = std::uint64_t{std::min(ends.u, ends.v)} << 32U | std::max(ends.u, ends.v);
    const auto [place, is_new] = edge_between_.try_emplace(key, static_cast<EdgeId>(edges_.size()));
    if (!is_new) {
      std::vector<EdgeId>& both = cuts_[place->second];
      if (both.size() < cut.size()) both.swap(cut);
      both.insert(both.end(), cut.begin(), cut.end());
      return;
    }
    for (const Vertex end : {ends.u, ends.v}) {
      incident_[end].push_back(place->second);
      ++degree_[end];
    }
    edges_.push_back(ends);
    cuts_.push_back(std::move(cut));
  }

  Kernel finish(Pacer& pacer) && {
    std::vector<Vertex> suspects;
    for (Vertex start = 0; start < degree_.size(); ++start) {
      for (suspects.push_back(start); !suspects.empty();) {
        pacer.tick();
        const Vertex vertex = suspects.back();
        suspects.pop_back();
        if (degree_[vertex] != 2) continue;
        const Edge ends = bypass(vertex);
        suspects.insert(suspects.end(), {ends.u, ends.v});
      }
    }
    Renumbering renumbering(degree_.size());
    Kernel kernel;
    std::vector<Edge> edges;
    for (EdgeId edge = 0; edge < edges_.size(); ++edge) {
      if (cuts_[edge].empty()) continue;
      edges.push_back(renumbering(edges_[edge]));
      kernel.cuts.push_back(std::move(cuts_[edge]));
    }
    kernel.graph = Graph(renumbering.reset(), edges);
    return kernel;
  }

 private:
  /// Replaces the two edges of `vertex` by one, and returns its ends.
  Edge bypass(Vertex vertex) {
    std::erase_if(incident_[vertex], [&](EdgeId edge) { return cuts_[edge].empty(); });
    const EdgeId one = incident_[vertex][0];
    const EdgeId other = incident_[vertex][1];
    const Edge ends{edges_[one].other(vertex), edges_[other].other(vertex)};
    std::vector<EdgeId> cut = std::move(cuts_[cuts_[one].size() <= cuts_[other].size() ? one : other]);
    cuts_[one].clear();
    cuts_[other].clear();
    degree_[vertex] = 0;
    --degree_[ends.u];
    --degree_[ends.v];
    add(ends, std::move(cut));
    return ends;
  }

  std::vector<Edge> edges_;
  std::vector<std::vector<EdgeId>> cuts_;
  std::vector<std::vector<EdgeId>> incident_;
  std::vector<std::uint32_t> degree_;
  std::unordered_map<std::uint64_t, EdgeId> edge_between_;
};

}  // namespace

std::vector<Kernel> find_kernels(const Graph& graph, Pacer& pacer) {
  constexpr std::size_t edges_of_k33 = 9;
  std::vector<Kernel> kernels;
  Renumbering renumbering(graph.vertex_count());
  PlanarityTester tester;
  std::vector<Edge> edges;
  for_each_block(graph, pacer, [&](std::span<const EdgeId> block) {
    if (block.size() < edges_of_k33) return;
    edges.clear();
    for (const EdgeId edge : block) edges.push_back(renumbering(graph.edges()[edge]));
    const std::size_t vertex_count = renumbering.reset();
    if (tester.is_planar(Graph(vertex_count, edges))) return;
    Shrinker shrinker(vertex_count);
    for (std::size_t i = 0; i < block.size(); ++i) {
      pacer.tick();
      shrinker.add(edges[i], {block[i]});
    }
    kernels.push_back(std::move(shrinker).finish(pacer));
  });
  return kernels;
}

}  // namespace consec::detail::subgraph
