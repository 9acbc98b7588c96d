// What a search over orders uses: intersect, undo, trees from shapes, and the example that shows it.

#include <gtest/gtest.h>

#include <cstdio>
#include <stdexcept>
#include <string>

#include "shape/sketches.hpp"
#include "support/exhaustive.hpp"
#include "support/scale.hpp"
#include "tree/engine.hpp"

namespace consec::test {
namespace {

/// Intersects every `stride`-th tree with all of them.
template <Topology topology>
void intersect_small_trees(std::size_t leaf_count, std::size_t stride) {
  const auto trees = reach_every_tree<UnionFindEngine<topology>>(leaf_count);
  for (std::size_t i = 0; i < trees.size(); i += stride) {
    for (const auto& other : trees) {
      auto twin = trees[i];
      ASSERT_NO_THROW(twin.intersect(other); twin.check()) << trees[i].tree.shape() << other.tree.shape();
    }
  }
}

TEST(Intersect, AgreesWithTheModelOnSmallTrees) {
  for (std::size_t n = 0; n <= scaled(5, 4); ++n) {
    intersect_small_trees<Topology::linear>(n, n < 5 ? 1 : 97);
    intersect_small_trees<Topology::circular>(n + 1, n < 5 ? 1 : 97);
  }
}

TEST(Intersect, DISABLED_AgreesWithTheModelOnAllPairsOfSmallTrees) {
  intersect_small_trees<Topology::linear>(5, 1);
  intersect_small_trees<Topology::circular>(6, 1);
}

template <Topology topology>
bool restrict_by_all(BasicTree<topology>& tree, const SetFamily& sets) {
  for (std::size_t i = 0; i < sets.size(); ++i) {
    if (!tree.make_consecutive(sets[i])) return false;
  }
  return true;
}

/// Two trees from stretches of one order; in half the rounds two neighbours change places in between.
template <Topology topology>
void intersect_large_trees() {
  Random random(1);
  unsigned refusals = 0;
  for (unsigned round = 0; round < scaled(600, 150); ++round) {
    Leaves hidden = random.shuffled(first_leaves(10 + random.below(200)));
    const std::size_t n = hidden.size();
    const auto some_sets = [&] {
      return random.stretches(hidden, random.below(n), 2 + random.below(random.one_in(2) ? 5 : n), topology);
    };
    BasicTree<topology> tree(n);
    BasicTree<topology> other(n);
    ASSERT_TRUE(restrict_by_all(tree, some_sets()));
    const std::size_t moved = random.below(n - 1);
    if (random.one_in(2)) std::swap(hidden[moved], hidden[moved + 1]);
    const SetFamily sets = some_sets();
    ASSERT_TRUE(restrict_by_all(other, sets));

    BasicTree<topology> expected = tree;
    const bool fits = restrict_by_all(expected, sets);
    if (!fits) expected = tree;
    ASSERT_EQ(tree.intersect(other), fits) << "round " << round;
    ASSERT_EQ(tree.shape(), expected.shape()) << "round " << round;
    detail::Tree::of(tree).check_invariants();
    if (!fits) ++refusals;
  }
  EXPECT_GT(refusals, scaled(20, 4));
}

TEST(Intersect, EqualsRestrictingByTheSetsOnALine) { intersect_large_trees<Topology::linear>(); }
TEST(Intersect, EqualsRestrictingByTheSetsOnACircle) { intersect_large_trees<Topology::circular>(); }

// The prefixes and the suffixes of an order have 10^12 leaves in all, and together they fix it.
TEST(Intersect, TakesAMillionLevels) {
  constexpr Leaf depth = scaled(1'000'000, 30'000);
  Sketch sketch = nested_pairs(depth);
  const PQTree prefixes(detail::make_shape(sketch, Topology::linear));
  for (detail::SketchNode& node : sketch) {
    if (node.kind == NodeKind::leaf) node.value = depth - node.value;
  }
  PQTree tree(detail::make_shape(sketch, Topology::linear));
  ASSERT_TRUE(tree.intersect(prefixes));
  const Shape common = tree.shape();
  EXPECT_EQ(common.count(), 2);
  EXPECT_TRUE(common.order() == first_leaves(depth + 1));
}

TEST(Intersect, NeedsTheSameLeaves) {
  PCTree tree(Shape::parse("[0 1 2 5]", Topology::circular));
  const Shape before = tree.shape();
  for (const char* text : {"()", "(0 1 2)", "(0 1 2 3)", "(0 1 2 5 6)"}) {
    PCTree other(Shape::parse(text, Topology::circular));
    EXPECT_THROW(tree.intersect(other), std::invalid_argument) << text;
    EXPECT_THROW(other.intersect(tree), std::invalid_argument) << text;
  }
  EXPECT_THROW(tree.intersect(PCTree()), std::invalid_argument);
  EXPECT_EQ(tree.shape(), before);
  PCTree thinned(6);
  thinned.remove_leaf(3);
  thinned.remove_leaf(4);
  EXPECT_TRUE(thinned.intersect(tree));
  EXPECT_EQ(thinned.shape(), before);
}

TEST(Intersect, KeepsLaterLeavesOutOfTheFullSetOfEitherTree) {
  PQTree sealed(3);
  sealed.make_consecutive({0, 1, 2});
  const PQTree open(Shape::parse("(0 (1 2))"));
  for (auto [tree, other] : {std::pair(sealed, open), std::pair(open, sealed)}) {
    ASSERT_TRUE(tree.intersect(other));
    tree.add_leaf();
    EXPECT_EQ(tree.shape().to_string(), "((0 (1 2)) 3)");
  }
}

TEST(TreeFromShape, NeedsItsOwnTopology) {
  EXPECT_THROW(PCTree(Shape::parse("(0 1)")), std::invalid_argument);
  EXPECT_THROW(PQTree(Shape::parse("(0 1)", Topology::circular)), std::invalid_argument);
  EXPECT_THROW(PQTree(Shape::parse("(0 4294967295)")), std::length_error);
}

TEST(Rollback, GivesOutTheSameIdsAgain) {
  PCTree tree(6);
  tree.remove_leaf(4);
  const Checkpoint mark = tree.checkpoint();
  Leaves first(4);
  Leaves second(4);
  ASSERT_TRUE(tree.replace({0, 1}, first));
  tree.rollback(mark);
  ASSERT_TRUE(tree.replace({0, 1}, second));
  EXPECT_EQ(first, second);
}

TEST(Rollback, RejectsACheckpointOfAnotherTree) {
  PQTree tree(3);
  PQTree other(3);
  const Checkpoint own = tree.checkpoint();
  EXPECT_THROW(tree.rollback(other.checkpoint()), std::invalid_argument);
  EXPECT_THROW(tree.rollback(Checkpoint()), std::invalid_argument);
}

TEST(Rollback, KeepsNoHistoryThatNoCheckpointNeeds) {
  PQTree tree(100);
  Leaves pair{0, 1};
  Checkpoint mark;
  for (int round = 0; round < 100'000; ++round) {
    mark = tree.checkpoint();
    ASSERT_TRUE(tree.replace(Leaves(pair), pair));
  }
  EXPECT_LT(detail::Tree::of(tree).memory_bytes(), 100'000U);
}

// Merged C-nodes stay behind, and must be swept out even if there always is a checkpoint.
TEST(Rollback, KeepsMemorySteadyUnderARollingCheckpoint) {
  PQTree tree(2);
  Leaves leaves{0, 1};
  Checkpoint mark;
  for (int round = 0; round < 10'000; ++round) {
    mark = tree.checkpoint();
    const Leaves old = std::exchange(leaves, Leaves(10));
    ASSERT_TRUE(tree.replace(old, leaves));
    for (const std::size_t i : {0, 1, 2, 3, 5, 6, 7, 8, 4})
      ASSERT_TRUE(tree.make_consecutive({leaves[i], leaves[i + 1]}));
  }
  EXPECT_LT(detail::Tree::of(tree).memory_bytes(), 100'000U);
}

TEST(Rollback, TakesBackASweepOfMergedNodes) {
  constexpr Leaf n = 4000;
  PQTree tree(n);
  std::vector<std::pair<Checkpoint, Shape>> saved;
  Leaves old;
  const Leaves links = Random(1).shuffled(first_leaves(n - 1));
  for (std::size_t i = 0; i < links.size(); ++i) {
    if (i % 400 == 0) saved.emplace_back(tree.checkpoint(), tree.shape());
    ASSERT_TRUE(tree.make_consecutive({links[i], links[i] + 1}));
    if (i % 2 == 0) continue;
    // Two chains of five are joined, which merges a node, and are given up in the next round.
    Leaves fresh(10);
    ASSERT_TRUE(tree.replace(old, fresh));
    for (const std::size_t j : {0, 1, 2, 3, 5, 6, 7, 8, 4}) tree.make_consecutive({fresh[j], fresh[j + 1]});
    old = fresh;
  }
  for (; !saved.empty(); saved.pop_back()) {
    tree.rollback(saved.back().first);
    detail::Tree::of(tree).check_invariants();
    ASSERT_EQ(tree.shape(), saved.back().second);
  }
}

/// The weight of the heaviest subfamily of `sets` that keeps an order of `model`.
std::size_t heaviest(const OrderSet& model, const std::vector<std::pair<std::size_t, Leaves>>& sets) {
  std::size_t best = 0;
  for (std::size_t i = 0; i < model.size(); ++i) {
    std::size_t total = 0;
    for (const auto& [weight, set] : sets)
      total += is_consecutive(model[i], set, Topology::linear) ? weight : 0;
    best = std::max(best, total);
  }
  return best;
}

std::string run_example(const std::string& input) {
  const std::string command = "printf '" + input + "' | '" CONSEC_HEAVIEST_SUBFAMILY "' 2>&1";
  std::FILE* const pipe = popen(command.c_str(), "r");
  require(pipe != nullptr, "the example starts");
  std::string output;
  for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe)) output += static_cast<char>(c);
  return pclose(pipe) == 0 ? output : "failed: " + output;
}

TEST(HeaviestSubfamily, FindsWhatTryingEveryOrderFinds) {
  Random random(1);
  const OrderSet model(Topology::linear, 6);
  for (int round = 0; round < 30; ++round) {
    std::vector<std::pair<std::size_t, Leaves>> sets;
    std::string input;
    for (int i = 0; i < round; ++i) {
      const auto& [weight, set] = sets.emplace_back(1 + random.below(20), random.set_for(model));
      input += std::to_string(weight);
      for (const Leaf leaf : set) input.append(" ").append(std::to_string(leaf));
      input += '\n';
    }
    const std::string best = std::to_string(heaviest(model, sets));
    EXPECT_TRUE(run_example(input).starts_with("weight: " + best + "\n")) << input << best;
  }
}

TEST(HeaviestSubfamily, NamesTheLinesItKeepsOrTheOneAtFault) {
  EXPECT_EQ(run_example("3 a b\n1 b c\n\n2 c a\n4 c d\n"), "weight: 9\nlines: 1 4 5\ntree: [b a c d]\n");
  EXPECT_EQ(run_example("3 a b\nb c\n"),
            "failed: line 2: a line starts with a weight from 0 to 4294967295\n");
}

}  // namespace
}  // namespace consec::test
