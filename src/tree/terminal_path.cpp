// Steps 2 and 3 of a restriction: find the *terminal path*, which connects the partial nodes, and check it.
// Its highest node is the *apex*, from which up to two *arms* go down:
//
//             apex
//            ╱    ╲
//     arm 0 ○      ◐ arm 1        ◐ partial    ○ empty
//           │      │
//           ◐      ◐
//
// The full leaves can be consecutive exactly if the partial nodes do lie on one path, and every C-node on it
// has its full neighbours on one side of the path and its empty ones on the other. A P-node can always sort
// its neighbours so. Every refusal comes from this file, which writes nothing to the tree: it lists the path
// as Steps, with the ends of each C-node's full and empty runs, for update.cpp.

#include <cassert>

#include "tree/restriction.hpp"

namespace consec::detail {

bool Restriction::plan(Node anchor, bool root_is_full) {
  assert(forest_.is_p_node(anchor) && (full_count_ > 0 || root_is_full));
  assert(visit_count_ == 0 && path_length_ == 0);
  root_is_full_ = root_is_full;
  splits_lone_node_ = false;
  label_upwards();
  Node ceiling = anchor;
  if (root_is_full) {
    ceiling = rest_ = label_downwards(anchor);
    if (is_at_most_one_leaf_empty()) return true;
    if (visit_index(rest_) >= visit_count_) new_visit(rest_);
  }
  const std::uint32_t top = climb_to_apex(ceiling);
  if (top == none) return false;

  path_.reserve(visit_count_);
  std::array arms = visits_[top].below;
  highest_ = visits_[top].node;
  Step& apex = new_step(visits_[top]);
  if (!forest_.is_p_node(apex.node) && !orient_apex(apex, arms)) return false;
  splits_lone_node_ = forest_.is_p_node(apex.node) && apex.full_count + (root_is_full ? 1 : 0) >= 2;
  arm_bounds_[0] = 1;
  for (const int side : {0, 1}) {
    if (!follow_arm(arms[side])) return false;
    arm_bounds_[side + 1] = path_length_;
  }
  return true;
}

// A climber starts at every partial node and ends when it comes to a node that has a visit. Nobody knows
// where the apex is, so they take turns until one is left: then the one that has gone past the apex has
// wasted no more steps than another needed. None passes `ceiling`. Returns the visit of the apex, or none.
std::uint32_t Restriction::climb_to_apex(Node ceiling) {
  climbers_.reserve(visit_count_ + std::size_t{1});
  std::uint32_t* const climbers = climbers_.data();
  std::uint32_t count = 0;
  for (std::uint32_t i = 0; i < visit_count_; ++i) {
    climbers[count] = i;
    count += visits_[i].not_full != 0 ? 1 : 0;
  }

  assert(count > 0);

  bool has_fork = false;
  for (std::uint32_t turn = 0; count > 1;) {
    if (turn >= count) turn = 0;
    const std::uint32_t from = climbers[turn];
    if (visits_[from].node == ceiling) {
      ++turn;
      continue;
    }
    const Node parent = forest_.parent(visits_[from].node);
    std::uint32_t to = visit_index(parent);
    if (to < visit_count_) {
      climbers[turn] = climbers[--count];
    } else {
      climbers[turn++] = to = new_visit(parent);
    }
    auto& below = visits_[to].below;
    if (below[0] == none) {
      below[0] = from;
    } else {
      if (std::exchange(has_fork, true)) return none;  // a path forks at its apex alone
      below[1] = from;
    }
  }

  std::uint32_t top = climbers[0];
  if (root_is_full_) return top;  // its parent is full, so it is partial
  // Come back down through the empty nodes above the apex.
  while (visits_[top].first_full == none && visits_[top].below[1] == none) top = visits_[top].below[0];
  return top;
}

Restriction::Step& Restriction::new_step(const Visit& visit) {
  assert(path_length_ < path_.capacity() && visit.not_full > 0);
  Step& step = path_[path_length_++];
  step.node = visit.node;
  step.full_count = forest_.degree(visit.node) - visit.not_full;
  step.empty_count = visit.not_full - (visit.below[0] != none ? 1 : 0) - (visit.below[1] != none ? 1 : 0);
  step.first_full = visit.first_full;
  return step;
}

// The full neighbours must be one run with the arms at its ends. Sorts `arms` by the end they are at.
bool Restriction::orient_apex(Step& apex, std::array<std::uint32_t, 2>& arms) const {
  Ends beyond{};  // where the cells on either side of the run are entered
  if (root_is_full_ || apex.full_count > 0) {
    const Node start = root_is_full_ ? head(apex.node) : full_[apex.first_full].node;
    std::uint32_t found = root_is_full_ ? 0 : 1;
    for (const int side : {0, 1}) {
      Port exit = port(start, side);
      Port entry = forest_.across(exit);
      for (; is_full(cell_of(entry)); entry = forest_.across(exit)) {
        exit = opposite(entry);
        ++found;
      }
      apex.full[side] = exit;
      beyond[side] = entry;
    }
    if (found != apex.full_count) return false;
  } else {  // no full neighbour: the two arms must be side by side
    assert(arms[0] != none && arms[1] != none);
    const Port first = port(visits_[arms[0]].node, 0);
    beyond[0] = cell_of(forest_.across(first)) == visits_[arms[1]].node ? first : opposite(first);
    beyond[1] = forest_.across(beyond[0]);
  }

  const auto is_at = [&](std::uint32_t arm, int side) { return visits_[arm].node == cell_of(beyond[side]); };
  if (arms[0] != none && !is_at(arms[0], 0)) std::swap(arms[0], arms[1]);
  for (const int side : {0, 1}) {
    if (arms[side] != none && !is_at(arms[side], side)) return false;
    apex.empty[side] = arms[side] == none ? beyond[side] : forest_.across(opposite(beyond[side]));
  }
  return true;
}

// Appends the steps from the visit `top` down. Only the apex may have two children on the path.
bool Restriction::follow_arm(std::uint32_t top) {
  for (std::uint32_t index = top; index != none;) {
    const Visit& visit = visits_[index];
    if (visit.below[1] != none) return false;
    index = visit.below[0];
    Step& step = new_step(visit);
    if (forest_.is_p_node(step.node)) continue;
    highest_ = forest_.rank(step.node) > forest_.rank(highest_) ? step.node : highest_;
    if (!orient_arm_node(step, index == none ? no_node : visits_[index].node)) return false;
  }
  return true;
}

// One way round, the ring must read: head, the full children, `next` on the path (if any), the empty
// children.
bool Restriction::orient_arm_node(Step& step, Node next) const {
  const Node first = forest_.end_child(step.node, 0);
  step.full_side = (step.full_count > 0 ? is_full(first) : first == next) ? 0 : 1;
  Port exit = port(head(step.node), step.full_side);
  Port entry = forest_.across(exit);
  step.full[0] = entry;
  step.empty[0] = forest_.across(opposite(exit));
  for (std::uint32_t i = 0; i < step.full_count; ++i) {
    if (!is_full(cell_of(entry))) return false;
    exit = opposite(entry);
    entry = forest_.across(exit);
  }
  step.full[1] = exit;
  step.empty[1] = next == no_node ? entry : forest_.across(opposite(entry));
  return next == no_node || cell_of(entry) == next;
}

}  // namespace consec::detail
