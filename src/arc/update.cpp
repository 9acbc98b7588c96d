// Steps 3 to 6 of a restriction: split each node of the terminal path into a full and an empty half, delete
// the path, and join the halves into one C-node, in O(path + full leaves). For a path a, b, c, its ring is:
//
//   full half of a ─── full half of b ─── full half of c
//   │                                                  │
//   empty half of a ── empty half of b ── empty half of c
//
// The half of a C-node is a run of its arcs, spliced in whichever way round it is needed: that is the flip
// and the contraction at once. The half of a P-node is one arc. Nothing here tells up from down; only a new
// edge has to be turned towards the root, which Rings::add_edge() does.

#include <cassert>

#include "arc/restriction.hpp"

namespace consec::detail::arc {

/// One side of the central C-node, which grows from the first terminal node to the last.
class Restriction::Run {
 public:
  explicit Run(Rings& rings) : rings_(rings) {}

  void append(Ends arcs) {
    if (ends_[0] == no_port) {
      ends_[0] = arcs[0];
    } else {
      rings_.join(ends_[1], arcs[0]);
    }
    ends_[1] = arcs[1];
  }
  void append(Arc arc) {
    rings_.give_to_c_node(arc);
    append(Ends{port(arc, 0), port(arc, 1)});
  }

  [[nodiscard]] Port first() const { return ends_[0]; }
  [[nodiscard]] Port last() const { return ends_[1]; }

 private:
  static constexpr Port no_port = INT32_MAX;

  Rings& rings_;
  Ends ends_{no_port, no_port};
};

Arc Restriction::apply() {
  assert(path_length_ > 0);
  if (path_length_ == 1) {
    // The central node would have two arcs, so the halves stay neighbours. A block, or one full arc, is
    // consecutive already.
    const Visit& visit = visits_[path_[0].visit];
    if (visit.node == any_c_node || full_[visit.first_full].link == none) return no_arc;
    Port gap = 0;
    const Arc half = take_full_half(visit, gap);
    rings_.insert(gap, half);
    return half;
  }
  Run full(rings_);
  Run empty(rings_);
  split_path<FullSide::kept>(full, empty);
  rings_.join(full.first(), empty.first());
  rings_.join(full.last(), empty.last());
  return arc_of(full.first());
}

Port Restriction::cut() {
  assert(path_length_ > 0);
  const Visit& visit = visits_[path_[0].visit];
  Port gap = 0;
  if (path_length_ > 1) {
    Run full(rings_);
    Run empty(rings_);
    split_path<FullSide::dropped>(full, empty);
    gap = empty.first();
    rings_.join(gap, empty.last());
  } else if (visit.node == any_c_node) {
    gap = rings_.across(visit.block[0]);
    rings_.join(gap, rings_.across(visit.block[1]));
  } else {
    gap = remove_full_arcs(visit);
  }
  release_full();
  return gap;
}

void Restriction::release_full() {
  for (const Full& full : std::span(full_.data(), full_count_)) {
    is_leaf(full.arc) ? rings_.release_leaf(full.arc) : rings_.release_edge(full.arc);
  }
  for (const Visit& visit : std::span(visits_.data(), visit_count_)) {
    if (visit.node != any_c_node && visit.not_full == 1) rings_.release_p_node(visit.node);
  }
}

template <Restriction::FullSide full_side>
void Restriction::split_path(Run& full, Run& empty) {
  for (const Step& step : std::span(path_.data(), path_length_)) {
    if (visits_[step.visit].node == any_c_node) {
      split_c_node(step, full, empty);
    } else {
      split_p_node<full_side>(step, full, empty);
    }
    if (step.before != no_arc) rings_.release_edge(step.before);
  }
}

// The empty arcs keep the record of the node: they may be many, and there is no time to go through them.
template <Restriction::FullSide full_side>
void Restriction::split_p_node(const Step& step, Run& full, Run& empty) {
  const Visit& visit = visits_[step.visit];
  Port gap = 0;
  if (step.before != no_arc) gap = rings_.remove(step.before);
  if (step.after != no_arc) gap = rings_.remove(step.after);
  if (visit.first_full != none) {
    if constexpr (full_side == FullSide::kept) {
      full.append(take_full_half(visit, gap));
    } else {
      gap = remove_full_arcs(visit);
    }
  }
  const std::uint32_t empty_count = rings_.p_node(visit.node).degree;
  if (empty_count > 0) empty.append(empty_count == 1 ? arc_of(gap) : rings_.add_edge(gap));
  if (empty_count < 2) rings_.release_p_node(visit.node);
}

// The ring reads: before, full arcs, after, empty arcs. Any of them may be missing.
inline void Restriction::split_c_node(const Step& step, Run& full, Run& empty) {
  const Visit& visit = visits_[step.visit];
  Ends outside{};  // the ports that face the full arcs, or would if there were any
  if (visit.first_full == none) {
    assert(step.before != no_arc && step.after != no_arc);
    const Port side = port(step.before, 0);
    outside[0] = arc_of(rings_.across(side)) == step.after ? side : opposite(side);
    outside[1] = rings_.across(outside[0]);
  } else {
    Ends block = visit.block;
    outside = {rings_.across(block[0]), rings_.across(block[1])};
    if (arc_of(outside[0]) == step.after || arc_of(outside[1]) == step.before) {
      std::swap(block[0], block[1]);
      std::swap(outside[0], outside[1]);
    }
    full.append(block);
  }
  if (step.before != no_arc) outside[0] = rings_.next(outside[0]);
  if (step.after != no_arc) outside[1] = rings_.next(outside[1]);
  if (arc_of(outside[0]) != step.after) empty.append(outside);
}

// Takes the full arcs out of a P-node, where they leave `gap`, and returns one arc that leads to them all.
inline Arc Restriction::take_full_half(const Visit& visit, Port& gap) {
  assert(visit.node != any_c_node && visit.first_full != none);
  const Full& first = full_[visit.first_full];
  gap = rings_.remove(first.arc);
  if (first.link == none) return first.arc;
  rings_.new_p_node(first.arc);
  for (std::uint32_t i = first.link; i != none; i = full_[i].link) {
    gap = rings_.remove(full_[i].arc);
    rings_.insert(port(first.arc, 0), full_[i].arc);
  }
  return rings_.add_edge(port(first.arc, 0));
}

inline Port Restriction::remove_full_arcs(const Visit& visit) {
  Port gap = 0;
  for (std::uint32_t i = visit.first_full; i != none; i = full_[i].link) gap = rings_.remove(full_[i].arc);
  return gap;
}

}  // namespace consec::detail::arc
