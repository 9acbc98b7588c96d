// A new edge whose route has several nodes makes one rigid node of them.
//
// The largest rigid node of the route is the *base*. It absorbs the others one at a time, outward in both
// directions. The face along which the new edge will run is the *channel*, and the virtual edge at its far
// end the *door*. The node behind the door is mirrored if need be, so that its way out lies on the channel
// too, and the two twins vanish:
//
//     ---- a            a ------ c                  ---- a ------ c
//          :            :        :                                :
//  channel : door  twin :        : out      =>     channel        : the next door
//          :            :        :                                :
//     ---- b            b ------ d                  ---- b ------ d
//
// Only the darts of the absorbed node are renamed, and it is the smaller, so that happens to a dart O(log n)
// times. At last the new edge splits the channel.

#include <utility>

#include "incremental/spqr_forest.hpp"

namespace consec::detail::spqr {

Dart SpqrForest::merge_route() {
  std::size_t base = 0;
  std::uint32_t largest = 0;
  for (std::size_t i = 0; i < route_.size(); ++i) {
    const NodeData& data = nodes_[node(route_[i].in.dart)];
    if (data.kind == Kind::rigid && data.size > largest) {
      base = i;
      largest = data.size;
    }
  }
  if (largest == 0) make_rigid(route_.front());

  Dart to = dart_toward(route_[base].out, route_[base].face);
  for (std::size_t i = base + 1; i < route_.size(); ++i) to = absorb(to, route_[i]);
  Dart from = dart_toward(route_[base].in, route_[base].face);
  for (std::size_t i = base; i-- > 0;) from = absorb(from, {route_[i].out, route_[i].in, route_[i].face});

  const Dart dart = new_edge(node(from), source(from), source(to));
  split_face(dart, from, to);
  ++nodes_[node(dart)].size;
  return dart;
}

// On a route without a rigid node, what remains of the first cycle is the base.
void SpqrForest::make_rigid(Step& step) {
  cut_cycle(step);
  NodeData& data = nodes_[node(step.in.dart)];
  data.kind = Kind::rigid;
  data.size = 0;
  step.face = new_face();
  const Face outside = new_face();
  Dart dart = step.in.dart;
  do {
    set_face(dart, step.face);
    set_face(reverse(dart), outside);
    ++data.size;
    dart = next_on_face(dart);
  } while (dart != step.in.dart);
}

/// The dart of `place` that has the face `channel`.
Dart SpqrForest::dart_toward(Place place, Face channel) {
  if (place.is_vertex) return dart_on_face(place.dart, channel);
  return face(place.dart) == channel ? place.dart : reverse(place.dart);
}

/// Absorbs the node behind `door`, a dart on the channel, and returns the like dart for the way out of it.
Dart SpqrForest::absorb(Dart door, Step step) {
  const Kind behind = kind(node(step.in.dart));
  if (behind == Kind::bundle) return absorb_from_bundle(door, step.out.dart);
  if (behind == Kind::cycle) cut_cycle(step);
  const Face channel = face(door);
  const Node guest = node(step.in.dart);
  behind == Kind::cycle ? adopt_cycle(door) : adopt_rigid(door, step.face);
  glue(door, guest);
  return dart_toward(step.out, channel);
}

// Only the way out has to join the base. It is drawn beside the door, which goes on standing for the rest of
// the bundle, or gives its place to the one edge that is left.
Dart SpqrForest::absorb_from_bundle(Dart door, Dart out) {
  const Node base = node(door);
  const Node bundle = node(out);
  const Dart entry = twin(door);
  if (source(out) != source(door)) out = reverse(out);
  if (is_same_edge(nodes_[bundle].up, out)) {
    nodes_[base].up = out;
    nodes_[bundle].up = entry;
  }
  for (const auto& [leaving, staying] : {std::pair{out, entry}, {reverse(out), reverse(entry)}}) {
    if (homes_[source(leaving)] == leaving) homes_[source(leaving)] = staying;
    unlink(leaving);
  }
  set_node(out, base);
  const Face sliver = new_face();
  set_face(out, face(door));
  set_face(reverse(out), sliver);
  set_face(door, sliver);
  insert_before(out, door);
  insert_before(reverse(out), next_on_face(door));
  ++nodes_[base].size;
  if (--nodes_[bundle].size == 2) {
    adopt_cycle(door);
    glue(door, bundle);
  }
  return out;
}

/// Gives the cycle behind `door` the node and the two faces of the door.
void SpqrForest::adopt_cycle(Dart door) {
  const Dart first = reverse(twin(door));
  Dart dart = first;
  do {
    set_node(dart, node(door));
    set_face(dart, face(door));
    set_face(reverse(dart), face(reverse(door)));
    ++nodes_[node(door)].size;
    dart = next_on_face(dart);
  } while (dart != first);
}

/// The same for a rigid node, whose face `channel` is to continue that of the door. Its faces that are not
/// at the door keep their numbers.
void SpqrForest::adopt_rigid(Dart door, Face channel) {
  const Node base = node(door);
  const Dart first = reverse(twin(door));
  const bool is_mirrored = face(first) != channel;
  const Face outside = face(is_mirrored ? first : reverse(first));
  const auto rename = [&](Dart dart, Face old) {
    const Face label = old == channel ? face(door) : old == outside ? face(reverse(door)) : old;
    if (label != face(dart)) set_face(dart, label);
  };
  nodes_[base].size += size(node(first));
  set_node(first, base);
  for (pending_.assign(1, first); !pending_.empty();) {
    const Dart dart = pending_.back();
    pending_.pop_back();
    for (const Dart end : {dart, reverse(dart)}) {
      if (const Dart neighbour = next(end); node(neighbour) != base) {
        set_node(neighbour, base);
        pending_.push_back(neighbour);
      }
      if (is_mirrored) turn_ring(end);
    }
    const Face left = face(dart);
    const Face right = face(reverse(dart));
    rename(dart, is_mirrored ? right : left);
    rename(reverse(dart), is_mirrored ? left : right);
  }
}

/// Removes `door` and its twin, whose node `guest` has been adopted.
void SpqrForest::glue(Dart door, Node guest) {
  const Dart entry = twin(door);
  NodeData& base = nodes_[node(door)];
  if (is_same_edge(base.up, door)) base.up = nodes_[guest].up;
  base.size -= 2;
  for (const Dart end : {door, reverse(door)}) {
    if (Dart& at_home = homes_[source(end)]; at_home == end || at_home == twin(end)) at_home = next(end);
    join_rings(end, twin(end));
  }
  free_edge(door);
  free_edge(entry);
  free_node(guest);
}

}  // namespace consec::detail::spqr
