// Step 2 of a restriction: find the *terminal path*, which connects the partial nodes, in O(its length), or
// find that there is none and refuse. A search climbs from every partial node until all have met. The highest
// node of the path is its *apex*, from which up to two *arms* go down.
//
// A C-node shows its parent arc only to a search that stands next to it. That is enough: on a possible
// restriction, every C-node below the apex has its parent arc beside its full block or, if it has none,
// beside the arc from below.

#include <algorithm>
#include <cassert>

#include "arc/restriction.hpp"

namespace consec::detail::arc {

bool Restriction::find_terminal_path() {
  std::uint32_t apex = climb(list_partial_nodes());
  if (apex == none) return false;
  // Backtrack: the search may have gone on through empty nodes above the apex.
  while (visits_[apex].first_full == none && visits_[apex].below[1] == none) apex = visits_[apex].below[0];

  // An A-shaped path has two arms, an I-shaped one at most the first.
  const auto [first, second] = visits_[apex].below;
  path_.reserve(visit_count_);
  if (!follow_arm(first)) return false;
  const std::span<Step> arm(path_.data(), path_length_);
  std::reverse(arm.begin(), arm.end());
  for (Step& step : arm) std::swap(step.before, step.after);
  path_[path_length_++] = {apex, arc_down_to(first), arc_down_to(second)};
  return follow_arm(second);
}

// Puts them into climbers_ and returns their number.
std::uint32_t Restriction::list_partial_nodes() {
  climbers_.reserve(visit_count_);
  std::uint32_t count = 0;
  for (std::uint32_t i = 0; i < visit_count_; ++i) {
    Visit& visit = visits_[i];
    if (visit.not_full < 2) continue;
    if (visit.node == any_c_node) visit.parent = parent_arc_beside(visit.block);
    climbers_[count++] = i;
  }
  return count;
}

// The searches go up at the same rate, so none overshoots the apex by more than the length of the path. One
// that runs into another ends there, and one that finds no parent arc is the apex candidate. Returns the top
// of the one that remains, or none if the restriction is impossible.
std::uint32_t Restriction::climb(std::uint32_t climber_count) {
  assert(climber_count > 0);
  std::uint32_t candidate = none;
  while (climber_count > (candidate == none ? 1U : 0U)) {
    visits_.reserve(std::size_t{visit_count_} + climber_count, visit_count_);
    const std::uint32_t round = std::exchange(climber_count, 0);
    for (std::uint32_t i = 0; i < round; ++i) {
      const std::uint32_t from = climbers_[i];
      if (visits_[from].parent == no_arc) {
        if (candidate != none) return none;  // the path would have two highest nodes
        candidate = from;
        continue;
      }
      const std::uint32_t first_new = visit_count_;
      const std::uint32_t to = enter(arc_down_to(from));
      if (to == none) return none;
      std::array<std::uint32_t, 2>& below = visits_[to].below;
      if (below[1] != none) return none;  // three terminal edges
      below[below[0] == none ? 0 : 1] = from;
      if (to == first_new) climbers_[climber_count++] = to;
    }
  }
  return candidate == none ? climbers_[0] : candidate;
}

// The visit of the node that a search reaches by `arc`, or none if the restriction is impossible.
inline std::uint32_t Restriction::enter(Arc arc) {
  // Two searches on one edge come from the two sides of a C-node's parent arc.
  if (visit_entered_by(arc) < visit_count_) return none;
  const NodeId node = rings_.node_of(arc);
  const std::uint32_t visit = node == any_c_node ? enter_c_node(arc) : visit_p_node(node);
  if (visit != none) rings_.set_stamp(arc, now_ + full_count_ + visit);
  return visit;
}

// A C-node is recognised by what lies next to `arc`. A second block is left to its own search, which cannot
// meet this one without an edge used twice or a second apex candidate.
inline std::uint32_t Restriction::enter_c_node(Arc arc) {
  const std::array<Arc, 2> neighbours{arc_of(rings_.across(port(arc, 0))),
                                      arc_of(rings_.across(port(arc, 1)))};
  for (const Arc neighbour : neighbours) {
    if (is_full(neighbour)) return full_[full_index(neighbour)].link;
  }
  for (const Arc neighbour : neighbours) {
    // Two terminal edges side by side make an empty C-node the apex. If it has a block, `arc` misses that.
    const std::uint32_t visit = visit_entered_by(neighbour);
    if (visit < visit_count_) return visits_[visit].first_full == none ? visit : none;
  }
  return new_c_node_visit(none, parent_arc_beside({port(arc, 0), port(arc, 1)}));
}

inline Arc Restriction::parent_arc_beside(Ends run) const {
  for (const Port end : run) {
    const Arc neighbour = arc_of(rings_.across(end));
    if (is_parent_arc(neighbour)) return neighbour;
  }
  return no_arc;
}

inline Arc Restriction::arc_down_to(std::uint32_t visit) const {
  return visit == none ? no_arc : twin(visits_[visit].parent);
}

// Appends the steps from `top` down. Only the apex may have two children on the path.
bool Restriction::follow_arm(std::uint32_t top) {
  for (std::uint32_t at = top; at != none; at = visits_[at].below[0]) {
    const Visit& visit = visits_[at];
    if (visit.below[1] != none) return false;
    path_[path_length_++] = {at, visit.parent, arc_down_to(visit.below[0])};
  }
  return true;
}

}  // namespace consec::detail::arc
