// The Embedder's first pass (see embedder.hpp). Just before a cut, it lists the full leaves in an order in
// which the PC-tree allows them to be consecutive: those on the left from the outside in, then those on the
// right likewise.
//
// They hang off the *terminal path* (tree/restriction.hpp), the nodes that have both full and empty leaves
// behind them. Its highest node is the *apex*, from which an *arm* goes down on each side. Reading the
// children of a C-node fixes which way round it lies, and that is noted for the step whose cut made the node.

#include <cassert>

#include "planarity/embedder.hpp"
#include "tree/walk.hpp"

namespace consec::detail {

void Embedder::start(const Graph& graph) {
  leaves_.reserve(graph.edge_count());
  log_.reserve(graph.edge_count());
  steps_.reserve(graph.vertex_count());
  step_count_ = root_count_ = log_size_ = 0;
}

void Embedder::on_plan(const Forest& forest, const Restriction& restriction, Node top) {
  if (restriction.is_full(top)) {
    on_whole_tree(forest, top);
    return;
  }
  for (const int side : {0, 1}) {
    read_side(forest, restriction, side);
    steps_[finished_].cut[side + 1] = log_size_;
  }
}

void Embedder::on_whole_tree(const Forest& forest, Node top) {
  read_subtree(forest, top, 0);
  Step& step = steps_[finished_];
  step.cut[1] = step.cut[2] = log_size_;
}

void Embedder::on_cut(const Forest& forest, Node rest) {
  if (is_leaf(rest) || forest.is_p_node(rest)) return;
  made_by_.reserve(forest.inner_bound(), made_by_.capacity());
  made_by_[Forest::inner_index(rest)] = finished_;
}

// Reads the full leaves of one side: from the root down to the apex, and on down one arm. Left is side 0 of
// the head of the C-node that the cut leaves behind; the nodes down to the apex are not turned, so it is
// their side 0 too.
void Embedder::read_side(const Forest& forest, const Restriction& restriction, int side) {
  const auto read = [&](Node child) { read_subtree(forest, child, side); };
  for (const Restriction::Full& above : restriction.above_apex()) {
    read_full_run(forest, restriction, above.node, side, side);
  }
  if (restriction.path().empty()) return;
  const Restriction::Step& apex = restriction.path().front();
  if (!forest.is_p_node(apex.node)) {
    read_full_run(forest, restriction, apex.node, side, side);
  } else if (side == 0) {
    restriction.for_each_full_child(apex, read);
  }
  for (const Restriction::Step& step : restriction.arm(side)) {
    if (forest.is_p_node(step.node)) {
      restriction.for_each_full_child(step, read);
    } else {
      read_full_run(forest, restriction, step.node, step.full_side, side);
    }
  }
}

// Reads the full children at the end `head_side` of `inner`, which goes to `side` of the cut.
void Embedder::read_full_run(const Forest& forest, const Restriction& restriction, Node inner, int head_side,
                             int side) {
  note_orientation(forest, inner, head_side != side);
  for (Port entry = forest.across(port(head(inner), head_side)); restriction.is_full(cell_of(entry));
       entry = forest.across(opposite(entry))) {
    read_subtree(forest, cell_of(entry), side);
  }
}

// Reads a subtree whose leaves are all full. The children of each node come from side 0 of its head on. The
// right side of a cut is listed from right to left, so there this order means that the node is flipped.
void Embedder::read_subtree(const Forest& forest, Node top, int side) {
  const auto read = [&](Node node) {
    if (is_leaf(node)) {
      note_cut(node);
    } else {
      note_orientation(forest, node, side == 1);
    }
  };
  read(top);
  if (!is_leaf(top)) walk_below(forest, top, stack_, read);
}

void Embedder::note_orientation(const Forest& forest, Node inner, bool flipped) {
  assert(is_inner(inner));
  if (forest.is_p_node(inner)) return;
  Step& maker = steps_[made_by_[Forest::inner_index(inner)]];
  maker.relative_to = finished_;
  maker.flipped = flipped;
}

}  // namespace consec::detail
