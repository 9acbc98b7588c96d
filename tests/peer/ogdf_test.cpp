// Our trees against OGDF's PC-tree on inputs too large for brute force. `scripts/bench` installs OGDF.

#include <gtest/gtest.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "trees/planarity_run.hpp"
#include "workloads/random_planar.hpp"

namespace consec::bench {
namespace {

class AgainstOgdf : public testing::Test {
 protected:
  void SetUp() override {
    for (const TreeKind& kind : tree_kinds()) {
      if (kind.ours) ours_.push_back(kind);
      if (kind.key == std::string("ufpc")) peer_ = kind;
    }
    if (peer_.make == nullptr) GTEST_SKIP() << "OGDF is not installed; scripts/bench installs it";
  }

  std::vector<TreeKind> ours_;
  TreeKind peer_{};
};

/// Arcs of a hidden circle, short and long, a quarter of them spoilt by a gap or a stray leaf.
SetFamily noisy_arcs(std::uint32_t leaf_count, Topology topology, Random& random) {
  const std::uint32_t circle = leaf_count + (topology == Topology::circular ? 1 : 0);
  const std::vector<Leaf> hidden = random.permutation(circle);
  SetFamily sets(circle);
  while (sets.size() < leaf_count) {
    const std::uint32_t length = 2 + random.below(random.below(leaf_count / 50) == 0 ? circle - 4 : 12);
    const std::uint32_t start = random.below(topology == Topology::circular ? circle : circle - length);
    std::vector<Leaf> set(length);
    for (std::uint32_t i = 0; i < length; ++i) set[i] = hidden[(start + i) % circle];
    random.shuffle(set);
    const std::uint32_t flaw = random.below(8);
    if (flaw == 0) set.pop_back();
    if (flaw == 1) set.push_back(hidden[(start + length + random.below(circle - length)) % circle]);
    sets.add(set);
  }
  return sets;
}

void expect_same_run(const TreeKind& kind, const TreeKind& peer, const SetFamily& sets) {
  const auto tree = kind.make(sets.size(), sets.size());
  const auto reference = peer.make(sets.size(), sets.size());
  std::size_t refusals = 0;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    tree->select(sets[i]);
    reference->select(sets[i]);
    const bool possible = reference->make_consecutive(0, sets[i].size());
    ASSERT_EQ(tree->make_consecutive(0, sets[i].size()), possible) << "set " << i;
    refusals += possible ? 0 : 1;
    if ((i + 1) % (sets.size() / 10) == 0) {
      ASSERT_EQ(tree->digest(), reference->digest()) << "set " << i;
    }
  }
  EXPECT_GT(refusals, sets.size() / 20);
  EXPECT_LT(refusals, sets.size() * 9 / 10);
}

TEST_F(AgainstOgdf, VerdictsAndTreesOnNoisyArcs) {
  Random random(1);
  for (const Topology topology : {Topology::linear, Topology::circular}) {
    for (const std::uint32_t leaf_count : {100, 100, 100, 1'000, 1'000, 1'000, 50'000}) {
      const SetFamily sets = noisy_arcs(leaf_count, topology, random);
      for (const TreeKind& kind : ours_) {
        if (topology == Topology::circular && kind.key == std::string("pq")) continue;
        SCOPED_TRACE(testing::Message() << kind.name << " on " << sets.element_count() << " leaves");
        expect_same_run(kind, peer_, sets);
      }
    }
  }
}

TEST_F(AgainstOgdf, TreesDuringVertexAddition) {
  Random random(2);
  for (const std::size_t edge_count : {60'000, 100'000, 149'994}) {
    const VertexAddition plan(random_planar(50'000, edge_count, random).graph());
    std::vector<std::uint32_t> steps;
    for (std::uint32_t step = 1; step < plan.step_count(); step += 1'000) steps.push_back(step);
    std::vector<StepRecord> records(steps.size());
    const std::uint64_t expected = time_steps(plan, peer_, steps, records, steps.size());
    for (const TreeKind& kind : ours_) {
      EXPECT_EQ(time_steps(plan, kind, steps, records, steps.size()), expected)
          << kind.name << ", m = " << edge_count;
    }
  }
}

}  // namespace
}  // namespace consec::bench
