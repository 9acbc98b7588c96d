#pragma once

// From a successful vertex addition (vertex_addition.hpp) to an embedding: the clockwise order, or
// *rotation*, of the edges at each vertex.
//
// Picture the PC-tree of a finished vertex hanging from its root, the tree edge. The full leaves are
// consecutive with the root, so a cut takes some leaves off the left end (side 0) and some off the right end
// (side 1). These back edges swing up to the parent on either side of the tree edge, and their order there is
// final but for one thing: the C-node that the cut leaves behind may yet be reversed, or *flipped*, and they
// with it. That is decided when a later cut uses the node.
//
// So there are two passes. During the search, cut_log.cpp notes the edges of each cut, and how it turns the
// C-nodes that earlier cuts left. Afterwards rotations.cpp settles the flips from the root of the search
// down, and writes the rotations.

#include <array>
#include <cassert>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "consec/embedding.hpp"
#include "planarity/vertex_addition.hpp"

namespace consec::detail {

/// A *step* is a vertex, numbered in the order in which the search enters them. Neighbours mostly have close
/// numbers, whatever their ids, so walks through arrays by step stay in the cache.
using StepId = std::uint32_t;

/// An edge and the step at its far end.
struct Hop {
  EdgeId edge;
  StepId step;
};

/// Watches a VertexAddition and turns what it saw into a rotation system.
class Embedder {
 public:
  static constexpr bool needs_edge_ids = true;

  /// A back edge while it is a leaf.
  struct LeafEdge {
    EdgeId id;
    StepId source;
    std::uint32_t target_depth;
  };
  /// The rotations of the steps from `top` on, one after the other.
  struct Subtree {
    StepId top;
    std::vector<ArcId> offsets;
    std::vector<Hop> rotations;  // an edge that leaves the subtree leads to a step before `top`
  };

  void start(const Graph& graph);

  void on_enter(Vertex vertex, std::array<ArcId, 2> arcs, EdgeId parent_edge) {
    const bool is_root = parent_edge == VertexAddition::no_edge;
    const ArcId block = is_root ? 0 : no_place;
    steps_[step_count_] = {vertex, parent_edge, open_, {}, step_count_, false, block, {arcs[1], arcs[0]}};
    root_count_ += is_root ? 1 : 0;
    open_ = step_count_++;
  }
  void on_leaf(Node leaf, VertexAddition::BackEdge edge) {
    leaves_[leaf] = {edge.id, open_, edge.target_depth};
  }
  void on_finish() {
    finished_ = std::exchange(open_, steps_[open_].parent);
    steps_[finished_].cut = {log_size_, log_size_, log_size_};
  }
  void on_plan(const Forest& forest, const Restriction& restriction, Node top);
  void on_peel(const Forest& forest, Node c_node) { note_orientation(forest, c_node, false); }
  void on_peeled(Node leaf, int side) {
    assert(side == 0 || side == 1);
    note_cut(leaf);
    Step& step = steps_[finished_];
    step.cut[side + 1] = step.cut[2] = log_size_;
  }
  void on_cut(const Forest& forest, Node rest);
  void on_whole_tree(const Forest& forest, Node top);

  /// After a "yes".
  Embedding embedding(const Graph& graph);

  /// After a "no": a planar embedding of the subtree whose PC-tree `top` refused, with every edge that leaves
  /// it on the outer face. The places of loops hold no_edge, and look like edges that leave.
  Subtree embed_refused(const Forest& forest, Node top);

  [[nodiscard]] const LeafEdge& edge_of(Node leaf) const {
    assert(is_leaf(leaf));
    return leaves_[leaf];
  }
  [[nodiscard]] Vertex vertex_of(StepId step) const {
    assert(step < step_count_);
    return steps_[step].vertex;
  }
  [[nodiscard]] Hop way_up(StepId step) const {
    assert(step < step_count_);
    return {steps_[step].parent_edge, steps_[step].parent};
  }
  [[nodiscard]] std::size_t step_count() const { return step_count_; }

 private:
  static constexpr ArcId no_place = UINT32_MAX;

  /// A vertex and the cut of its tree.
  struct Step {
    Vertex vertex;
    EdgeId parent_edge;
    StepId parent;
    std::array<std::uint32_t, 3> cut;  // side s is log_[cut[s]..cut[s+1]), from the outside in
    StepId relative_to : 31;           // the step that used the C-node of this one, or this step
    bool flipped : 1;                  // relative to that step, until write_rotations() makes it absolute
    ArcId block;                       // where its edges start in the parent's rotation, or no_place as yet
    std::array<ArcId, 2> free;         // free[1]..free[0] is the part of its rotation that is still unwritten
  };

  // cut_log.cpp
  void read_side(const Forest& forest, const Restriction& restriction, int side);
  void read_full_run(const Forest& forest, const Restriction& restriction, Node inner, int head_side,
                     int side);
  void read_subtree(const Forest& forest, Node top, int side);
  void note_cut(Node leaf) { log_[log_size_++] = {leaves_[leaf].id, leaves_[leaf].source}; }
  void note_orientation(const Forest& forest, Node inner, bool flipped);

  // rotations.cpp
  template <class Entry>
  void write_rotations(StepId first, Entry* rotations);
  template <class Entry>
  void write_block(StepId id, Entry* rotations);
  void claim_block(Step& step, int side);
  void place_loops(const Adjacency& graph, EdgeId* rotations);
  static ArcId claim(Step& step, int side, std::uint32_t count);

  Buffer<LeafEdge> leaves_;  // by leaf
  Buffer<StepId> made_by_;   // by inner node: the step that left this C-node
  Buffer<Step> steps_;
  Buffer<Hop> log_;  // the edges that were cut, each leading to its source
  StepId step_count_ = 0;
  StepId root_count_ = 0;  // the steps without a tree edge
  StepId open_ = 0;        // the lowest step that has not finished
  StepId finished_ = 0;    // the last that has
  std::uint32_t log_size_ = 0;
  std::vector<Port> stack_;
};

}  // namespace consec::detail
