// Refusals by a deep tree: they become cheap, and the snapshot that makes them so never outlives its truth.

#include <gtest/gtest.h>

#include <array>
#include <cstddef>

#include "arc/arc_tree.hpp"
#include "tree/tree.hpp"

namespace consec::test {
namespace {

constexpr Leaf nest_depth = 300;
constexpr Leaf nest_leaves = nest_depth + 5;
constexpr std::array<Leaf, 2> far_apart{1, nest_depth};

/// Nests the sets {0, 1}, {0, 1, 2} and so on, shuts leaf `nest_depth` in, and has `far_apart` refused until
/// the snapshot does it.
template <class Tree>
void nest_and_refuse(Tree& tree) {
  std::vector<Leaf> set{0};
  for (Leaf leaf = 1; leaf < nest_depth; ++leaf) {
    set.push_back(leaf);
    ASSERT_TRUE(tree.make_consecutive(set));
  }
  for (const Leaf side : {nest_depth + 1, nest_depth + 2})
    ASSERT_TRUE(tree.make_consecutive(std::array{nest_depth, side}));
  ASSERT_FALSE(tree.make_consecutive(far_apart));
  ASSERT_GT(tree.last_work(), nest_depth / 2);
  for (int i = 0; i < 100; ++i) ASSERT_FALSE(tree.make_consecutive(far_apart));
  ASSERT_LE(tree.last_work(), far_apart.size());
}

template <class Tree>
void check_replace(Tree tree) {
  nest_and_refuse(tree);
  EXPECT_THROW(tree.make_consecutive(std::array<Leaf, 3>{1, nest_depth, 2 * nest_depth}), std::out_of_range);
  ASSERT_TRUE(tree.replace(std::array{nest_depth + 1}, {}));
  EXPECT_TRUE(tree.make_consecutive(far_apart));
}

TEST(Refusals, EndWithAReplace) {
  check_replace(detail::Tree(nest_leaves, Topology::linear));
  check_replace(detail::Tree(nest_leaves, Topology::circular));
  check_replace(detail::ArcTree(nest_leaves));
}

TEST(Refusals, EndWithARemovedLeaf) {
  detail::Tree tree(nest_leaves, Topology::linear);
  nest_and_refuse(tree);
  tree.remove_leaf(nest_depth + 1);
  EXPECT_TRUE(tree.make_consecutive(far_apart));
}

TEST(Refusals, EndWithARollback) {
  detail::Tree tree(nest_leaves, Topology::linear);
  const Checkpoint start = tree.checkpoint();
  nest_and_refuse(tree);
  tree.rollback(start);
  EXPECT_TRUE(tree.make_consecutive(far_apart));
}

TEST(Refusals, StayCheapAcrossARollbackToALaterCheckpoint) {
  detail::Tree tree(nest_leaves, Topology::linear);
  nest_and_refuse(tree);
  const Checkpoint later = tree.checkpoint();
  ASSERT_TRUE(tree.make_consecutive(std::array{nest_depth + 3, nest_depth + 4}));
  tree.rollback(later);
  EXPECT_FALSE(tree.make_consecutive(far_apart));
  EXPECT_LE(tree.last_work(), far_apart.size());
}

TEST(Refusals, DoNotReachANewLeaf) {
  for (const bool beside : {false, true}) {
    detail::Tree tree(nest_leaves, Topology::linear);
    nest_and_refuse(tree);
    std::array<Leaf, 2> pair{1, 0};
    if (beside) {
      pair[1] = tree.add_leaf_beside(1);
    } else {
      ASSERT_TRUE(tree.replace({}, {&pair[1], 1}));
    }
    EXPECT_TRUE(tree.make_consecutive(pair));
  }
}

}  // namespace
}  // namespace consec::test
