// The moves of the local search. All are local: where a vertex has very many edges, or a way grows long, they
// look at a random part or give up. The numbers passed to spend() are rough times in nanoseconds.
#include "subgraph/moves.hpp"

#include <algorithm>
#include <utility>

namespace consec::detail::subgraph {
namespace {

constexpr std::size_t most_arcs_seen = 128;
constexpr std::size_t largest_piece = 40;
constexpr std::size_t most_corners_seen = 2000;
constexpr std::int64_t most_crossings = 3;
constexpr std::uint32_t no_hop = UINT32_MAX;

}  // namespace

void Moves::exchange_edge(Vertex vertex, std::int64_t slack) {
  const Dart dart = any_corner(vertex);
  worker_.spend(20);
  part_.face(dart) == part_.face(dart ^ 1) ? rehang(dart ^ worker_.below(2), slack) : flip(dart, slack);
}

/// The new edge runs from the face on one side of the old one to that on the other.
void Moves::flip(Dart dart, std::int64_t slack) {
  if (part_.size(part_.face(dart)) > part_.size(part_.face(dart ^ 1))) dart ^= 1;
  const auto for_corners_beyond = [&](Dart side, const auto& visit) {
    for (Dart corner = part_.after(part_.after(side)); corner != side; corner = part_.after(corner))
      visit(corner);
  };
  ++stamp_;
  chords_.clear();
  for_corners_beyond(dart ^ 1, [&](Dart corner) { vertex_marks_[part_.tail(corner)] = {stamp_, corner}; });
  for_corners_beyond(dart, [&](Dart corner) { add_chords_at(corner); });
  worker_.spend(3 * Steps{part_.size(part_.face(dart ^ 1))});
  if (chords_.empty()) return;
  const Chord chord = chords_[worker_.below(chords_.size())];
  const bool has_others = chords_.size() > 1;
  const std::int64_t most_loss = part_.loss() + slack;
  take_out(dart);
  put_in(chord);
  if (has_others) {
    fill(chord.dart);
    fill(chord.dart ^ 1);
  }
  keep_or_undo(most_loss);
}

/// The small piece beyond a bridge can hang by any other of its edges, in any face.
void Moves::rehang(Dart bridge, std::int64_t slack) {
  piece_.assign(1, part_.head(bridge));
  vertex_marks_[piece_[0]].stamp = ++stamp_;
  for (std::size_t i = 0; i < piece_.size(); ++i) {
    worker_.spend(15);
    for (const auto [other, dart] : part_.kept_arcs(piece_[i])) {
      if (dart == (bridge ^ 1) || is_marked(other)) continue;
      if (piece_.size() == largest_piece) return;
      vertex_marks_[other].stamp = stamp_;
      piece_.push_back(other);
    }
  }
  darts_.clear();
  for (const Vertex vertex : piece_) {
    for (const auto [other, dart] : some_of(part_.dropped_arcs(vertex))) {
      if (!is_marked(other)) darts_.push_back(dart);
    }
  }
  if (darts_.empty()) return;
  const Dart dart = darts_[worker_.below(darts_.size())];
  const std::int64_t most_loss = part_.loss() + slack;
  const Dart left_behind = part_.before(bridge);
  take_out(bridge);
  put_in({dart, any_corner(part_.tail(dart)), any_corner(part_.head(dart))});
  fill(dart);
  if (part_.is_kept(left_behind)) fill(left_behind);
  keep_or_undo(most_loss);
}

void Moves::move_vertex(Vertex vertex, std::int64_t slack) {
  worker_.spend(20);
  if (part_.dropped_arcs(vertex).empty() || part_.arcs(vertex).size() > most_arcs_seen) return;
  std::int64_t kept_weight = 0;
  ++stamp_;
  for (const Arc arc : part_.kept_arcs(vertex)) {
    const bool is_cut_vertex = std::exchange(face_mark(arc.dart).stamp, stamp_) == stamp_;
    if (is_cut_vertex) return;
    kept_weight += part_.weight(arc.dart);
  }
  // The hole that it leaves may take a further edge.
  const std::int64_t hoped_for = part_.kept_arcs(vertex).size() > 2 ? unit_ : 0;
  const Dart target = best_face_for(vertex, kept_weight - hoped_for - slack);
  if (target == no_dart) return;
  const std::int64_t most_loss = part_.loss() + slack;
  Dart hole = no_dart;
  while (!part_.kept_arcs(vertex).empty()) {
    const Dart dart = part_.kept_arcs(vertex).back().dart;
    hole = part_.after(dart);
    take_out(dart);
  }
  settle(vertex, target);
  fill(hole);
  keep_or_undo(most_loss);
}

/// A corner of the face, among those not marked, on which the edges of `vertex` weigh most; no_dart if that
/// is below `least_score`. Ties are broken at random.
Dart Moves::best_face_for(Vertex vertex, std::int64_t least_score) {
  const Stamp own = stamp_++;
  darts_.clear();
  for (const Arc arc : part_.arcs(vertex)) {
    const std::span<const Arc> corners = some_of(part_.kept_arcs(arc.head));
    worker_.spend(4 * corners.size() + 8);
    for (const Arc corner : corners) {
      FaceMark& mark = face_mark(corner.dart);
      if (mark.stamp == own) continue;
      if (mark.stamp != stamp_) {
        mark = {stamp_, 0, no_dart};
        darts_.push_back(corner.dart);
      }
      if (std::exchange(mark.last_scored, arc.dart) != arc.dart) mark.score += part_.weight(arc.dart);
    }
  }
  Dart best = no_dart;
  std::uint32_t ties = 0;
  for (const Dart corner : darts_) {
    const std::int64_t score = face_mark(corner).score;
    if (score < least_score) continue;
    ties = score > least_score ? 1 : ties + 1;
    least_score = score;
    if (worker_.below(ties) == 0) best = corner;
  }
  return best;
}

/// Joins a vertex without edges to all its neighbours on the face of `corner`.
void Moves::settle(Vertex vertex, Dart corner) {
  ++stamp_;
  for (const auto [other, dart] : part_.arcs(vertex)) vertex_marks_[other] = {stamp_, dart};
  chords_.clear();
  const std::uint32_t size = part_.size(part_.face(corner));
  worker_.spend(3 * Steps{size});
  for (std::uint32_t i = 0; i < size; ++i, corner = part_.after(corner)) {
    VertexMark& mark = vertex_marks_[part_.tail(corner)];
    if (std::exchange(mark.stamp, 0) == stamp_) chords_.push_back({mark.dart, no_dart, corner});
  }
  // The corners that are still to come lie on the face of the newest dart.
  Dart newest = no_dart;
  for (const Chord& chord : chords_) put_in({chord.dart, std::exchange(newest, chord.dart), chord.to});
}

// A breadth-first search through the faces. It never enters one twice, so the edges that it crosses can go
// without cutting the graph apart.
void Moves::force_edge(Vertex vertex, std::int64_t slack) {
  worker_.spend(20);
  if (part_.dropped_arcs(vertex).empty()) return;
  ++stamp_;
  for (const auto [other, dart] : some_of(part_.dropped_arcs(vertex))) vertex_marks_[other] = {stamp_, dart};
  hops_.clear();
  const auto enter = [&](const Hop& hop) {
    if (std::exchange(face_mark(hop.entry).stamp, stamp_) != stamp_) hops_.push_back(hop);
  };
  for (const Arc arc : some_of(part_.kept_arcs(vertex))) enter({arc.dart, no_hop, 0});
  Chord chord{no_dart, no_dart, no_dart};
  std::uint32_t last_hop = no_hop;
  std::uint32_t found = 0;
  std::size_t seen = 0;
  for (std::uint32_t i = 0; i < hops_.size() && seen < most_corners_seen; ++i) {
    const Hop hop = hops_[i];
    Dart corner = hop.entry;
    do {
      ++seen;
      VertexMark& mark = vertex_marks_[part_.tail(corner)];
      if (std::exchange(mark.stamp, 0) == stamp_ && worker_.below(++found) == 0) {
        chord = {mark.dart, no_dart, corner};
        last_hop = i;
      }
      const std::int64_t crossed = hop.crossed + part_.weight(corner);
      if (crossed <= most_crossings * unit_) enter({corner ^ 1, i, crossed});
    } while ((corner = part_.after(corner)) != hop.entry);
  }
  worker_.spend(6 * seen);
  if (found == 0) return;
  const std::int64_t most_loss = part_.loss() + slack;
  std::uint32_t first_hop = last_hop;
  while (hops_[first_hop].previous != no_hop) first_hop = hops_[first_hop].previous;
  chord.from = hops_[first_hop].entry;
  for (std::uint32_t i = last_hop; i != first_hop; i = hops_[i].previous) {
    // No crossed edge meets the far end, or the face before it would have had that end. But one can meet the
    // near end if the search began from only some of its faces.
    if (part_.tail(hops_[i].entry) == vertex || part_.head(hops_[i].entry) == vertex) return part_.undo();
    take_out(hops_[i].entry);
  }
  put_in(chord);
  fill(chord.dart);
  fill(chord.dart ^ 1);
  keep_or_undo(most_loss);
}

/// Notes the dropped edges from `corner` to marked vertices.
void Moves::add_chords_at(Dart corner) {
  const std::span<const Arc> arcs = some_of(part_.dropped_arcs(part_.tail(corner)));
  worker_.spend(arcs.size() + 4);
  for (const auto [other, dart] : arcs) {
    if (is_marked(other)) chords_.push_back({dart, corner, vertex_marks_[other].dart});
  }
}

/// Puts dropped edges across the face of `corner`, the heavier first, until none is left that fits.
void Moves::fill(Dart corner) {
  for (darts_.assign(1, corner); !darts_.empty();) {
    corner = darts_.back();
    darts_.pop_back();
    const std::uint32_t size = part_.size(part_.face(corner));
    if (size < 4) continue;
    ++stamp_;
    chords_.clear();
    worker_.spend(3 * Steps{size});
    for (std::uint32_t i = 0; i < size; ++i, corner = part_.after(corner)) {
      const Vertex vertex = part_.tail(corner);
      if (is_marked(vertex) && worker_.below(2) == 0) continue;  // a cut vertex offers any of its corners
      if (i >= 2 && !is_marked(vertex)) add_chords_at(corner);
      vertex_marks_[vertex] = {stamp_, corner};
    }
    if (chords_.empty()) continue;
    Chord best = chords_[worker_.below(chords_.size())];
    for (const Chord& chord : chords_) {
      if (part_.weight(chord.dart) > part_.weight(best.dart)) best = chord;
    }
    put_in(best);
    if (chords_.size() > 1) darts_.insert(darts_.end(), {best.dart, best.dart ^ 1});
  }
}

void Moves::put_in(const Chord& chord) {
  part_.put_in(chord.dart, chord.from, chord.to);
  worker_.spend(30);
}

void Moves::take_out(Dart dart) {
  part_.take_out(dart);
  worker_.spend(30);
}

void Moves::keep_or_undo(std::int64_t most_loss) {
  if (part_.loss() > most_loss) {
    part_.undo();
    worker_.spend(100);
  }
  part_.commit();
  worker_.spend(3 * part_.take_work());
}

std::span<const Moves::Arc> Moves::some_of(std::span<const Arc> arcs) {
  if (arcs.size() <= most_arcs_seen) return arcs;
  return arcs.subspan(worker_.below(arcs.size() - most_arcs_seen + 1), most_arcs_seen);
}

Dart Moves::any_corner(Vertex vertex) {
  const std::span<const Arc> arcs = part_.kept_arcs(vertex);
  return arcs.empty() ? no_dart : arcs[worker_.below(arcs.size())].dart;
}

}  // namespace consec::detail::subgraph
