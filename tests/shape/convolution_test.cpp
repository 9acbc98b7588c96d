#include "shape/convolution.hpp"

#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "support/random.hpp"

namespace consec::test {
namespace {

using Polynomial = std::vector<std::uint32_t>;

void expect_product(const Polynomial& a, const Polynomial& b) {
  // What is there already must stay, and so must what lies beyond the product.
  const std::vector<std::uint64_t> before(a.size() + b.size() + 9, 7);
  std::vector<std::uint64_t> expected = before;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) expected[i + j] += std::uint64_t{a[i]} * b[j];
  }
  for (const bool use_avx2 : {false, detail::has_avx2()}) {
    std::vector<std::uint64_t> sums = before;
    detail::add_convolution(a, b, sums, use_avx2);
    EXPECT_TRUE(sums == expected) << a.size() << " by " << b.size() << ", AVX2: " << use_avx2;
  }
}

TEST(Convolution, AgreesWithTheDefinitionAroundEveryChangeOfMethod) {
  Random random(1);
  const auto polynomial = [&](std::size_t size) {
    Polynomial values(size);
    for (auto& value : values) value = static_cast<std::uint32_t>(random.below(detail::coefficient_bound));
    return values;
  };
  const std::vector<std::pair<std::size_t, std::size_t>> sizes{
      {1, 1},     {1, 600},   {192, 400},  {193, 193},  {256, 257},   {257, 257}, {320, 321},
      {321, 321}, {512, 193}, {193, 1024}, {193, 1025}, {1150, 1151}, {2048, 300}};
  for (const auto& [m, n] : sizes) {
    const Polynomial a = polynomial(m);
    expect_product(a, polynomial(n));
    expect_product(a, a);
    expect_product(Polynomial(m, detail::coefficient_bound - 1),
                   Polynomial(n, detail::coefficient_bound - 1));
  }
}

}  // namespace
}  // namespace consec::test
