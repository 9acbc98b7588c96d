// The arithmetic of decimal.hpp. Products of limbs are summed in 64 bits, and carried after each row of
// blocks so that no sum overflows.

#include "shape/decimal.hpp"

#include <algorithm>
#include <cassert>
#include <span>

namespace consec::detail {
namespace {

constexpr std::uint32_t base = 100'000;
constexpr std::size_t base_digits = 5;
static_assert(base <= coefficient_bound);

void carry_over(std::span<std::uint64_t> sums) {
  for (std::size_t i = 0; i + 1 < sums.size(); ++i) {
    sums[i + 1] += sums[i] / base;
    sums[i] %= base;
  }
}

}  // namespace

Decimal to_decimal(std::uint64_t value) {
  assert(value > 0);
  Decimal limbs;
  for (; value != 0; value /= base) limbs.push_back(static_cast<std::uint32_t>(value % base));
  return limbs;
}

Decimal multiply(const Decimal& a, const Decimal& b, std::size_t block) {
  assert(!a.empty() && !b.empty());
  assert(block > 0 && block <= longest_factor);
  const auto block_at = [block](Coefficients limbs, std::size_t start) {
    return limbs.subspan(start, std::min(block, limbs.size() - start));
  };
  std::vector<std::uint64_t> sums(a.size() + b.size());
  for (std::size_t i = 0; i < a.size(); i += block) {
    for (std::size_t j = 0; j < b.size(); j += block) {
      add_convolution(block_at(a, i), block_at(b, j), std::span(sums).subspan(i + j));
    }
    carry_over(sums);
  }
  if (sums.back() == 0) sums.pop_back();
  Decimal product(sums.size());
  std::transform(sums.begin(), sums.end(), product.begin(),
                 [](std::uint64_t limb) { return static_cast<std::uint32_t>(limb); });
  return product;
}

std::string digits_of(const Decimal& value) {
  assert(!value.empty() && value.back() != 0);
  std::string digits(value.size() * base_digits, '0');
  auto digit = digits.rbegin();
  for (std::uint32_t limb : value) {
    for (std::size_t i = 0; i < base_digits; ++i, limb /= 10) *digit++ = static_cast<char>('0' + limb % 10);
  }
  digits.erase(0, digits.find_first_not_of('0'));
  return digits;
}

}  // namespace consec::detail
