#pragma once

// Sorting by 32-bit keys in linear time. The ids of leaves can be far larger than their number, so the
// queries of a Shape sort them where they would otherwise index an array by id.

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "consec/leaf.hpp"

namespace consec::detail {

struct Keyed {
  std::uint32_t key;
  std::uint32_t value;
};

/// Sorts by key, in linear time. Items with equal keys end up in any order.
void sort_by_key(std::span<Keyed> items);

/// Each leaf as a key with its index as the value, sorted.
std::vector<Keyed> sorted_with_indices(std::span<const Leaf> leaves);

/// Where each of `leaves`, which are distinct, stands in `order`; nothing unless that is a permutation of
/// them. O(n).
std::optional<std::vector<std::uint32_t>> positions_in(std::span<const Leaf> order,
                                                       std::span<const Leaf> leaves);

}  // namespace consec::detail
