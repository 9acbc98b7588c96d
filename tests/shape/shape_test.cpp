#include "consec/shape.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <iterator>
#include <limits>
#include <stdexcept>
#include <string>

#include "shape/decimal.hpp"
#include "shape/sketches.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

Shape line(const Sketch& sketch) { return detail::make_shape(sketch, Topology::linear); }
Shape circle(const Sketch& sketch) { return detail::make_shape(sketch, Topology::circular); }

TEST(Shape, IsTheCanonicalPictureOfAnySketch) { for_random_shapes(5000 / slowdown, require_picture_of); }

TEST(Shape, HasOneFormForTinyTrees) {
  EXPECT_EQ(line({}), Shape());
  EXPECT_EQ(circle({q_node(1), p_node(0)}).to_string(), "()");
  EXPECT_EQ(circle({q_node(1), leaf(7)}).to_string(), "7");
  EXPECT_EQ(circle({q_node(2), leaf(7), leaf(3)}).to_string(), "(3 7)");
  EXPECT_EQ(line({q_node(3), leaf(2), leaf(0), leaf(1)}).to_string(), "[1 0 2]");
  EXPECT_EQ(circle({q_node(3), leaf(2), leaf(0), leaf(1)}).to_string(), "(0 1 2)");
  EXPECT_NE(line({}), circle({}));
}

TEST(Shape, SortsLargeNodesWithSparseIds) {
  for (const Leaf stride : {1U, 100U, 800'000U}) {
    Leaves ids = first_leaves(5000);
    for (Leaf& id : ids) id *= stride;
    Sketch sketch{p_node(5000)};
    for (const Leaf id : Random(stride).shuffled(ids)) sketch.push_back(leaf(id));
    EXPECT_EQ(line(sketch).order(), ids);
    EXPECT_EQ(circle(sketch).order(), ids);
  }
}

TEST(Shape, TakesAMillionLevels) {
  constexpr Leaf depth = scaled(1'000'000, 30'000);
  const Sketch sketch = nested_pairs(depth);
  EXPECT_TRUE(line(sketch).order() == first_leaves(depth + 1));
  EXPECT_EQ(line(sketch).count().power_of_two(), depth);
  const Shape rerooted = circle(sketch);
  EXPECT_EQ(rerooted.count().power_of_two(), depth - 1);
  EXPECT_TRUE(rerooted.to_string().starts_with("(0 1 (2 (3 (4 "));
}

static_assert(std::forward_iterator<Shape::Nodes::Iterator>);

TEST(Shape, NodesAgreeWithTheirChildren) {
  for_random_shapes(500, [](const Shape& shape, const OrderSet&) {
    const std::vector<Shape::Node> nodes(shape.nodes().begin(), shape.nodes().end());
    ASSERT_EQ(nodes.size(), shape.node_count());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const Shape::Node node = nodes[i];
      EXPECT_EQ(node.index(), i);
      EXPECT_EQ(node.leaf(), shape.order()[node.position()]);
      Leaves below = node.is_leaf() ? Leaves{node.leaf()} : Leaves{};
      std::size_t children = 0;
      for (const Shape::Node child : node.children()) {
        EXPECT_TRUE(child == nodes.at(child.index()));
        below.insert(below.end(), child.leaves().begin(), child.leaves().end());
        ++children;
      }
      EXPECT_EQ(children, node.child_count());
      EXPECT_EQ(below, Leaves(node.leaves().begin(), node.leaves().end()));
    }
  });
  EXPECT_THROW(static_cast<void>(Shape().root()), std::out_of_range);
}

TEST(Shape, PrintsNamesAndQuotesThoseThatNeedIt) {
  const Shape shape = line({q_node(3), leaf(3), p_node(2), leaf(2), leaf(0), leaf(1)});
  EXPECT_EQ(testing::PrintToString(shape), "[1 (0 2) 3]");
  EXPECT_EQ(shape.to_string([](Leaf id) { return std::string(1, "abcd"[id]); }), "[b (a c) d]");
  std::vector<std::string> names{"", "é,1", "a (b)", "\"\\\n\x01"};
  EXPECT_EQ(shape.to_string(names), R"text([é,1 ("" "a (b)") "\"\\\n\x01"])text");
  names.pop_back();
  EXPECT_THROW(static_cast<void>(shape.to_string(names)), std::out_of_range);
}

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
