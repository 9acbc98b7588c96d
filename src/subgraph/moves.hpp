#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "subgraph/plane_part.hpp"
#include "support/worker.hpp"

namespace consec::detail::subgraph {

/// Random changes to a connected PlanePart, which keep it connected. Each takes some edges out, puts others
/// in, and fills the faces that have changed with whatever fits there. It is undone if the loss has then
/// risen by more than `slack`.
class Moves {
 public:
  /// `unit` is the weight of a usual edge.
  Moves(PlanePart& part, std::size_t vertex_count, std::uint32_t unit, Worker& worker)
      : part_(part),
        unit_(unit),
        worker_(worker),
        vertex_marks_(vertex_count),
        face_marks_(part.face_bound()) {}

  /// Replaces one of the kept edges of `vertex`.
  void exchange_edge(Vertex vertex, std::int64_t slack);
  /// Moves `vertex` to the other face that has most of its neighbours.
  void move_vertex(Vertex vertex, std::int64_t slack);
  /// Puts in a dropped edge of `vertex`, and takes out the few that it would cross.
  void force_edge(Vertex vertex, std::int64_t slack);

 private:
  using Arc = PlanePart::Arc;
  /// A mark counts while its stamp is stamp_.
  using Stamp = std::uint64_t;

  struct VertexMark {
    Stamp stamp = 0;
    Dart dart = no_dart;
  };
  struct FaceMark {
    Stamp stamp = 0;
    std::uint32_t score = 0;
    Dart last_scored = no_dart;
  };
  /// A dropped edge and the corners between which it can go.
  struct Chord {
    Dart dart;
    Dart from;
    Dart to;
  };
  /// A face on the way of force_edge().
  struct Hop {
    Dart entry;
    std::uint32_t previous;
    std::int64_t crossed;
  };

  void flip(Dart dart, std::int64_t slack);
  void rehang(Dart bridge, std::int64_t slack);
  Dart best_face_for(Vertex vertex, std::int64_t least_score);
  void settle(Vertex vertex, Dart corner);
  void add_chords_at(Dart corner);
  void fill(Dart corner);
  void put_in(const Chord& chord);
  void take_out(Dart dart);
  void keep_or_undo(std::int64_t most_loss);
  std::span<const Arc> some_of(std::span<const Arc> arcs);
  Dart any_corner(Vertex vertex);

  [[nodiscard]] bool is_marked(Vertex vertex) const { return vertex_marks_[vertex].stamp == stamp_; }
  FaceMark& face_mark(Dart dart) { return face_marks_[part_.face(dart)]; }

  PlanePart& part_;
  std::int64_t unit_;
  Worker& worker_;
  Stamp stamp_ = 0;
  std::vector<VertexMark> vertex_marks_;
  std::vector<FaceMark> face_marks_;
  std::vector<Chord> chords_;
  std::vector<Hop> hops_;
  std::vector<Dart> darts_;
  std::vector<Vertex> piece_;
};

}  // namespace consec::detail::subgraph
