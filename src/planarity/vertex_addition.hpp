#pragma once

// Planarity by vertex addition on a forest of PC-trees, in the finishing order of one depth-first search
// (Haeupler and Tarjan, "Planarity algorithms via PQ-trees", 2008).
//
// When a vertex is finished, one PC-tree holds the orders in which the edges out of its subtree can leave it:
// the back edges are the leaves and the edge to the parent is the root. The edges that end at the parent must
// be consecutive. They are cut off, and what is left becomes a child of the parent's own P-node.

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <utility>

#include "graph/adjacency.hpp"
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

  /// Is told nothing. Whoever wants more than the verdict passes something with the same members.
  struct NoWitness {
    /// Without this the edges are not looked up, and all have the id 0.
    static constexpr bool needs_edge_ids = false;

    /// The search has come to a vertex with these arcs, by `parent_edge` or no_edge.
    void on_enter(Vertex /*vertex*/, std::array<ArcId, 2> /*arcs*/, EdgeId /*parent_edge*/) {}
    /// The vertex that is about to finish has this back edge.
    void on_leaf(Node /*leaf*/, BackEdge /*edge*/) {}
    void on_finish() {}
    /// Its tree has passed the plan and is about to be cut. Not called if only the root is full.
    void on_plan(const Forest& /*forest*/, const Restriction& /*restriction*/, Node /*top*/) {}
    /// Instead of on_plan(): leaves are about to be peeled off one side of a C-node, from the outside in.
    void on_peel(const Forest& /*forest*/, Node /*c_node*/) {}
    void on_peeled(Node /*leaf*/, int /*side*/) {}
    void on_cut(const Forest& /*forest*/, Node /*rest*/) {}
    /// Instead of all those where the parent is the root of the search, at which all the leaves end.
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
  static constexpr std::uint32_t unseen = UINT32_MAX;
  /// Where the ids of neighbours differ by less, the search stays in the cache.
  static constexpr Vertex near_ids = 1 << 14;
  static constexpr std::uint32_t candidates_ahead = 2;
  static constexpr std::size_t arcs_ahead = 4;  // a graph with two candidates has as many

  /// A vertex on the path of the search.
  struct Frame {
    std::uint32_t first_candidate;
    std::uint32_t first_back_edge;
    Node tree;            // what its finished children have left, or no_node
    bool owns_p_node;     // whether `tree` is the P-node of this vertex and not just its one child
    Node first_incoming;  // the leaves below the present child that end here, linked by next_incoming_
    std::uint32_t incoming_count;
  };
  /// Side by side, so that one cache miss tells whether to go to a vertex and where its arcs are.
  struct Seen {
    std::uint32_t depth;
    ArcId first_arc;
  };

  void start(const Adjacency& graph);
  void clear_forest();
  void look_ahead(const Adjacency& graph, Vertex vertex) const;
  template <class Witness>
  void enter(const Adjacency& graph, Vertex vertex, std::uint32_t depth, Witness& witness);
  void adopt(Frame& frame, Node node);
  template <class Witness>
  void add_back_edges(Frame& frame, Witness& witness);
  template <class Witness>
  bool add_to_parent(Frame& frame, Node only_child, Frame& parent, Witness& witness);
  template <class Witness>
  bool peel(Node c_node, int side, Node own, const Frame& parent, Witness& witness);
  template <class Action>
  void for_each_incoming(const Frame& frame, Action action) const {
    for (Node leaf = frame.first_incoming; leaf != no_node; leaf = next_incoming_[leaf]) action(leaf);
  }

  Forest forest_;
  Restriction restriction_{forest_};
  Node anchor_ = no_node;
  Buffer<Seen> seen_;
  Buffer<Frame> frames_;
  Buffer<Vertex> candidates_;    // a stack: neighbours that were unseen when their frame was entered
  Buffer<BackEdge> back_edges_;  // a stack: they become leaves only when their source finishes
  Buffer<Node> next_incoming_;   // by leaf
  std::uint32_t depth_ = 0;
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
  next_incoming_.reserve(edge_count);
  for (std::size_t vertex = 0; vertex < graph.offsets.size(); ++vertex) {
    seen_[vertex] = {unseen, graph.offsets[vertex]};
  }
  candidate_count_ = back_edge_count_ = 0;
  forest_.clear(edge_count, 0);
  clear_forest();
}

inline void VertexAddition::clear_forest() {
  forest_.clear(0, 1);
  anchor_ = forest_.new_p_node();
}

// Entering a vertex waits for two cache misses in a row: its arcs, then its neighbours. The next candidates
// have their arcs by now, so their second miss can pass in the same time.
inline void VertexAddition::look_ahead(const Adjacency& graph, Vertex vertex) const {
  if (candidate_count_ < candidates_ahead) return;
  const Vertex* const next = &candidates_[candidate_count_ - candidates_ahead];
  if (next[0] - vertex + near_ids < 2 * near_ids) return;
  for (const Vertex candidate : std::span(next, candidates_ahead)) {
    const std::size_t first =
        std::min<std::size_t>(seen_[candidate].first_arc, graph.neighbours.size() - arcs_ahead);
    for (std::size_t arc = first; arc < first + arcs_ahead; ++arc) prefetch(&seen_[graph.neighbours[arc]]);
  }
}

// At this moment the neighbours that have been seen are exactly the ancestors, so one pass without branches
// sorts all arcs. It runs backwards so that the search takes them in their own order.
template <class Witness>
void VertexAddition::enter(const Adjacency& graph, Vertex vertex, std::uint32_t depth, Witness& witness) {
  look_ahead(graph, vertex);
  Seen* const seen = seen_.data();
  Vertex* candidate = candidates_.data() + candidate_count_;
  BackEdge* back_edge = back_edges_.data() + back_edge_count_;
  const std::uint32_t parent_depth = depth == 0 ? unseen - 1 : depth - 1;
  const std::array arcs{seen[vertex].first_arc, seen[vertex + 1].first_arc};
  EdgeId parent_edge = no_edge;
  std::uint32_t lacks_tree_edge = 1;  // numbers, because the compiler turns booleans into branches
  seen[vertex].depth = depth;
  for (ArcId arc = arcs[1]; arc-- > arcs[0];) {
    const Vertex neighbour = graph.neighbours[arc];
    const EdgeId id = Witness::needs_edge_ids ? graph.edge_ids[arc] : 0;
    const Seen other = seen[neighbour];
    prefetch(graph.neighbours.data() + other.first_arc);
    if constexpr (Witness::needs_edge_ids) prefetch(graph.edge_ids.data() + other.first_arc);
    const std::uint32_t is_tree_edge = std::uint32_t{other.depth == parent_depth} & lacks_tree_edge;
    lacks_tree_edge -= is_tree_edge;
    parent_edge += is_tree_edge * (id - no_edge);
    *candidate = neighbour;
    candidate += other.depth == unseen;
    *back_edge = {other.depth, id};
    back_edge += std::uint32_t{other.depth < depth} - is_tree_edge;
  }
  witness.on_enter(vertex, arcs, parent_edge);
  frames_[depth] = {candidate_count_, back_edge_count_, no_node, false, no_node, 0};
  candidate_count_ = static_cast<std::uint32_t>(candidate - candidates_.data());
  back_edge_count_ = static_cast<std::uint32_t>(back_edge - back_edges_.data());
}

// A vertex gets its P-node only with its second child. The caller reserves it.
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

template <class Witness>
void VertexAddition::add_back_edges(Frame& frame, Witness& witness) {
  forest_.reserve(back_edge_count_ - frame.first_back_edge, 2);
  for (std::uint32_t i = frame.first_back_edge; i < back_edge_count_; ++i) {
    const Node leaf = forest_.new_leaf();
    Frame& target = frames_[back_edges_[i].target_depth];
    next_incoming_[leaf] = std::exchange(target.first_incoming, leaf);
    ++target.incoming_count;
    adopt(frame, leaf);
    witness.on_leaf(leaf, back_edges_[i]);
  }
  back_edge_count_ = frame.first_back_edge;
}

// The commonest cut, and in a mesh nearly the only one, has its result without a search for the terminal
// path: the full leaves are at one end of a C-node, as its children or as those of one P-node there. They go,
// and the vertex's `own` back edges join at the other end. Changes nothing if that is not the case.
template <class Witness>
bool VertexAddition::peel(Node c_node, int side, Node own, const Frame& parent, Witness& witness) {
  std::uint32_t outer_count = 0;
  Port entry = forest_.across(port(head(c_node), side));
  for (; restriction_.is_full(cell_of(entry)); entry = forest_.across(opposite(entry))) ++outer_count;
  const std::uint32_t degree = forest_.degree(c_node) - outer_count;
  if (degree < (own == no_node ? 2 : 1)) return false;
  const Node p_node = cell_of(entry);
  const std::uint32_t inner_count = parent.incoming_count - outer_count;
  if (inner_count > 0) {
    if (is_leaf(p_node) || !forest_.is_p_node(p_node) || forest_.degree(p_node) <= inner_count) return false;
    std::uint32_t found = 0;
    for_each_incoming(parent, [&](Node leaf) { found += forest_.stored_parent(leaf) == p_node ? 1 : 0; });
    if (found != inner_count) return false;
  }

  witness.on_peel(forest_, c_node);
  const auto remove = [&](Node from, Node leaf) {
    witness.on_peeled(leaf, side);
    forest_.remove_child(from, leaf);
    forest_.release(leaf);
  };
  while (forest_.degree(c_node) > degree) remove(c_node, forest_.end_child(c_node, side));
  if (inner_count > 0) {
    for_each_incoming(parent, [&](Node leaf) {
      if (forest_.stored_parent(leaf) == p_node) remove(p_node, leaf);
    });
    if (forest_.degree(p_node) == 1) forest_.dissolve(p_node);
  }
  if (own != no_node) forest_.add_child(c_node, own, 1 - side);
  return true;
}

// The tree of the vertex is frame.tree and `only_child` together.
template <class Witness>
bool VertexAddition::add_to_parent(Frame& frame, Node only_child, Frame& parent, Witness& witness) {
  if (parent.incoming_count == 0) {
    adopt(frame, only_child);
    adopt(parent, frame.tree);
    return true;
  }
  restriction_.begin(parent.incoming_count);
  for_each_incoming(parent, [&](Node leaf) { restriction_.add(leaf); });
  Node rest = only_child;
  const bool is_c_node = is_inner(rest) && !forest_.is_p_node(rest);
  if (!is_c_node ||
      !(peel(rest, 0, frame.tree, parent, witness) || peel(rest, 1, frame.tree, parent, witness))) {
    adopt(frame, only_child);
    forest_.hang(anchor_, frame.tree);
    if (!restriction_.plan(anchor_, true)) return false;
    witness.on_plan(forest_, restriction_, frame.tree);
    forest_.reserve(0, 2);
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
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (seen_[root].depth != unseen) continue;
    std::uint32_t depth = 0;
    enter(adjacency, root, depth, witness);
    while (true) {
      Frame& frame = frames_[depth];
      if (candidate_count_ > frame.first_candidate) {
        const Vertex next = candidates_[--candidate_count_];
        if (seen_[next].depth == unseen) enter(adjacency, next, ++depth, witness);
        continue;
      }
      const Node only_child = frame.owns_p_node ? no_node : std::exchange(frame.tree, no_node);
      add_back_edges(frame, witness);
      witness.on_finish();
      if (depth == 0) break;
      if (depth == 1) {  // nothing can go wrong, and nothing is left
        adopt(frame, only_child);
        if (frame.tree != no_node) witness.on_whole_tree(forest_, frame.tree);
        clear_forest();
      } else if (!add_to_parent(frame, only_child, frames_[depth - 1], witness)) {
        depth_ = depth;
        return false;
      }
      --depth;
    }
  }
  return true;
}

}  // namespace consec::detail
