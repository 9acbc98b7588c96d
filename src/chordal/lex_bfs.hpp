#pragma once

#include <cassert>
#include <cstdint>
#include <span>

#include "consec/graph.hpp"
#include "graph/adjacency.hpp"
#include "support/buffer.hpp"

namespace consec::detail {

/// The place of a vertex in the order of a LexBfs.
using Rank = std::uint32_t;
constexpr Rank no_rank = UINT32_MAX;

/// Lexicographic breadth-first search (Rose, Tarjan and Lueker, 1976) by partition refinement. It leaves the
/// graph renumbered by rank and without loops and repeats, so that later steps read memory nearly in order.
class LexBfs {
 public:
  /// O(vertices + edges).
  void run(const Graph& graph);

  [[nodiscard]] Rank size() const { return size_; }
  [[nodiscard]] Vertex vertex(Rank rank) const {
    assert(rank < size_);
    return order_[rank];
  }

  /// The neighbours of lower rank, each once, in no particular order.
  [[nodiscard]] std::span<const Rank> earlier(Rank rank) const {
    assert(rank < size_);
    return {earlier_.data() + first_earlier_[rank], earlier_.data() + first_earlier_[rank + 1]};
  }
  /// The highest of earlier(rank), or no_rank.
  [[nodiscard]] Rank parent(Rank rank) const {
    assert(rank < size_);
    return parent_[rank];
  }

 private:
  using CellId = std::uint32_t;

  /// A run of order_ whose vertices are unvisited and have the same visited neighbours.
  struct Cell {
    Rank begin;
    Rank end;
    Rank split_by;  // the last vertex that had a neighbour here
    CellId front;   // where those neighbours went; in a free cell, the next free one
  };
  struct Place {
    Rank rank;
    CellId cell;
    Rank met_by;      // the last vertex that had this one as a neighbour
    ArcId first_arc;  // kept here, so that the cache miss that finds a vertex can start the one for its arcs
  };

  void start(const Adjacency& graph);
  void visit(const Adjacency& graph, Rank rank);
  void move_forward(Vertex vertex, Rank pivot);
  void drop_first(CellId id);

  Buffer<Vertex> order_;
  Buffer<Place> places_;  // by vertex, and one more for the end of the arcs
  Buffer<Cell> cells_;
  Buffer<std::uint32_t> first_earlier_;
  Buffer<Rank> earlier_;
  Buffer<Rank> parent_;
  Rank size_ = 0;
  CellId cell_count_ = 0;
  CellId free_cell_ = 0;
};

}  // namespace consec::detail
