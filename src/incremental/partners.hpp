#pragma once

// All the vertices of its component that a vertex could still be joined to, from a snapshot that many threads
// can read.
//
// Think of the graph as a house. Each face of a rigid node is a *room*, and so is each cycle and each bundle
// as a whole. A virtual edge is a *door* from the rooms on its two sides to those of its twin. A new edge
// from u may start in any room that has u, go through doors, and go through a cut vertex into its other
// blocks; but it never comes back the way it went. It can end at any vertex of the rooms that it reaches.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/graph.hpp"

namespace consec::detail {

class BlockForest;

class Partners {
 public:
  /// Of the graph as it is now. O(vertices + edges).
  explicit Partners(const BlockForest& forest);

  /// The scratch memory of one thread. The snapshot must outlive it.
  class Search {
   public:
    explicit Search(const Partners& partners);

    /// Each other vertex v of its component for which the edge (vertex, v) fits, once and in no special
    /// order. Valid until the next call. The time is that of going through the rooms that hold them.
    std::span<const Vertex> of(Vertex vertex);

   private:
    struct Visit {
      std::uint32_t room;
      std::uint32_t door;  // by which it was entered, if by one
    };

    void open(std::uint32_t room, std::uint32_t door);
    void open_blocks(Vertex vertex, std::uint32_t except);

    const Partners& partners_;
    std::vector<Vertex> found_;
    std::vector<Visit> visits_;
    std::vector<std::uint8_t> is_found_;
    std::vector<std::uint8_t> is_open_;
  };

 private:
  /// Lists of numbers, one for each of 0..size-1.
  class Rows {
   public:
    /// for_each_entry(put) must call put(row, entry) for the same entries each time.
    void assign(std::size_t size, const auto& for_each_entry);
    [[nodiscard]] std::size_t size() const { return offsets_.size() - 1; }
    std::span<const std::uint32_t> operator[](std::size_t row) const {
      return {entries_.data() + offsets_[row], entries_.data() + offsets_[row + 1]};
    }

   private:
    std::vector<std::uint32_t> offsets_;
    std::vector<std::uint32_t> entries_;
  };

  // A *seat* is a vertex within one of its blocks, and a door is named by a dart of its edge.
  std::vector<Vertex> vertex_of_seat_;
  Rows seats_of_vertex_;
  Rows rooms_of_seat_;
  Rows seats_of_room_;
  Rows doors_of_room_;                       // the twins, by which the next rooms are entered
  std::vector<std::uint32_t> room_of_dart_;  // the two darts of a door have the rooms on its sides
  std::vector<std::uint32_t> twin_of_edge_;
};

}  // namespace consec::detail
