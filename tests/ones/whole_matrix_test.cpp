#include <gtest/gtest.h>

#include <optional>
#include <stdexcept>

#include "consec/ones.hpp"
#include "consec/tree.hpp"
#include "support/expand.hpp"
#include "support/random.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

template <Topology topology>
void expect_answers_of_the_model() {
  Random random(1);
  int misfits = 0;
  for (int round = 0; round < 2000; ++round) {
    OrderSet model(topology, random.below(7));
    SetFamily sets(model[0].size());
    std::optional<std::size_t> first_misfit;
    for (std::size_t i = 0, count = random.below(12); i < count; ++i) {
      sets.add(random.set_for(model));
      if (!first_misfit && !model.make_consecutive(sets[i])) first_misfit = i;
    }
    const OnesAnswer answer = check_consecutive_ones(sets, topology);
    ASSERT_EQ(answer.first_misfit, first_misfit) << "round " << round;
    ASSERT_EQ(has_consecutive_ones(sets, topology), !first_misfit) << "round " << round;
    require_shape_of(answer.shape, model);
    if (first_misfit) ++misfits;
  }
  EXPECT_GT(misfits, 100);
}

/// Many more rows than columns, so that most rows are implied by earlier ones; in some rounds one is spoilt.
template <Topology topology>
void expect_answers_of_the_tree() {
  Random random(2);
  int misfits = 0;
  for (unsigned round = 0; round < scaled(120, 20); ++round) {
    const Leaves hidden = random.shuffled(first_leaves(5 + random.below(round % 10 == 0 ? 3000 : 200)));
    const SetFamily rows =
        random.stretches(hidden, (1 + random.below(12)) * hidden.size(), 2 + random.below(60), topology);
    const std::size_t spoilt = random.below(2 * rows.size());
    SetFamily sets(hidden.size());
    BasicTree<topology> tree(hidden.size());
    std::optional<std::size_t> first_misfit;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      Leaves row(rows[i].begin(), rows[i].end());
      // Naming a leaf twice in place of another keeps the length, and often the ends, of a stretch.
      if (i == spoilt) row[0] = random.one_in(2) ? row[1] : hidden[random.below(hidden.size())];
      if (random.one_in(50)) row.push_back(row[0]);
      sets.add(row);
      if (!first_misfit && !tree.make_consecutive(row)) first_misfit = i;
    }
    const OnesAnswer answer = check_consecutive_ones(sets, topology);
    ASSERT_EQ(answer.first_misfit, first_misfit) << "round " << round;
    ASSERT_EQ(has_consecutive_ones(sets, topology), !first_misfit) << "round " << round;
    ASSERT_EQ(answer.shape, tree.shape()) << "round " << round;
    if (first_misfit) ++misfits;
  }
  EXPECT_GT(misfits, static_cast<int>(scaled(20, 3)));
}

TEST(WholeMatrix, AgreesWithTheModelOnALine) { expect_answers_of_the_model<Topology::linear>(); }
TEST(WholeMatrix, AgreesWithTheModelOnACircle) { expect_answers_of_the_model<Topology::circular>(); }
TEST(WholeMatrix, AgreesWithRowByRowCallsOnALine) { expect_answers_of_the_tree<Topology::linear>(); }
TEST(WholeMatrix, AgreesWithRowByRowCallsOnACircle) { expect_answers_of_the_tree<Topology::circular>(); }

TEST(WholeMatrix, AgreesWithRowByRowWhereItSkipsAndPrefetches) {
  Random random(3);
  for (const std::size_t size : {50, 40'000}) {
    const Leaves hidden = random.shuffled(first_leaves(size));
    const SetFamily sets = random.stretches(hidden, 2 * size, 30, Topology::circular);
    PCTree tree(size);
    for (std::size_t i = 0; i < sets.size(); ++i) ASSERT_TRUE(tree.make_consecutive(sets[i]));
    EXPECT_TRUE(check_consecutive_ones(sets, Topology::circular).shape == tree.shape());
  }
}

TEST(WholeMatrix, ACycleFitsOnlyACircle) {
  const SetFamily cycle(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 1}});
  const OnesAnswer line = check_consecutive_ones(cycle);
  EXPECT_FALSE(line.ok());
  EXPECT_EQ(line.first_misfit, 3U);
  EXPECT_EQ(line.shape.to_string(), "[0 1 2 3]");
  EXPECT_TRUE(check_consecutive_ones(cycle, Topology::circular).ok());
}

TEST(SetFamily, KeepsItsSetsAndTransposesThem) {
  const SetFamily sets(4, {{2, 0}, {}, {0, 1}});
  EXPECT_EQ(sets.size(), 3U);
  EXPECT_EQ(sets.entry_count(), 4U);
  EXPECT_TRUE(sets == SetFamily(4, {0, 2, 2, 4}, {2, 0, 0, 1}));
  EXPECT_TRUE(sets.transposed() == SetFamily(3, {{0, 2}, {2}, {0}, {}}));
}

TEST(SetFamily, RejectsBadArgumentsAndStaysAsItWas) {
  SetFamily sets(3, {{0, 1}});
  EXPECT_THROW(sets.add({1, 3}), std::out_of_range);
  EXPECT_TRUE(sets == SetFamily(3, {{0, 1}}));
  EXPECT_THROW(SetFamily(3, {0, 2, 1, 2}, {0, 1}), std::invalid_argument);
  EXPECT_THROW(SetFamily(3, {0, 3}, {0, 1}), std::invalid_argument);
  EXPECT_THROW(SetFamily(3, {0, 2}, {0, 3}), std::out_of_range);
}

}  // namespace
}  // namespace consec::test
