// Simulated annealing on an embedding of a kernel. It begins with a greedy pass that prefers the edges on
// many short cycles, since the faces of a large planar subgraph are short. Then the Moves sweep over the
// vertices, and are allowed a loss less and less often. They see only one embedding, so now and then the
// exact incremental test takes the kept edges in a random order, which gives another embedding, and then the
// others.
#include "subgraph/anneal.hpp"

#include <algorithm>
#include <numeric>

#include "incremental/block_forest.hpp"
#include "subgraph/keep.hpp"

namespace consec::detail::subgraph {
namespace {

/// How often a move may lose one more edge: at the start of a long search, and at the end of any.
constexpr double hottest = 0.08;
constexpr double coldest = 0.0003;
/// With fewer steps for each edge, a search could not repair what the full heat breaks.
constexpr double steps_for_full_heat = 20'000;
constexpr Steps steps_to_try_an_edge = 150;
/// For each edge, between two exact passes.
constexpr Steps steps_in_a_stage = 1'500;

/// `graph` is connected.
bool is_bipartite(const Graph& graph) {
  std::vector<std::int8_t> side(graph.vertex_count());
  side[0] = 1;
  for (std::vector<Vertex> open{0}; !open.empty();) {
    const Vertex vertex = open.back();
    open.pop_back();
    for (const Vertex other : graph.neighbours(vertex)) {
      if (side[other] == side[vertex]) return false;
      if (side[other] == 0) open.push_back(other);
      side[other] = static_cast<std::int8_t>(-side[vertex]);
    }
  }
  return true;
}

/// The most edges of a kernel that can stay: as many as Euler's formula allows, and never all.
std::size_t room_for_edges(const Graph& graph) {
  const std::size_t size = graph.vertex_count();
  return std::min(is_bipartite(graph) ? 2 * size - 4 : 3 * size - 6, graph.edge_count() - 1);
}

class Annealer {
 public:
  Annealer(const Kernel& kernel, Worker& worker, std::atomic<std::int64_t>& least_weight)
      : graph_(kernel.graph), worker_(worker), least_weight_(least_weight), part_(kernel) {}

  Loss run(Start start) && {
    std::vector<std::uint32_t> weights(graph_.edge_count());
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) weights[edge] = part_.weight(2 * edge);
    std::sort(weights.begin(), weights.end());
    const std::uint32_t unit = weights[weights.size() / 2];
    const std::size_t room = room_for_edges(graph_);
    const std::int64_t bound =
        std::accumulate(weights.begin(), weights.end() - static_cast<std::ptrdiff_t>(room), std::int64_t{0});

    keep_greedily(first_order(start));
    Moves moves(part_, graph_.vertex_count(), unit, worker_);
    const auto steps = static_cast<double>(worker_.left());
    const double heat =
        hottest * std::min(1.0, steps / static_cast<double>(weights.size()) / steps_for_full_heat);
    Vertex vertex = 0;
    while (worker_.left() > 0 && best_.weight > bound) {
      for (const Steps end = worker_.after(steps_in_a_stage * weights.size()); worker_.used() < end;) {
        const double left = static_cast<double>(worker_.left()) / steps;
        const double chance = coldest + heat * left * left;
        const auto slack = [&] {
          std::int64_t allowed = 0;
          while (worker_.fraction() < chance) allowed += unit;
          return allowed;
        };
        moves.exchange_edge(vertex, slack());
        moves.move_vertex(vertex, slack());
        moves.exchange_edge(vertex, slack());
        moves.force_edge(vertex, slack());
        if (++vertex < graph_.vertex_count()) continue;
        vertex = 0;
        note_loss();
      }
      std::vector<EdgeId> order = shuffled_edges();
      std::stable_partition(order.begin(), order.end(), [&](EdgeId edge) { return part_.is_kept(2 * edge); });
      keep_greedily(order);
    }
    return std::move(best_);
  }

 private:
  std::vector<EdgeId> shuffled_edges() {
    std::vector<EdgeId> order = all_edge_ids(graph_);
    worker_.shuffle(order);
    return order;
  }

  /// Counts the triangles of each edge and, for less than one more, its cycles of four.
  std::vector<EdgeId> first_order(Start start) {
    constexpr std::size_t most_neighbours_seen = 64;
    const auto degree = [&](Vertex vertex) { return graph_.neighbours(vertex).size(); };
    const auto for_second_neighbours = [&](Vertex vertex, Vertex middle, const auto& visit) {
      const std::span<const Vertex> beyond =
          graph_.neighbours(middle).first(std::min(degree(middle), most_neighbours_seen));
      worker_.spend(beyond.size());
      for (const Vertex other : beyond) {
        if (other != vertex) visit(other);
      }
    };
    std::vector<double> merit(graph_.edge_count());
    std::vector<std::uint32_t> ways_to(graph_.vertex_count());
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      for (const Vertex v : graph_.neighbours(u))
        for_second_neighbours(u, v, [&](Vertex other) { ++ways_to[other]; });
      for (const EdgeId edge : graph_.incident_edges(u)) {
        const Vertex v = graph_.edges()[edge].other(u);
        double squares = 0;
        for_second_neighbours(u, v, [&](Vertex other) { squares += ways_to[other] - 1; });
        const double count = part_.weight(2 * edge) + ways_to[v] + squares / (squares + 1);
        const std::size_t divisor = start == Start::most_short_cycles ? 1 : std::min(degree(u), degree(v));
        merit[edge] = std::max(merit[edge], count / static_cast<double>(divisor));
      }
      for (const Vertex v : graph_.neighbours(u))
        for_second_neighbours(u, v, [&](Vertex other) { ways_to[other] = 0; });
    }
    std::vector<EdgeId> order = shuffled_edges();
    std::stable_sort(order.begin(), order.end(), [&](EdgeId a, EdgeId b) { return merit[a] > merit[b]; });
    return order;
  }

  void keep_greedily(std::span<const EdgeId> order) {
    BlockForest forest(graph_.vertex_count());
    forest.reserve(std::min(order.size(), 3 * graph_.vertex_count()));
    std::vector<EdgeId> kept;
    for (const EdgeId edge : order) {
      worker_.spend(steps_to_try_an_edge);
      if (forest.add_edge(graph_.edges()[edge].u, graph_.edges()[edge].v)) kept.push_back(edge);
    }
    part_.assign(kept, forest.embedding());
    note_loss();
  }

  void note_loss() {
    if (part_.loss() >= best_.weight) return;
    best_.weight = part_.loss();
    best_.dropped.clear();
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (!part_.is_kept(2 * edge)) best_.dropped.push_back(edge);
    }
    std::int64_t least = least_weight_;
    while (best_.weight < least && !least_weight_.compare_exchange_weak(least, best_.weight)) continue;
  }

  const Graph& graph_;
  Worker& worker_;
  std::atomic<std::int64_t>& least_weight_;
  PlanePart part_;
  Loss best_;
};

}  // namespace

Loss anneal(const Kernel& kernel, Start start, Worker& worker, std::atomic<std::int64_t>& least_weight) {
  return Annealer(kernel, worker, least_weight).run(start);
}

}  // namespace consec::detail::subgraph
