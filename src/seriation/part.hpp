#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/seriation.hpp"

namespace consec::detail::seriation {

/// The searches work with whole weights, so that their sums are exact and equal costs compare equal.
using Cost = std::int64_t;
/// The total weight times the number of elements stays below 2 to this power, which leaves room for scaling.
inline constexpr int cost_bits = 52;

using Order = std::vector<Leaf>;

/// A table as the searches see it. Its sets differ, are ascending, have a positive weight, and have at least
/// two elements but not all. An element may stand for several of the user's, which stay side by side: its
/// width is their number.
struct Part {
  SetFamily sets;
  /// For each element, the sets that hold it.
  SetFamily holders;
  std::vector<Cost> weights;
  std::vector<std::uint32_t> widths;
  Topology topology = Topology::linear;

  [[nodiscard]] std::size_t element_count() const { return widths.size(); }
  [[nodiscard]] std::uint64_t size() const { return element_count() + sets.size() + sets.entry_count(); }
  /// For each element, the weight of the sets that hold it.
  [[nodiscard]] std::vector<Cost> loads() const;
};

/// Collects sets and makes a Part of them: equal sets add their weights, and those that cost nothing in any
/// order are left out.
class PartBuilder {
 public:
  PartBuilder(std::vector<std::uint32_t> widths, Topology topology);

  /// Sorts `set`, which may name an element twice.
  void add(std::vector<Leaf>& set, Cost weight);
  Part finish() &&;

 private:
  Part part_;
  std::vector<std::uint64_t> hashes_;
  std::vector<std::uint32_t> table_;  // open addressing; a set's number plus 1, or 0
};

/// A division of elements into the groups 0..count-1.
struct Grouping {
  std::vector<Leaf> group_of;
  std::size_t count = 0;

  /// The elements, with their groups in the order `groups`, and each group as its members stand in `within`.
  [[nodiscard]] Order expand(const Order& groups, const Order& within) const;
  /// The groups, as their first members stand in `elements`.
  [[nodiscard]] Order contract(const Order& elements) const;
};

/// `part` with each group as one element.
Part contracted(const Part& part, const Grouping& grouping);

/// `part` with order[i] as element i, and with its sets numbered by where they start. What is near in the
/// order is then near in memory.
Part renumbered(const Part& part, const Order& order);

Order identity_order(std::size_t count);
/// Where each element stands.
Order places_in(const Order& order);

/// For each set, the median of the places of its elements.
Order middle_places(const Part& part, const Order& places);

/// Measures sets in one order. Blocks are counted beyond the first, so a consecutive set always costs 0.
class Ruler {
 public:
  /// Without `widths`, each is 1.
  Ruler(const Order& order, std::span<const std::uint32_t> widths, Topology topology);

  struct Measure {
    Cost gaps = 0;
    Cost extra_blocks = 0;
    /// The places at which its shortest cover starts and ends. On a circle, `last` may be below `first`.
    Leaf first = 0;
    Leaf last = 0;

    [[nodiscard]] Cost cost(Fewest fewest) const {
      return fewest == Fewest::gaps ? gaps : fewest == Fewest::blocks ? extra_blocks : Cost{extra_blocks > 0};
    }
  };
  /// `set` may name an element twice.
  Measure measure(std::span<const Leaf> set);
  [[nodiscard]] Leaf place_of(Leaf element) const { return places_[element]; }

 private:
  Order places_;
  std::vector<Cost> starts_;  // the width before each place
  Topology topology_;
  std::vector<Leaf> sorted_;
};

Cost cost_of(const Part& part, const Order& order, Fewest fewest);

}  // namespace consec::detail::seriation
