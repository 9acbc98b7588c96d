#include "subgraph/plane_part.hpp"

#include <numeric>

namespace consec::detail::subgraph {

PlanePart::PlanePart(const Kernel& kernel)
    : darts_(2 * kernel.graph.edge_count()),
      place_of_arc_(darts_.size()),
      sizes_(kernel.graph.edge_count() + 2) {
  const Graph& graph = kernel.graph;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) weights_.push_back(kernel.weight(edge));
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const auto begin = static_cast<std::uint32_t>(arcs_.size());
    for (const EdgeId edge : graph.incident_edges(vertex)) {
      const Dart dart = 2 * edge + (graph.edges()[edge].u == vertex ? 0 : 1);
      darts_[dart] = {vertex, no_face, no_dart, no_dart};
      place_of_arc_[dart] = static_cast<std::uint32_t>(arcs_.size());
      arcs_.push_back({graph.edges()[edge].other(vertex), dart});
    }
    ranges_.push_back({begin, begin, static_cast<std::uint32_t>(arcs_.size())});
  }
}

void PlanePart::assign(std::span<const EdgeId> kept, const Embedding& embedding) {
  for (Links& links : darts_) links.face = no_face;
  for (Vertex vertex = 0; vertex < ranges_.size(); ++vertex) {
    const auto leaving = [&](EdgeId place) {
      return 2 * kept[place] + (tail(2 * kept[place]) == vertex ? 0 : 1);
    };
    const std::span<const EdgeId> rotation = embedding.rotation(vertex);
    ranges_[vertex].split = ranges_[vertex].begin;
    for (std::size_t i = 0; i < rotation.size(); ++i) {
      chain(leaving(rotation[i]) ^ 1, leaving(rotation[i + 1 < rotation.size() ? i + 1 : 0]));
      move_arc(leaving(rotation[i]), ranges_[vertex].split++);
    }
  }
  free_faces_.resize(sizes_.size());
  std::iota(free_faces_.rbegin(), free_faces_.rend(), 0U);
  loss_ = std::accumulate(weights_.begin(), weights_.end(), std::int64_t{0});
  for (const EdgeId edge : kept) {
    loss_ -= weights_[edge];
    for (const Dart dart : {2 * edge, 2 * edge + 1}) {
      if (is_kept(dart)) continue;
      const Face fresh = new_face();
      sizes_[fresh] = relabel(dart, fresh);
    }
  }
  commit();
}

void PlanePart::put_in(Dart dart, Dart from, Dart to) {
  journal_.push_back({true, dart, from, to});
  link(dart, from, to);
}

void PlanePart::take_out(Dart dart) { journal_.push_back(unlink(dart)); }

void PlanePart::undo() {
  for (; !journal_.empty(); journal_.pop_back()) {
    const Change& change = journal_.back();
    change.was_put_in ? void(unlink(change.dart)) : link(change.dart, change.from, change.to);
  }
}

void PlanePart::link(Dart dart, Dart from, Dart to) {
  assert(!is_kept(dart));
  assert(from == no_dart ? kept_arcs(tail(dart)).empty() : is_kept(from) && tail(from) == tail(dart));
  assert(to == no_dart ? kept_arcs(head(dart)).empty() : is_kept(to) && tail(to) == head(dart));
  const Dart back = dart ^ 1;
  const bool has_both = from != no_dart && to != no_dart;
  const bool splits = has_both && face(from) == face(to);
  Face around = no_face;
  if (has_both && !splits) {
    around = join_faces(from, to);
  } else {
    around = from != no_dart ? face(from) : to != no_dart ? face(to) : new_face();
  }
  chain(from == no_dart ? back : before(from), dart);
  chain(to == no_dart ? dart : before(to), back);
  if (from != no_dart) chain(back, from);
  if (to != no_dart) chain(dart, to);
  for (const Dart each : {dart, back}) {
    darts_[each].face = around;
    move_arc(each, ranges_[tail(each)].split++);
  }
  sizes_[around] += 2;
  if (splits) split_face(dart, back);
  loss_ -= weight(dart);
}

PlanePart::Change PlanePart::unlink(Dart dart) {
  assert(is_kept(dart));
  const Dart back = dart ^ 1;
  const Dart from = after(back) == dart ? no_dart : after(back);
  const Dart to = after(dart) == back ? no_dart : after(dart);
  const bool is_bridge = face(dart) == face(back);
  const Face around = is_bridge ? face(dart) : join_faces(dart, back);
  if (from != no_dart) chain(before(dart), from);
  if (to != no_dart) chain(before(back), to);
  for (const Dart each : {dart, back}) {
    darts_[each].face = no_face;
    move_arc(each, --ranges_[tail(each)].split);
  }
  sizes_[around] -= 2;
  if (sizes_[around] == 0) free_faces_.push_back(around);
  if (is_bridge && from != no_dart && to != no_dart) split_face(from, to);
  loss_ += weight(dart);
  return {false, dart, from, to};
}

void PlanePart::move_arc(Dart dart, std::uint32_t place) {
  const std::uint32_t old_place = place_of_arc_[dart];
  std::swap(arcs_[old_place], arcs_[place]);
  place_of_arc_[arcs_[old_place].dart] = old_place;
  place_of_arc_[dart] = place;
}

PlanePart::Face PlanePart::new_face() {
  const Face fresh = free_faces_.back();
  free_faces_.pop_back();
  sizes_[fresh] = 0;
  return fresh;
}

/// Returns the length of the walk.
std::uint32_t PlanePart::relabel(Dart start, Face face) {
  std::uint32_t length = 0;
  Dart dart = start;
  do {
    darts_[dart].face = face;
    ++length;
  } while ((dart = after(dart)) != start);
  work_ += length;
  return length;
}

/// Gives two walks one number, that of the longer.
PlanePart::Face PlanePart::join_faces(Dart one, Dart other) {
  if (size(face(one)) < size(face(other))) std::swap(one, other);
  free_faces_.push_back(face(other));
  sizes_[face(one)] += relabel(other, face(one));
  return face(one);
}

/// Of two walks with one number, gives the shorter a new one.
void PlanePart::split_face(Dart one, Dart other) {
  Dart on_one = after(one);
  for (Dart on_other = after(other); on_one != one && on_other != other; on_other = after(on_other)) {
    on_one = after(on_one);
  }
  const Face old = face(one);
  const Face fresh = new_face();
  sizes_[fresh] = relabel(on_one == one ? one : other, fresh);
  sizes_[old] -= sizes_[fresh];
}

}  // namespace consec::detail::subgraph
