#pragma once

// Long integers, with just what printing a Count needs. A number is a list of *limbs*, its digits in base
// 10^5: 1234567 is {34567, 12}. With a power of ten as the base, printing needs no division of long numbers.
// To multiply two numbers, their limbs are multiplied as the coefficients of polynomials (convolution.hpp),
// and then the carries are passed up.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "shape/convolution.hpp"

namespace consec::detail {

/// A positive integer, the lowest limb first, the highest not zero.
using Decimal = std::vector<std::uint32_t>;

Decimal to_decimal(std::uint64_t value);

/// O(d log d) while the factors have at most `block` limbs; longer ones are multiplied block by block.
Decimal multiply(const Decimal& a, const Decimal& b, std::size_t block = longest_factor);

std::string digits_of(const Decimal& value);

}  // namespace consec::detail
