#include "consec/count.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <string>

#include "shape/decimal.hpp"
#include "shape/sketches.hpp"

namespace consec::test {
namespace {

/// Twice the product of the factorials, by long multiplication.
std::string doubled_factorials(const std::vector<std::uint32_t>& arguments) {
  std::vector<std::uint64_t> digits{2};
  for (const std::uint32_t n : arguments) {
    for (std::uint64_t factor = 2; factor <= n; ++factor) {
      std::uint64_t carry = 0;
      for (std::size_t i = 0; i < digits.size() || carry != 0; ++i, carry /= 10) {
        if (i == digits.size()) digits.push_back(0);
        carry += digits[i] * factor;
        digits[i] = carry % 10;
      }
    }
  }
  std::string text;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) text += static_cast<char>('0' + *digit);
  return text;
}

TEST(Count, PrintsWhatLongMultiplicationGives) {
  for (const std::vector<std::uint32_t>& degrees :
       std::vector<std::vector<std::uint32_t>>{{},
                                               {2, 2},
                                               {3, 2, 3},
                                               {25},
                                               {63, 64},
                                               {700, 3, 700, 41},
                                               {3000},
                                               std::vector<std::uint32_t>(7000, 2)}) {
    const Count count = row_of_p_nodes(degrees).count();
    const std::string digits = doubled_factorials(degrees);
    EXPECT_EQ(testing::PrintToString(count), digits);
    const double logarithm = std::log10(std::stod("0." + digits)) + static_cast<double>(digits.size());
    EXPECT_NEAR(count.log10(), logarithm, 1e-13 * logarithm);
  }
}

TEST(Count, PrintsHalfAMillionDigits) {
  constexpr std::uint64_t prime = 1'000'000'007;
  std::uint64_t expected = 2;
  for (std::uint64_t factor = 2; factor <= 110'000; ++factor) expected = expected * factor % prime;
  std::uint64_t remainder = 0;
  for (const char digit : row_of_p_nodes({110'000}).count().to_string())
    remainder = (remainder * 10 + (digit - '0')) % prime;
  EXPECT_EQ(remainder, expected);
}

TEST(Count, MultipliesInBlocks) {
  const detail::Decimal nines(1000, 99'999);
  const std::string square = std::string(4999, '9') + '8' + std::string(4999, '0') + '1';
  for (const std::size_t block : {7U, 256U, 999U, 1000U}) {
    EXPECT_EQ(detail::digits_of(detail::multiply(nines, nines, block)), square);
  }
}

TEST(Count, ExposesItsFactors) {
  const Count count = row_of_p_nodes({5, 2, 3, 5}).count();
  EXPECT_EQ(count.power_of_two(), 2U);
  EXPECT_TRUE(std::vector(count.factorials().begin(), count.factorials().end()) ==
              (std::vector<Count::Factorial>{{3, 1}, {5, 2}}));
}

TEST(Count, ComparesWithIntegers) {
  const Count twelve = row_of_p_nodes({3}).count();
  EXPECT_TRUE(twelve == 12 && 12U == twelve && twelve != 13 && twelve < 13 && twelve > 0 && twelve > -1);
  EXPECT_EQ(twelve.to_double(), 12.0);
  EXPECT_EQ(Count(), 1);
  EXPECT_EQ(row_of_p_nodes(std::vector<std::uint32_t>(62, 2)).count().to_uint64(), std::uint64_t{1} << 63U);
  const Count too_large = row_of_p_nodes(std::vector<std::uint32_t>(63, 2)).count();
  EXPECT_FALSE(too_large.to_uint64());
  EXPECT_GT(too_large, std::numeric_limits<std::uint64_t>::max());
  EXPECT_TRUE(std::isinf(row_of_p_nodes({171}).count().to_double()));
}

TEST(Count, ComparesByValue) {
  EXPECT_EQ(row_of_p_nodes({4}).count(), row_of_p_nodes({3, 2, 2}).count());
  EXPECT_EQ(row_of_p_nodes({720}).count(), row_of_p_nodes({719, 6}).count());
  EXPECT_LT(row_of_p_nodes({4, 4}).count(), row_of_p_nodes({6}).count());
  // These differ by the factor 40321 / 8!, which their logarithms do not tell safely.
  const Count larger = row_of_p_nodes({40'321}).count();
  const Count smaller = row_of_p_nodes({40'320, 8}).count();
  EXPECT_GT(larger, smaller);
  EXPECT_LT(smaller, larger);
}

}  // namespace
}  // namespace consec::test
