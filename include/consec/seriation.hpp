#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "consec/leaf.hpp"
#include "consec/search.hpp"
#include "consec/set_family.hpp"
#include "consec/shape.hpp"
#include "consec/verdict.hpp"

// Seriation: the best order for a table that has no perfect one. N is the size of a family (elements + sets +
// entries). `weights` is empty, for 1 each, or has a finite number >= 0 for each set, which multiplies its
// cost.
namespace consec {

/// What a set costs in an order. An order costs the sum over the sets.
enum class Fewest : std::uint8_t {
  gaps,     ///< the other elements between its first and last; on a circle, within its shortest covering arc
  blocks,   ///< its maximal runs
  dropped,  ///< 1 if it is not consecutive
};

/// "gaps", "blocks" or "dropped".
[[nodiscard]] std::string_view to_string(Fewest fewest);
/// The cost of that name, if there is one.
[[nodiscard]] std::optional<Fewest> parse_fewest(std::string_view name);

struct BestOrder {
  Fewest fewest = Fewest::gaps;
  Topology topology = Topology::linear;
  std::vector<Leaf> order;
  double cost = 0;
  /// No order costs less.
  double lower_bound = 0;
  /// The sets that are not consecutive in `order`, ascending.
  std::vector<std::size_t> dropped;
  /// For Fewest::dropped, and whenever every set fits: all the orders in which the other sets are
  /// consecutive.
  std::optional<Shape> shape;
  /// `order` is made of parts of these sizes, one after the other, and the relative order of the parts means
  /// nothing: they share no set, except those that hold every element. Empty if every
  /// set fits, as `shape` then says more.
  std::vector<std::size_t> part_sizes;

  /// Whether every set is consecutive.
  [[nodiscard]] bool ok() const { return dropped.empty(); }
  /// Whether the order is known to be the best.
  [[nodiscard]] bool is_proven() const { return lower_bound == cost; }
};

/// Searches for the order of the lowest cost. A perfect order is found in O(N α), without a search. Otherwise
/// the time is near-linear in N and in the effort, and small tables are solved exactly. Throws
/// std::invalid_argument for bad weights or a bad effort.
[[nodiscard]] BestOrder best_order(const SetFamily& sets, Fewest fewest = Fewest::gaps,
                                   Topology topology = Topology::linear, std::span<const double> weights = {},
                                   const SearchOptions& options = {});

/// The cost of any order. Throws std::invalid_argument for bad weights, or unless `order` lists each element
/// once. O(N log N).
[[nodiscard]] double order_cost(const SetFamily& sets, std::span<const Leaf> order, Fewest fewest,
                                Topology topology = Topology::linear, std::span<const double> weights = {});

/// Checks the order, its cost, the dropped sets, and the shape and the parts if there are any. Of the lower
/// bound it checks only that it is not above the cost. O(N log N).
[[nodiscard]] Verdict verify(const SetFamily& sets, const BestOrder& answer,
                             std::span<const double> weights = {});

// A table of numbers is given as `cells`, whose set i lists the columns in which row i has a value, and
// `values`, one for each of cells.entries(). Other cells are zero, and a cell named twice has the sum.

/// A row rises and then falls along an order just if all its level sets are consecutive.
struct LevelSets {
  /// For each row in turn, and each positive value t in it, ascending: the columns whose value is t or more.
  SetFamily sets;
  /// For each set: the distance from its t down to the next level or to zero, its row, and its t.
  std::vector<double> weights;
  std::vector<std::size_t> rows;
  std::vector<double> levels;
};

/// A row of k different values has level sets of k(k+1)/2 entries, so there is a limit.
inline constexpr std::size_t default_most_level_entries = 100'000'000;

/// Throws std::invalid_argument for a value that is negative or not finite, or for the wrong number of
/// values, and std::length_error, before it takes the memory, if the sets would have more than `most_entries`
/// entries. O(N log N + those entries).
[[nodiscard]] LevelSets level_sets(const SetFamily& cells, std::span<const double> values,
                                   std::size_t most_entries = default_most_level_entries);

/// `values`, each divided by the total of its column. Shares in one row that differ only by rounding come out
/// equal. Throws std::invalid_argument as level_sets does. O(N log N).
[[nodiscard]] std::vector<double> column_shares(const SetFamily& cells, std::span<const double> values);

}  // namespace consec
