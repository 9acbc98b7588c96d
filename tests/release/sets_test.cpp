// The API of 0.1.0 in set_family.hpp, ones.hpp, pqr.hpp and verdict.hpp.

#include <gtest/gtest.h>

#include <array>
#include <consec/ones.hpp>
#include <consec/pqr.hpp>
#include <consec/set_family.hpp>
#include <consec/verdict.hpp>
#include <utility>

namespace {

using namespace consec;
using Elements = std::vector<Leaf>;
using SetNumbers = std::vector<std::size_t>;

SetFamily triangle() { return {3, {{0, 1}, {1, 2}, {0, 2}}}; }

TEST(Release, SetFamily) {
  EXPECT_EQ(SetFamily().element_count(), 0U);
  SetFamily sets(3);
  sets.add({0, 1});
  sets.add(Elements{1});
  EXPECT_THROW(sets.add({3}), std::out_of_range);
  EXPECT_TRUE(sets.size() == 2 && sets.element_count() == 3 && sets.entry_count() == 3);
  const std::span<const Leaf> second = sets[1];
  const std::span<const Leaf> entries = sets.entries();
  EXPECT_TRUE(second.size() == 1 && second[0] == 1);
  EXPECT_TRUE(sets == SetFamily(3, SetNumbers{0, 2, 3}, Elements(entries.begin(), entries.end())));
  EXPECT_TRUE(sets.transposed() == SetFamily(2, {{0}, {0, 1}, {}}));
  EXPECT_TRUE(triangle()[2][1] == 2 && triangle().entries().size() == 6);
}

TEST(Release, Verdict) {
  const Verdict wrong{"why"};
  EXPECT_TRUE(Verdict().ok() && static_cast<bool>(Verdict()) && !wrong.ok() && !wrong && wrong.flaw == "why");
}

TEST(Release, Conflicts) {
  using enum ConflictType;
  for (const auto& [type, name] : {std::pair(tucker_i, "I"),
                                   {tucker_ii, "II"},
                                   {tucker_iii, "III"},
                                   {tucker_iv, "IV"},
                                   {tucker_v, "V"},
                                   {circular_i, "circular-I"},
                                   {circular_iv, "circular-IV"}}) {
    EXPECT_TRUE(to_string(type) == name && parse_conflict_type(name) == type) << name;
  }
  EXPECT_FALSE(parse_conflict_type("VI").has_value());
  Conflict conflict{.type = tucker_i, .sets = {0, 1, 2}, .elements = {0, 1, 2}};
  EXPECT_TRUE(conflict.topology() == Topology::linear && verify(triangle(), conflict).ok());
  EXPECT_TRUE(check_consecutive_ones(triangle()).conflict == conflict);
  conflict.type = circular_i;
  EXPECT_TRUE(conflict.topology() == Topology::circular && !verify(triangle(), conflict).ok());
}

TEST(Release, ConsecutiveOnes) {
  const SetFamily sets = triangle();
  EXPECT_TRUE(!has_consecutive_ones(sets) && has_consecutive_ones(sets, Topology::circular));
  const OnesAnswer no = check_consecutive_ones(sets);
  EXPECT_TRUE(!no.ok() && no.first_misfit == 2U && no.shape.to_string() == "[0 1 2]" &&
              verify(sets, no).ok());
  const OnesAnswer yes = check_consecutive_ones(sets, Topology::circular);
  EXPECT_TRUE(yes.ok() && !yes.conflict &&
              verify(sets, OnesAnswer{std::nullopt, yes.shape, std::nullopt}).ok());

  const Elements order{0, 1, 2};
  EXPECT_EQ(verify_order(sets, order).flaw, "set 2 is not consecutive");
  EXPECT_TRUE(verify_order(sets, order, Topology::circular).ok());
  EXPECT_TRUE(verify_order(sets, order, Topology::linear, SetNumbers{2}).ok());
}

TEST(Release, Keep) {
  const SetFamily sets = triangle();
  const KeepAnswer kept = keep_consecutive(sets);
  EXPECT_TRUE(!kept.ok() && kept.dropped == SetNumbers{2} && verify(sets, kept).ok());
  EXPECT_FALSE(verify(sets, KeepAnswer{kept.shape, {1}}).ok());
  EXPECT_TRUE(keep_consecutive(sets, Topology::circular).ok());
  EXPECT_EQ(keep_consecutive(sets, Topology::linear, std::array{1.0, 2.0, 3.0}).dropped, SetNumbers{0});
}

TEST(Release, PqrTree) {
  const SetFamily sets = triangle();
  const PQRTree tree = pqr_tree(sets);
  ASSERT_TRUE(!tree.ok() && tree.groups.size() == 1 && verify(sets, tree).ok());
  const ConflictGroup* group = tree.group_of(tree.shape.root());
  ASSERT_EQ(group, tree.groups.data());
  EXPECT_TRUE(group->node == 0 && group->sets == (SetNumbers{0, 1, 2}));
  EXPECT_TRUE(verify(sets, PQRTree{tree.shape, {ConflictGroup{0, group->sets, group->conflict}}}).ok());
  EXPECT_EQ(tree.to_string(), "{0 1 2}");
  EXPECT_EQ(tree.to_string(std::vector<std::string>{"a", "b", "c"}), "{a b c}");
  EXPECT_EQ(tree.to_string([](Leaf leaf) { return std::to_string(leaf + 1); }), "{1 2 3}");
  EXPECT_TRUE(pqr_tree(sets, Topology::circular).ok());
}

}  // namespace
