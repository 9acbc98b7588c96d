#pragma once

// The tests that every engine must pass. To run them on one, describe it and instantiate the suite:
//
//   struct Engine {
//     using Tree = ...;
//     static constexpr Topology topology = ...;
//     // Offers check_invariants(), memory_bytes() and, if it has timestamps, set_clock_for_testing().
//     static auto& internals(Tree& tree);
//   };
//   namespace consec::test { INSTANTIATE_TYPED_TEST_SUITE_P(Name, TreeSuite, Engine); }
//
// A tree needs make_consecutive, replace, order and shape. The other operations are tested where they exist.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "support/cases.hpp"
#include "support/exhaustive.hpp"
#include "support/random.hpp"
#include "support/scale.hpp"
#include "support/walk.hpp"

namespace consec::test {

template <typename Engine>
class TreeSuite : public testing::Test {
 protected:
  /// The shape after all of `sets`, which must fit.
  static Shape shape_after(std::size_t leaf_count, const std::vector<Leaves>& sets) {
    typename Engine::Tree tree(leaf_count);
    for (const Leaves& set : sets) require(tree.make_consecutive(set), "a set that fits is accepted");
    Engine::internals(tree).check_invariants();
    for (const Leaves& order : {tree.order(), tree.shape().order()}) {
      require(order.size() == leaf_count, "an order holds every leaf");
      for (const Leaves& set : sets)
        require(is_consecutive(order, set, Engine::topology), "the order keeps each set");
    }
    return tree.shape();
  }

  static void run_walks(std::uint64_t first_seed, std::size_t walks) {
    std::size_t refusals = 0;
    std::size_t rollbacks = 0;
    for (std::uint64_t seed = first_seed; seed < first_seed + walks; ++seed) {
      // The model of 8 or 9 free leaves is large, so most walks grow to that size instead.
      Walk<Engine> walk(seed, seed % 400 == 0 ? 9 : seed % 50 == 0 ? 8 : seed % 8);
      walk.run(70);
      refusals += walk.refusals();
      rollbacks += walk.rollbacks();
    }
    EXPECT_GT(refusals, walks);
    EXPECT_EQ(rollbacks > walks, Undoes<typename Engine::Tree>);
  }

  /// Replaces stretches of a tree of about 100 leaves, among other restrictions, `calls` times.
  static void expect_steady_memory(std::size_t calls) {
    constexpr std::size_t leaf_count = 100;
    Random random(1);
    typename Engine::Tree tree(leaf_count);
    Leaves order = tree.order();
    Leaves fresh;
    for (std::size_t call = 0; call < calls; ++call) {
      const auto stretch = [&] {
        const std::size_t length = 1 + random.below(4);
        return std::span(order).subspan(random.below(order.size() - length + 1), length);
      };
      require(tree.make_consecutive(stretch()), "a stretch of a kept order fits");
      const std::span<const Leaf> old = stretch();
      fresh.resize(random.below(order.size() < leaf_count ? 8 : 4));
      require(tree.replace(old, fresh), "a stretch of a kept order can be replaced");
      const auto start = order.begin() + (old.data() - order.data());
      order.insert(order.erase(start, start + static_cast<std::ptrdiff_t>(old.size())), fresh.begin(),
                   fresh.end());
    }
    Engine::internals(tree).check_invariants();
    RecordProperty("memory_bytes", std::to_string(Engine::internals(tree).memory_bytes()));
    EXPECT_LT(Engine::internals(tree).memory_bytes(), 1000 * leaf_count);
    EXPECT_LT(*std::max_element(order.begin(), order.end()), 10 * leaf_count);
  }
};

TYPED_TEST_SUITE_P(TreeSuite);

TYPED_TEST_P(TreeSuite, RestrictsEveryTreeOnUpToSixLeavesByEverySubset) {
  for (std::size_t n = 0; n <= (TypeParam::topology == Topology::linear ? scaled(6, 5) : 6); ++n) {
    EXPECT_EQ(reach_every_tree<TypeParam>(n).size(), number_of_trees(n, TypeParam::topology))
        << n << " leaves";
  }
}

TYPED_TEST_P(TreeSuite, DISABLED_RestrictsEveryTreeOnSevenLeavesByEverySubset) {
  EXPECT_EQ(reach_every_tree<TypeParam>(7).size(), number_of_trees(7, TypeParam::topology));
}

TYPED_TEST_P(TreeSuite, RunsTheOtherOperationsOnEverySmallTree) {
  for (std::size_t n = 0; n <= (TypeParam::topology == Topology::linear ? scaled(5, 4) : 5); ++n) {
    const std::vector<Leaves> subsets = all_subsets(n);
    for (const auto& twin : reach_every_tree<TypeParam>(n)) {
      for (const Leaves& set : subsets) try_other_operations(twin, set);
    }
  }
}

TYPED_TEST_P(TreeSuite, FollowsTheModelThroughRandomOperations) { this->run_walks(1, scaled(400, 49)); }

TYPED_TEST_P(TreeSuite, DISABLED_FollowsTheModelThroughManyRandomOperations) {
  this->run_walks(1000, 20'000);
}

TYPED_TEST_P(TreeSuite, SurvivesTimestampsThatWrap) {
  if constexpr (HasClock<TypeParam>) {
    for (std::uint64_t seed = 0; seed < scaled(100, 20); ++seed) {
      Walk<TypeParam> walk(seed, 6);
      walk.run(5);  // leaves low stamps behind, which the clock meets again after the wrap
      walk.age();
      walk.run(60);
    }
  } else {
    GTEST_SKIP() << "this engine has no timestamps";
  }
}

TYPED_TEST_P(TreeSuite, KeepsMemorySteadyThroughReplacements) {
  this->expect_steady_memory(300'000 / slowdown);
}

TYPED_TEST_P(TreeSuite, DISABLED_KeepsMemorySteadyThroughAHundredMillionReplacements) {
  this->expect_steady_memory(100'000'000);
}

TYPED_TEST_P(TreeSuite, GivesLargeFamiliesOneShapeInAnyOrderOfTheSets) {
  Random random(2);
  for (unsigned round = 0; round < 200 / slowdown; ++round) {
    const Leaves hidden = random.shuffled(first_leaves(10 + random.below(150)));
    const SetFamily family = random.stretches(hidden, random.below(hidden.size()),
                                              2 + random.below(hidden.size()), TypeParam::topology);
    std::vector<Leaves> sets(family.size());
    for (std::size_t i = 0; i < family.size(); ++i) sets[i].assign(family[i].begin(), family[i].end());
    ASSERT_EQ(this->shape_after(hidden.size(), sets),
              this->shape_after(hidden.size(), random.shuffled(sets)));
  }
}

TYPED_TEST_P(TreeSuite, JoinsALongChainOfPairsInRandomOrder) {
  constexpr Leaf n = 100'000 / slowdown;
  typename TypeParam::Tree tree(n);
  for (const Leaf leaf : Random(3).shuffled(first_leaves(n - 1)))
    ASSERT_TRUE(tree.make_consecutive(Leaves{leaf, leaf + 1}));
  EXPECT_FALSE(tree.make_consecutive(Leaves{1, n / 2}));
  EXPECT_EQ(tree.make_consecutive(Leaves{0, n - 1}), TypeParam::topology == Topology::circular);
  TypeParam::internals(tree).check_invariants();
  EXPECT_EQ(tree.shape().count(), 2);
  EXPECT_TRUE(tree.shape().order() == first_leaves(n));
}

TYPED_TEST_P(TreeSuite, FlattensAVeryDeepTree) {
  constexpr std::size_t depth = 300'000 / slowdown;
  typename TypeParam::Tree tree(4);
  Leaves deepest{2, 3};
  for (std::size_t i = 0; i < depth; ++i) ASSERT_TRUE(tree.replace(Leaves{deepest[0]}, deepest));
  EXPECT_EQ(tree.shape().node_count(), 5 + 2 * depth);
  EXPECT_EQ(tree.order().size(), 4 + depth);
  // The whole depth is the terminal path, and becomes one Q-node.
  ASSERT_TRUE(tree.make_consecutive(Leaves{1, deepest[0]}));
  TypeParam::internals(tree).check_invariants();
  EXPECT_EQ(tree.shape().node_count(), 6 + depth);
  EXPECT_EQ(tree.shape().count(), TypeParam::topology == Topology::linear ? 12 : 4);
}

TYPED_TEST_P(TreeSuite, AnswersTheKnownCasesInEveryOrderOfTheSets) {
  const std::vector<SetCase> cases = known_set_cases(TypeParam::topology);
  ASSERT_FALSE(cases.empty());
  for (SetCase known : cases) {
    SCOPED_TRACE(known.about);
    std::sort(known.sets.begin(), known.sets.end());
    do {
      typename TypeParam::Tree tree(known.leaf_count);
      const auto fits = [&](const Leaves& set) { return tree.make_consecutive(set); };
      ASSERT_EQ(std::all_of(known.sets.begin(), known.sets.end(), fits), known.fits);
      if (!known.fits) continue;
      const Shape shape = this->shape_after(known.leaf_count, known.sets);
      ASSERT_TRUE(!known.count || shape.count() == *known.count) << shape;
    } while (std::next_permutation(known.sets.begin(), known.sets.end()));
  }
}

TYPED_TEST_P(TreeSuite, RejectsUnknownAndRemovedLeaves) {
  using Tree = typename TypeParam::Tree;
  Twin<TypeParam> twin(6);
  twin.make_consecutive(Leaves{0, 1});
  twin.replace(Leaves{5}, 0);
  Leaves fresh(1);
  for (const Leaf bad : {Leaf{5}, Leaf{6}, Leaf{7}, Leaf{1} << 31U, std::numeric_limits<Leaf>::max()}) {
    for (const Leaves& set : {Leaves{bad}, Leaves{1, 2, bad}, Leaves{bad, 0, 1, 2, 3, 4}}) {
      EXPECT_THROW(twin.tree.make_consecutive(set), std::out_of_range);
      EXPECT_THROW(twin.tree.replace(set, fresh), std::out_of_range);
      if constexpr (AsksFirst<Tree>) {
        EXPECT_THROW(static_cast<void>(twin.tree.can_make_consecutive(set)), std::out_of_range);
      }
    }
    if constexpr (EditsLeaves<Tree>) {
      EXPECT_THROW(twin.tree.add_leaf_beside(bad), std::out_of_range);
      EXPECT_THROW(twin.tree.remove_leaf(bad), std::out_of_range);
    }
    twin.check();
  }
  if (TypeParam::topology == Topology::circular) {
    EXPECT_THROW(twin.tree.replace(Leaves{}, fresh), std::invalid_argument);
  }
  EXPECT_TRUE(twin.make_consecutive(Leaves{1, 2}));
  twin.check();
  EXPECT_THROW(Tree{std::numeric_limits<std::size_t>::max()}, std::exception);
}

TYPED_TEST_P(TreeSuite, IsAValue) {
  using Tree = typename TypeParam::Tree;
  static_assert(std::is_nothrow_move_constructible_v<Tree> && std::is_nothrow_move_assignable_v<Tree>);
  Twin<TypeParam> original(6);
  original.make_consecutive(Leaves{0, 1});
  Twin<TypeParam> copy(2);
  copy = original;
  copy.make_consecutive(Leaves{1, 2});
  original.make_consecutive(Leaves{1, 3});
  const Tree& itself = copy.tree;
  copy.tree = itself;
  copy.check();

  Twin<TypeParam> emptied(0);
  emptied.tree = original.tree;
  original.tree = Tree(std::move(emptied.tree));
  original.check();
  // NOLINTNEXTLINE(bugprone-use-after-move): it is promised empty
  EXPECT_EQ(Tree(emptied.tree).shape(), Tree(0).shape());
  emptied.check();
  emptied.replace({}, 3);
  emptied.check();
}

REGISTER_TYPED_TEST_SUITE_P(TreeSuite, RestrictsEveryTreeOnUpToSixLeavesByEverySubset,
                            DISABLED_RestrictsEveryTreeOnSevenLeavesByEverySubset,
                            RunsTheOtherOperationsOnEverySmallTree, FollowsTheModelThroughRandomOperations,
                            DISABLED_FollowsTheModelThroughManyRandomOperations, SurvivesTimestampsThatWrap,
                            KeepsMemorySteadyThroughReplacements,
                            DISABLED_KeepsMemorySteadyThroughAHundredMillionReplacements,
                            GivesLargeFamiliesOneShapeInAnyOrderOfTheSets,
                            JoinsALongChainOfPairsInRandomOrder, FlattensAVeryDeepTree,
                            AnswersTheKnownCasesInEveryOrderOfTheSets, RejectsUnknownAndRemovedLeaves,
                            IsAValue);

}  // namespace consec::test
