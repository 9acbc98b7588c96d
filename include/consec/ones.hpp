#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "consec/leaf.hpp"
#include "consec/set_family.hpp"
#include "consec/shape.hpp"
#include "consec/verdict.hpp"

// Below, N is the size of a family (elements + sets + entries), n its number of elements and α the inverse
// Ackermann function.
namespace consec {

/// The patterns of a minimal conflict of k sets. In the order in which a Conflict lists them, sets 0, 1, ...
/// are the elements shown; a "chain" is {0,1}, {1,2}, {2,3} and so on.
enum class ConflictType : std::uint8_t {
  tucker_i,     ///< k >= 3 elements: a chain, {0,k-1}
  tucker_ii,    ///< k >= 4 elements: a chain, all but k-2, all but 0
  tucker_iii,   ///< k+1 >= 4 elements: a chain, all but 0 and k-1
  tucker_iv,    ///< {0,1}, {2,3}, {4,5}, {1,3,5}
  tucker_v,     ///< {0,1}, {2,3}, {0,1,2,3}, {1,3,4}
  circular_i,   ///< type I and an element k in no set; then any of the sets may be complemented
  circular_iv,  ///< type IV; any of the sets may be complemented
};

/// "I" to "V", "circular-I" or "circular-IV".
[[nodiscard]] std::string_view to_string(ConflictType type);
/// The type of that name, if there is one.
[[nodiscard]] std::optional<ConflictType> parse_conflict_type(std::string_view name);

/// A submatrix that has no valid order, and has one as soon as any of its sets or elements is removed.
struct Conflict {
  ConflictType type = ConflictType::tucker_i;
  std::vector<std::size_t> sets;
  std::vector<Leaf> elements;

  /// The kind of order that it is a minimal obstacle to.
  [[nodiscard]] Topology topology() const {
    return type < ConflictType::circular_i ? Topology::linear : Topology::circular;
  }

  friend bool operator==(const Conflict&, const Conflict&) = default;
};

/// Whether some order of the elements makes every set consecutive. O(N α).
[[nodiscard]] bool has_consecutive_ones(const SetFamily& sets, Topology topology = Topology::linear);

struct OnesAnswer {
  /// Empty if every set fits; else the first set that does not fit with those before it.
  std::optional<std::size_t> first_misfit;
  /// All the orders in which every set is consecutive; on "no", every set before `first_misfit`.
  Shape shape;
  /// On "no", the reason. It need not hold `first_misfit`: three sets that conflict elsewhere are preferred.
  std::optional<Conflict> conflict;

  [[nodiscard]] bool ok() const { return !first_misfit; }
};

/// As has_consecutive_ones, with the orders or the reason why there is none. O(N α) for "yes",
/// O(N log N) for "no".
[[nodiscard]] OnesAnswer check_consecutive_ones(const SetFamily& sets, Topology topology = Topology::linear);

struct KeepAnswer {
  /// All the orders in which every set that was kept is consecutive.
  Shape shape;
  /// The other sets, ascending.
  std::vector<std::size_t> dropped;

  [[nodiscard]] bool ok() const { return dropped.empty(); }
};

/// Goes through the sets in order and drops each that does not fit with those kept so far. With `weights`,
/// one for each set, it goes by falling weight, and in order among equals. This is greedy: another choice may
/// keep more. Throws std::invalid_argument for a NaN or the wrong number of weights.
///
/// O(N log N) and the refusals. One of k elements costs O(√(kN) α) at worst, and any number in a row with K
/// entries in all cost O(n α + K log N).
[[nodiscard]] KeepAnswer keep_consecutive(const SetFamily& sets, Topology topology = Topology::linear,
                                          std::span<const double> weights = {});

/// Checks that `order` lists each element once and that each set is consecutive in it, except those whose
/// numbers are in `dropped`, which must not be. O(N).
[[nodiscard]] Verdict verify_order(const SetFamily& sets, std::span<const Leaf> order,
                                   Topology topology = Topology::linear,
                                   std::span<const std::size_t> dropped = {});

/// Checks that the submatrix is the pattern of its type, in whatever order its sets and elements are listed.
/// So it has no order of conflict.topology(), and is minimal. O(N log N).
[[nodiscard]] Verdict verify(const SetFamily& sets, const Conflict& conflict);

/// On "yes", checks that the shape has exactly the valid orders. On "no", checks the conflict, that the shape
/// has exactly the orders of the sets before `first_misfit`, and that none of them suits that set.
/// O(N log N).
[[nodiscard]] Verdict verify(const SetFamily& sets, const OnesAnswer& answer);

/// Checks that the shape has exactly the valid orders of the kept sets, and that none of them suits any
/// dropped set. It does not check in which order the sets were tried. O(N log N).
[[nodiscard]] Verdict verify(const SetFamily& sets, const KeepAnswer& answer);

}  // namespace consec
