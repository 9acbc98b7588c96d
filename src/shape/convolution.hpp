#pragma once

// The product of two polynomials with integer coefficients, exactly and in O(n log n). It is the inner step
// of multiplying long numbers (decimal.hpp).

#include <cstddef>
#include <cstdint>
#include <span>

#include "support/avx2.hpp"

namespace consec::detail {

/// The most coefficients of each factor, and the bound on their values, that keep a convolution exact.
inline constexpr std::size_t longest_factor = std::size_t{1} << 25U;
inline constexpr std::uint32_t coefficient_bound = 100'000;

using Coefficients = std::span<const std::uint32_t>;

/// Adds the product of two polynomials, neither of them empty, to `sums`. O(n log n).
void add_convolution(Coefficients a, Coefficients b, std::span<std::uint64_t> sums,
                     bool use_avx2 = has_avx2());

}  // namespace consec::detail
