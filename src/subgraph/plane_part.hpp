#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "consec/embedding.hpp"
#include "layout/plane_map.hpp"
#include "subgraph/kernel.hpp"

namespace consec::detail::subgraph {

/// Some of the edges of a kernel, embedded in the plane, with numbered faces. Edges can be put in and taken
/// out, and that can be undone. Dart 2e leaves the end u of edge e, and dart 2e + 1 the end v. A dart also
/// stands for the corner of its face at its tail. Each component has faces of its own.
class PlanePart {
 public:
  using Face = std::uint32_t;
  static constexpr Face no_face = UINT32_MAX;

  struct Arc {
    Vertex head;
    Dart dart;
  };

  explicit PlanePart(const Kernel& kernel);

  /// Starts again from the edges `kept`, which `embedding` names by their places in that list.
  void assign(std::span<const EdgeId> kept, const Embedding& embedding);

  [[nodiscard]] std::uint32_t weight(Dart dart) const { return weights_[dart / 2]; }
  /// The weight of the dropped edges.
  [[nodiscard]] std::int64_t loss() const { return loss_; }
  [[nodiscard]] Vertex tail(Dart dart) const { return darts_[dart].tail; }
  [[nodiscard]] Vertex head(Dart dart) const { return tail(dart ^ 1); }
  [[nodiscard]] bool is_kept(Dart dart) const { return face(dart) != no_face; }

  /// The darts that leave `vertex`, in no special order. Any change reorders them.
  [[nodiscard]] std::span<const Arc> arcs(Vertex vertex) const {
    return between(ranges_[vertex].begin, ranges_[vertex].end);
  }
  [[nodiscard]] std::span<const Arc> kept_arcs(Vertex vertex) const {
    return between(ranges_[vertex].begin, ranges_[vertex].split);
  }
  [[nodiscard]] std::span<const Arc> dropped_arcs(Vertex vertex) const {
    return between(ranges_[vertex].split, ranges_[vertex].end);
  }

  /// All faces are numbered below this.
  [[nodiscard]] std::size_t face_bound() const { return sizes_.size(); }
  [[nodiscard]] Face face(Dart dart) const { return darts_[dart].face; }
  [[nodiscard]] std::uint32_t size(Face face) const { return sizes_[face]; }
  /// The next and the previous dart along the face.
  [[nodiscard]] Dart after(Dart dart) const { return darts_[dart].after; }
  [[nodiscard]] Dart before(Dart dart) const { return darts_[dart].before; }

  /// Puts in a dropped edge from the corner `from` at the tail of `dart` to the corner `to` at its head.
  /// These lie in one face or in two components; no_dart is the corner of a vertex without edges. This and
  /// take_out() take time for the smaller of the two faces that are split or joined.
  void put_in(Dart dart, Dart from, Dart to);
  void take_out(Dart dart);

  /// Makes the changes so far final.
  void commit() { journal_.clear(); }
  /// Undoes the changes since then. Faces may get other numbers.
  void undo();

  /// The number of darts that were given another face since the last call.
  std::size_t take_work() { return std::exchange(work_, 0); }

 private:
  struct Links {
    Vertex tail;
    Face face;
    Dart after;
    Dart before;
  };
  /// The arcs of a vertex: the kept ones, then the dropped ones.
  struct Range {
    std::uint32_t begin;
    std::uint32_t split;
    std::uint32_t end;
  };
  struct Change {
    bool was_put_in;
    Dart dart;
    Dart from;
    Dart to;
  };

  [[nodiscard]] std::span<const Arc> between(std::uint32_t begin, std::uint32_t end) const {
    return {arcs_.data() + begin, arcs_.data() + end};
  }
  void chain(Dart first, Dart second) {
    darts_[first].after = second;
    darts_[second].before = first;
  }
  void link(Dart dart, Dart from, Dart to);
  Change unlink(Dart dart);
  void move_arc(Dart dart, std::uint32_t place);
  Face new_face();
  std::uint32_t relabel(Dart start, Face face);
  Face join_faces(Dart one, Dart other);
  void split_face(Dart one, Dart other);

  std::vector<std::uint32_t> weights_;
  std::vector<Links> darts_;
  std::vector<Range> ranges_;
  std::vector<Arc> arcs_;
  std::vector<std::uint32_t> place_of_arc_;
  std::vector<std::uint32_t> sizes_;
  std::vector<Face> free_faces_;
  std::vector<Change> journal_;
  std::int64_t loss_ = 0;
  std::size_t work_ = 0;
};

}  // namespace consec::detail::subgraph
