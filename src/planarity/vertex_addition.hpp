#pragma once

// Planarity by vertex addition on a forest of PC-trees (Haeupler and Tarjan, "Planarity algorithms via
// PQ-trees", 2008).
//
// A depth-first search sorts the edges into *tree edges*, by which it first reaches a vertex, and *back
// edges*, which lead from a vertex (their source) to one of its ancestors (their target). A vertex is
// *finished* when the search leaves it for good. Vertices are added to the drawing in the order in which they
// finish, so children come before their parent.
//
// The subtree of a finished vertex is connected, and so is what its edges lead to, which must therefore lie
// in one face of the subtree's drawing. All that matters of that drawing is the circular order in which edges
// leave it. One PC-tree holds the orders that are possible: its leaves are the back edges that leave the
// subtree, and its root is the edge to the parent.
//
//   u---+--+    The subtree of w is left by the tree edge w-v and by the back edges a, b and c.
//   |   |  |    To add v, those that end at v, here w-v and a, are made consecutive: they are the
//   v-+ b  c    *full* leaves. If no order allows that, the graph is not planar. Otherwise they are
//   | a |  |    *cut* off the PC-tree. What is left, here b and c, becomes a child of a P-node for v,
//   w-+-+--+    beside what the other children of v have left and the back edges of v itself.
//
// This file gives the verdict alone. A *witness* can watch the run: embedder.hpp makes an embedding of what
// it sees, and kuratowski.hpp finds the reason for a "no". The PC-trees are those of tree/cells.hpp and
// tree/restriction.hpp.

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <utility>

#include "graph/adjacency.hpp"
#include "support/assume.hpp"
#include "support/buffer.hpp"
#include "tree/forest.hpp"
#include "tree/restriction.hpp"

namespace consec::detail {

class VertexAddition {
 public:
  static constexpr EdgeId no_edge = UINT32_MAX;

  struct BackEdge {
    std::uint32_t target_depth;
    EdgeId id;
  };

  /// The witness that ignores everything. Whoever wants more than the verdict passes one with the same
  /// members.
  struct NoWitness {
    /// Without this the edges are not looked up, and all have the id 0.
    static constexpr bool needs_edge_ids = false;

    /// The search has come to a vertex with these arcs, by `parent_edge` or no_edge.
    void on_enter(Vertex /*vertex*/, std::array<ArcId, 2> /*arcs*/, EdgeId /*parent_edge*/) {}
    /// The vertex that is about to finish has this back edge.
    void on_leaf(Node /*leaf*/, BackEdge /*edge*/) {}
    void on_finish() {}
    /// Its full leaves can be consecutive and are about to be cut off. Not called if only the root is full.
    void on_plan(const Forest& /*forest*/, const Restriction& /*restriction*/, Node /*top*/) {}
    /// Instead of on_plan(): peel() is about to take leaves off one end of a C-node, from the outside in.
    void on_peel(const Forest& /*forest*/, Node /*c_node*/) {}
    void on_peeled(Node /*leaf*/, int /*side*/) {}
    /// The full leaves are gone, and `rest` is the top of what is left, or no_node.
    void on_cut(const Forest& /*forest*/, Node /*rest*/) {}
    /// Instead of the four calls above, if the parent is where the search began: all the leaves end there.
    void on_whole_tree(const Forest& /*forest*/, Node /*top*/) {}
  };

  /// Whether the graph is planar.
  template <class Witness>
  [[gnu::flatten]] bool run(const Graph& graph, Witness& witness);

  // After a "no": the depth of the vertex whose tree refused, counted from 0, that tree, and the restriction.
  [[nodiscard]] std::uint32_t depth() const { return depth_; }
  [[nodiscard]] Node top() const { return frames_[depth_].tree; }
  [[nodiscard]] const Forest& forest() const { return forest_; }
  [[nodiscard]] const Restriction& restriction() const { return restriction_; }

 private:
  // The mark of a vertex is its depth once it has been entered. Before that it is `first_time` plus the
  // number of vertices that were entered before its first neighbour, or `untouched` while no neighbour has
  // been.
  static constexpr std::uint32_t first_time = 1U << 31;
  static constexpr std::uint32_t untouched = UINT32_MAX;
  static constexpr Vertex no_vertex = UINT32_MAX;
  /// Vertices whose ids differ by less than this are close enough in memory to need no prefetching.
  static constexpr Vertex near_ids = 1 << 14;
  static constexpr std::uint32_t candidates_ahead = 2;
  static constexpr std::size_t arcs_ahead = 4;  // a graph with two candidates has at least this many arcs

  /// A vertex on the path of the search.
  struct Frame {
    std::uint32_t first_candidate;
    std::uint32_t first_back_edge;
    std::uint32_t open_count : 31;  // its edges to candidates that no finished child has accounted for
    bool owns_p_node : 1;           // whether `tree` is the P-node of this vertex and not just its one child
    Node tree;                      // what its finished children have left, or no_node
    Node first_incoming;            // the leaves below the present child that end here, linked by incoming_
    std::uint32_t incoming_count;
  };
  /// A leaf in the list of the vertex where it ends.
  struct Incoming {
    std::uint32_t target_depth;
    Node next;
  };
  /// Side by side, so that one cache miss tells whether to go to a vertex and where its arcs are.
  struct Seen {
    std::uint32_t mark;
    ArcId first_arc;
  };

  static bool is_unseen(std::uint32_t mark) { return mark >= first_time; }
  static bool are_near(Vertex a, Vertex b) { return a - b + near_ids < 2 * near_ids; }  // wraps if a < b

  void start(const Adjacency& graph);
  void lead_along_first_row(const Adjacency& graph);
  void clear_forest();
  void look_ahead(const Adjacency& graph, Vertex vertex) const;
  template <class Witness>
  Vertex enter(const Adjacency& graph, Vertex vertex, std::uint32_t depth, Witness& witness);
  /// Enters `vertex`, its first child and so on, and returns the new length of the path. It is a function of
  /// its own so that its loop has the registers to itself.
  template <class Witness>
  [[gnu::noinline, gnu::flatten]] std::uint32_t descend(const Adjacency& graph, Vertex vertex,
                                                        std::uint32_t path_length, Witness& witness) {
    while (vertex != no_vertex) vertex = enter(graph, vertex, path_length++, witness);
    return path_length;
  }
  [[gnu::cold]] void add_repeats(const Adjacency& graph, std::array<ArcId, 2> arcs,
                                 std::uint32_t parent_depth);
  Vertex next_candidate();
  void adopt(Frame& frame, Node node);
  template <class Witness>
  void add_back_edges(Frame& frame, Witness& witness);
  template <class Witness>
  bool add_to_parent(Frame& frame, Node only_child, Frame& parent, Witness& witness);
  template <class Witness>
  bool peel(Node c_node, int side, Node own, const Frame& parent, Witness& witness);
  template <class Action>
  void for_each_incoming(const Frame& frame, Action action) const {
    for (Node leaf = frame.first_incoming; leaf != no_node; leaf = incoming_[leaf].next) action(leaf);
  }

  Forest forest_;
  Restriction restriction_{forest_};
  Node anchor_ = no_node;
  Buffer<Seen> seen_;
  Buffer<Frame> frames_;
  Buffer<Vertex> candidates_;    // a stack: neighbours that were unseen when their frame was entered
  Buffer<BackEdge> back_edges_;  // a stack: they become leaves only when their source finishes
  Buffer<Incoming> incoming_;    // by leaf
  Buffer<Node> inner_leaves_;    // in peel(): the full children of the P-node
  std::uint32_t depth_ = 0;
  std::uint32_t time_ = first_time;
  std::uint32_t candidate_count_ = 0;
  std::uint32_t back_edge_count_ = 0;
};

// Each buffer gets the room that it could need at worst; only what is used is ever backed by memory.
inline void VertexAddition::start(const Adjacency& graph) {
  const std::size_t edge_count = graph.neighbours.size() / 2;
  seen_.reserve(graph.offsets.size());
  frames_.reserve(graph.offsets.size());
  candidates_.reserve(edge_count + 1);
  back_edges_.reserve(edge_count + 1);
  incoming_.reserve(edge_count);
  for (std::size_t vertex = 0; vertex < graph.offsets.size(); ++vertex) {
    seen_[vertex] = {untouched, graph.offsets[vertex]};
  }
  if (graph.offsets.size() > near_ids) lead_along_first_row(graph);
  candidate_count_ = back_edge_count_ = 0;
  time_ = first_time;
  forest_.clear(edge_count, 0);
  clear_forest();
}

// Meshes and grids are mostly numbered row by row. A search that starts along the first row then takes the
// others in turn too, and so reads its arrays in order, where it would otherwise cross the rows.
inline void VertexAddition::lead_along_first_row(const Adjacency& graph) {
  for (Vertex vertex = 1; vertex < near_ids; ++vertex) {
    const Vertex* const arcs = graph.neighbours.data();
    if (std::count(arcs + graph.offsets[vertex], arcs + graph.offsets[vertex + 1], vertex - 1) == 0) return;
    seen_[vertex].mark = first_time;
  }
}

inline void VertexAddition::clear_forest() {
  forest_.clear(0, 1);
  anchor_ = forest_.new_p_node();
}

// Entering a vertex waits for two cache misses in a row: one for its arcs, then one for the Seen of each
// neighbour. enter() has already prefetched the arcs of the next candidates, so their second miss can be
// started now.
inline void VertexAddition::look_ahead(const Adjacency& graph, Vertex vertex) const {
  if (candidate_count_ < candidates_ahead) return;
  const Vertex* const next = &candidates_[candidate_count_ - candidates_ahead];
  if (are_near(next[0], vertex)) return;
  for (const Vertex candidate : std::span(next, candidates_ahead)) {
    const std::size_t first =
        std::min<std::size_t>(seen_[candidate].first_arc, graph.neighbours.size() - arcs_ahead);
    for (std::size_t arc = first; arc < first + arcs_ahead; ++arc) prefetch(&seen_[graph.neighbours[arc]]);
  }
}

// When a vertex is entered, the neighbours that have been seen are exactly its ancestors. So one pass sorts
// its arcs into the tree edge, back edges and candidates for children; a loop is none of the three. Which it
// is cannot be predicted, so the pass has no branch: it writes each arc to the top of both stacks, and moves
// up only the top where the arc belongs. It runs backwards so that the candidates come off in order.
//
// Returns the first child, or no_vertex: the candidate that has been next to the search for longest. In a
// geometric graph the search then keeps to the border of what it has seen, as a spiral does, and peel() can
// do most of the cuts.
template <class Witness>
Vertex VertexAddition::enter(const Adjacency& graph, Vertex vertex, std::uint32_t depth, Witness& witness) {
  assert(is_unseen(seen_[vertex].mark));
  look_ahead(graph, vertex);
  Seen* const seen = seen_.data();
  Vertex* candidate = candidates_.data() + candidate_count_;
  BackEdge* back_edge = back_edges_.data() + back_edge_count_;
  const std::uint32_t parent_depth = depth == 0 ? 0 : depth - 1;
  const std::uint32_t now = time_++;
  const std::array arcs{seen[vertex].first_arc, seen[vertex + 1].first_arc};
  EdgeId parent_edge = no_edge;
  std::int64_t oldest = 0;  // a mark above a vertex; as signed numbers, those of unseen vertices are negative
  seen[vertex].mark = depth;
  const Vertex* const neighbours = graph.neighbours.data();
  const EdgeId* const edge_ids = graph.edge_ids.data();
  for (std::size_t arc = arcs[1]; arc-- > arcs[0];) {
    const Vertex neighbour = neighbours[arc];
    const EdgeId id = Witness::needs_edge_ids ? edge_ids[arc] : 0;
    const Seen other = seen[neighbour];
    prefetch(neighbours + other.first_arc);
    if constexpr (Witness::needs_edge_ids) prefetch(edge_ids + other.first_arc);
    seen[neighbour].mark = std::min(other.mark, now);
    parent_edge = other.mark == parent_depth ? id : parent_edge;
    oldest = std::min(oldest, static_cast<std::int64_t>(std::uint64_t{other.mark} << 32 | neighbour));
    *candidate = neighbour;
    candidate += is_unseen(other.mark);
    *back_edge = {other.mark, id};
    back_edge += other.mark < parent_depth;
  }
  const auto open_count = static_cast<std::uint32_t>(candidate - candidates_.data()) - candidate_count_;
  const auto back_count = static_cast<std::uint32_t>(back_edge - back_edges_.data()) - back_edge_count_;
  witness.on_enter(vertex, arcs, depth == 0 ? no_edge : parent_edge);
  frames_[depth] = {candidate_count_, back_edge_count_, open_count, false, no_node, no_node, 0};
  candidate_count_ += open_count;
  back_edge_count_ += back_count;
  if (depth > 0 && open_count + back_count + 1 != arcs[1] - arcs[0]) add_repeats(graph, arcs, parent_depth);
  return open_count == 0 ? no_vertex : static_cast<Vertex>(oldest);
}

// Of several edges to the parent, the first is the tree edge and the others are back edges.
inline void VertexAddition::add_repeats(const Adjacency& graph, std::array<ArcId, 2> arcs,
                                        std::uint32_t parent_depth) {
  bool is_repeat = false;
  for (ArcId arc = arcs[0]; arc < arcs[1]; ++arc) {
    if (seen_[graph.neighbours[arc]].mark == parent_depth && std::exchange(is_repeat, true)) {
      back_edges_[back_edge_count_++] = {parent_depth, graph.edge_ids[arc]};
    }
  }
}

// The next child of the vertex on top of the path, which must have an open edge.
inline Vertex VertexAddition::next_candidate() {
  while (!is_unseen(seen_[candidates_[--candidate_count_]].mark)) {
  }
  return candidates_[candidate_count_];
}

// Makes `node` a child of the vertex's P-node. That P-node is made only when it gets a second child, and the
// caller must have reserved room for it.
inline void VertexAddition::adopt(Frame& frame, Node node) {
  if (node == no_node) return;
  if (frame.tree == no_node) {
    frame.tree = node;
  } else if (frame.owns_p_node) {
    forest_.add_child(frame.tree, node);
  } else {
    frame.tree = forest_.new_pair(frame.tree, node);
    frame.owns_p_node = true;
  }
}

// Makes a leaf of each back edge of the vertex that is finishing, and lists it at its target.
template <class Witness>
void VertexAddition::add_back_edges(Frame& frame, Witness& witness) {
  forest_.reserve_inner(2);  // start() has made room for all the leaves
  for (std::uint32_t i = frame.first_back_edge; i < back_edge_count_; ++i) {
    assume(!forest_.is_recording());
    const Node leaf = forest_.new_leaf();
    assert(&frames_[back_edges_[i].target_depth] < &frame);
    Frame& target = frames_[back_edges_[i].target_depth];
    incoming_[leaf] = {back_edges_[i].target_depth, std::exchange(target.first_incoming, leaf)};
    ++target.incoming_count;
    adopt(frame, leaf);
    witness.on_leaf(leaf, back_edges_[i]);
  }
  back_edge_count_ = frame.first_back_edge;
}

// A shortcut for the commonest cut, and in a mesh nearly the only one, which needs no search for the terminal
// path. The full leaves (F) are at one end of a C-node, as its children or as those of one P-node there. They
// go, and the vertex's `own` back edges join at the other end:
//
//   [F F (F a b) c d]  becomes  [(a b) c d own]
//
// Returns false, and changes nothing, if the tree is not of this kind.
template <class Witness>
bool VertexAddition::peel(Node c_node, int side, Node own, const Frame& parent, Witness& witness) {
  assert(is_inner(c_node) && !forest_.is_p_node(c_node));
  assert(side == 0 || side == 1);
  const auto target_depth = static_cast<std::uint32_t>(&parent - frames_.data());
  const auto is_full = [&](Node cell) {
    return is_leaf(cell) && incoming_[cell].target_depth == target_depth;
  };
  std::uint32_t outer_count = 0;
  Port entry = forest_.across(port(head(c_node), side));
  for (; is_full(cell_of(entry)); entry = forest_.across(opposite(entry))) ++outer_count;
  const std::uint32_t degree = forest_.degree(c_node) - outer_count;
  if (degree < (own == no_node ? 2 : 1)) return false;
  const Node p_node = cell_of(entry);
  const std::uint32_t inner_count = parent.incoming_count - outer_count;
  if (inner_count > 0) {
    if (is_leaf(p_node) || !forest_.is_p_node(p_node) || forest_.degree(p_node) <= inner_count) return false;
    inner_leaves_.reserve(std::size_t{inner_count} + 1);
    Node* found = inner_leaves_.data();
    for_each_incoming(parent, [&](Node leaf) {
      *found = leaf;
      found += forest_.stored_parent(leaf) == p_node ? 1 : 0;
    });
    if (found != inner_leaves_.data() + inner_count) return false;
  }

  witness.on_peel(forest_, c_node);
  const auto remove = [&](Node from, Node leaf) {
    witness.on_peeled(leaf, side);
    assume(is_leaf(leaf) && !forest_.is_recording());
    forest_.remove_child(from, leaf);
    forest_.release(leaf);
  };
  while (forest_.degree(c_node) > degree) remove(c_node, forest_.end_child(c_node, side));
  if (inner_count > 0) {
    for (const Node leaf : std::span(inner_leaves_.data(), inner_count)) remove(p_node, leaf);
    assume(!forest_.is_recording());
    if (forest_.degree(p_node) == 1) forest_.dissolve(p_node);
  }
  assume(!forest_.is_recording());
  if (own != no_node) forest_.add_child(c_node, own, 1 - side);
  return true;
}

// Cuts the edges that end at the parent off the tree of a finished vertex, and gives the parent what is left.
// False if they cannot be consecutive. If just one child of the vertex left a tree, that is `only_child`, not
// yet joined to frame.tree so that peel() can try it; otherwise `only_child` is no_node.
template <class Witness>
bool VertexAddition::add_to_parent(Frame& frame, Node only_child, Frame& parent, Witness& witness) {
  if (parent.incoming_count == 0) {
    adopt(frame, only_child);
    adopt(parent, frame.tree);
    return true;
  }
  Node rest = only_child;
  const bool is_c_node = is_inner(rest) && !forest_.is_p_node(rest);
  if (!is_c_node ||
      !(peel(rest, 0, frame.tree, parent, witness) || peel(rest, 1, frame.tree, parent, witness))) {
    adopt(frame, only_child);
    forest_.reserve(0, 2);  // this may sweep, which must not happen between the plan and the cut
    restriction_.begin(parent.incoming_count);
    for_each_incoming(parent, [&](Node leaf) { restriction_.add(leaf); });
    forest_.hang(anchor_, frame.tree);
    if (!restriction_.plan(anchor_, true)) return false;
    witness.on_plan(forest_, restriction_, frame.tree);
    rest = restriction_.cut();
  }
  witness.on_cut(forest_, rest);
  parent.first_incoming = no_node;
  parent.incoming_count = 0;
  adopt(parent, rest);
  return true;
}

template <class Witness>
bool VertexAddition::run(const Graph& graph, Witness& witness) {
  const Adjacency adjacency(graph);
  start(adjacency);
  for (Vertex root = 0; time_ - first_time < graph.vertex_count(); ++root) {
    if (!is_unseen(seen_[root].mark)) continue;
    Vertex next = root;
    for (std::uint32_t path_length = 0;; --path_length) {
      if (next != no_vertex) path_length = descend(adjacency, next, path_length, witness);
      const std::uint32_t depth = path_length - 1;
      Frame& frame = frames_[depth];
      candidate_count_ = frame.first_candidate;
      const Node only_child = frame.owns_p_node ? no_node : std::exchange(frame.tree, no_node);
      add_back_edges(frame, witness);
      witness.on_finish();
      if (depth == 0) break;
      Frame& parent = frames_[depth - 1];
      parent.open_count -= 1 + parent.incoming_count;
      if (depth == 1) {  // all the leaves end at the parent, so they are consecutive and none is left
        adopt(frame, only_child);
        if (frame.tree != no_node) witness.on_whole_tree(forest_, frame.tree);
        clear_forest();
        parent.incoming_count = 0;
      } else if (!add_to_parent(frame, only_child, parent, witness)) {
        depth_ = depth;
        return false;
      }
      next = parent.open_count > 0 ? next_candidate() : no_vertex;
    }
  }
  return true;
}

}  // namespace consec::detail
