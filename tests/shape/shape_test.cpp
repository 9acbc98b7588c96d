#include "consec/shape.hpp"

#include <gtest/gtest.h>

#include <iterator>
#include <stdexcept>
#include <string>

#include "shape/sketches.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

Shape line(const Sketch& sketch) { return detail::make_shape(sketch, Topology::linear); }
Shape circle(const Sketch& sketch) { return detail::make_shape(sketch, Topology::circular); }

TEST(Shape, IsTheCanonicalFormOfAnySketch) { for_random_shapes(5000 / slowdown, require_shape_of); }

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

}  // namespace
}  // namespace consec::test
