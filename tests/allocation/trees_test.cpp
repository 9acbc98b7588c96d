// A call of a tree that runs out of memory changes nothing: not the orders, not the ids of later leaves, not
// the caller's array, and no later answer.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

#include "arc/arc_tree.hpp"
#include "support/failing_allocator.hpp"
#include "support/random.hpp"
#include "tree/tree.hpp"

namespace consec::test {
namespace {

template <class Tree>
constexpr bool is_arc_tree = std::is_same_v<Tree, ArcPCTree>;

template <class Tree>
auto& engine_of(Tree& tree) {
  return std::conditional_t<is_arc_tree<Tree>, detail::ArcTree, detail::Tree>::of(tree);
}

/// A tree with all that a call can write to.
template <class Tree>
struct Subject {
  Tree tree;
  Leaves fresh = Leaves(3);
  bool answer = false;
  Checkpoint mark{};
  bool has_mark = false;
  Checkpoint held{};  // only keeps the journal running

  void take_checkpoint() {
    if constexpr (!is_arc_tree<Tree>) {
      mark = tree.checkpoint();
      has_mark = true;
    }
  }
};

template <class Tree>
using TreeCall = std::function<void(Subject<Tree>&)>;

/// How many calls, at the front of calls_with(), make use of the set.
template <class Tree>
constexpr std::size_t calls_on_set = is_arc_tree<Tree> ? 4 : 7;

/// Every call that changes or marks a tree. `set` has a leaf, unless the tree has none.
template <class Tree>
std::vector<TreeCall<Tree>> calls_with(const Leaves& set, const Tree& other) {
  using S = Subject<Tree>;
  std::vector<TreeCall<Tree>> calls{[=](S& s) { s.answer = s.tree.make_consecutive(set); }};
  for (const std::size_t count : {3, 1, 0})
    calls.push_back([=](S& s) { s.answer = s.tree.replace(set, std::span(s.fresh).first(count)); });
  if constexpr (!is_arc_tree<Tree>) {
    if (!set.empty()) {
      calls.push_back([=](S& s) { s.fresh[0] = s.tree.add_leaf_beside(set[0]); });
      calls.push_back([=](S& s) { s.tree.remove_leaf(set[0]); });
    }
    calls.push_back([=](S& s) { s.answer = s.tree.can_make_consecutive(set); });
    calls.push_back([=](S& s) { s.answer = s.tree.intersect(other); });
    calls.push_back([](S& s) { s.take_checkpoint(); });
    calls.push_back([](S& s) {
      if (s.has_mark) s.tree.rollback(s.mark);
    });
  }
  if constexpr (std::is_same_v<Tree, PQTree>) {
    calls.push_back([](S& s) { s.fresh[0] = s.tree.add_leaf(); });
    calls.push_back([](S& s) { s.answer = s.tree.replace({}, s.fresh); });
  }
  calls.push_back([=](S& s) {
    s.tree = other;
    s.has_mark = false;
  });
  return calls;
}

/// Uses the tree up, and returns all that it showed on the way. `probes` with a removed leaf are left out.
template <class Tree>
std::pair<std::vector<Leaves>, std::vector<Shape>> behaviour_of(Subject<Tree>& subject,
                                                                const std::vector<Leaves>& probes) {
  Tree& tree = subject.tree;
  std::vector<Leaves> seen{subject.fresh, {subject.answer}};
  std::vector<Shape> shapes;
  const auto look = [&] {
    engine_of(tree).check_invariants();
    seen.push_back(tree.order());
    shapes.push_back(tree.shape());
  };
  look();
  for (const Leaves& probe : probes) {
    if (std::all_of(probe.begin(), probe.end(), [&](Leaf leaf) { return tree.has_leaf(leaf); }))
      seen.push_back({tree.make_consecutive(probe)});
  }
  // In a PCTree the first leaf is the root, and to remove it takes random steps.
  for (const std::size_t count : {0, 3}) {
    if (tree.leaf_count() == 0) break;
    Leaves fresh(count);
    tree.replace({tree.order().front()}, fresh);
    seen.push_back(fresh);
  }
  look();
  if constexpr (!is_arc_tree<Tree>) {
    if (subject.has_mark) {
      tree.rollback(subject.mark);
      look();
    }
  }
  return {seen, shapes};
}

template <class Tree, class Make>
std::size_t fail_call(Make make, const TreeCall<Tree>& call, const std::vector<Leaves>& probes) {
  return fail_each_allocation(make, call, [&](Subject<Tree>& s) { return behaviour_of(s, probes); });
}

Leaves leaves_below(Leaf bound) {
  Leaves leaves(bound);
  std::iota(leaves.begin(), leaves.end(), Leaf{0});
  return leaves;
}

template <class Tree>
class TreeWithoutMemory : public ::testing::Test {};
using TreeTypes = ::testing::Types<PQTree, PCTree, ArcPCTree>;
TYPED_TEST_SUITE(TreeWithoutMemory, TreeTypes, );

TYPED_TEST(TreeWithoutMemory, StaysAsItWasWhenNew) {
  for (const Leaf size : {0, 1, 2, 40}) {
    const Leaves set = leaves_below((size + 1) / 2);
    TypeParam other(size);
    ASSERT_TRUE(other.make_consecutive(set));
    ASSERT_TRUE(other.make_consecutive(leaves_below(size)));  // which intersect() has to pass on
    std::size_t failures = 0;
    for (const bool has_checkpoint : {false, true}) {
      const auto make = [&] {
        Subject<TypeParam> subject{TypeParam(size)};
        if (has_checkpoint) subject.take_checkpoint();
        return subject;
      };
      for (const auto& call : calls_with(set, other)) failures += fail_call(make, call, {set});
    }
    EXPECT_GT(failures, 0U);
  }
}

// The sets {0, 1}, {0, 1, 2} and so on are nested, and the leaf `depth` is shut in between two others. So
// {1, depth} is refused at the end of a long path, and after some such refusals the tree takes a snapshot.
TYPED_TEST(TreeWithoutMemory, StaysAsItWasAroundARefusalSnapshot) {
  constexpr Leaf depth = 64;
  const Leaves refused{1, depth};
  TypeParam nest(depth + 5);
  for (Leaf bound = 2; bound <= depth; ++bound) ASSERT_TRUE(nest.make_consecutive(leaves_below(bound)));
  ASSERT_TRUE(nest.make_consecutive({depth, depth + 1}) && nest.make_consecutive({depth, depth + 2}));
  TypeParam other(depth + 5);
  ASSERT_TRUE(other.make_consecutive({depth + 3, depth + 4}));

  int first_cheap = 0;  // the first refusal that the snapshot answers
  for (TypeParam tree = nest; !tree.make_consecutive(refused); ++first_cheap) {
    if (engine_of(tree).last_work() <= refused.size()) break;
    ASSERT_LT(first_cheap, 1000);
  }
  ASSERT_GT(first_cheap, 1);

  // This set fits, but not without its first leaf: it shows a mark that was left there.
  const Leaves shut_in{depth, depth + 1, depth + 2};
  // The refusals in between keep the snapshot in use.
  std::vector<Leaves> probes{shut_in};
  for (const Leaf bound : {9, 2, 3, 5, 17}) probes.insert(probes.end(), {leaves_below(bound), refused});
  probes.insert(probes.end(), {{0, 2}, {1, 3}, {1, depth + 1}, {depth + 1, depth + 2}});

  for (const int refusals : {first_cheap - 1, first_cheap, first_cheap + 1}) {
    for (const bool has_checkpoint : {false, true}) {
      const auto make = [&] {
        Subject<TypeParam> subject{nest};
        if (has_checkpoint) subject.take_checkpoint();
        for (int i = 0; i < refusals; ++i) subject.tree.make_consecutive(refused);
        return subject;
      };
      std::size_t failures = 0;
      for (const Leaves& set : {refused, shut_in, leaves_below(8), Leaves{1, depth + 1}}) {
        // The calls that ignore the set, the dear intersect() among them, need only one turn.
        auto calls = calls_with(set, other);
        if (set != refused) calls.resize(calls_on_set<TypeParam>);
        for (const auto& call : calls) failures += fail_call(make, call, probes);
      }
      EXPECT_GT(failures, 0U) << refusals << " refusals";
    }
  }
}

// The journal allocates only when it doubles. So the checkpoint is taken 0 to 3 calls before the one that
// fails, which moves those moments through the updates.
TYPED_TEST(TreeWithoutMemory, StaysAsItWasAlongRandomCalls) {
  constexpr std::size_t size = 24;
  constexpr Topology topology = std::is_same_v<TypeParam, PQTree> ? Topology::linear : Topology::circular;
  Random random(14);
  std::size_t failures = 0;
  for (int round = 0; round < 8; ++round) {
    Subject<TypeParam> present{TypeParam(size)};
    std::vector<TreeCall<TypeParam>> history;
    while (history.size() < 40 && present.tree.leaf_count() > 4) {
      const Leaves order = present.tree.order();
      const Leaves set =
          random.stretch(random.one_in(3) ? random.shuffled(order) : order, 2 + random.below(3), topology);
      TypeParam other = present.tree;
      other.make_consecutive(set);
      const auto calls = calls_with(set, other);
      const TreeCall<TypeParam>& call = calls[random.one_in(2) ? 0 : random.below(calls.size())];
      const std::size_t calls_since_checkpoint = random.below(5);  // 4 stands for no checkpoint
      const auto make = [&] {
        Subject<TypeParam> subject{TypeParam(size)};
        for (std::size_t i = 0; i <= history.size(); ++i) {
          if constexpr (!is_arc_tree<TypeParam>) {
            if (calls_since_checkpoint < 4 && i + calls_since_checkpoint == history.size())
              subject.held = subject.tree.checkpoint();
          }
          if (i < history.size()) history[i](subject);
        }
        return subject;
      };
      failures += fail_call(make, call, {set});
      call(present);
      history.push_back(call);
    }
  }
  EXPECT_GT(failures, 50U);
}

}  // namespace
}  // namespace consec::test
