#include "ones/conflict.hpp"

#include <fstream>
#include <map>
#include <set>

#include "ones/families.hpp"
#include "support/cases.hpp"
#include "support/shared.hpp"

namespace consec::test {
namespace {

using enum ConflictType;

/// The rows of the submatrix, with its columns numbered as listed.
std::vector<Leaves> submatrix(const SetFamily& sets, const Conflict& conflict) {
  std::map<Leaf, Leaf> columns;
  for (const Leaf element : conflict.elements) columns.emplace(element, static_cast<Leaf>(columns.size()));
  std::vector<Leaves> rows;
  for (const std::size_t set : conflict.sets) {
    std::set<Leaf> row;
    for (const Leaf element : sets[set]) {
      if (columns.contains(element)) row.insert(columns[element]);
    }
    rows.emplace_back(row.begin(), row.end());
  }
  return rows;
}

bool is_minimal_conflict(const SetFamily& sets, const Conflict& conflict) {
  const auto fits = [&](const Conflict& part) {
    return has_consecutive_ones(family_of(part.elements.size(), submatrix(sets, part)), conflict.topology());
  };
  for (std::ptrdiff_t i = 0; i < std::ssize(conflict.sets); ++i) {
    Conflict less = conflict;
    less.sets.erase(less.sets.begin() + i);
    if (!fits(less)) return false;
  }
  for (std::ptrdiff_t i = 0; i < std::ssize(conflict.elements); ++i) {
    Conflict less = conflict;
    less.elements.erase(less.elements.begin() + i);
    if (!fits(less)) return false;
  }
  return !fits(conflict);
}

bool is_listed_as_documented(const SetFamily& sets, const Conflict& conflict) {
  const SetFamily expected = pattern(conflict.type, static_cast<Leaf>(conflict.sets.size()));
  const std::vector<Leaves> rows = submatrix(sets, conflict);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Leaves row(expected[i].begin(), expected[i].end());
    const bool may_complement = conflict.topology() == Topology::circular;
    if (rows[i] != row && !(may_complement && rows[i] == all_but(expected.element_count(), row)))
      return false;
  }
  return conflict.elements.size() == expected.element_count();
}

/// Checks the answer, and the conflict at the first misfit. Returns that one.
std::optional<Conflict> checked_conflict(const SetFamily& sets, Topology topology) {
  const OnesAnswer answer = check_consecutive_ones(sets, topology);
  EXPECT_EQ(verify(sets, answer).flaw, "") << text_of(sets, topology);
  if (answer.ok()) return std::nullopt;
  Conflict first = detail::conflict_at(sets, answer.first_misfit.value(), topology);
  EXPECT_EQ(*std::max_element(first.sets.begin(), first.sets.end()), answer.first_misfit);
  for (const Conflict& conflict : {first, answer.conflict.value()}) {
    EXPECT_EQ(conflict.topology(), topology);
    EXPECT_EQ(verify(sets, conflict).flaw, "") << text_of(sets, topology);
    EXPECT_TRUE(is_listed_as_documented(sets, conflict)) << text_of(sets, topology);
    EXPECT_TRUE(conflict.sets.size() > 8 || is_minimal_conflict(sets, conflict)) << text_of(sets, topology);
    if (first == answer.conflict) break;
  }
  return first;
}

TEST(Conflict, IsMinimalInEverySmallFamily) {
  for (const Topology topology : topologies) {
    const auto check = [&](const SetFamily& sets) { checked_conflict(sets, topology); };
    for (std::size_t count = 0; count <= 11; ++count) for_each_family(4, count, check);
    for_each_family(5, slowdown == 1 ? 4 : 3, check);
  }
}

TEST(Conflict, IsMinimalInRandomFamilies) {
  Random random(1);
  std::set<ConflictType> types;
  for (std::size_t round = 0; round < 5000 / slowdown && !HasFailure(); ++round) {
    const Topology topology = topologies[round % 2];
    const SetFamily sets = disturbed(1 + random.below(random.one_in(10) ? 150 : 20), topology, random);
    if (const auto conflict = checked_conflict(sets, topology)) types.insert(conflict->type);
  }
  EXPECT_GE(types.size(), slowdown == 1 ? 7U : 5U);
}

/// The pattern with more elements and sets that fit beside it; on a circle, with some sets complemented.
SetFamily hidden_pattern(ConflictType type, Leaf k, Random& random) {
  const SetFamily plain = pattern(type, k);
  const std::size_t element_count = plain.element_count() + random.below(8);
  std::vector<Leaves> rows = rows_of(plain);
  for (auto extra = static_cast<Leaf>(plain.element_count()); extra < element_count; ++extra) {
    const std::size_t model = random.below(extra);
    for (Leaves& row : rows) {
      if (holds(row, static_cast<Leaf>(model)) && !random.one_in(3)) row.push_back(extra);
    }
  }
  for (std::size_t more = random.below(4); more > 0; --more) {
    Leaves both = rows[random.below(k)];
    if (random.one_in(2)) std::ranges::copy(rows[random.below(k)], std::back_inserter(both));
    rows.push_back(both);
  }
  for (Leaves& row : rows) {
    if (type >= circular_i && random.one_in(2)) row = all_but(element_count, row);
  }
  return scrambled(family_of(element_count, rows), random);
}

TEST(Conflict, IsFoundWhereAPatternIsHidden) {
  Random random(2);
  std::size_t long_ones = 0;
  for (std::size_t round = 0; round < 4200 / slowdown && !HasFailure(); ++round) {
    const auto type = static_cast<ConflictType>(round % 7);
    const bool has_four = type == tucker_iv || type == tucker_v || type == circular_iv;
    const SetFamily sets =
        hidden_pattern(type, has_four ? 4 : 4 + static_cast<Leaf>(random.below(9)), random);
    if (checked_conflict(sets, Conflict{type, {}, {}}.topology()).value().sets.size() > 4) ++long_ones;
  }
  EXPECT_GT(long_ones, 600 / slowdown);
}

void expect_whole_family(ConflictType type, Leaf k, Random& random) {
  const SetFamily sets = scrambled(pattern(type, k), random);
  const OnesAnswer answer = check_consecutive_ones(sets, Conflict{type, {}, {}}.topology());
  EXPECT_EQ(answer.conflict.value().type, type);
  EXPECT_EQ(answer.conflict.value().sets.size(), k);
  EXPECT_EQ(verify(sets, answer).flaw, "");
}

TEST(Conflict, MayBeAllOfALargeFamily) {
  Random random(3);
  for (const ConflictType type : {tucker_i, tucker_ii, tucker_iii, circular_i})
    expect_whole_family(type, 20'000 / slowdown, random);
}

TEST(Conflict, MayBeACycleThroughAMillionElements) {
  const SetFamily cycle = pattern(tucker_i, 1'000'000 / slowdown / slowdown);
  const OnesAnswer answer = check_consecutive_ones(cycle);
  EXPECT_EQ(answer.conflict.value().elements.size(), cycle.size());
  EXPECT_EQ(verify(cycle, answer).flaw, "");
}

TEST(Conflict, HasThreeSetsWheneverThreeSetsConflict) {
  Random random(4);
  std::size_t shortened = 0;
  for (std::size_t round = 0; round < 600 / slowdown; ++round) {
    const Topology topology = topologies[round % 2];
    SetFamily sets = pattern(circular_i, 6);
    for (int more = 0; more < 2; ++more) sets.add(elements_of(static_cast<unsigned>(random.below(128))));
    const std::vector<Leaves> rows = rows_of(sets);
    bool has_three = false;
    for (std::size_t a = 0; a < rows.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        for (std::size_t c = 0; c < b; ++c)
          has_three |= !has_consecutive_ones(family_of(7, {rows[a], rows[b], rows[c]}), topology);
      }
    }
    ASSERT_EQ(check_consecutive_ones(sets, topology).conflict.value().sets.size(), has_three ? 3U : 6U)
        << text_of(sets, topology);
    if (has_three) ++shortened;
  }
  EXPECT_GT(shortened, 200 / slowdown);
}

TEST(Conflict, ExplainsTheKnownCases) {
  for (const Topology topology : topologies) {
    for (const SetCase& known : known_set_cases(topology))
      EXPECT_EQ(!checked_conflict(family_of(known.leaf_count, known.sets), topology), known.fits)
          << known.about;
  }
}

TEST(Conflict, IsSmallInTheMunsingenGraves) {
  CONSEC_REQUIRE_SHARED("data/munsingen.csv");
  std::ifstream file(shared_path("data/munsingen.csv"));
  SetFamily graves(70);
  std::string line;
  for (std::getline(file, line); std::getline(file, line);) {
    Leaves types = first_leaves(70);
    std::erase_if(types, [&](std::size_t type) { return line.at(line.find(',') + 1 + 2 * type) == '0'; });
    graves.add(types);
  }
  ASSERT_EQ(graves.size(), 59U);
  for (const SetFamily& sets : {graves, graves.transposed()}) {
    for (const Topology topology : topologies) {
      EXPECT_TRUE(checked_conflict(sets, topology));
      EXPECT_EQ(check_consecutive_ones(sets, topology).conflict.value().sets.size(), 3U);
    }
  }
}

TEST(Conflict, TypesKeepTheirNames) {
  const std::map<ConflictType, std::string> names{
      {tucker_i, "I"}, {tucker_ii, "II"},          {tucker_iii, "III"},         {tucker_iv, "IV"},
      {tucker_v, "V"}, {circular_i, "circular-I"}, {circular_iv, "circular-IV"}};
  for (const auto& [type, name] : names) {
    EXPECT_EQ(to_string(type), name);
    EXPECT_EQ(parse_conflict_type(name), type);
  }
  EXPECT_FALSE(parse_conflict_type("VI"));
}

Conflict whole(const SetFamily& sets, ConflictType type) {
  Conflict conflict{type, std::vector<std::size_t>(sets.size()), first_leaves(sets.element_count())};
  std::iota(conflict.sets.begin(), conflict.sets.end(), 0);
  return conflict;
}

TEST(VerifyConflict, AcceptsExactlyTheMinimalConflicts) {
  const auto check = [](const SetFamily& sets) {
    std::array<int, 2> accepted{};
    for (int type = 0; type < 7; ++type) {
      const Conflict conflict = whole(sets, static_cast<ConflictType>(type));
      if (verify(sets, conflict)) ++accepted[static_cast<std::size_t>(conflict.topology())];
    }
    EXPECT_EQ(accepted[0], is_minimal_conflict(sets, whole(sets, tucker_i)))
        << text_of(sets, Topology::linear);
    EXPECT_EQ(accepted[1], is_minimal_conflict(sets, whole(sets, circular_i)))
        << text_of(sets, Topology::circular);
  };
  for_each_family(3, 3, check);
  for_each_family(4, 3, check);
  for_each_family(4, 4, check);
  if (slowdown == 1) for_each_family(5, 4, check);
}

TEST(VerifyConflict, RejectsAnyFlippedEntry) {
  for (int number = 0; number < 7; ++number) {
    const auto type = static_cast<ConflictType>(number);
    const SetFamily sets = pattern(type, 6);
    ASSERT_TRUE(verify(sets, whole(sets, type)));
    for (std::size_t set = 0; set < sets.size(); ++set) {
      for (Leaf element = 0; element < sets.element_count(); ++element) {
        std::vector<Leaves> rows = rows_of(sets);
        if (std::erase(rows[set], element) == 0) rows[set].push_back(element);
        EXPECT_FALSE(verify(family_of(sets.element_count(), rows), whole(sets, type)));
      }
    }
  }
}

TEST(VerifyConflict, RejectsMalformedOnes) {
  const SetFamily triangles(6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}});
  const auto flaw = [&](const Conflict& conflict) { return verify(triangles, conflict).flaw; };
  EXPECT_EQ(flaw({tucker_i, {2, 0, 1}, {1, 0, 2}}), "");
  EXPECT_EQ(flaw({tucker_i, {0, 1, 6}, {0, 1, 2}}), "set 6 does not exist");
  EXPECT_EQ(flaw({tucker_i, {0, 1, 1}, {0, 1, 2}}), "set 1 is listed twice");
  EXPECT_EQ(flaw({tucker_i, {0, 1, 2}, {0, 1, 9}}), "element 9 does not exist");
  EXPECT_EQ(flaw({tucker_i, {0, 1, 2}, {0, 0, 2}}), "element 0 is listed twice");
  EXPECT_NE(flaw(whole(triangles, tucker_i)), "");
  EXPECT_NE(flaw({}), "");
  EXPECT_NE(flaw({static_cast<ConflictType>(99), {0, 1, 2}, {0, 1, 2}}), "");
}

}  // namespace
}  // namespace consec::test
