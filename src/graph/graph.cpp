#include "consec/graph.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include "support/buffer.hpp"

namespace consec {
namespace {

constexpr std::size_t max_graph_size = 1'000'000'000;

// Each end of an edge misses the cache for its offset, and then for the places that the offset names.
constexpr EdgeId edges_ahead = 16;

void check(std::size_t vertex_count, std::span<const Edge> edges) {
  if (vertex_count > max_graph_size || edges.size() > max_graph_size) {
    throw std::length_error("a graph holds at most " + std::to_string(max_graph_size) +
                            " vertices and as many edges");
  }
  for (const Edge& edge : edges) {
    if (std::max(edge.u, edge.v) < vertex_count) continue;
    throw std::out_of_range("edge " + std::to_string(&edge - edges.data()) + " names vertex " +
                            std::to_string(std::max(edge.u, edge.v)) + ", but there are " +
                            std::to_string(vertex_count) + " vertices");
  }
}

}  // namespace

void Graph::assign(std::size_t vertex_count, std::span<const Edge> edges) {
  check(vertex_count, edges);
  // All that can fail comes first. `edges` may be our own, in which case edges_ has the room and stays put.
  detail::reserve_large(edges_, edges.size());
  detail::reserve_large(offsets_, vertex_count + 1);
  detail::reserve_large(neighbours_, 2 * edges.size());
  detail::reserve_large(incident_, 2 * edges.size());

  if (edges.size() > edges_.size()) edges_.resize(edges.size());
  if (edges.data() != edges_.data()) std::copy(edges.begin(), edges.end(), edges_.begin());
  edges_.resize(edges.size());
  offsets_.assign(vertex_count + 1, 0);
  neighbours_.resize(2 * edges.size());
  incident_.resize(2 * edges.size());

  for (const auto [u, v] : edges_) {
    ++offsets_[u];
    ++offsets_[v];
  }
  std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
  for (auto id = static_cast<EdgeId>(edges_.size()); id-- > 0;) {
    if (id >= 2 * edges_ahead) {
      const auto [far_u, far_v] = edges_[id - 2 * edges_ahead];
      for (const Vertex end : {far_u, far_v}) detail::prefetch(&offsets_[end]);
      const auto [near_u, near_v] = edges_[id - edges_ahead];
      for (const Vertex end : {near_u, near_v}) {
        detail::prefetch(&neighbours_[offsets_[end] - 1]);
        detail::prefetch(&incident_[offsets_[end] - 1]);
      }
    }
    const auto [u, v] = edges_[id];
    for (const auto& [from, to] : {std::pair(u, v), std::pair(v, u)}) {
      const std::uint32_t arc = --offsets_[from];
      neighbours_[arc] = to;
      incident_[arc] = id;
    }
  }
}

}  // namespace consec
