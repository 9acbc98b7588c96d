#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "consec/ones.hpp"
#include "seriation/tables.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

using Numbers = std::vector<double>;

/// What must be added to `row` for it to rise and then fall along `order`.
double lacking(const Numbers& row, const Leaves& order) {
  double total = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    double left = 0;
    double right = 0;
    for (std::size_t j = 0; j <= i; ++j) left = std::max(left, row[order[j]]);
    for (std::size_t j = i; j < order.size(); ++j) right = std::max(right, row[order[j]]);
    total += std::min(left, right) - row[order[i]];
  }
  return total;
}

TEST(LevelSets, CountAndPriceTheOrdersInWhichRowsRiseAndFall) {
  Random random(1);
  for (std::size_t round = 0; round < scaled(200, 20); ++round) {
    const std::size_t n = 3 + random.below(4);
    const SetFamily cells = random_table(random, n, 1 + random.below(4), 1 + random.below(2));
    Numbers values;
    std::vector<Numbers> rows(cells.size(), Numbers(n));
    for (std::size_t row = 0; row < cells.size(); ++row) {
      for (const Leaf column : cells[row])
        rows[row][column] += values.emplace_back(static_cast<double>(random.below(4)) / 2);
    }
    const LevelSets levels = level_sets(cells, values);
    std::size_t unimodal = 0;
    Leaves order = first_leaves(n);
    do {
      double total = 0;
      for (const Numbers& row : rows) total += lacking(row, order);
      ASSERT_EQ(order_cost(levels.sets, order, Fewest::gaps, Topology::linear, levels.weights), total);
      unimodal += total == 0 ? 1 : 0;
    } while (std::next_permutation(order.begin(), order.end()));
    const OnesAnswer answer = check_consecutive_ones(levels.sets);
    EXPECT_EQ(answer.ok() ? answer.shape.count().to_string() : "0", std::to_string(unimodal));
  }
}

TEST(LevelSets, NameTheirRowsAndValues) {
  const LevelSets levels = level_sets(SetFamily(4, {{}, {2, 0, 1, 3}}), Numbers{2, 1, 5, 0});
  EXPECT_EQ(levels.sets, SetFamily(4, {{0, 1, 2}, {1, 2}, {1}}));
  EXPECT_EQ(levels.rows, (std::vector<std::size_t>{1, 1, 1}));
  EXPECT_EQ(levels.levels, (Numbers{1, 2, 5}));
  EXPECT_EQ(levels.weights, (Numbers{1, 1, 3}));
}

TEST(LevelSets, RefuseBadValuesAndTooManyEntries) {
  const SetFamily cells(3, {{0, 1, 2}});
  for (const Numbers& values :
       {Numbers{1, 2}, {1, -2, 3}, {1, NAN, 3}, {1, INFINITY, 3}, {1e308, 1e308, 1}}) {
    EXPECT_THROW((void)level_sets(cells, values), std::invalid_argument);
    EXPECT_THROW((void)column_shares(cells, values), std::invalid_argument);
  }
  EXPECT_EQ(level_sets(cells, Numbers{1, 2, 3}, 6).sets.entry_count(), 6U);
  EXPECT_THROW((void)level_sets(cells, Numbers{1, 2, 3}, 5), std::length_error);
}

TEST(LevelSets, SharesThatDifferOnlyByRoundingAreOneLevel) {
  const SetFamily cells(3, {{0, 1, 2}, {0, 1}});
  const Numbers shares = column_shares(cells, Numbers{0.1, 1, 0, 0.2, 2});
  EXPECT_DOUBLE_EQ(shares[0], 1.0 / 3);
  EXPECT_EQ(shares[2], 0);
  EXPECT_EQ(level_sets(cells, shares).sets, SetFamily(3, {{0, 1}, {0, 1}}));
}

}  // namespace
}  // namespace consec::test
