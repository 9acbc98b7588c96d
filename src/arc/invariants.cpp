// What holds for a whole ArcTree between two calls, as a check for the tests and the fuzzers. It takes O(n);
// what can be checked in O(1) is asserted where it matters.

#include <stdexcept>
#include <string>

#include "arc/arc_tree.hpp"

namespace consec::detail {
namespace {

using arc::Arc;

void expect(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(std::string("broken arc tree: ") + fault);
}

/// Goes through a tree ring by ring and counts what it finds.
struct Census {
  const arc::Rings& rings;
  std::uint32_t clock;
  std::vector<Arc> entrances;  // one arc of each node found
  std::size_t leaves = 0;
  std::size_t p_nodes = 0;

  void check_ring(Arc entrance, bool is_first) {
    const arc::NodeId node = rings.node_of(entrance);
    std::size_t degree = 0;
    Arc parent = arc::no_arc;
    arc::Port entry = arc::port(entrance, 0);
    do {
      const Arc arc = arc::arc_of(entry);
      expect(++degree <= rings.leaf_count(), "a ring does not close");
      expect(rings.across(rings.across(entry)) == entry, "a link has no link back");
      expect(rings.node_of(arc) == node, "the arcs of a ring name different nodes");
      expect(rings.stamp(arc) < clock, "an arc is stamped ahead of the clock");
      if (arc::is_parent_arc(arc))
        expect(std::exchange(parent, arc) == arc::no_arc, "a node has two parents");
      if (arc::is_leaf(arc)) {
        expect(rings.has_leaf(static_cast<Leaf>(arc)), "a released leaf is in a ring");
        ++leaves;
      } else if (is_first || arc != entrance) {
        entrances.push_back(arc::twin(arc));
      }
      entry = rings.next(entry);
    } while (entry != arc::port(entrance, 0));

    expect(degree >= 3 || rings.leaf_count() == degree, "a node has fewer than three arcs");
    if (node == arc::any_c_node) return;
    ++p_nodes;
    expect(rings.p_node(node).degree == degree, "a ring and its degree differ");
    expect(rings.p_node(node).parent == parent, "a P-node names another parent arc");
    expect(rings.p_node(node).stamp < clock, "a P-node is stamped ahead of the clock");
  }
};

}  // namespace

// A tree in which no node has two parent arcs has exactly one root.
void ArcTree::check_invariants() const {
  Census census{rings_, restriction_.clock(), {}};
  if (any_arc_ != arc::no_arc) census.entrances.push_back(any_arc_);
  for (std::size_t i = 0; i < census.entrances.size(); ++i) {
    expect(i <= rings_.edge_count(), "more edges are linked than exist");
    census.check_ring(census.entrances[i], i == 0);
  }
  expect(census.leaves == leaf_count(), "a leaf is lost");
  expect(census.entrances.size() == rings_.edge_count() + (leaf_count() > 0 ? 1 : 0), "an edge is lost");
  expect(census.p_nodes == rings_.p_node_count(), "a P-node is lost");
}

}  // namespace consec::detail
