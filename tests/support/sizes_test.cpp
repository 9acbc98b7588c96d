// Sizes that wrap round where size_t has 32 bits. `scripts/test m32` runs these there.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <stdexcept>
#include <vector>

#include "consec/consec.hpp"
#include "ones/tucker.hpp"
#include "support/buffer.hpp"

namespace consec {
namespace {

constexpr bool is_32_bit = sizeof(std::size_t) == 4;

TEST(Sizes, ABufferRefusesMoreBytesThanCanBeCounted) {
  using Words = detail::Buffer<std::uint64_t>;
  for (const std::size_t count :
       {SIZE_MAX / 16 + 1, SIZE_MAX / 8, SIZE_MAX / 8 + 1, SIZE_MAX / 8 + 2, SIZE_MAX}) {
    EXPECT_THROW(Words{count}, std::bad_alloc) << count;
    Words words(1);
    words[0] = 7;
    EXPECT_THROW(words.reserve(count, 1), std::bad_alloc) << count;
    EXPECT_EQ(words.capacity(), 1);
    EXPECT_EQ(words[0], 7);
  }
}

TEST(Sizes, TreesBeyondTheAddressSpaceThrow) {
  if (!is_32_bit) GTEST_SKIP() << "these trees fit a 64-bit address space";
  for (const std::size_t leaves : {1 << 27, (1 << 27) + 1, 1 << 28, 500'000'000}) {
    EXPECT_THROW(PQTree{leaves}, std::bad_alloc) << leaves;
    EXPECT_THROW(PCTree{leaves}, std::bad_alloc) << leaves;
    EXPECT_THROW(ArcPCTree{leaves}, std::bad_alloc) << leaves;
    EXPECT_THROW(static_cast<void>(has_consecutive_ones(SetFamily(leaves))), std::bad_alloc) << leaves;
  }
  EXPECT_THROW(PQTree{1'000'000'000}, std::bad_alloc);
  EXPECT_THROW(PQTree{Shape::parse("(0 134217727)")}, std::bad_alloc);
  EXPECT_THROW(Graph(1'000'000'000, {}), std::length_error);
}

TEST(Sizes, TheLargestCountsAndIdsThrow) {
  EXPECT_THROW(PQTree{SIZE_MAX}, std::length_error);
  EXPECT_THROW(PCTree{SIZE_MAX}, std::length_error);
  EXPECT_THROW(ArcPCTree{SIZE_MAX}, std::length_error);
  EXPECT_THROW(Graph(SIZE_MAX, {}), std::length_error);
  EXPECT_THROW(static_cast<void>(SetFamily(SIZE_MAX, {{5}}).transposed()), std::length_error);
  EXPECT_THROW(static_cast<void>(pqr_tree(SetFamily(SIZE_MAX, {{5}}))), std::length_error);
  EXPECT_THROW(static_cast<void>(has_consecutive_ones_with(TreeEngine::arc, SetFamily(UINT32_MAX))),
               std::length_error);
  EXPECT_EQ(verify_order(SetFamily(UINT32_MAX), std::vector<Leaf>{0, 9}).flaw, "element 1 is missing");

  const Shape shape = Shape::parse("((0 4294967295) 1)");
  EXPECT_THROW(PQTree{shape}, std::length_error);
  EXPECT_THROW(static_cast<void>(shape.generating_sets()), std::length_error);
}

// The search may take 2^10 steps for each entry, which for this many is 2^32.
TEST(Sizes, ThreeConflictingSetsAreFoundAmongManyEntries) {
  constexpr std::size_t entries = 1 << 22;
  SetFamily sets(4, {{0, 1}, {1, 2}, {2, 0}});
  while (sets.entry_count() < entries) sets.add({3});
  detail::SetIds found = detail::three_conflicting_sets(sets).value();
  std::ranges::sort(found);
  EXPECT_EQ(found, (detail::SetIds{0, 1, 2}));
}

}  // namespace
}  // namespace consec
