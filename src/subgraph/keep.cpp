#include "subgraph/keep.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include "incremental/block_forest.hpp"

namespace consec {
namespace detail::subgraph {
namespace {

/// Up to here, to fetch ahead costs more than it saves.
constexpr std::size_t most_vertices_in_cache = 30'000;

std::vector<EdgeId> heaviest_first(std::span<const double> weights, Pacer& pacer) {
  std::vector<std::pair<double, EdgeId>> keys(weights.size());
  for (EdgeId id = 0; id < weights.size(); ++id) {
    if (std::isnan(weights[id]))
      throw std::invalid_argument("the weight of edge " + std::to_string(id) + " is NaN");
    keys[id] = {-weights[id], id};
  }
  std::sort(keys.begin(), keys.end(), [&](const auto& a, const auto& b) {
    pacer.tick();
    return a.first != b.first ? a.first < b.first : a.second < b.second;
  });
  std::vector<EdgeId> order(keys.size());
  std::transform(keys.begin(), keys.end(), order.begin(), [](const auto& key) { return key.second; });
  return order;
}

}  // namespace

std::vector<EdgeId> all_edge_ids(const Graph& graph) {
  std::vector<EdgeId> ids(graph.edge_count());
  std::iota(ids.begin(), ids.end(), 0U);
  return ids;
}

PlanarSubgraph keep_in_order(const Graph& graph, std::span<const EdgeId> order, Pacer& pacer, double done) {
  BlockForest kept(graph.vertex_count());
  kept.reserve(std::min(order.size(), 3 * graph.vertex_count()));
  PlanarSubgraph result;
  std::vector<bool> is_kept(order.size());
  const double start = pacer.status.done;
  std::array<Edge, BlockForest::prefetch_size> batch{};
  for (std::size_t first = 0; first < order.size(); first += batch.size()) {
    pacer.status.done =
        start + (done - start) * static_cast<double>(first) / static_cast<double>(order.size());
    const std::span<const EdgeId> ids = order.subspan(first, std::min(batch.size(), order.size() - first));
    for (std::size_t i = 0; i < ids.size(); ++i) batch[i] = graph.edges()[ids[i]];
    if (graph.vertex_count() > most_vertices_in_cache) kept.prefetch(std::span(batch).first(ids.size()));
    for (std::size_t i = 0; i < ids.size(); ++i) {
      pacer.tick();
      if (!kept.add_edge(batch[i].u, batch[i].v)) continue;
      result.kept.push_back(ids[i]);
      is_kept[ids[i]] = true;
    }
  }
  for (EdgeId id = 0; id < order.size(); ++id) {
    if (!is_kept[id]) result.dropped.push_back(id);
  }
  result.edges.assign(kept.edges().begin(), kept.edges().end());
  result.embedding = kept.embedding();
  return result;
}

}  // namespace detail::subgraph

PlanarSubgraph keep_planar(const Graph& graph, std::span<const double> weights, const WorkOptions& work) {
  using namespace detail::subgraph;
  if (!weights.empty() && weights.size() != graph.edge_count()) {
    throw std::invalid_argument("there are " + std::to_string(weights.size()) + " weights for " +
                                std::to_string(graph.edge_count()) + " edges");
  }
  Pacer pacer(work);
  return keep_in_order(graph, weights.empty() ? all_edge_ids(graph) : heaviest_first(weights, pacer), pacer,
                       1);
}

}  // namespace consec
