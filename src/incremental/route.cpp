// Whether an edge fits within one block. Its *route* is the shortest path of nodes from one that contains its
// first end to one that contains its second. It enters and leaves each node at a place: the end itself in the
// first and the last node, and otherwise the virtual edge to the neighbour on the route.

#include <algorithm>

#include "incremental/spqr_forest.hpp"

namespace consec::detail::spqr {

bool SpqrForest::fits(Dart a, Dart b) {
  route_ends_ = {none, none};
  if (!find_route(a, b, limits().walk)) return fits_by_shortcuts(a, b);
  if (!find_faces()) return false;
  route_ends_ = {a, b};
  return true;
}

// The path between the two homes can be far longer than the route, as it may begin or finish with nodes that
// all contain one end. A climb that comes to the lowest of these jumps to that end's home.
bool SpqrForest::find_route(Dart a, Dart b, std::uint32_t limit) {
  route_.clear();
  Place in{a, true};
  if (node(a) != node(b)) {
    const auto mark = [this](Node of) -> std::uint32_t& { return nodes_[of].mark; };
    const auto parent_of = [&](Node child) {
      const Dart up = nodes_[child].up;
      if (up == none) return none;
      return node(touches(up, source(a)) ? a : touches(up, source(b)) ? b : twin(up));
    };
    if (!walk_.find(node(a), node(b), limit, parent_of, mark)) return false;

    const auto leave_by = [&](Dart out) {  // returns false once the node has the second end
      if (in.is_vertex && touches(out, source(a))) {
        in.dart = twin(source(out) == source(a) ? out : reverse(out));
      } else if (touches(out, source(b))) {
        b = source(out) == source(b) ? out : reverse(out);
        return false;
      } else {
        route_.push_back({in, {out, false}, none});
        in = {twin(out), false};
      }
      return true;
    };
    const std::vector<Node>& rising = walk_.from_a();
    const std::vector<Node>& falling = walk_.from_b();
    if (std::all_of(rising.begin(), rising.end() - 1, [&](Node at) { return leave_by(nodes_[at].up); })) {
      for (auto at = falling.rbegin() + 1; at != falling.rend() && leave_by(way_in(*at).dart);) ++at;
    }
  }
  route_.push_back({in, {b, true}, none});
  return true;
}

bool SpqrForest::find_faces() {
  for (Step& step : route_) {
    if (!is_rigid(step.in.dart)) continue;
    step.face = common_face(step.in, step.out);
    if (step.face == none) return false;
  }
  return true;
}

bool SpqrForest::fits_by_shortcuts(Dart a, Dart b) {
  const auto leaves = [this](Place place) {
    const Dart up = nodes_[node(place.dart)].up;
    return up != none && are_on_one_face(place, {up, false});
  };
  const Meeting meeting = shortcuts_.meet(
      {node(a), node(b)}, {leaves({a, true}), leaves({b, true})}, nodes_.size(),
      [this](Node child) { return parent(child); }, [&](Arrival at) { return leaves(way_in(at.child)); });

  const auto place_of = [this](Arrival at, Dart start) {
    return at.child == none ? Place{start, true} : way_in(at.child);
  };
  const Place from = place_of(meeting.a, a);
  const Place to = place_of(meeting.b, b);
  if (meeting.a.node == meeting.b.node) return are_on_one_face(from, to);

  // A climb need not get as far as the home of the other end: the node where it is stuck may contain it.
  const auto reaches = [this](Place place, Vertex end) {
    const Dart up = nodes_[node(place.dart)].up;
    return up != none && touches(up, end) &&
           are_on_one_face(place, {source(up) == end ? up : reverse(up), true});
  };
  return reaches(from, source(b)) || reaches(to, source(a));
}

}  // namespace consec::detail::spqr
