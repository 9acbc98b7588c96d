#pragma once

#include <cstddef>
#include <vector>

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// A linear order under change, with the two moves of the search for few gaps.
class GapLine {
 public:
  /// With `has_fixed_ends`, the first and the last element never move.
  GapLine(const Part& part, const Order& order, bool has_fixed_ends);

  /// Moves each element once, and reverses a few stretches. At temperature 0 the cost never rises. It ends
  /// early once the worker has used `end` steps.
  void sweep(double temperature, Steps end, Worker& worker);

  /// Moves each element to the cheapest place around it, and among equally cheap ones to the nearest to where
  /// it is `wanted`. The cost never rises.
  void approach(const Order& wanted, Worker& worker);

  /// The present cost minus that of the first order.
  [[nodiscard]] Cost change() const { return change_; }
  [[nodiscard]] Order order() const;

 private:
  struct Slot {
    Leaf element;
    std::uint32_t width;
    Cost opening;  // the weight of the sets that start here, minus that of those that end here
  };
  struct Ends {
    Leaf first;
    Leaf last;
  };
  /// Of a set in the stretch that reverse_from() tries; in widths from the start of the stretch.
  struct Extent {
    Cost start;
    Cost end;
    std::uint64_t visit;
  };

  void reinsert(std::size_t place, std::size_t reach, auto chooser, Worker& worker);
  Steps lift(Leaf element, std::size_t low, std::size_t high);
  void shift(std::size_t from, std::size_t to);
  void reverse_from(std::size_t first, std::size_t reach, double temperature, Worker& worker);
  void reverse(std::size_t first, std::size_t last);
  void stretch_to(Leaf set, Leaf element);
  void count_ends(Leaf set, Cost weight);

  const Part& part_;
  std::size_t first_free_;
  std::size_t last_free_;
  std::vector<Slot> slots_;
  Order places_;
  std::vector<Ends> ends_;
  Cost change_ = 0;

  std::vector<Cost> bends_;  // all 0 between moves
  std::vector<Extent> extents_;
  std::uint64_t visit_ = 0;
};

}  // namespace consec::detail::seriation
