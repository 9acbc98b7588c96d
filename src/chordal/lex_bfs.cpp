#include "chordal/lex_bfs.hpp"

#include <algorithm>
#include <utility>

namespace consec::detail {
namespace {

constexpr std::uint32_t no_cell = UINT32_MAX;

}  // namespace

void LexBfs::start(const Adjacency& graph) {
  order_.reserve(size_);
  places_.reserve(size_ + 1);
  cells_.reserve(size_ + 1);  // empty cells are used again
  first_earlier_.reserve(size_ + 1);
  earlier_.reserve(graph.neighbours.size() / 2 + 1);
  parent_.reserve(size_);
  for (Vertex vertex = 0; vertex < size_; ++vertex) {
    order_[vertex] = vertex;
    places_[vertex] = {vertex, 0, no_rank, graph.offsets[vertex]};
  }
  places_[size_].first_arc = static_cast<ArcId>(graph.neighbours.size());
  cells_[0] = {0, size_, no_rank, no_cell};
  cell_count_ = 1;
  free_cell_ = no_cell;
  first_earlier_[0] = 0;
}

inline void LexBfs::drop_first(CellId id) {
  Cell& cell = cells_[id];
  if (++cell.begin == cell.end) cell.front = std::exchange(free_cell_, id);
}

// Moves `vertex` to the cell of the pivot's neighbours that lies just before its own.
inline void LexBfs::move_forward(Vertex vertex, Rank pivot) {
  Place& place = places_[vertex];
  Cell& cell = cells_[place.cell];
  if (cell.split_by != pivot) {
    if (cell.end - cell.begin == 1) return;
    cell.split_by = pivot;
    cell.front = free_cell_ == no_cell ? cell_count_++ : std::exchange(free_cell_, cells_[free_cell_].front);
    cells_[cell.front] = {cell.begin, cell.begin, no_rank, no_cell};
  }
  const Vertex displaced = std::exchange(order_[cell.begin], vertex);
  order_[place.rank] = displaced;
  places_[displaced].rank = place.rank;
  place.rank = cell.begin;
  ++cells_[cell.front].end;
  drop_first(std::exchange(place.cell, cell.front));
}

inline void LexBfs::visit(const Adjacency& graph, Rank rank) {
  const Vertex vertex = order_[rank];
  Place& own = places_[vertex];
  const std::span<const Vertex> neighbours =
      graph.neighbours.subspan(own.first_arc, places_[vertex + 1].first_arc - own.first_arc);
  drop_first(own.cell);
  own.met_by = rank;
  std::uint32_t end = first_earlier_[rank];
  Rank parent = 0;
  for (const Vertex neighbour : neighbours) {
    Place& place = places_[neighbour];
    if (std::exchange(place.met_by, rank) == rank) continue;
    if (place.rank > rank) {
      prefetch(graph.neighbours.data() + place.first_arc);
      move_forward(neighbour, rank);
    } else {
      earlier_[end++] = place.rank;
      parent = std::max(parent, place.rank);
    }
  }
  first_earlier_[rank + 1] = end;
  parent_[rank] = end == first_earlier_[rank] ? no_rank : parent;
}

void LexBfs::run(const Graph& graph) {
  const Adjacency adjacency(graph);
  size_ = static_cast<Rank>(graph.vertex_count());
  start(adjacency);
  for (Rank rank = 0; rank < size_; ++rank) visit(adjacency, rank);
}

}  // namespace consec::detail
