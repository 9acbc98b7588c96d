// The arc engine against the union-find engine, on trees too large for the brute-force model.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "arc/arc_tree.hpp"
#include "consec/engine.hpp"
#include "consec/ones.hpp"
#include "consec/tree.hpp"
#include "support/expand.hpp"
#include "support/random.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

/// Both trees under the same random calls. Most sets are stretches of a circle that the trees allow; the
/// others have a gap or a stray leaf, and may or may not fit. Each engine recycles ids in its own order,
/// so `partner_` translates.
class Duel {
 public:
  Duel(std::uint64_t seed, std::size_t leaf_count)
      : random_(seed),
        size_(leaf_count),
        arcs_(leaf_count),
        nodes_(leaf_count),
        partner_(first_leaves(leaf_count)) {
    circle_ = random_.shuffled(partner_);
  }

  void run(std::size_t calls, std::size_t calls_between_checks) {
    for (std::size_t call = 1; call <= calls; ++call) {
      if (random_.one_in(3)) {
        replace_stretch();
      } else if (random_.one_in(4)) {
        try_spoilt_stretch();
      } else {
        require(make_consecutive(leaves_of(pick_stretch())), "a stretch of a kept order fits");
      }
      if (call % calls_between_checks == 0) check();
    }
  }

  [[nodiscard]] std::size_t refusals() const { return refusals_; }
  [[nodiscard]] std::size_t longest_path() const { return longest_path_; }

 private:
  struct Stretch {
    std::size_t start;
    std::size_t length;
  };

  // Lengths of every magnitude, the long ones rarely enough to cost no more than the short.
  Stretch pick_stretch() {
    std::size_t longest = 6;
    while (longest < circle_.size() && random_.one_in(3)) longest *= 3;
    return {random_.below(circle_.size()), 1 + random_.below(std::min(longest, circle_.size()))};
  }

  Leaves leaves_of(Stretch stretch) {
    Leaves set;
    for (std::size_t i = 0; i < stretch.length; ++i)
      set.push_back(circle_[(stretch.start + i) % circle_.size()]);
    return random_.shuffled(std::move(set));
  }

  [[nodiscard]] Leaves partners_of(Leaves set) const {
    for (Leaf& leaf : set) leaf = partner_[leaf];
    return set;
  }

  bool make_consecutive(const Leaves& set) {
    const bool fits = arcs_.make_consecutive(set);
    require(nodes_.make_consecutive(partners_of(set)) == fits, "make_consecutive gives one answer");
    if (fits) longest_path_ = std::max(longest_path_, detail::ArcTree::of(arcs_).last_path_length());
    return fits;
  }

  void try_spoilt_stretch() {
    const Stretch stretch = pick_stretch();
    Leaves set = leaves_of(stretch);
    if (random_.one_in(2)) set.pop_back();
    for (std::size_t strays = random_.below(3); strays > 0; --strays) {
      set.push_back(circle_[(stretch.start + random_.below(2 * stretch.length + 4)) % circle_.size()]);
    }
    if (nodes_.can_make_consecutive(partners_of(set))) {
      // It may rule out the circle, and finding another takes O(n).
      if (random_.below(circle_.size()) > 100) return;
      require(make_consecutive(set), "a set that fits is accepted");
      circle_ = arcs_.order();
      return;
    }
    ++refusals_;
    Leaves fresh(random_.below(3));
    require(!make_consecutive(set) && !arcs_.replace(set, fresh), "a set that does not fit is refused");
  }

  // A replacement of another length moves the rest of the circle, so in a large one most keep the length.
  void replace_stretch() {
    Stretch old = pick_stretch();
    old.length = std::min(old.length, circle_.size() - old.start);
    std::size_t count = old.length;
    if (random_.below(circle_.size()) < 1000)
      count = random_.below(circle_.size() < size_ ? 3 * count + 1 : count);
    if (count == 0 && old.length == circle_.size()) count = size_;

    const Leaves set = leaves_of(old);
    Leaves fresh(count);
    Leaves partners(count);
    require(arcs_.replace(set, fresh) && nodes_.replace(partners_of(set), partners), "a stretch is replaced");
    for (std::size_t i = 0; i < count; ++i) {
      if (fresh[i] >= partner_.size()) partner_.resize(fresh[i] + 1);
      partner_[fresh[i]] = partners[i];
    }
    const auto start = circle_.begin() + static_cast<std::ptrdiff_t>(old.start);
    if (count == old.length) {
      std::copy(fresh.begin(), fresh.end(), start);
    } else {
      circle_.insert(circle_.erase(start, start + static_cast<std::ptrdiff_t>(old.length)), fresh.begin(),
                     fresh.end());
    }
  }

  void check() {
    detail::ArcTree::of(arcs_).check_invariants();
    const Shape shape = arcs_.shape();
    std::vector<detail::SketchNode> translated;
    for (const Shape::Node node : shape.nodes()) {
      translated.push_back(
          {node.kind(), node.is_leaf() ? partner_[node.leaf()] : static_cast<Leaf>(node.child_count())});
    }
    require(detail::make_shape(translated, Topology::circular) == nodes_.shape(), "the shapes are equal");
  }

  Random random_;
  std::size_t size_;
  ArcPCTree arcs_;
  PCTree nodes_;
  Leaves partner_;  // the PCTree's id for each of the ArcPCTree's
  Leaves circle_;
  std::size_t refusals_ = 0;
  std::size_t longest_path_ = 0;
};

void duel_on_small_trees(std::uint64_t seeds) {
  std::size_t refusals = 0;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    SCOPED_TRACE(seed);
    Duel duel(seed, 5 + seed % 60);
    ASSERT_NO_THROW(duel.run(300, 1));
    refusals += duel.refusals();
  }
  EXPECT_GT(refusals, 5 * seeds);
}

TEST(ArcAgainstUnionFind, AgreesAfterEveryCallOnSmallTrees) { duel_on_small_trees(scaled(200, 60)); }

TEST(ArcAgainstUnionFind, DISABLED_AgreesAfterEveryCallOnManySmallTrees) { duel_on_small_trees(10'000); }

TEST(ArcAgainstUnionFind, AgreesThroughLongSequencesOnLargeTrees) {
  for (const std::size_t leaf_count : {std::size_t{1'000}, scaled(100'000, 10'000)}) {
    SCOPED_TRACE(leaf_count);
    Duel duel(leaf_count, leaf_count);
    duel.run(std::max<std::size_t>(leaf_count, 50'000), leaf_count / 5);
    EXPECT_GT(duel.refusals(), 1000U);
    EXPECT_GE(duel.longest_path(), 6U);
  }
}

TEST(ArcAgainstUnionFind, FindsTheSameMisfitAndShapeOfAFamily) {
  Random random(1);
  std::size_t misfits = 0;
  for (int round = 0; round < 2000; ++round) {
    const Topology topology = round % 2 == 0 ? Topology::linear : Topology::circular;
    const Leaves hidden = random.shuffled(first_leaves(random.below(round < 100 ? 5 : 40)));
    // A stretch of the circle may run over the end of the line.
    SetFamily sets = random.stretches(hidden, random.below(30), 8, Topology::circular);
    if (random.one_in(2)) sets.add(random.stretch(random.shuffled(hidden), hidden.size() / 8, topology));
    const OnesAnswer expected = check_consecutive_ones(sets, topology);
    const OnesAnswer answer = check_consecutive_ones_with(TreeEngine::arc, sets, topology);
    ASSERT_EQ(answer.first_misfit, expected.first_misfit) << round;
    ASSERT_EQ(answer.shape, expected.shape) << round;
    ASSERT_EQ(answer.conflict, expected.conflict) << round;
    ASSERT_EQ(has_consecutive_ones_with(TreeEngine::arc, sets, topology), expected.ok()) << round;
    misfits += expected.ok() ? 0 : 1;
  }
  EXPECT_GT(misfits, 200U);
  EXPECT_LT(misfits, 1800U);
}

}  // namespace
}  // namespace consec::test
