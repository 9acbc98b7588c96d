// How cycles (S-nodes) are made and cut. The even darts of a cycle all run the same way round it.
//
// A route through a cycle leaves two arcs, one on each side. An arc of two edges or more becomes a cycle of
// its own, and a virtual edge takes its place:
//
//          b - c - d                  b ..... d             b - c - d
//       in |       | out     =>    in |       | out    +    `.......'
//          a ----- e                  a ----- e
//
// At most four edges remain: one for each arc, and the way in and the way out where these are edges.
// The longer arc keeps the node, and only the shorter is renamed. So an edge is renamed O(log n) times.

#include <utility>

#include "incremental/spqr_forest.hpp"

namespace consec::detail::spqr {

void SpqrForest::close_cycle(std::span<const Dart> sides, Dart kept) {
  route_ends_ = {none, none};
  for (const Dart side : sides) prefetch_edge(side);
  for (const Dart side : sides) detail::prefetch(&nodes_[node(side)]);
  const Node cycle = new_node(Kind::cycle, none);
  const auto keeps_home = [&](Vertex vertex) { return kept != none && touches(kept, vertex); };
  Dart first = none;
  Dart last = none;
  for (const Dart side : sides) {
    const Vertex from = source(side);
    const Vertex to = target(side);
    Dart dart = none;
    if (kind(node(side)) == Kind::bundle && size(node(side)) == 1) {  // a bridge becomes part of the cycle
      const EdgeId id = real_edge(side);
      free_node(node(side));
      free_edge(side);
      dart = new_edge(cycle, from, to);
      make_real(dart, id);
    } else {
      dart = new_edge(cycle, from, to);
      make_twins(dart, side);
      if (side == kept) nodes_[cycle].up = dart;
    }
    if (!keeps_home(from)) homes_[from] = dart;
    if (first == none) first = dart;
    if (last != none) pair_up(reverse(last), dart);
    last = dart;
  }
  pair_up(reverse(last), first);
}

// Afterwards the places of `step` are in what remains.
void SpqrForest::cut_cycle(Step& step) {
  std::array<Arc, 2> arcs{arc_between(step.in, step.out), arc_between(step.out, step.in)};
  std::array<Dart, 2> stand_ins{arcs[0].first, arcs[1].first};
  const int shorter = is_shorter(arcs[0], arcs[1]) ? 0 : 1;
  for (const int side : {shorter, 1 - shorter}) {
    if (arcs[side].first != arcs[side].last) stand_ins[side] = split_off(arcs[side], side == shorter);
  }
  if (step.in.is_vertex) step.in.dart = stand_ins[0];
  if (step.out.is_vertex) step.out.dart = stand_ins[1];
}

SpqrForest::Arc SpqrForest::arc_between(Place from, Place to) const {
  const auto even_dart = [this](Place place) {
    return place.is_vertex && place.dart % 2 == 1 ? next(place.dart) : place.dart & ~1U;
  };
  const Dart first = from.is_vertex ? even_dart(from) : next_on_face(even_dart(from));
  const Dart stop = even_dart(to);
  return first == stop ? Arc{none, none} : Arc{first, reverse(next(stop))};
}

// Walks both in step, so the work is that of the shorter.
bool SpqrForest::is_shorter(Arc a, Arc b) const {
  if (a.first == none || b.first == none) return a.first == none;
  while (a.first != a.last && b.first != b.last) {
    a.first = next_on_face(a.first);
    b.first = next_on_face(b.first);
  }
  return a.first == a.last;
}

// Closes `arc` to a cycle, and returns the even dart that stands for it in the rest. One of the two moves to
// a new node.
Dart SpqrForest::split_off(Arc arc, bool arc_moves) {
  const Node old = node(arc.first);
  const Dart before = next(arc.first);
  const Dart after = next_on_face(arc.last);
  const Dart stand_in = new_edge(old, source(arc.first), target(arc.last));
  const Dart closing = new_edge(old, target(arc.last), source(arc.first));
  make_twins(stand_in, reverse(closing));
  pair_up(before, stand_in);
  pair_up(reverse(stand_in), after);
  pair_up(reverse(arc.last), closing);
  pair_up(reverse(closing), arc.first);

  const Dart moved = arc_moves ? closing : stand_in;
  const Node fresh = new_node(Kind::cycle, moved);
  for (Dart dart = moved; node(dart) == old; dart = next_on_face(dart)) set_node(dart, fresh);

  // The part that has the edge to the parent is the upper one; at a root, the part that stays.
  Dart upper = twin(moved);
  if (Dart& up = nodes_[old].up; up != none && node(up) == fresh) {
    nodes_[fresh].up = std::exchange(up, twin(moved));
    upper = moved;
  }
  for (const Dart end : {upper, reverse(upper)}) {
    if (Dart& at_home = homes_[source(end)]; at_home == next(twin(end))) at_home = end;
  }
  return stand_in;
}

}  // namespace consec::detail::spqr
