#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <stdexcept>
#include <thread>

#include "consec/ones.hpp"
#include "seriation/tables.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

double least_of_all_orders(const SetFamily& sets, Fewest fewest, Topology topology,
                           const std::vector<double>& weights) {
  Leaves order = first_leaves(sets.element_count());
  const auto first_free = order.begin() + (topology == Topology::circular && !order.empty() ? 1 : 0);
  double least = INFINITY;
  do {
    if (first_free == order.end() || *first_free <= order.back())  // else a mirror image
      least = std::min(least, plain_cost(sets, order, fewest, topology, weights));
  } while (std::next_permutation(first_free, order.end()));
  return least;
}

void for_each_question(const std::function<void(Fewest, Topology)>& ask) {
  for (const Fewest fewest : all_costs) {
    for (const Topology topology : line_and_circle) {
      SCOPED_TRACE(std::string(to_string(fewest)) +
                   (topology == Topology::linear ? " on a line" : " on a circle"));
      ask(fewest, topology);
    }
  }
}

/// The tables side by side, sharing no element.
SetFamily side_by_side(const SetFamily& left, const SetFamily& right, std::size_t loners) {
  SetFamily both(left.element_count() + right.element_count() + loners);
  for (std::size_t set = 0; set < left.size(); ++set) both.add(left[set]);
  for (std::size_t set = 0; set < right.size(); ++set) {
    Leaves moved(right[set].begin(), right[set].end());
    for (Leaf& element : moved) element += static_cast<Leaf>(left.element_count());
    both.add(moved);
  }
  return both;
}

TEST(BestOrder, AgreesWithTryingEveryOrder) {
  Random random(1);
  std::size_t imperfect = 0;
  for (std::size_t round = 0; round < scaled(240, 40); ++round) {
    SCOPED_TRACE(round);
    const SetFamily sets = round % 4 == 3
                               ? side_by_side(random_table(random, 4 + random.below(2), 8, 2),
                                              random_table(random, random.below(3), 2, 2), random.below(2))
                               : random_table(random, round < 8 ? round : 4 + random.below(4),
                                              random.below(12), 2 + random.below(2));
    const std::vector<double> weights = random_weights(random, sets.size());
    for_each_question([&](Fewest fewest, Topology topology) {
      const BestOrder best = best_order(sets, fewest, topology, weights);
      ASSERT_EQ(verify(sets, best, weights).flaw, "");
      const double least = least_of_all_orders(sets, fewest, topology, weights);
      EXPECT_NEAR(best.cost, least, 1e-9);
      EXPECT_NEAR(plain_cost(sets, best.order, fewest, topology, weights), least, 1e-9);
      EXPECT_TRUE(best.is_proven());
      EXPECT_EQ(best.ok(), has_consecutive_ones(sets, topology));
      imperfect += best.ok() ? 0 : 1;
    });
  }
  EXPECT_GT(imperfect, scaled(400, 40));
}

TEST(BestOrder, SmallTablesAreProvenAtAnyEffort) {
  Random random(2);
  for (std::size_t round = 0; round < scaled(4, 1); ++round) {
    const SetFamily narrow = random_table(random, 16, 40, 2 + round);
    const std::vector<double> weights = random_weights(random, narrow.size());
    const SetFamily few = random_table(random, 30 + 40 * round, 20, 3 + 6 * round);
    const SearchOptions hardly = search_with(1e-9);
    EXPECT_TRUE(best_order(narrow, Fewest::gaps, Topology::linear, weights, hardly).is_proven());
    for (const Topology topology : line_and_circle) {
      EXPECT_TRUE(best_order(narrow, Fewest::blocks, topology, weights, hardly).is_proven());
      EXPECT_TRUE(best_order(few, Fewest::dropped, topology, {}, hardly).is_proven());
    }
  }
}

TEST(BestOrder, DropsAsLittleAsTheBestSubfamily) {
  Random random(3);
  for (std::size_t round = 0; round < scaled(20, 2); ++round) {
    const Topology topology = line_and_circle[round % 2];
    const SetFamily sets = random_table(random, 20, 11, 3 + round % 4);
    const std::vector<double> weights = random_weights(random, sets.size());
    double least = INFINITY;
    for (unsigned choice = 0; choice < 1U << sets.size(); ++choice) {
      SetFamily kept(sets.element_count());
      double dropped = 0;
      for (std::size_t set = 0; set < sets.size(); ++set) {
        if ((choice >> set & 1U) != 0) kept.add(sets[set]);
        if ((choice >> set & 1U) == 0) dropped += weights.empty() ? 1 : weights[set];
      }
      if (dropped < least && has_consecutive_ones(kept, topology)) least = dropped;
    }
    EXPECT_NEAR(best_order(sets, Fewest::dropped, topology, weights).cost, least, 1e-9) << round;
  }
}

TEST(BestOrder, NoSearchGoesBelowTheBoundOfAnother) {
  Random random(4);
  for (std::size_t round = 0; round < scaled(24, 4); ++round) {
    SCOPED_TRACE(round);
    const Leaves truth = random.shuffled(first_leaves(18 + random.below(50)));
    SetFamily sets = round % 2 == 0
                         ? planted_table(random, truth, 25 + random.below(40), 8, {15, 10})
                         : random_table(random, truth.size(), 3 + random.below(40), 2 + random.below(12));
    if (round % 3 == 0) sets = side_by_side(sets, random_table(random, 9, 9, 3), random.below(60));
    const std::vector<double> weights = random_weights(random, sets.size());
    for_each_question([&](Fewest fewest, Topology topology) {
      double least = plain_cost(sets, first_leaves(sets.element_count()), fewest, topology, weights);
      const double as_given = least;
      double bound = 0;
      for (const double effort : {1e-9, 1e-3, 1e-2}) {
        const BestOrder best = best_order(sets, fewest, topology, weights, search_with(effort, round));
        ASSERT_EQ(verify(sets, best, weights).flaw, "");
        EXPECT_LE(best.cost, as_given + 1e-6);
        least = std::min(least, best.cost);
        bound = std::max(bound, best.lower_bound);
      }
      EXPECT_LE(bound, least + 1e-6);
    });
  }
}

TEST(BestOrder, NeverDropsMoreThanKeep) {
  Random random(5);
  const SetFamily sets = random_table(random, 60, 200, 25);
  const BestOrder best = best_order(sets, Fewest::dropped, Topology::linear, {}, search_with(1e-9));
  EXPECT_LE(best.dropped.size(), keep_consecutive(sets).dropped.size());
}

TEST(BestOrder, APerfectOrderNeedsNoSearch) {
  Random random(6);
  const Leaves truth = random.shuffled(first_leaves(2000));
  SearchOptions options = search_with(1e6);
  options.work.progress = [](const WorkProgress&) { throw std::logic_error("it searches"); };
  for_each_question([&](Fewest fewest, Topology topology) {
    const SetFamily sets = random.stretches(truth, 500, 30, topology);
    const BestOrder best = best_order(sets, fewest, topology, {}, options);
    EXPECT_TRUE(best.ok() && best.is_proven());
    EXPECT_EQ(best.cost, fewest == Fewest::blocks ? 500 : 0);
    EXPECT_EQ(best.shape, check_consecutive_ones(sets, topology).shape);
  });
}

TEST(BestOrder, PartsAreOrderedApart) {
  const SetFamily ring(3, {{0, 1}, {1, 2}, {2, 0}});
  const SetFamily sets = side_by_side(ring, SetFamily(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}), 1);
  const BestOrder best = best_order(sets);
  EXPECT_EQ(best.part_sizes, (std::vector<std::size_t>{4, 3, 1}));
  EXPECT_EQ(best.cost, 3);
  EXPECT_EQ(best.order.back(), 7U);
}

TEST(BestOrder, ThreadsChangeNothingButTheSeedDoes) {
  Random random(7);
  const SetFamily sets = side_by_side(random_table(random, 120, 90, 12), random_table(random, 40, 50, 8), 2);
  for_each_question([&](Fewest fewest, Topology topology) {
    const auto run = [&](std::uint64_t seed, unsigned threads) {
      return best_order(sets, fewest, topology, {}, search_with(0.02 / slowdown, seed, threads));
    };
    const BestOrder alone = run(0, 1);
    for (const unsigned threads : {2U, 7U}) {
      const BestOrder shared = run(0, threads);
      EXPECT_EQ(shared.order, alone.order);
      EXPECT_EQ(shared.lower_bound, alone.lower_bound);
    }
    EXPECT_NE(run(1, 1).order, alone.order);
  });
}

TEST(BestOrder, ReportsOnTheCallingThreadAndStopsWhenThatThrows) {
  Random random(8);
  const SetFamily sets = random_table(random, 300, 300, 10);
  for (const Fewest fewest : all_costs) {
    std::vector<WorkProgress> reports;
    SearchOptions options = search_with(1e6, 0, 2);
    options.work.progress = [&, caller = std::this_thread::get_id()](const WorkProgress& progress) {
      EXPECT_EQ(std::this_thread::get_id(), caller);
      reports.push_back(progress);
      if (reports.size() == 3) throw std::domain_error("enough");
    };
    EXPECT_THROW((void)best_order(sets, fewest, Topology::linear, {}, options), std::domain_error);
    ASSERT_EQ(reports.size(), 3U);
    EXPECT_LE(reports[0].done, reports[2].done);
    EXPECT_GE(reports[0].best_cost, reports[2].best_cost);
    EXPECT_GT(reports[2].best_cost, 0);
  }
}

TEST(BestOrder, TakesWeightsOfAnySize) {
  const SetFamily ring(3, {{0, 1}, {1, 2}, {2, 0}});
  for (const double unit : {1e-300, 1.0, 1e300}) {
    const BestOrder best =
        best_order(ring, Fewest::gaps, Topology::linear, std::vector{3 * unit, 2 * unit, 4 * unit});
    EXPECT_EQ(best.dropped, std::vector<std::size_t>{1});
    EXPECT_TRUE(best.is_proven());
  }
}

TEST(BestOrder, RefusesBadWeightsAndEfforts) {
  const SetFamily sets(3, {{0, 1}, {1, 2}});
  for (const std::vector<double>& weights :
       {std::vector{1.0}, {1, -1}, {1, NAN}, {1, INFINITY}, {1e308, 1e308}})
    EXPECT_THROW((void)best_order(sets, Fewest::gaps, Topology::linear, weights), std::invalid_argument);
  for (const double effort : {0.0, -1.0, double{NAN}, double{INFINITY}})
    EXPECT_THROW((void)best_order(sets, Fewest::gaps, Topology::linear, {}, search_with(effort)),
                 std::invalid_argument);
  EXPECT_THROW((void)order_cost(sets, Leaves{0, 1, 1}, Fewest::gaps), std::invalid_argument);
}

TEST(BestOrder, VerifyFindsEachFalseClaim) {
  const SetFamily sets = side_by_side(SetFamily(3, {{0, 1}, {1, 2}, {2, 0}}), SetFamily(2, {{0, 1}}), 0);
  const BestOrder best = best_order(sets, Fewest::dropped);
  const auto flaw_after = [&](const std::function<void(BestOrder&)>& change) {
    BestOrder changed = best;
    change(changed);
    return verify(sets, changed).flaw;
  };
  EXPECT_EQ(flaw_after([](BestOrder&) {}), "");
  EXPECT_EQ(flaw_after([](BestOrder& answer) { answer.cost = 0; }), "the order costs 1, not 0");
  EXPECT_EQ(flaw_after([](BestOrder& answer) { answer.fewest = Fewest::blocks; }),
            "the order costs 5, not 1");
  EXPECT_EQ(flaw_after([](BestOrder& answer) { answer.lower_bound = 2; }),
            "the lower bound is above the cost");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.cost = NAN; }), "");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.order.pop_back(); }), "");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.dropped.clear(); }), "");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.part_sizes = {2, 3}; }), "");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.part_sizes = {3, 3}; }), "");
  EXPECT_NE(flaw_after([](BestOrder& answer) { answer.shape = check_consecutive_ones(SetFamily(5)).shape; }),
            "");
}

}  // namespace
}  // namespace consec::test
