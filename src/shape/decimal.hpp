#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "shape/convolution.hpp"

namespace consec::detail {

/// A positive integer in base 10^5, the lowest limb first, the highest not zero. A power of ten as the base
/// makes printing trivial, and multiplying is all that a count needs.
using Decimal = std::vector<std::uint32_t>;

Decimal to_decimal(std::uint64_t value);

/// O(d log d) while the factors have at most `block` limbs; longer ones are multiplied block by block.
Decimal multiply(const Decimal& a, const Decimal& b, std::size_t block = longest_factor);

std::string digits_of(const Decimal& value);

}  // namespace consec::detail
