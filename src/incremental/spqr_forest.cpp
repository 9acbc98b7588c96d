// The nodes of the SPQR-trees, and the new edges whose two ends lie in one node.

#include "incremental/spqr_forest.hpp"

#include <utility>

#include "support/buffer.hpp"

namespace consec::detail::spqr {

// A tree with m real edges has at most m nodes, as all but the smallest have three edges or more, and two
// virtual edges for each link. A few more exist for a moment while an edge is added.
void SpqrForest::reserve(std::size_t edge_count) {
  const std::size_t node_count = edge_count + 4;
  reserve_edges(3 * node_count);
  reserve_large(nodes_, node_count);
  walk_.reserve(node_count);
  route_.reserve(node_count);
  pending_.reserve(node_count);
}

Node SpqrForest::new_node(Kind kind, Dart up) {
  Node fresh = unused_;
  if (fresh == none) {
    assert(nodes_.size() < nodes_.capacity());
    fresh = static_cast<Node>(nodes_.size());
    nodes_.emplace_back();
  } else {
    unused_ = nodes_[fresh].size;
  }
  nodes_[fresh] = {up, 0, 0, kind};
  return fresh;
}

void SpqrForest::free_node(Node node) {
  shortcuts_.forget(node);
  nodes_[node] = {none, std::exchange(unused_, node), 0, Kind::unused};
}

Dart SpqrForest::new_bridge(Vertex u, Vertex v, EdgeId id) {
  const Node bundle = new_node(Kind::bundle, none);
  nodes_[bundle].size = 1;
  const Dart dart = new_edge(bundle, u, v);
  make_real(dart, id);
  return dart;
}

Dart SpqrForest::insert(Dart a, Dart b) {
  if (std::exchange(route_ends_, {none, none}) != std::array{a, b}) {
    [[maybe_unused]] const bool is_open = find_route(a, b, none) && find_faces();
    assert(is_open);
  }
  for (const Step& step : route_) shortcuts_.forget(node(step.in.dart));
  return route_.size() == 1 ? insert_in_node(route_.front()) : merge_route();
}

Dart SpqrForest::insert_in_node(Step step) {
  const Node owner = node(step.in.dart);
  if (kind(owner) == Kind::bundle) return insert_in_bundle(step.in.dart);

  // If the ends are neighbours already, the edge between them is one of these two.
  const bool is_cycle = kind(owner) == Kind::cycle;
  const Dart from = is_cycle ? step.in.dart : dart_on_face(step.in.dart, step.face);
  const Dart other = is_cycle ? next(from) : previous(from);
  for (const Dart dart : {from, other}) {
    if (target(dart) == source(step.out.dart)) return insert_beside(dart);
  }

  if (is_cycle) {  // what remains of it is two virtual edges between the ends
    cut_cycle(step);
    NodeData& rest = nodes_[node(step.in.dart)];
    rest.kind = Kind::bundle;
    rest.size = 2;
    return insert_in_bundle(step.in.dart);
  }
  const Dart to = dart_on_face(step.out.dart, step.face);
  const Dart dart = new_edge(owner, source(from), source(to));
  split_face(dart, from, to);
  ++nodes_[owner].size;
  return dart;
}

// The new edge is parallel to `dart`, which is in a cycle or a rigid node. Unless a bundle lies behind that,
// one is put in between.
Dart SpqrForest::insert_beside(Dart dart) {
  if (!is_real(dart) && kind(node(twin(dart))) == Kind::bundle) return insert_in_bundle(twin(dart));
  const Node bundle = new_node(Kind::bundle, none);
  const Dart near = new_edge(bundle, source(dart), target(dart));
  const Dart far = new_edge(bundle, source(dart), target(dart));
  pair_up(near, far);
  pair_up(reverse(near), reverse(far));
  hand_over(dart, far);
  make_twins(dart, near);
  nodes_[bundle].up = is_same_edge(nodes_[node(dart)].up, dart) ? far : near;
  nodes_[bundle].size = 2;
  return insert_in_bundle(near);
}

// The two rings of a bundle run in opposite senses, as they do in a drawing.
Dart SpqrForest::insert_in_bundle(Dart dart) {
  const Dart added = new_edge(node(dart), source(dart), target(dart));
  insert_before(added, dart);
  insert_before(reverse(added), next(reverse(dart)));
  ++nodes_[node(dart)].size;
  return added;
}

// Turns the links on the way to the old root around. A vertex on that way finds its new topmost node where
// the climb first meets it.
void SpqrForest::hang_by(Dart link) {
  for (Dart below = link;;) {
    shortcuts_.forget(node(below));
    const Dart above = std::exchange(nodes_[node(below)].up, below);
    if (above == none) return;
    for (const Dart end : {above, reverse(above)}) {
      if (!touches(below, source(end))) homes_[source(end)] = end;
    }
    below = twin(above);
  }
}

}  // namespace consec::detail::spqr
