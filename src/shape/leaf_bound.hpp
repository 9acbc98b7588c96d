#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "consec/shape.hpp"

namespace consec::detail {

/// The largest leaf plus one: the size of an array that is indexed by the leaves. Throws std::length_error
/// if that does not fit a size_t. O(n).
inline std::size_t leaf_bound_of(const Shape& shape) {
  const std::vector<Leaf>& leaves = shape.order();
  if (leaves.empty()) return 0;
  const std::size_t largest = *std::max_element(leaves.begin(), leaves.end());
  if (largest == SIZE_MAX) throw std::length_error("the leaf 4294967295 is too large to index an array by");
  return largest + 1;
}

}  // namespace consec::detail
