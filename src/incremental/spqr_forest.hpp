#pragma once

// The SPQR-trees of all blocks (Di Battista and Tamassia, "On-line planarity testing", 1996).
//
// A block that falls apart when two vertices are taken out is cut in two there, and each piece gets a virtual
// edge between the two that stands for the other piece. In the end every piece, or *skeleton*, is one of:
//
//     a cycle (S)        a bundle (P)       a rigid graph (R)
//
//       a --- b              .---.             a ------- b        The pieces are the nodes of a tree, in
//       |     :             a --- b            | \     / :        which twin virtual edges (dotted) are the
//       |     :              ` . '             |  e - f  :        links. No two cycles are neighbours, and
//       d --- c                                | /     \ :        no two bundles.
//                                              d ------- c
//
// The embeddings of the block are exactly the ways to order the edges of each bundle and to mirror each rigid
// skeleton, which has no other freedom. So a new edge from u to v fits unless it is stopped by a rigid node
// on the path from a node with u to one with v: there, the way in and the way out must be on one face. If it
// fits, the path becomes a single rigid node.
//
// Each tree has some root. The nodes that contain a vertex form a subtree, and the *home* of the vertex is a
// dart that leaves it in the topmost of them. A block of one edge is kept as a bundle of one.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "incremental/skeletons.hpp"
#include "incremental/tree_paths.hpp"

namespace consec::detail::spqr {

enum class Kind : std::uint8_t { cycle, bundle, rigid, unused };

class SpqrForest : public Skeletons {
 public:
  explicit SpqrForest(Limits limits) : Skeletons(limits) {}

  /// While the graph has at most `edge_count` edges, only add_vertices() and fits() allocate.
  void reserve(std::size_t edge_count);

  /// Until there are `count`. They have no home yet.
  void add_vertices(std::size_t count) { homes_.resize(count, none); }

  /// A cut vertex has a home in each of its blocks, but there is room for only one. Before a block is
  /// changed, the caller must see to it that its vertices have their homes of that block.
  Dart& home(Vertex vertex) { return homes_[vertex]; }
  [[nodiscard]] const Dart& home(Vertex vertex) const { return homes_[vertex]; }

  [[nodiscard]] std::size_t node_bound() const { return nodes_.size(); }
  [[nodiscard]] Kind kind(Node node) const { return nodes_[node].kind; }
  /// The number of edges of a bundle or a rigid node.
  [[nodiscard]] std::uint32_t size(Node node) const { return nodes_[node].size; }

  /// Whether an edge fits between two different vertices of one block, given by their homes there.
  bool fits(Dart a, Dart b);

  /// Adds such an edge, which must fit, and returns its dart from a to b. The caller says what it stands for.
  Dart insert(Dart a, Dart b);

  /// A hint that fits() will be asked about these pairs, which are overwritten.
  void prefetch(std::span<std::array<Dart, 2>> pairs) const;

  /// Begins a tree with one real edge, and returns its dart from u to v. Sets no homes.
  Dart new_bridge(Vertex u, Vertex v, EdgeId id);

  /// Makes the node of `link` the root of its tree, to be hung below another by close_cycle(). The homes of
  /// the two ends of `link` are left to that.
  void hang_by(Dart link);

  /// Makes one tree of several, by a new cycle. `sides` are darts of different trees, each ending where the
  /// next begins: bridges, and results of insert(). Of the latter, all but `kept` have been through
  /// hang_by(); the cycle becomes a child of that one, if it is not none, whose ends keep their homes.
  void close_cycle(std::span<const Dart> sides, Dart kept);

  /// Throws std::logic_error unless the nodes are as described above. `homes` are all those of all blocks.
  void check_invariants(std::span<const Dart> homes) const;

 private:
  struct NodeData {
    Dart up;             // a dart of the virtual edge toward the parent; none at a root
    std::uint32_t size;  // not kept for cycles; in an unused node, the next unused one
    std::uint32_t mark;  // for TreeWalk
    Kind kind;
  };

  /// How a new edge would cross one node.
  struct Step {
    Place in;
    Place out;
    Face face;  // in a rigid node, one that has both
  };

  /// The darts of a cycle from `first` to `last`, which are even; empty if they are none.
  struct Arc {
    Dart first;
    Dart last;
  };

  Node new_node(Kind kind, Dart up);
  void free_node(Node node);
  [[nodiscard]] Node parent(Node child) const {
    const Dart up = nodes_[child].up;
    return up == none ? none : node(twin(up));
  }
  [[nodiscard]] bool is_rigid(Dart dart) const { return kind(node(dart)) == Kind::rigid; }

  // route.cpp
  bool find_route(Dart a, Dart b, std::uint32_t limit);
  bool find_faces();
  bool fits_by_shortcuts(Dart a, Dart b);
  bool are_on_one_face(Place a, Place b) { return !is_rigid(a.dart) || common_face(a, b) != none; }
  [[nodiscard]] Place way_in(Node child) const { return {twin(nodes_[child].up), false}; }

  // spqr_forest.cpp
  Dart insert_in_node(Step step);
  Dart insert_beside(Dart dart);
  Dart insert_in_bundle(Dart dart);

  // cycles.cpp
  void cut_cycle(Step& step);
  [[nodiscard]] Arc arc_between(Place from, Place to) const;
  [[nodiscard]] bool is_shorter(Arc a, Arc b) const;
  Dart split_off(Arc arc, bool arc_moves);

  // merge.cpp
  Dart merge_route();
  void make_rigid(Step& step);
  Dart dart_toward(Place place, Face channel);
  Dart absorb(Dart door, Step step);
  Dart absorb_from_bundle(Dart door, Dart out);
  void adopt_cycle(Dart door);
  void adopt_rigid(Dart door, Face channel);
  void glue(Dart door, Node guest);

  void check_node(Node of, std::span<const Dart> darts) const;

  std::vector<NodeData> nodes_;
  Node unused_ = none;
  std::vector<Dart> homes_;
  Shortcuts shortcuts_;

  // Scratch
  TreeWalk walk_;
  std::vector<Step> route_;
  std::array<Dart, 2> route_ends_{none, none};  // set while route_ is known to fit between these homes
  std::vector<Dart> pending_;
};

}  // namespace consec::detail::spqr
