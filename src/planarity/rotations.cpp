// The Embedder's second pass (see embedder.hpp): it writes the rotations, from the root of the search down.
//
// Around a vertex come its parent edge and then, from left to right, its own back edges and one block for
// each child. A block is the child's tree edge between the two sides of the child's cut. Of the back edges
// that leave a subtree, those that end at a higher ancestor are cut later, and so lie nearer the middle.
//
// Going down meets the highest cuts first, so each rotation is filled from its middle outwards. Placing a
// back edge at its source also places, on the same side, the block of each vertex above the source that has
// no place yet. A child whose subtree has no back edge that passes the parent fits anywhere.

#include <cassert>
#include <utility>

#include "planarity/embedder.hpp"

namespace consec::detail {
namespace {

// An embedding holds bare edges; a walk through a subtree wants to know where they lead.
void put(EdgeId& entry, Hop hop) { entry = hop.edge; }
void put(Hop& entry, Hop hop) { entry = hop; }

}  // namespace

Embedding Embedder::embedding(const Graph& graph) {
  const Adjacency adjacency(graph);
  if (graph.vertex_count() == 0) return {};
  std::vector<EdgeId> rotations;
  reserve_large(rotations, adjacency.edge_ids.size());
  rotations.resize(adjacency.edge_ids.size());
  write_rotations(0, rotations.data());
  if (log_size_ + step_count_ - root_count_ < graph.edge_count()) place_loops(adjacency, rotations.data());
  std::vector<ArcId> offsets;
  reserve_large(offsets, adjacency.offsets.size());
  offsets.assign(adjacency.offsets.begin(), adjacency.offsets.end());
  return {std::move(offsets), std::move(rotations)};
}

Embedder::Subtree Embedder::embed_refused(const Forest& forest, Node top) {
  on_whole_tree(forest, top);  // as if all the leaves ended at the parent, which is always possible
  steps_[finished_].placed = true;
  Subtree subtree{finished_, {0}, {}};
  reserve_large(subtree.offsets, step_count_ - finished_ + std::size_t{1});
  for (Step& step : std::span(steps_.data() + finished_, steps_.data() + step_count_)) {
    const ArcId start = subtree.offsets.back();
    step.free = {start + (step.free[0] - step.free[1]), start};
    subtree.offsets.push_back(step.free[0]);
  }
  reserve_large(subtree.rotations, subtree.offsets.back());
  subtree.rotations.assign(subtree.offsets.back(), {VertexAddition::no_edge, 0});
  write_rotations(finished_, subtree.rotations.data());
  return subtree;
}

template <class Entry>
void Embedder::write_rotations(StepId first, Entry* rotations) {
  for (Step& step : std::span(steps_.data() + first, steps_.data() + step_count_)) {
    step.flipped = step.flipped != steps_[step.relative_to].flipped;
  }
  for (StepId id = first; id < step_count_; ++id) {
    Step& step = steps_[id];
    if (step.parent_edge == VertexAddition::no_edge) continue;
    if (!step.placed) place_at_parent(id, 0, rotations);
    for (const int side : {0, 1}) place_cut_edges(step, side, rotations);
    put(rotations[claim(step, 0, 1)], way_up(id));
  }
}

// What is left free is for loops. The two ends of one are next to each other in the adjacency too.
void Embedder::place_loops(const Adjacency& graph, EdgeId* rotations) {
  for (Step& step : std::span(steps_.data(), step_count_)) {
    if (step.free[0] == step.free[1]) continue;
    for (ArcId arc = graph.offsets[step.vertex]; arc < graph.offsets[step.vertex + 1]; ++arc) {
      if (graph.neighbours[arc] == step.vertex) rotations[claim(step, 0, 1)] = graph.edge_ids[arc];
    }
  }
}

// Takes `count` free places on one side of a rotation, and returns the first. A rotation is a circle, so its
// array may start in the middle: the left side grows down from the end of the array, and the right side up
// from its start.
ArcId Embedder::claim(Step& step, int side, std::uint32_t count) {
  assert(count <= step.free[0] - step.free[1]);
  return side == 0 ? step.free[0] -= count : std::exchange(step.free[1], step.free[1] + count);
}

std::span<const Hop> Embedder::cut_edges(const Step& step, int side) const {
  const int noted_side = step.flipped ? 1 - side : side;
  return {log_.data() + step.cut[noted_side], log_.data() + step.cut[noted_side + 1]};
}

template <class Entry>
void Embedder::place_cut_edges(const Step& step, int side, Entry* rotations) {
  const std::span<const Hop> edges = cut_edges(step, side);
  for (auto cut = edges.rbegin(); cut != edges.rend(); ++cut) {
    Entry* const entry = rotations + claim(steps_[cut->step], side, 1);
    prefetch(entry);  // stores that miss the cache would wait for each other
    put(*entry, {cut->edge, step.parent});
    for (StepId id = cut->step; !steps_[id].placed; id = steps_[id].parent)
      place_at_parent(id, side, rotations);
  }
}

// Writes the block of `child` into its parent's rotation. The outermost leaves swing up closest to the tree
// edge.
template <class Entry>
void Embedder::place_at_parent(StepId child, int side, Entry* rotations) {
  Step& step = steps_[child];
  assert(!step.placed);
  step.placed = true;
  const std::span<const Hop> left = cut_edges(step, 0);
  Entry* const tree_edge =
      rotations + claim(steps_[step.parent], side, step.cut[2] - step.cut[0] + 1) + left.size();
  prefetch(tree_edge);
  put(*tree_edge, {step.parent_edge, child});
  Entry* next = tree_edge;
  for (const Hop cut : left) put(*--next, cut);
  next = tree_edge;
  for (const Hop cut : cut_edges(step, 1)) put(*++next, cut);
}

}  // namespace consec::detail
