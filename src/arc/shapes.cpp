// From an ArcTree to the values that describe it: one order, or the Shape. Both come from one tour around the
// tree. The way to a Shape leads through a *sketch*: the nodes in preorder as they happen to lie, which
// make_shape() brings into canonical form.

#include <cassert>

#include "arc/arc_tree.hpp"

namespace consec::detail {

using arc::Arc;

std::vector<Leaf> ArcTree::order() const {
  std::vector<Leaf> order;
  if (leaf_count() == 0) return order;
  order.reserve(leaf_count());
  rings_.for_each_in_tour(any_arc_, [&](Arc arc) {
    if (arc::is_leaf(arc)) order.push_back(static_cast<Leaf>(arc));
  });
  return order;
}

Shape ArcTree::shape() const {
  return make_shape(leaf_count() == 0 ? std::vector<SketchNode>() : sketch(any_arc_), Topology::circular);
}

Shape ArcTree::shape_cut_at(Leaf outside) const {
  assert(has_leaf(outside));
  std::vector<SketchNode> nodes = sketch(static_cast<Arc>(outside));
  // The outside is the first child of the top node, which moves into its place.
  nodes[1] = {nodes[0].kind, nodes[0].value - 1};
  return make_shape(std::span(nodes).subspan(1), Topology::linear);
}

// Hangs the tree from the node of `start`, wherever its root is.
std::vector<SketchNode> ArcTree::sketch(Arc start) const {
  struct Open {
    std::size_t position;
    Arc way_back;
  };
  std::vector<SketchNode> nodes;
  nodes.reserve(leaf_count() + rings_.edge_count() + 1);
  std::vector<Open> open;
  const auto open_node_of = [&](Arc arc, Arc way_back) {
    open.push_back({nodes.size(), way_back});
    nodes.push_back({rings_.node_of(arc) == arc::any_c_node ? NodeKind::q_node : NodeKind::p_node, 0});
  };
  open_node_of(start, arc::no_arc);
  rings_.for_each_in_tour(start, [&](Arc arc) {
    if (arc == open.back().way_back) {
      open.pop_back();
      return;
    }
    ++nodes[open.back().position].value;
    if (arc::is_leaf(arc)) {
      nodes.push_back({NodeKind::leaf, static_cast<Leaf>(arc)});
    } else {
      open_node_of(arc::twin(arc), arc::twin(arc));
    }
  });
  return nodes;
}

}  // namespace consec::detail
