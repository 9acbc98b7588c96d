// Small tables never reach the searches and the bounds, as they are solved exactly. Here those run on small
// tables all the same, where the optimum is known.
#include <gtest/gtest.h>

#include "seriation/blocks/bound.hpp"
#include "seriation/dropped/bound.hpp"
#include "seriation/gaps/exact.hpp"
#include "seriation/gaps/line.hpp"
#include "seriation/tables.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

namespace inner = detail::seriation;

class Methods : public testing::Test {
 protected:
  detail::Worker worker_with(detail::Steps steps) { return {random_.below(1000), steps, stop_, tally_}; }

  inner::Part random_part(std::size_t elements, std::size_t set_count, Topology topology) {
    std::vector<std::uint32_t> widths(elements, 1);
    for (std::uint32_t& width : widths)
      width += random_.one_in(4) ? static_cast<std::uint32_t>(random_.below(3)) : 0;
    inner::PartBuilder builder(widths, topology);
    const SetFamily sets = random_table(random_, elements, set_count, 2 + random_.below(3));
    const std::size_t heaviest = random_.one_in(2) ? 1 : 9;
    for (std::size_t set = 0; set < sets.size(); ++set) {
      Leaves members(sets[set].begin(), sets[set].end());
      builder.add(members, static_cast<inner::Cost>(1 + random_.below(heaviest)));
    }
    return std::move(builder).finish();
  }

  inner::Cost optimum(const inner::Part& part, Fewest fewest) {
    detail::Worker worker = worker_with(plenty);
    if (fewest == Fewest::gaps) return inner::fewest_gaps_exactly(part, worker).cost;
    inner::Standing standing = any_order(part, fewest);
    (fewest == Fewest::blocks ? inner::block_method : inner::drop_method)(part, true)
        ->prepare(standing, worker);
    EXPECT_TRUE(standing.is_proven());
    return standing.cost;
  }

  inner::Standing any_order(const inner::Part& part, Fewest fewest) {
    const Leaves order = random_.shuffled(first_leaves(part.element_count()));
    return {order, inner::cost_of(part, order, fewest)};
  }

  static constexpr detail::Steps plenty = 100'000'000;
  Random random_{1};

 private:
  detail::StopFlag stop_ = false;
  std::atomic<detail::Steps> tally_ = 0;
};

TEST_F(Methods, MovesArePricedExactly) {
  for (std::size_t round = 0; round < scaled(200, 20); ++round) {
    const inner::Part part = random_part(4 + random_.below(90), 5 + random_.below(30), Topology::linear);
    const inner::Standing start = any_order(part, Fewest::gaps);
    inner::GapLine line(part, start.order, round % 2 == 0);
    detail::Worker worker = worker_with(plenty);
    for (const double temperature : {100.0, 10.0, 1.0, 0.0}) {
      const inner::Cost before = line.change();
      line.sweep(temperature, plenty, worker);
      ASSERT_EQ(start.cost + line.change(), inner::cost_of(part, line.order(), Fewest::gaps)) << round;
      EXPECT_TRUE(temperature > 0 || line.change() <= before);
    }
  }
}

TEST_F(Methods, NoBoundIsAboveTheOptimum) {
  std::array<inner::Cost, 3> bounds{};
  std::array<inner::Cost, 3> optima{};
  for (std::size_t round = 0; round < scaled(150, 15); ++round) {
    const Topology topology = line_and_circle[round % 2];
    const inner::Part part =
        random_part(topology == Topology::linear ? 9 + random_.below(6) : 8, 18, topology);
    const detail::Steps steps = detail::Steps{10'000} << random_.below(8);
    const Leaves order = any_order(part, Fewest::gaps).order;
    detail::Worker worker = worker_with(plenty);
    const std::array found{inner::gap_bound_by_pieces(part, order, steps, worker),
                           inner::block_bound(part, order, steps, worker),
                           inner::drop_bound(part, order, steps, worker).bound};
    for (std::size_t i = 0; i < found.size(); ++i) {
      const inner::Cost least = optimum(part, all_costs[i]);
      EXPECT_LE(found[i], least) << to_string(all_costs[i]) << " in round " << round;
      bounds[i] += found[i];
      optima[i] += least;
    }
  }
  for (std::size_t i = 0; i < bounds.size(); ++i)
    EXPECT_GT(5 * bounds[i], optima[i]) << "a bound of 0 is always true";
}

TEST_F(Methods, BranchingOnEdgesFindsAndProvesTheShortestTour) {
  for (std::size_t round = 0; round < scaled(300, 20); ++round) {
    const inner::Part part =
        random_part(5 + random_.below(9), 8 + random_.below(40), line_and_circle[round % 2]);
    detail::Worker worker = worker_with(plenty);
    inner::Standing standing = any_order(part, Fewest::blocks);
    inner::branch_on_edges(inner::Distances(part, plenty, worker), standing, worker);
    EXPECT_EQ(standing.bound, optimum(part, Fewest::blocks)) << round;
    EXPECT_EQ(inner::cost_of(part, standing.order, Fewest::blocks), standing.bound) << round;
  }
}

TEST_F(Methods, TheSearchesReachTheOptimum) {
  const std::array makers{inner::gap_method, inner::block_method, inner::drop_method};
  for (std::size_t round = 0; round < scaled(24, 4); ++round) {
    const Topology topology = line_and_circle[round % 2];
    const inner::Part part = random_part(topology == Topology::linear ? 13 : 8, 18, topology);
    for (std::size_t i = 0; i < makers.size(); ++i) {
      const auto method = makers[i](part, false);
      inner::Standing standing = any_order(part, all_costs[i]);
      detail::Worker hurried = worker_with(1000);  // too little to solve it
      method->prepare(standing, hurried);
      const inner::Cost least = optimum(part, all_costs[i]);
      for (std::size_t run = 0; run < 8 && standing.cost > least; ++run) {
        detail::Worker worker = worker_with(plenty / 20);
        const Leaves order = method->search({nullptr, run, least}, worker);
        standing.offer(order, inner::cost_of(part, order, all_costs[i]));
      }
      EXPECT_EQ(standing.cost, least) << to_string(all_costs[i]) << " in round " << round;
    }
  }
}

}  // namespace
}  // namespace consec::test
