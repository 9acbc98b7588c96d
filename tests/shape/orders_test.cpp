#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <unordered_set>

#include "consec/shape.hpp"
#include "shape/sketches.hpp"
#include "support/queries.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

static_assert(std::ranges::input_range<const Shape::Orders> && std::movable<Shape::Orders>);

TEST(Queries, AgreeWithTheModel) {
  Random random(1);
  for_random_shapes(3000 / slowdown, [&](const Shape& shape, const OrderSet& model) {
    require_queries_agree(shape, model, random);
  });
}

TEST(Queries, AdmitsAndTheGeneratingSetsPassExactlyTheOrders) {
  for_random_shapes(scaled(300, 15), [](const Shape& shape, const OrderSet& model) {
    const SetFamily sets = shape.generating_sets();
    EXPECT_LT(sets.size(), std::max<std::size_t>(shape.leaf_count(), 1));
    Leaves order = shape.order();
    std::sort(order.begin(), order.end());
    EXPECT_EQ(sets.element_count(), order.empty() ? 0 : std::size_t{order.back()} + 1);
    do {
      bool keeps_sets = true;
      for (std::size_t i = 0; i < sets.size(); ++i)
        keeps_sets &= is_consecutive(order, sets[i], shape.topology());
      ASSERT_EQ(keeps_sets, model.contains(order)) << shape;
      ASSERT_EQ(shape.admits(order), model.contains(order)) << shape;
    } while (std::next_permutation(order.begin(), order.end()));
  });
}

TEST(Queries, AdmitsNothingButPermutations) {
  const Shape shape = Shape::parse("(0 1 5)");
  EXPECT_TRUE(shape.admits({5, 0, 1}));
  EXPECT_FALSE(shape.admits({0, 1}) || shape.admits({0, 1, 1}) || shape.admits({0, 1, 2}) ||
               shape.admits({0, 1, 5, 5}));
}

TEST(Queries, HashTellsShapesApart) {
  std::unordered_set<Shape> shapes;
  std::set<std::size_t> hashes;
  for_random_shapes(1000 / slowdown, [&](const Shape& shape, const OrderSet&) {
    shapes.insert(shape);
    hashes.insert(std::hash<Shape>()(shape));
  });
  EXPECT_GT(shapes.size(), 500U / slowdown);
  EXPECT_EQ(hashes.size(), shapes.size());
}

TEST(Queries, TakeAMillionLevels) {
  constexpr Leaf depth = scaled(1'000'000, 30'000);
  const Shape shape = detail::make_shape(nested_pairs(depth), Topology::circular);
  auto listed = shape.orders().begin();
  EXPECT_TRUE(*++listed != shape.order() && shape.admits(*listed));
  Leaves sampled = shape.sample(std::mt19937_64(1));
  EXPECT_TRUE(shape.admits(sampled));
  std::swap(sampled[1000], sampled[depth / 2]);
  EXPECT_FALSE(shape.admits(sampled));
}

TEST(Orders, AreLazyAndOutliveTheirShape) {
  const Shape::Orders orders = row_of_p_nodes({1000}).orders();
  auto first = orders.begin();
  auto second = orders.begin();
  ++second;
  EXPECT_EQ(first->back(), 1001U);
  EXPECT_EQ(second->back(), 1000U);
  EXPECT_EQ(std::ranges::distance(Shape::parse("[0 (1 2 3) 4]").orders()), 12);
}

/// A generator whose range is small, no power of two, and does not start at 0.
struct ThreeSidedDie {
  static constexpr unsigned min() { return 5; }
  static constexpr unsigned max() { return 7; }
  unsigned operator()() { return 5 + static_cast<unsigned>(random.below(3)); }
  Random random{1};
};

template <typename Generator>
void expect_uniform(Generator rng) {
  for (const Shape& shape :
       {Shape::parse("([0 1 (2 3 4)] 5 6)"), Shape::parse("(0 1 [2 (3 4 5) 6] 7)", Topology::circular)}) {
    constexpr int orders = 72;
    constexpr double mean = 200;
    std::map<Leaves, int> hits;
    for (int i = 0; i < orders * mean; ++i) ++hits[shape.sample(rng)];
    ASSERT_EQ(hits.size(), orders);
    double chi_square = 0;
    for (const auto& [order, count] : hits) chi_square += (count - mean) * (count - mean) / mean;
    // 71 degrees of freedom: a fair sampler exceeds this with about one seed in 10^4.
    EXPECT_LT(chi_square, 125);
  }
}

TEST(Sample, IsUniformWithAnyGenerator) {
  expect_uniform(std::mt19937(1));
  expect_uniform(std::mt19937_64(1));
  expect_uniform(std::minstd_rand(1));
  expect_uniform(ThreeSidedDie());
}

// std::mt19937 with its default seed first gives 3499211612, whose lowest bits are 01 01 11 00. From the
// right, 00 swaps the last of three children with child 0, and 1 leaves the other two; the next 1 turns the
// Q-node.
TEST(Sample, DependsOnTheGeneratorAlone) {
  EXPECT_EQ(Shape::parse("(0 1 [2 3 4])").sample(std::mt19937()), (Leaves{4, 3, 2, 1, 0}));
}

}  // namespace
}  // namespace consec::test
