// A *minor* of a graph is what is left after deleting vertices and contracting edges. A minor of a planar
// graph is planar, and a simple planar graph with n >= 3 vertices has at most 3n - 6 edges. So the screen
// contracts one edge after another, and says no as soon as there are too many edges.
//
// Contracting an edge at a vertex of degree two or less also keeps a non-planar graph non-planar. If all
// contractions were of that kind, the minor is *faithful*, and the screen says yes once it is too small to
// hold a K5 or a K(3,3).

#include "planarity/screen.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>

namespace consec::detail {
namespace {

using Mask = unsigned;

constexpr unsigned most_screened = 16;
constexpr unsigned edges_of_k33 = 9;

// std::popcount is a call where the processor is not known to have the instruction.
constexpr auto bits_of_byte = [] {
  std::array<std::uint8_t, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) table[byte] = std::popcount(byte);
  return table;
}();

unsigned size_of(Mask mask) { return bits_of_byte[mask & 0xFF] + bits_of_byte[mask >> 8]; }

/// A simple graph as one mask of neighbours for each vertex.
class Minor {
 public:
  Minor(unsigned vertex_count, std::span<const Edge> edges) : alive_((1U << vertex_count) - 1) {
    for (const auto [u, v] : edges) {
      assert(u < vertex_count && v < vertex_count);
      around_[u] |= 1U << v;
      around_[v] |= 1U << u;
    }
    for (Vertex v = 0; v < vertex_count; ++v) edge_count_ += size_of(around_[v] &= ~(1U << v));
    edge_count_ /= 2;
  }

  [[nodiscard]] unsigned edge_count() const { return edge_count_; }

  /// Contracts an edge at a vertex of least degree, one that loses the fewest edges, and returns that degree.
  unsigned shrink() {
    const Vertex vertex = with_fewest_neighbours(alive_, alive_);
    const Mask neighbours = around_[vertex] & alive_;
    alive_ ^= 1U << vertex;
    if (neighbours == 0) return 0;
    const Vertex heir = with_fewest_neighbours(neighbours, neighbours);
    edge_count_ -= 1 + size_of(around_[heir] & neighbours);
    const Mask others = neighbours ^ (1U << heir);
    around_[heir] |= others;
    for (Mask rest = others; rest != 0; rest &= rest - 1) around_[std::countr_zero(rest)] |= 1U << heir;
    return size_of(neighbours);
  }

 private:
  [[nodiscard]] Vertex with_fewest_neighbours(Mask candidates, Mask among) const {
    assert(candidates != 0);
    unsigned least = UINT32_MAX;
    for (; candidates != 0; candidates &= candidates - 1) {
      const Vertex vertex = std::countr_zero(candidates);
      least = std::min(least, size_of(around_[vertex] & among) * most_screened + vertex);
    }
    return least % most_screened;
  }

  std::array<Mask, most_screened> around_{};  // may hold vertices that are no longer alive
  Mask alive_;
  unsigned edge_count_ = 0;
};

}  // namespace

std::optional<bool> screen_planarity(std::size_t vertex_count, std::span<const Edge> edges) {
  if (vertex_count > most_screened) return std::nullopt;
  Minor minor(vertex_count, edges);
  bool is_faithful = true;
  for (auto n = static_cast<unsigned>(vertex_count); minor.edge_count() >= edges_of_k33; --n) {
    if (minor.edge_count() > 3 * n - 6) return false;
    if (n == 5) break;  // K5 is the only non-planar graph of that size
    if (minor.shrink() > 2) is_faithful = false;
  }
  return is_faithful ? std::optional(true) : std::nullopt;
}

}  // namespace consec::detail
