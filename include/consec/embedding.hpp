#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/graph.hpp"
#include "consec/kept.hpp"

namespace consec {

/// A rotation system: for every vertex, its edges in clockwise order, a loop twice.
class Embedding {
 public:
  Embedding() = default;

  /// Takes over compressed rows: the rotation of v is edges[offsets[v]..offsets[v+1]).
  /// Throws std::invalid_argument unless the offsets rise from 0 to edges.size().
  Embedding(std::vector<std::uint32_t> offsets, std::vector<EdgeId> edges);

  [[nodiscard]] std::size_t vertex_count() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }

  /// `vertex` must be below vertex_count().
  [[nodiscard]] std::span<const EdgeId> rotation(Vertex vertex) const& {
    assert(vertex < vertex_count());
    return {edges_.data() + offsets_[vertex], edges_.data() + offsets_[vertex + 1]};
  }
  [[nodiscard]] KeptSpan<EdgeId> rotation(Vertex vertex) const&& {
    return {rotation(vertex), {edges_.share()}};
  }

 private:
  std::vector<std::uint32_t> offsets_;
  detail::KeptVector<EdgeId> edges_;
};

/// The boundary walks of an embedded graph, each component on its own. An isolated vertex has none.
class Faces {
 public:
  /// A walk that comes to a vertex leaves it by the next edge clockwise. Throws std::invalid_argument unless
  /// the embedding lists exactly the edges of `graph` at each vertex. O(vertices + edges).
  Faces(const Graph& graph, const Embedding& embedding);

  [[nodiscard]] std::size_t size() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }

  /// The vertices of walk number `face`, which must be below size(). The first is not repeated at the end.
  [[nodiscard]] std::span<const Vertex> vertices(std::size_t face) const& {
    assert(face < size());
    return {vertices_.data() + offsets_[face], vertices_.data() + offsets_[face + 1]};
  }
  [[nodiscard]] KeptSpan<Vertex> vertices(std::size_t face) const&& {
    return {vertices(face), {vertices_.share()}};
  }
  /// For each of vertices(face), the edge by which the walk leaves it.
  [[nodiscard]] std::span<const EdgeId> edges(std::size_t face) const& {
    assert(face < size());
    return {edges_.data() + offsets_[face], edges_.data() + offsets_[face + 1]};
  }
  [[nodiscard]] KeptSpan<EdgeId> edges(std::size_t face) const&& { return {edges(face), {edges_.share()}}; }

 private:
  std::vector<std::uint32_t> offsets_;
  detail::KeptVector<Vertex> vertices_;
  detail::KeptVector<EdgeId> edges_;
};

}  // namespace consec
