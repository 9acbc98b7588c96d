#pragma once

#include <cstddef>
#include <memory>

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// The best order of a part so far, and what no order can beat.
struct Standing {
  Order order;
  Cost cost = 0;
  Cost bound = 0;

  [[nodiscard]] bool is_proven() const { return cost == bound; }
  void offer(const Order& other, Cost other_cost) {
    if (other_cost >= cost) return;
    order = other;
    cost = other_cost;
  }
  void raise(Cost other_bound) { bound = std::max(bound, other_bound); }
};

/// One run of a search.
struct Attempt {
  /// The order to improve; null for a fresh start.
  const Order* start = nullptr;
  /// Counts the runs on the part, so that they can take turns at different tactics.
  std::size_t number = 0;
  /// The run may end when it reaches this cost.
  Cost bound = 0;
};

/// How one of the costs is minimised on one part, which has no perfect order. The const members run side by
/// side on several threads.
class Method {
 public:
  Method() = default;
  Method(const Method&) = delete;
  Method& operator=(const Method&) = delete;
  virtual ~Method() = default;

  /// Comes first: solves a small part outright, or works out what all runs share.
  virtual void prepare(Standing& standing, Worker& worker) = 0;
  [[nodiscard]] virtual Order search(const Attempt& attempt, Worker& worker) const = 0;
  /// Raises the bound, and may come upon a better order.
  virtual void prove(Standing& standing, Worker& worker) const = 0;
  /// Comes last: may choose another order that costs no more.
  virtual void finish(Standing& /*standing*/, Worker& /*worker*/) const {}
};

/// A table is solved exactly, whatever the effort, if its parts have at most so many elements in all (for
/// gaps on a line, and blocks), or so many sets (for dropped ones).
inline constexpr std::size_t elements_always_solved = 16;
inline constexpr std::size_t sets_always_solved = 20;

/// With `must_solve`, prepare() does not heed its allowance.
std::unique_ptr<Method> gap_method(const Part& part, bool must_solve);
std::unique_ptr<Method> block_method(const Part& part, bool must_solve);
std::unique_ptr<Method> drop_method(const Part& part, bool must_solve);

}  // namespace consec::detail::seriation
