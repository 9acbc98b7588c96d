#pragma once

#include "seriation/part.hpp"

namespace consec::detail::seriation {

/// An order of `shape` that follows `guide` where the tree leaves a choice. O(n log n).
Order closest_order(const Shape& shape, const Order& guide);

}  // namespace consec::detail::seriation
