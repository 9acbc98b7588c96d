// A *minor* of a graph is what is left after deleting vertices and contracting edges. A minor of a planar
// graph is planar, and a simple planar graph with n >= 3 vertices has at most 3n - 6 edges. So the screen
// contracts one edge after another, and says no as soon as there are too many edges.
//
// Contracting an edge at a vertex of degree two or less also keeps a non-planar graph non-planar. The screen
// does all such contractions first. What they leave, the *kernel*, is planar just if the graph is. So the
// screen says yes if the kernel is too small to hold a K5 or a K(3,3), and where it cannot tell, the full
// test gets only the kernel.

#include "planarity/screen.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>

namespace consec::detail {
namespace {

/// A set of vertices, one bit each.
using Mask = std::uint64_t;
using Neighbourhoods = std::array<Mask, most_screened_vertices>;

constexpr unsigned edges_of_k33 = 9;

constexpr Mask only(Vertex vertex) { return Mask{1} << vertex; }
Vertex first_of(Mask mask) { return std::countr_zero(mask); }

// std::popcount is a call where the processor is not known to have the instruction. This adds up the bits in
// pairs, then in fours, then in bytes.
unsigned size_of(Mask mask) {
  mask -= mask >> 1 & 0x5555'5555'5555'5555;
  mask = (mask & 0x3333'3333'3333'3333) + (mask >> 2 & 0x3333'3333'3333'3333);
  return ((mask + (mask >> 4)) & 0x0F0F'0F0F'0F0F'0F0F) * 0x0101'0101'0101'0101 >> 56;
}

/// A simple graph that shrinks. Its arrays are filled only as far as it has vertices.
class Minor {  // NOLINT(cppcoreguidelines-pro-type-member-init)
 public:
  Minor(unsigned vertex_count, std::span<const Edge> edges) : vertex_count_(vertex_count) {
    std::fill_n(around_.begin(), vertex_count, 0);
    for (const auto [u, v] : edges) {
      assert(u < vertex_count && v < vertex_count);
      around_[u] |= only(v);
      around_[v] |= only(u);
    }
    for (Vertex v = 0; v < vertex_count; ++v) {
      degree_[v] = size_of(around_[v] &= ~only(v));
      with_degree(degree_[v]) |= only(v);
      edge_count_ += degree_[v];
    }
    edge_count_ /= 2;
  }

  [[nodiscard]] unsigned vertex_count() const { return vertex_count_; }
  [[nodiscard]] bool has_too_few_edges() const { return edge_count_ < edges_of_k33; }
  [[nodiscard]] bool has_too_many_edges() const {
    return !has_too_few_edges() && edge_count_ > 3 * vertex_count_ - 6;
  }
  /// Whether a vertex has two neighbours or fewer.
  [[nodiscard]] bool has_thin_vertex() const { return (by_degree_[0] | by_degree_[1] | by_degree_[2]) != 0; }

  /// The vertices that are left, and the neighbours of each of those.
  [[nodiscard]] Mask vertices() const {
    Mask all = 0;
    for (const Mask some : by_degree_) all |= some;
    return all;
  }
  [[nodiscard]] const Neighbourhoods& neighbourhoods() const { return around_; }

  /// Contracts an edge at a vertex of least degree, one that loses the fewest edges.
  void shrink() {
    Mask least = by_degree_.back();
    for (std::size_t degree = by_degree_.size() - 1; degree-- > 0;) {
      least = by_degree_[degree] != 0 ? by_degree_[degree] : least;
    }
    assert(least != 0);
    const Vertex vertex = first_of(least);
    const Mask neighbours = around_[vertex];
    with_degree(degree_[vertex]) ^= only(vertex);
    --vertex_count_;
    if (neighbours == 0) return;

    const auto [heir, shared_count] = best_heir(neighbours);
    const Mask others = neighbours ^ only(heir);
    for (Mask shared = others & around_[heir]; shared != 0; shared &= shared - 1) {
      set_degree(first_of(shared), degree_[first_of(shared)] - 1);
    }
    for (Mask rest = others; rest != 0; rest &= rest - 1) {
      Mask& around = around_[first_of(rest)];
      around = (around ^ only(vertex)) | only(heir);
    }
    around_[heir] = (around_[heir] ^ only(vertex)) | others;
    set_degree(heir, degree_[heir] + degree_[vertex] - 2 - shared_count);
    edge_count_ -= 1 + shared_count;
  }

 private:
  struct Heir {
    Vertex vertex;
    unsigned shared_count;
  };

  /// The one of `neighbours` that is joined to the fewest others, and their number.
  [[nodiscard]] Heir best_heir(Mask neighbours) const {
    unsigned least = UINT32_MAX;
    for (Mask rest = neighbours; rest != 0; rest &= rest - 1) {
      const Vertex vertex = first_of(rest);
      least = std::min(least, size_of(around_[vertex] & neighbours) * most_screened_vertices + vertex);
    }
    return {least % most_screened_vertices, least / most_screened_vertices};
  }

  Mask& with_degree(unsigned degree) {
    return by_degree_[std::min<std::size_t>(degree, by_degree_.size() - 1)];
  }

  void set_degree(Vertex vertex, unsigned degree) {
    with_degree(degree_[vertex]) ^= only(vertex);
    with_degree(degree_[vertex] = degree) ^= only(vertex);
  }

  Neighbourhoods around_;
  std::array<unsigned, most_screened_vertices> degree_;
  std::array<Mask, 6> by_degree_{};  // the last also holds all the higher degrees
  unsigned vertex_count_;
  unsigned edge_count_ = 0;
};

/// Makes `graph` the subgraph on `vertices`, numbered anew. It must not have too many edges.
void assign_kernel(Graph& graph, Mask vertices, const Neighbourhoods& around) {
  std::array<Vertex, most_screened_vertices> number{};
  std::array<Edge, std::size_t{3} * most_screened_vertices> edges;
  Vertex vertex_count = 0;
  std::size_t edge_count = 0;
  for (; vertices != 0; vertices &= vertices - 1) {
    const Vertex vertex = first_of(vertices);
    number[vertex] = vertex_count++;
    for (Mask earlier = around[vertex] & (only(vertex) - 1); earlier != 0; earlier &= earlier - 1) {
      edges[edge_count++] = {number[first_of(earlier)], number[vertex]};
    }
  }
  graph.assign(vertex_count, std::span(edges).first(edge_count));
}

}  // namespace

bool screen_and_test(std::size_t vertex_count, std::span<const Edge> edges, PlanarityTester& tester,
                     Graph& scratch) {
  if (vertex_count > most_screened_vertices) {
    scratch.assign(vertex_count, edges);
    return tester.is_planar(scratch);
  }
  Minor minor(static_cast<unsigned>(vertex_count), edges);
  for (; !minor.has_too_many_edges(); minor.shrink()) {
    // K5, which has too many edges, is the only non-planar graph on five vertices.
    if (minor.has_too_few_edges() || minor.vertex_count() == 5) return true;
    if (!minor.has_thin_vertex()) break;
  }
  if (minor.has_too_many_edges()) return false;

  const Mask kernel_vertices = minor.vertices();
  Neighbourhoods kernel;
  std::copy_n(minor.neighbourhoods().begin(), vertex_count, kernel.begin());
  while (minor.vertex_count() > 5 && !minor.has_too_few_edges()) {
    minor.shrink();
    if (minor.has_too_many_edges()) return false;
  }
  assign_kernel(scratch, kernel_vertices, kernel);
  return tester.is_planar(scratch);
}

}  // namespace consec::detail
