#include <cmath>
#include <stdexcept>

#include "ones/families.hpp"
#include "shape/refused_sets.hpp"
#include "support/expand.hpp"
#include "tree/tree.hpp"

namespace consec::test {
namespace {

using Ids = std::vector<std::size_t>;

TEST(Keep, AgreesWithTheModel) {
  Random random(1);
  std::size_t drops = 0;
  for (std::size_t round = 0; round < 2000 / slowdown; ++round) {
    const Topology topology = topologies[round % 2];
    OrderSet model(topology, random.below(7));
    SetFamily sets(model[0].size());
    Ids dropped;
    for (std::size_t count = random.below(12); sets.size() < count;) {
      sets.add(random.set_for(model));
      if (!model.make_consecutive(sets[sets.size() - 1])) dropped.push_back(sets.size() - 1);
    }
    const KeepAnswer answer = keep_consecutive(sets, topology);
    ASSERT_EQ(answer.dropped, dropped) << text_of(sets, topology);
    require_shape_of(answer.shape, model);
    ASSERT_EQ(verify(sets, answer).flaw, "") << text_of(sets, topology);
    ASSERT_EQ(verify_order(sets, answer.shape.order(), topology, dropped).flaw, "");
    drops += dropped.size();
  }
  EXPECT_GT(drops, 200 / slowdown);
}

TEST(Keep, GoesByFallingWeightThenInOrder) {
  const SetFamily triangle(3, {{0, 1}, {1, 2}, {2, 0}});
  const auto dropped = [&](const std::vector<double>& weights) {
    return keep_consecutive(triangle, Topology::linear, weights).dropped;
  };
  EXPECT_EQ(dropped({}), Ids{2});
  EXPECT_EQ(dropped({-1, 5, INFINITY}), Ids{0});
  EXPECT_EQ(dropped({1, 1, 2}), Ids{1});
  EXPECT_THROW(dropped({1, 2}), std::invalid_argument);
  EXPECT_THROW(dropped({1, NAN, 2}), std::invalid_argument);
}

/// Sets that nest `depth` deep, in P- and Q-nodes, and then random small ones.
SetFamily deep_family(Leaf depth, std::size_t others, Random& random) {
  const Leaf element_count = 3 * depth + 2;
  SetFamily sets(element_count);
  for (Leaf size = 2; size < element_count; size += 3) {
    sets.add(first_leaves(size));
    if (random.one_in(2)) continue;
    sets.add(first_leaves(size + 1));
    sets.add({size, size + 1});
  }
  for (; others > 0; --others) {
    Leaves set(2 + random.below(2));
    for (Leaf& element : set) element = static_cast<Leaf>(random.below(element_count));
    sets.add(set);
  }
  return sets;
}

TEST(Keep, AgreesWithTheTreeWhenItIsDeep) {
  Random random(2);
  for (const Topology topology : topologies) {
    const SetFamily sets = deep_family(400, 5000 / slowdown, random);
    detail::Tree tree(sets.element_count(), topology);
    Ids dropped;
    for (std::size_t i = 0; i < sets.size(); ++i) {
      // A copy has no snapshot of refusals, and walks every path.
      if (!detail::Tree(tree).can_make_consecutive(sets[i])) {
        dropped.push_back(i);
      } else {
        ASSERT_TRUE(tree.make_consecutive(sets[i]));
      }
    }
    const KeepAnswer answer = keep_consecutive(sets, topology);
    EXPECT_EQ(answer.dropped, dropped);
    EXPECT_EQ(answer.shape, tree.shape());
    EXPECT_EQ(verify(sets, answer).flaw, "");
  }
}

TEST(Keep, SnapshotAndVerifierRefuseWhatTheTreeRefuses) {
  Random random(3);
  std::array<std::size_t, 2> outcomes{};
  for (std::size_t round = 0; round < 1000 / slowdown; ++round) {
    const Topology topology = topologies[round % 2];
    const SetFamily start = round % 5 == 0 ? deep_family(static_cast<Leaf>(random.below(12)), 0, random)
                                           : disturbed(1 + random.below(20), topology, random);
    const KeepAnswer kept = keep_consecutive(start, topology);
    detail::Tree tree(0, topology);
    tree.assign(kept.shape);
    detail::RefusedSets refused(kept.shape);
    for (int attempt = 0; attempt < 40; ++attempt) {
      const Leaves& order = kept.shape.order();
      Leaves set = random.stretch(order, random.below(random.one_in(2) ? order.size() + 1 : 2), topology);
      for (std::size_t more = random.below(3); more > 0; --more)
        set.push_back(order[random.below(order.size())]);
      SetFamily sets = start;
      sets.add(set);
      const bool fits = tree.can_make_consecutive(set);
      ASSERT_EQ(refused.contains(set), !fits) << text_of(sets, topology);
      KeepAnswer claim = kept;
      claim.dropped.push_back(start.size());
      ASSERT_EQ(verify(sets, claim).ok(), !fits) << text_of(sets, topology);
      ++outcomes[fits ? 1 : 0];
    }
  }
  EXPECT_GT(std::min(outcomes[0], outcomes[1]), 3000 / slowdown);
}

TEST(VerifyShape, AcceptsOnlyTheShapeOfTheSets) {
  Random random(4);
  std::array<std::size_t, 2> outcomes{};
  for (std::size_t round = 0; round < 10'000 / slowdown; ++round) {
    const Topology topology = topologies[round % 2];
    const SetFamily all =
        random.stretches(first_leaves(2 + random.below(14)), 10, 2 + random.below(8), topology);
    const auto most = [&] {
      std::vector<Leaves> rows = rows_of(all);
      std::erase_if(rows, [&](const Leaves&) { return random.one_in(6); });
      return family_of(all.element_count(), rows);
    };
    const SetFamily sets = most();
    const OnesAnswer claim = check_consecutive_ones(most(), topology);
    const bool is_right = claim.shape == check_consecutive_ones(sets, topology).shape;
    ASSERT_EQ(verify(sets, claim).ok(), is_right) << text_of(sets, topology) << claim.shape;
    ++outcomes[is_right ? 1 : 0];
  }
  EXPECT_GT(std::min(outcomes[0], outcomes[1]), 1000 / slowdown);
}

TEST(VerifyShape, RejectsMalformedAnswers) {
  const SetFamily triangle(3, {{0, 1}, {1, 2}, {2, 0}});
  const OnesAnswer no = check_consecutive_ones(triangle);
  const auto flaw = [&](const OnesAnswer& answer) { return verify(triangle, answer).flaw; };
  EXPECT_EQ(flaw({2, no.shape, std::nullopt}), "the answer is no but has no conflict");
  EXPECT_EQ(flaw({3, no.shape, no.conflict}), "set 3 is the first misfit but does not exist");
  EXPECT_EQ(flaw({std::nullopt, no.shape, no.conflict}), "the answer is yes but has a conflict");
  EXPECT_EQ(flaw({std::nullopt, no.shape, std::nullopt}),
            "set 2 is not consecutive in every order of the tree");
  EXPECT_EQ(flaw({}), "element 0 is missing");
  EXPECT_NE(flaw({2, Shape::parse("(0 1 2)", Topology::circular), no.conflict}), "");
  EXPECT_EQ(verify(triangle, KeepAnswer{no.shape, {2, 2}}).flaw, "set 2 is dropped twice");
  EXPECT_EQ(verify(triangle, KeepAnswer{Shape::parse("((0 1) 2)"), {1, 2}}).flaw,
            "set 1 is dropped but fits the tree");
}

TEST(VerifyOrder, NamesTheFlaw) {
  const SetFamily sets(4, {{0, 1, 0}, {3, 0}, {}});
  const auto flaw = [&](const Leaves& order, Topology topology = Topology::linear, const Ids& dropped = {}) {
    return verify_order(sets, order, topology, dropped).flaw;
  };
  EXPECT_EQ(flaw({3, 0, 1, 2}), "");
  EXPECT_EQ(flaw({0, 1, 2, 3}), "set 1 is not consecutive");
  EXPECT_EQ(flaw({0, 1, 2, 3}, Topology::circular), "");
  EXPECT_EQ(flaw({0, 2, 1, 3}, Topology::circular), "set 0 is not consecutive");
  EXPECT_EQ(flaw({0, 1, 2, 3}, Topology::linear, {1}), "");
  EXPECT_EQ(flaw({3, 0, 1, 2}, Topology::linear, {1}), "set 1 is dropped but is consecutive");
  EXPECT_EQ(flaw({3, 0, 1, 2}, Topology::linear, {3}), "set 3 is dropped but does not exist");
  EXPECT_EQ(flaw({3, 0, 1}), "element 2 is missing");
  EXPECT_EQ(flaw({3, 0, 1, 1}), "element 1 is listed twice");
  EXPECT_EQ(flaw({3, 0, 1, 4}), "element 4 does not exist");
}

}  // namespace
}  // namespace consec::test
