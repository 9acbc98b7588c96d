// A hidden order must show through missing and stray ones at least as well as it does in correspondence
// analysis, the usual tool, which is written out here in its textbook form.
#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "seriation/tables.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

Leaves by_reciprocal_averaging(const SetFamily& sets) {
  const std::size_t n = sets.element_count();
  std::vector<double> counts(n, 1e-9);
  for (const Leaf element : sets.entries()) ++counts[element];
  std::vector<double> scores(n);
  std::iota(scores.begin(), scores.end(), 0);
  for (int round = 0; round < 2000; ++round) {
    std::vector<double> next(n);
    for (std::size_t set = 0; set < sets.size(); ++set) {
      double sum = 0;
      for (const Leaf element : sets[set]) sum += scores[element];
      for (const Leaf element : sets[set])
        next[element] += sum / static_cast<double>(sets[set].size()) / counts[element];
    }
    const auto [lowest, highest] = std::ranges::minmax(next);
    for (std::size_t i = 0; i < n; ++i) scores[i] = (next[i] - lowest) / (highest - lowest);
  }
  Leaves order = first_leaves(n);
  std::ranges::stable_sort(order, {}, [&](Leaf element) { return scores[element]; });
  return order;
}

/// Spearman's, either way round.
double rank_correlation(const Leaves& order, const Leaves& truth) {
  std::vector<double> true_place(truth.size());
  for (std::size_t place = 0; place < truth.size(); ++place)
    true_place[truth[place]] = static_cast<double>(place);
  double squares = 0;
  for (std::size_t place = 0; place < order.size(); ++place)
    squares += std::pow(true_place[order[place]] - static_cast<double>(place), 2);
  const auto n = static_cast<double>(order.size());
  return std::abs(1 - 6 * squares / (n * (n * n - 1)));
}

/// With the neighbours at each end as sets of their own, which random stretches seldom reach.
SetFamily planted_to_the_ends(Random& random, const Leaves& truth, std::size_t length, Noise noise) {
  SetFamily sets = planted_table(random, truth, truth.size(), length, noise);
  for (std::size_t size = 2; size < length; size += 2) {
    sets.add(std::span(truth).first(size));
    sets.add(std::span(truth).last(size));
  }
  return sets;
}

TEST(Recovery, IsAtLeastThatOfCorrespondenceAnalysis) {
  Random random(1);
  for (const Noise noise : {Noise{10, 0}, {30, 0}, {50, 0}, {10, 10}, {30, 30}}) {
    SCOPED_TRACE(std::to_string(noise.missing) + "% missing, " + std::to_string(noise.stray) + "% stray");
    double ours = 0;
    double theirs = 0;
    for (std::size_t round = 0; round < scaled(5, 1); ++round) {
      const Leaves truth = random.shuffled(first_leaves(60 + 30 * round));
      const SetFamily sets = planted_to_the_ends(random, truth, 20, noise);
      const BestOrder best = best_order(sets, Fewest::gaps, Topology::linear, {}, search_with(0.02));
      EXPECT_LE(best.cost, order_cost(sets, truth, Fewest::gaps));
      EXPECT_GT(rank_correlation(best.order, truth), 0.98);
      ours += rank_correlation(best.order, truth);
      theirs += rank_correlation(by_reciprocal_averaging(sets), truth);
    }
    EXPECT_GE(ours, theirs);
  }
}

TEST(Recovery, ALongOrderIsNotFolded) {
  Random random(2);
  const Leaves truth = random.shuffled(first_leaves(scaled(10'000, 3000)));
  for (const Topology topology : line_and_circle) {
    const SetFamily sets = planted_table(random, truth, truth.size(), 16, {15, 0}, topology);
    const BestOrder best = best_order(sets, Fewest::gaps, topology, {}, search_with(scaled(10, 3) / 100.0));
    EXPECT_EQ(verify(sets, best).flaw, "");
    EXPECT_LE(best.cost, 1.02 * order_cost(sets, truth, Fewest::gaps, topology));
    EXPECT_TRUE(topology == Topology::circular || rank_correlation(best.order, truth) > 0.999);
  }
}

}  // namespace
}  // namespace consec::test
