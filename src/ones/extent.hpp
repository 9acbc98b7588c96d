#pragma once

#include <cstdint>
#include <span>

#include "consec/leaf.hpp"

namespace consec::detail {

/// Where the leaves of a set lie in an order.
struct Extent {
  std::uint32_t lowest;
  std::uint32_t highest;
  bool ascends;  // the ids rise strictly, so none is named twice

  friend bool operator==(const Extent&, const Extent&) = default;
};

/// `set` is not empty, and `positions` is indexed by its leaves, which are below 2^31. The position of
/// set[i] is written to found[i].
using ExtentFunction = Extent (*)(std::span<const Leaf> set, const std::uint32_t* positions,
                                  std::uint32_t* found);

Extent scalar_extent(std::span<const Leaf> set, const std::uint32_t* positions, std::uint32_t* found);

/// The vectorised one, if this processor has the instructions; else scalar_extent.
ExtentFunction fastest_extent();

}  // namespace consec::detail
