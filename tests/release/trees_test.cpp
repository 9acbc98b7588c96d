// The API of 0.1.0 in tree.hpp, arc_tree.hpp, shape.hpp, count.hpp and leaf.hpp.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <compare>
#include <consec/arc_tree.hpp>
#include <consec/count.hpp>
#include <consec/leaf.hpp>
#include <consec/shape.hpp>
#include <consec/tree.hpp>
#include <random>
#include <ranges>
#include <set>
#include <sstream>
#include <type_traits>
#include <utility>

namespace {

using namespace consec;
using Order = std::vector<Leaf>;

static_assert(std::is_same_v<Leaf, std::uint32_t>);
static_assert(std::is_same_v<PQTree, BasicTree<Topology::linear>>);
static_assert(std::is_same_v<PCTree, BasicTree<Topology::circular>>);
static_assert(std::ranges::forward_range<Shape::Nodes> && std::ranges::input_range<Shape::Orders>);
static_assert(std::is_base_of_v<std::invalid_argument, Shape::ParseError>);

/// What all three trees offer. `count` is that of five leaves with two disjoint pairs.
template <class Tree>
void use_any_tree(int count) {
  static_assert(std::is_nothrow_move_constructible_v<Tree> && std::is_nothrow_move_assignable_v<Tree>);
  EXPECT_EQ(Tree().leaf_count(), 0U);
  Tree tree(5);
  EXPECT_TRUE(tree.make_consecutive({0, 1}) && tree.make_consecutive(Order{2, 3}));
  EXPECT_THROW(tree.make_consecutive({0, 5}), std::out_of_range);
  const Tree copy(tree);
  EXPECT_TRUE(copy.shape().count() == count && copy.shape().admits(copy.order()));
  EXPECT_TRUE(copy.leaf_count() == 5 && copy.has_leaf(4) && !copy.has_leaf(5));

  std::array<Leaf, 3> three{};
  std::array<Leaf, 1> one{};
  EXPECT_TRUE(tree.replace({0, 1}, three) && tree.leaf_count() == 6 && !tree.has_leaf(0));
  EXPECT_TRUE(tree.replace(three, one) && tree.leaf_count() == 4 && tree.has_leaf(one[0]));

  tree = copy;
  Tree moved(std::move(tree));
  tree = std::move(moved);
  EXPECT_EQ(tree.shape(), copy.shape());
  EXPECT_TRUE(tree.make_consecutive({1, 2}));
  EXPECT_FALSE(tree.make_consecutive({0, 2}));
}

template <class Tree>
void use_basic_tree() {
  Tree tree(5);
  const Shape start = tree.shape();
  Checkpoint mark;
  EXPECT_THROW(tree.rollback(mark), std::invalid_argument);
  mark = tree.checkpoint();
  Tree other(start);
  EXPECT_TRUE(other.make_consecutive({0, 1}) && other.make_consecutive({1, 2}) && tree.intersect(other));
  EXPECT_EQ(tree.shape(), other.shape());
  EXPECT_TRUE(tree.can_make_consecutive({2, 3}) && !tree.can_make_consecutive(Order{0, 2}));
  EXPECT_EQ(tree.add_leaf_beside(4), 5U);
  tree.remove_leaf(3);
  EXPECT_TRUE(tree.has_leaf(5) && !tree.has_leaf(3));
  const Checkpoint same = mark;
  tree.rollback(same);
  EXPECT_EQ(tree.shape(), start);
}

TEST(Release, Trees) {
  use_any_tree<PQTree>(24);
  use_any_tree<PCTree>(8);
  use_any_tree<ArcPCTree>(8);
  use_basic_tree<PQTree>();
  use_basic_tree<PCTree>();
  PQTree tree(3);
  EXPECT_TRUE(tree.add_leaf() == 3 && tree.shape().count() == 24);
  EXPECT_THROW(PCTree{tree.shape()}, std::invalid_argument);
}

TEST(Release, ShapeAndItsOrders) {
  const Shape shape = Shape::parse("[3 (2 0) 1]");
  EXPECT_TRUE(Shape().leaf_count() == 0 && Shape() != shape);
  EXPECT_TRUE(shape.topology() == Topology::linear && shape.leaf_count() == 4);
  const Order& first = shape.order();
  EXPECT_EQ(first, (Order{1, 0, 2, 3}));
  EXPECT_EQ(Shape(shape).order(), first);
  EXPECT_TRUE(shape.admits(first) && !shape.admits({0, 1, 2, 3}));
  EXPECT_EQ(shape.hash(), std::hash<Shape>()(Shape::parse("[1 (0 2) 3]")));

  std::set<Order> all;
  for (const Order& order : shape.orders()) all.insert(order);
  EXPECT_EQ(all, (std::set<Order>{{1, 0, 2, 3}, {1, 2, 0, 3}, {3, 0, 2, 1}, {3, 2, 0, 1}}));
  const Shape::Orders orders = shape.orders();
  Shape::Orders::Iterator at;
  EXPECT_TRUE(at == orders.end());
  at = orders.begin();
  EXPECT_TRUE(*at == first && at->size() == 4);
  at++;
  EXPECT_TRUE(*++at != first && at != std::default_sentinel);

  std::mt19937 generator(1);
  EXPECT_TRUE(all.contains(shape.sample(generator)) && all.contains(shape.sample(std::mt19937_64(1))));
  const SetFamily sets = shape.generating_sets();
  PQTree tree(sets.element_count());
  for (std::size_t i = 0; i < sets.size(); ++i) tree.make_consecutive(sets[i]);
  EXPECT_EQ(tree.shape(), shape);
}

TEST(Release, ShapeAsText) {
  std::vector<std::string> names{"a"};
  const Shape shape = Shape::parse("[b (a c) \"d e\"]", Topology::linear, names);
  EXPECT_EQ(names, (std::vector<std::string>{"a", "b", "c", "d e"}));
  EXPECT_EQ(shape.to_string(), "[1 (0 2) 3]");
  EXPECT_EQ(shape.to_string(names), "[b (a c) \"d e\"]");
  EXPECT_EQ(shape.to_string([](Leaf leaf) { return std::string(leaf + 1, 'x'); }), "[xx (x xxx) xxxx]");
  std::ostringstream out;
  out << shape << ' ' << shape.count();
  EXPECT_EQ(out.str(), "[1 (0 2) 3] 4");
  EXPECT_EQ(Shape::parse("(0 1 2)", Topology::circular).topology(), Topology::circular);
  EXPECT_THROW((void)Shape::parse("(0 1"), Shape::ParseError);
  EXPECT_EQ(Shape::ParseError(7, "cause").position(), 7U);
}

TEST(Release, Nodes) {
  const Shape shape = Shape::parse("[1 (0 2) 3]");
  const Shape::Node root = shape.root();
  EXPECT_TRUE(shape.node_count() == 6 && root.kind() == NodeKind::q_node && root.child_count() == 3);
  EXPECT_TRUE(root != Shape::Node() && Shape::Nodes::Iterator() == Shape::Nodes::Iterator());

  const Shape::Nodes children = root.children();
  Shape::Nodes::Iterator at = children.begin();
  EXPECT_EQ((*at++).kind(), NodeKind::leaf);
  const Shape::Node pair = *at;
  EXPECT_TRUE(pair.kind() == NodeKind::p_node && !pair.is_leaf() && pair.index() == 2 &&
              pair.position() == 1);
  const std::span<const Leaf> leaves = pair.leaves();
  EXPECT_EQ(Order(leaves.begin(), leaves.end()), (Order{0, 2}));
  EXPECT_TRUE((*++at).leaf() == 3 && ++at == children.end());

  const Shape::Nodes nodes = shape.nodes();
  EXPECT_TRUE(*nodes.begin() == root && std::distance(nodes.begin(), nodes.end()) == 6);
  // A temporary lives to the end of the expression.
  EXPECT_EQ(Shape(shape).root().leaves().size(), 4U);
  EXPECT_EQ(std::ranges::distance(Shape(shape).nodes()), 6);
}

TEST(Release, Count) {
  const Count count = Shape::parse("(0 1 (2 3))").count();
  const std::span<const Count::Factorial> factorials = count.factorials();
  ASSERT_EQ(factorials.size(), 1U);
  const auto [n, exponent] = factorials[0];
  EXPECT_TRUE(count.power_of_two() == 1 && n == 3 && exponent == 1);
  EXPECT_TRUE(factorials[0] == (Count::Factorial{.n = 3, .exponent = 1}));
  EXPECT_EQ(Count(count).factorials().size(), 1U);
  EXPECT_TRUE(count.to_string() == "12" && count.to_uint64() == std::uint64_t{12});
  EXPECT_NEAR(count.to_double(), 12, 1e-9);
  EXPECT_NEAR(count.log10(), std::log10(12), 1e-9);
  EXPECT_TRUE(Count() == 1 && Count() < count && count == Count(count) && 13U > count && count > -1);
  EXPECT_TRUE((count <=> 12) == std::strong_ordering::equal);
  EXPECT_FALSE(PQTree(21).shape().count().to_uint64().has_value());
}

}  // namespace
