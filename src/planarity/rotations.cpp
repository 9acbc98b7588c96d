// The Embedder's second pass (see embedder.hpp): it writes the rotations, from the root of the search down.
//
// Around a vertex come its parent edge and then, from left to right, its own back edges and one block for
// each child. A block is the child's tree edge between the two sides of the child's cut. Of the back edges
// that leave a subtree, those that end at a higher ancestor are cut later, and so lie nearer the middle.
//
// Going down meets the highest cuts first, so each rotation is filled from its middle outwards. Placing a
// back edge at its source also places, on the same side, the block of each vertex above the source that has
// no place yet. A child whose subtree has no back edge that passes the parent fits anywhere.

#include <algorithm>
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
  Subtree subtree{finished_, {0}, {}};
  reserve_large(subtree.offsets, step_count_ - finished_ + std::size_t{1});
  for (Step& step : std::span(steps_.data() + finished_, steps_.data() + step_count_)) {
    const ArcId start = subtree.offsets.back();
    step.free = {start + (step.free[0] - step.free[1]), start};
    subtree.offsets.push_back(step.free[0]);
  }
  // The parent of the top has no rotation here, so the top's block goes after the last one.
  Step& top_step = steps_[finished_];
  top_step.block = subtree.offsets.back();
  const std::size_t size = std::size_t{top_step.block} + (top_step.cut[2] - top_step.cut[0]) + 1;
  reserve_large(subtree.rotations, size);
  subtree.rotations.assign(size, {VertexAddition::no_edge, 0});
  write_rotations(finished_, subtree.rotations.data());
  return subtree;
}

template <class Entry>
[[gnu::flatten]] void Embedder::write_rotations(StepId first, Entry* rotations) {
  for (StepId id = first; id < step_count_; ++id) {
    Step& step = steps_[id];
    if (step.parent_edge == VertexAddition::no_edge) continue;
    step.flipped = step.flipped != steps_[step.relative_to].flipped;
    if (step.block == no_place) claim_block(step, 0);
    write_block(id, rotations);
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
  const ArcId before = step.free[side];
  const ArcId after = side == 0 ? before - count : before + count;
  step.free[side] = after;
  return std::min(before, after);
}

void Embedder::claim_block(Step& step, int side) {
  assert(step.block == no_place);
  step.block = claim(steps_[step.parent], side, step.cut[2] - step.cut[0] + 1);
}

// Writes the block of a step, in which the outermost leaves swing up closest to the tree edge, and places
// each of those back edges at its source. One loop takes both sides, as the end of a loop is hard to predict.
template <class Entry>
void Embedder::write_block(StepId id, Entry* rotations) {
  // Not a copy of the step: its wide reads would wait for the narrow writes that were just made to it.
  const Step& step = steps_[id];
  const auto [first, middle, last] = step.cut;
  const bool flipped = step.flipped;
  const StepId parent = step.parent;
  const ArcId tree_edge = step.block + (flipped ? last - middle : middle - first);
  put(rotations[tree_edge], {step.parent_edge, id});
  for (std::uint32_t i = last; i-- > first;) {
    const Hop cut = log_[i];
    const int side = (i >= middle) != flipped ? 1 : 0;
    const std::uint32_t distance = i - (i < middle ? first : middle) + 1;
    put(rotations[side == 0 ? tree_edge - distance : tree_edge + distance], cut);
    Entry* const entry = rotations + claim(steps_[cut.step], side, 1);
    prefetch(entry);  // stores that miss the cache would wait for each other
    put(*entry, {cut.edge, parent});
    for (Step* above = &steps_[cut.step]; above->block == no_place; above = &steps_[above->parent]) {
      claim_block(*above, side);
    }
  }
}

}  // namespace consec::detail
