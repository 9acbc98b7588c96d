// The snapshots by which the whole-matrix call skips and trims sets.

#include <gtest/gtest.h>

#include <vector>

#include "consec/ones.hpp"
#include "ones/extent.hpp"
#include "ones/implied_sets.hpp"
#include "support/random.hpp"
#include "tree/tree.hpp"

namespace consec::test {
namespace {

TEST(Extent, TheVectorisedPathAgreesWithTheScalarOne) {
  Random random(1);
  const Leaves positions = random.shuffled(first_leaves(100));
  for (std::size_t size = 1; size <= 40; ++size) {
    for (std::size_t repeat_at = 0; repeat_at < size; ++repeat_at) {
      Leaves set = random.stretch(positions, size, Topology::linear);
      std::sort(set.begin(), set.end());
      if (repeat_at > 0) set[repeat_at] = set[repeat_at - 1];
      Leaves found;
      for (const Leaf leaf : set) found.push_back(positions[leaf]);
      const auto [lowest, highest] = std::minmax_element(found.begin(), found.end());
      const detail::Extent expected{*lowest, *highest, repeat_at == 0};
      for (const detail::ExtentFunction extent : {&detail::scalar_extent, detail::fastest_extent()}) {
        Leaves written(size);
        ASSERT_EQ(extent(set, positions.data(), written.data()), expected);
        ASSERT_EQ(written, found);
      }
    }
  }
}

TEST(ImpliedSets, AreExactlyThoseThatLeaveALinearTreeAsItIs) {
  Random random(2);
  for (int round = 0; round < 600; ++round) {
    const Topology topology = round % 2 == 0 ? Topology::linear : Topology::circular;
    const Leaves hidden = random.shuffled(first_leaves(2 + random.below(12)));
    detail::Tree tree(hidden.size(), topology);
    const SetFamily sets = random.stretches(hidden, random.below(8), 2 + random.below(6), topology);
    for (std::size_t i = 0; i < sets.size(); ++i) ASSERT_TRUE(tree.make_consecutive(sets[i]));
    detail::ImpliedSets implied;
    implied.assign(tree.sketch());

    const Leaves order = tree.order();
    for (int query = 0; query < 40; ++query) {
      const Leaves set =
          random.stretch(query % 4 == 0 ? hidden : order, 1 + random.below(order.size()), topology);
      detail::Tree copy(tree);
      const bool is_implied = copy.make_consecutive(set) && copy.shape() == tree.shape();
      const auto [first, second] = implied.trim(set);
      const bool found = first.empty() && second.empty();
      ASSERT_TRUE(found == is_implied || (topology == Topology::circular && !found));
    }
  }
}

TEST(ImpliedSets, TrimASetToEndsThatRestrictAStricterTreeAsItDoes) {
  Random random(4);
  std::size_t trimmed = 0;
  std::size_t refused = 0;
  for (int round = 0; round < 400; ++round) {
    const Topology topology = round % 2 == 0 ? Topology::linear : Topology::circular;
    const Leaves hidden = random.shuffled(first_leaves(8 + random.below(60)));
    detail::Tree tree(hidden.size(), topology);
    detail::ImpliedSets implied;
    const SetFamily sets = random.stretches(hidden, 5 + random.below(30), hidden.size() / 2, topology);
    for (std::size_t i = 0; i < sets.size(); ++i) {
      ASSERT_TRUE(tree.make_consecutive(sets[i]));
      if (i == sets.size() / 2) implied.assign(tree.sketch());
    }
    for (int query = 0; query < 30; ++query) {
      Leaves order = hidden;
      for (std::size_t i = 1; i < order.size(); ++i) {
        if (random.one_in(4)) std::swap(order[i - 1], order[i]);
      }
      Leaves set = random.stretch(order, 1 + random.below(order.size()), topology);
      if (query % 5 == 0) set.back() = random.one_in(2) ? set.front() : order.front();
      const auto [first, second] = implied.trim(set);
      if (first.data() == set.data()) continue;
      detail::Tree whole(tree);
      detail::Tree ends(tree);
      const bool fits = whole.make_consecutive(set);
      ASSERT_EQ(ends.can_make_consecutive(first) && ends.can_make_consecutive(second), fits);
      ++(fits ? trimmed : refused);
      if (!fits) continue;
      ASSERT_TRUE(ends.make_consecutive(first) && ends.make_consecutive(second));
      ASSERT_EQ(ends.shape(), whole.shape());
    }
  }
  EXPECT_GT(trimmed, 1000U);
  EXPECT_GT(refused, 100U);
}

TEST(ImpliedSets, LeaveNoTraceOfAMisfitWithOneEndThatFits) {
  // A chain of 20 blocks of two, repeated so that a snapshot is taken. Then the last block is fixed.
  SetFamily sets(40);
  for (Leaf i = 0; i < 19 * 5; ++i) sets.add({i % 19 * 2, i % 19 * 2 + 1, i % 19 * 2 + 2, i % 19 * 2 + 3});
  for (const bool mirrored : {false, true}) {
    const auto at = [&](Leaf position) { return mirrored ? 39 - position : position; };
    SetFamily spoilt = sets;
    spoilt.add({at(36), at(37), at(38)});
    const Shape before = check_consecutive_ones(spoilt).shape;
    Leaves misfit{at(39)};
    for (Leaf position = 1; position < 38; ++position) misfit.push_back(at(position));
    spoilt.add(misfit);
    const OnesAnswer answer = check_consecutive_ones(spoilt);
    EXPECT_EQ(answer.first_misfit, sets.size() + 1);
    EXPECT_EQ(answer.shape, before);
  }
}

TEST(ImpliedSets, ARepeatDoesNotHideAHole) {
  SetFamily sets(4);
  for (int i = 0; i < 100; ++i) sets.add({static_cast<Leaf>(i % 3), static_cast<Leaf>(i % 3 + 1)});
  sets.add({0, 0, 2});
  EXPECT_EQ(check_consecutive_ones(sets).first_misfit, 100U);
}

}  // namespace
}  // namespace consec::test
