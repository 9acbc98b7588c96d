#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "ones/range.hpp"

namespace consec::detail {

/// Breadth-first search among intervals, where two are neighbours if they meet and neither holds the other.
/// There may be quadratically many such pairs, but a search costs only the sum of the lengths.
class OverlapSearch {
 public:
  static constexpr std::size_t unreached = std::numeric_limits<std::size_t>::max();

  /// No interval may end after `length`.
  OverlapSearch(std::span<const Range> intervals, std::uint32_t length);

  /// For each interval, the next on a shortest path to `start`, or unreached. `start` names itself.
  [[nodiscard]] std::vector<std::size_t> paths_to(std::size_t start) const;

 private:
  /// The intervals as seen from one end of the line.
  struct View {
    std::vector<Range> intervals;
    std::vector<std::size_t> sorted;  // by rising begin, then by falling end
    std::vector<std::size_t> first;   // by position: where those that begin there start in `sorted`

    void sort(std::uint32_t length);
  };

  View forwards_;
  View backwards_;
};

}  // namespace consec::detail
