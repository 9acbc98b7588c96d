#pragma once

// The small graphs that stand in the nodes of SPQR-trees (spqr_forest.hpp), all in one store.
//
// An edge is two *darts*, one for each direction, numbered 2e and 2e + 1. The darts that leave a vertex
// within one skeleton form a *ring*, in the order of a drawing. To walk around a face, turn at the end of
// each dart to the next one of the ring there:
//
//               d                       next(reverse(d))
//     a  ------------->  b  ------------------------------>  c        both darts have the same face
//        <-------------
//          reverse(d)
//
// An edge is *real*, and then knows its id in the graph, or *virtual*, and then has a *twin*: an edge between
// the same two vertices in another skeleton.
//
// Every dart of a rigid skeleton carries a number for its face, so "are these two on one face?" compares
// numbers. For a vertex that means going round its ring, which is slow if the ring is long. Such a ring, a
// *hub*, is therefore put into a hash table from (vertex, face) to dart when a search first meets it.

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "consec/graph.hpp"
#include "incremental/tree_paths.hpp"
#include "support/buffer.hpp"

namespace consec::detail::spqr {

using Dart = std::uint32_t;
using Face = std::uint32_t;

/// Where the plain methods give way to those for large cases. Tests lower them, to reach the latter.
struct Limits {
  std::uint32_t ring = 16;  // a longer ring is a hub
  std::uint32_t walk = 32;  // a longer path in a tree is left to the shortcuts
};

constexpr Dart reverse(Dart dart) { return dart ^ 1U; }
constexpr bool is_same_edge(Dart a, Dart b) { return (a | 1U) == (b | 1U); }

/// A vertex or an edge of a skeleton, named by a dart that leaves the vertex or belongs to the edge.
struct Place {
  Dart dart;
  bool is_vertex;
};

class Skeletons {
 public:
  /// All darts are below this. Those that are not in use have no node.
  [[nodiscard]] Dart dart_bound() const { return static_cast<Dart>(2 * edges_.size()); }
  [[nodiscard]] Face face_bound() const { return face_bound_; }

  [[nodiscard]] Vertex source(Dart dart) const { return at(dart).source; }
  [[nodiscard]] Vertex target(Dart dart) const { return at(reverse(dart)).source; }
  [[nodiscard]] bool touches(Dart dart, Vertex v) const { return source(dart) == v || target(dart) == v; }
  [[nodiscard]] Dart next(Dart dart) const { return at(dart).next; }
  [[nodiscard]] Dart next_on_face(Dart dart) const { return next(reverse(dart)); }
  [[nodiscard]] Face face(Dart dart) const { return at(dart).face; }
  [[nodiscard]] Node node(Dart dart) const { return edge_of(dart).node; }

  [[nodiscard]] bool is_real(Dart dart) const { return (edge_of(dart).meaning & real_flag) != 0; }
  [[nodiscard]] EdgeId real_edge(Dart dart) const {
    assert(is_real(dart));
    return edge_of(dart).meaning & ~real_flag;
  }
  /// The dart of the twin that has the same direction.
  [[nodiscard]] Dart twin(Dart dart) const {
    assert(!is_real(dart));
    return edge_of(dart).meaning ^ (dart & 1U);
  }

  void make_real(Dart dart, EdgeId id) { edge_of(dart).meaning = id | real_flag; }

 protected:
  explicit Skeletons(Limits limits) : limits_(limits) {}

  /// Up to this many edges, nothing here allocates.
  void reserve_edges(std::size_t count);

  // ---- Edges and rings ----

  /// The dart from `from` to `to` of an edge that is alone in both its rings, and neither real nor virtual
  /// yet. The dart is even.
  Dart new_edge(Node owner, Vertex from, Vertex to) {
    Dart dart = unused_;
    if (dart == none) {
      assert(edges_.size() < edges_.capacity());
      dart = dart_bound();
      edges_.emplace_back();
    } else {
      unused_ = edge_of(dart).meaning;
    }
    const Dart back = reverse(dart);
    edge_of(dart) = {{{{from, dart, dart, 0, no_hub}, {to, back, back, 1, no_hub}}}, owner, none};
    return dart;
  }

  /// No ring may lead to it any more.
  void free_edge(Dart dart) {
    for (const Dart end : {dart, reverse(dart)}) {
      if (is_hub(end)) unlist(end);
    }
    edge_of(dart).node = none;
    edge_of(dart).meaning = unused_;
    unused_ = dart & ~1U;
  }

  void set_node(Dart dart, Node owner) { edge_of(dart).node = owner; }

  /// The two must have the same direction.
  void make_twins(Dart a, Dart b) {
    assert(source(a) == source(b) && target(a) == target(b));
    edge_of(a).meaning = b ^ (a & 1U);
    edge_of(b).meaning = a ^ (b & 1U);
  }

  /// Makes `heir` stand for what `dart` stands for.
  void hand_over(Dart dart, Dart heir) {
    is_real(dart) ? make_real(heir, real_edge(dart)) : make_twins(heir, twin(dart));
  }

  [[nodiscard]] Dart previous(Dart dart) const { return at(dart).previous; }

  void prefetch_edge(Dart dart) const {  // it may lie across two cache lines
    detail::prefetch(&edge_of(dart));
    detail::prefetch(&edge_of(dart).meaning);
  }

  void link(Dart dart, Dart successor) {
    at(dart).next = successor;
    at(successor).previous = dart;
  }

  /// Makes a ring of just these two.
  void pair_up(Dart a, Dart b) {
    link(a, b);
    link(b, a);
  }

  void insert_before(Dart dart, Dart successor) {
    link(previous(successor), dart);
    link(dart, successor);
    if (is_hub(successor)) list(dart);
  }

  void unlink(Dart dart) { link(previous(dart), next(dart)); }

  /// Makes one ring of the rings of `a` and `b`: each of the two gives its place to the rest of the other.
  void join_rings(Dart a, Dart b) {
    if (is_hub(a) != is_hub(b)) make_hub(is_hub(a) ? b : a);
    link(previous(a), next(b));
    link(previous(b), next(a));
  }

  /// Done to all darts of a skeleton, this gives its mirror image.
  void turn_ring(Dart dart) { std::swap(at(dart).next, at(dart).previous); }

  // ---- Faces (faces.cpp) ----

  Face new_face() { return face_bound_++; }

  void set_face(Dart dart, Face label) {
    const bool is_listed = is_hub(dart);
    if (is_listed) unlist(dart);
    at(dart).face = label;
    if (is_listed) list(dart);
  }

  /// Draws the edge of `dart` across a face, from the source of `from` to that of `to`, which both have that
  /// face. The smaller of the two parts gets a new number.
  void split_face(Dart dart, Dart from, Dart to);

  /// The dart that has the face `label` in the ring of `ring`, or none. Only for rigid skeletons.
  Dart dart_on_face(Dart ring, Face label);

  /// A face that has both places of a rigid skeleton, or none.
  Face common_face(Place a, Place b);

  /// Throws std::logic_error unless the rings, the twins and the table of hubs are in order.
  void check_skeletons() const;

  [[nodiscard]] const Limits& limits() const { return limits_; }

 private:
  static constexpr std::uint32_t real_flag = 1U << 31U;
  static constexpr Dart no_hub = none - 1;

  struct DartData {
    Vertex source;
    Dart next;
    Dart previous;
    Face face;   // means something only in a rigid skeleton
    Dart chain;  // the next dart of its bucket in the table of hubs, or none; no_hub if it is not listed
  };

  struct EdgeData {
    std::array<DartData, 2> darts;
    Node node;
    std::uint32_t meaning;  // real_flag and an id; or the twin of the even dart; or the next unused edge
  };

  /// What a search found for two hubs.
  struct Memo {
    Vertex a = none;
    Vertex b = none;
    Face face = none;
  };

  EdgeData& edge_of(Dart dart) { return edges_[dart / 2]; }
  [[nodiscard]] const EdgeData& edge_of(Dart dart) const { return edges_[dart / 2]; }
  DartData& at(Dart dart) { return edge_of(dart).darts[dart % 2]; }
  [[nodiscard]] const DartData& at(Dart dart) const { return edge_of(dart).darts[dart % 2]; }

  /// All darts of a ring are listed, or none is.
  [[nodiscard]] bool is_hub(Dart dart) const { return at(dart).chain != no_hub; }
  void make_hub(Dart ring);
  void list(Dart dart);
  void unlist(Dart dart);
  void grow_table();
  [[nodiscard]] Dart look_up(Vertex hub, Face label) const;
  Face face_of_vertices(Dart a, Dart b);
  Face face_of_hubs(Dart a, Dart b);

  Limits limits_;
  std::vector<EdgeData> edges_;
  Dart unused_ = none;
  Face face_bound_ = 2;  // numbers are not used again; 0 and 1 are those of a new edge

  std::vector<Dart> buckets_;
  std::size_t listed_ = 0;
  std::vector<Memo> memos_;
};

}  // namespace consec::detail::spqr
