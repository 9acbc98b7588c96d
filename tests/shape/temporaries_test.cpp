// Views of temporaries. Where one of these loops reads a dead object, the sanitizers say so.

#include <gtest/gtest.h>

#include <algorithm>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "consec/consec.hpp"

namespace consec {
namespace {

using Numbers = std::vector<std::uint32_t>;

Shape temporary_shape() { return Shape::parse("[0 (1 2 3) 4]"); }
Graph temporary_path() { return {3, {{0, 1}, {1, 2}}}; }
Embedding temporary_embedding() { return {{0, 1, 3, 4}, {0, 1, 0, 1}}; }
SetFamily temporary_family() { return {4, {{0, 1}, {3, 2, 1}}}; }

// A macro, because an argument of a function would live until the loop is over.
#define EXPECT_LOOP(range, value, ...)                   \
  do {                                                   \
    Numbers seen;                                        \
    for (const auto item : range) seen.push_back(value); \
    EXPECT_EQ(seen, (Numbers{__VA_ARGS__}));             \
  } while (false)

TEST(Temporaries, LoopsOverShapes) {
  EXPECT_LOOP(temporary_shape().nodes(), item.child_count(), 3, 0, 3, 0, 0, 0, 0);
  EXPECT_LOOP(temporary_shape().root().children(), item.leaves().back(), 0, 3, 4);
  EXPECT_LOOP(temporary_shape().root().leaves(), item, 0, 1, 2, 3, 4);
  EXPECT_LOOP(temporary_shape().order(), item, 0, 1, 2, 3, 4);
  EXPECT_LOOP(*temporary_shape().orders().begin(), item, 0, 1, 2, 3, 4);
  EXPECT_LOOP(temporary_shape().count().factorials(), item.n, 3);
  EXPECT_LOOP(PQTree(1).shape().nodes(), item.leaf(), 0);
  EXPECT_LOOP(PQTree(0).shape().nodes(), item.leaf(), );
  EXPECT_LOOP(check_consecutive_ones(temporary_family()).shape.root().children(), item.leaf(), 0, 1, 2);
}

TEST(Temporaries, LoopsOverGraphsAndFamilies) {
  EXPECT_LOOP(temporary_path().edges(), item.v, 1, 2);
  EXPECT_LOOP(temporary_path().neighbours(1), item, 0, 2);
  EXPECT_LOOP(temporary_path().incident_edges(1), item, 0, 1);
  EXPECT_LOOP(temporary_embedding().rotation(1), item, 1, 0);
  EXPECT_LOOP(check_planarity(temporary_path()).embedding.value().rotation(2), item, 1);
  EXPECT_LOOP(Faces(temporary_path(), temporary_embedding()).vertices(0), item, 0, 1, 2, 1);
  EXPECT_LOOP(Faces(temporary_path(), temporary_embedding()).edges(0), item, 0, 1, 1, 0);
  EXPECT_LOOP(temporary_family()[1], item, 3, 2, 1);
  EXPECT_LOOP(temporary_family().transposed()[1], item, 0, 1);
  EXPECT_LOOP(temporary_family().entries(), item, 0, 1, 3, 2, 1);
  EXPECT_LOOP(temporary_family().entries().subspan(1).first(3).last(2), item, 3, 2);
}

TEST(Temporaries, AKeptViewOutlivesMovesAndCopies) {
  auto root = temporary_shape().root();
  root = *std::next(root.children().begin());
  EXPECT_LOOP(root.leaves(), item, 1, 2, 3);

  KeptSpan<Leaf> entries;
  {
    SetFamily family = temporary_family();
    entries = static_cast<const SetFamily&&>(family).entries();
    const SetFamily copy = family;
    SetFamily moved = std::move(family);
    moved = SetFamily(1);
    EXPECT_EQ(copy, temporary_family());
  }
  EXPECT_LOOP(entries, item, 0, 1, 3, 2, 1);
}

TEST(Temporaries, AnRvalueThatLivesOnKeepsItsContentsAndItsViews) {
  SetFamily family = temporary_family();
  const auto rvalue = [&]() -> SetFamily&& { return std::move(family); };
  // NOLINTNEXTLINE(bugprone-dangling-handle): `family` lives on
  const std::span<const Leaf> entries = rvalue().entries();
  EXPECT_EQ(entries.data(), family.entries().data());
  EXPECT_EQ(Numbers(rvalue()[1].begin(), rvalue()[1].end()), (Numbers{3, 2, 1}));
  EXPECT_EQ(std::ranges::find(rvalue().entries(), 3U), entries.begin() + 2);
  EXPECT_EQ(family, temporary_family());

  Shape shape = temporary_shape();
  const auto moved = [&]() -> Shape&& { return std::move(shape); };
  const Shape::Nodes nodes = moved().nodes();
  const Shape::Node root = moved().root();
  EXPECT_EQ(std::distance(nodes.begin(), moved().nodes().end()), 7);
  EXPECT_TRUE(root == shape.root() && moved().root() == root);
  EXPECT_EQ(shape, temporary_shape());
}

TEST(Temporaries, AKeptSpanServesAsASpan) {
  const auto back_of = []<class T>(std::span<const T> items) { return items.back(); };
  EXPECT_EQ(back_of(temporary_family()[0]), 1);
  EXPECT_EQ(temporary_family().entries().first<3>().back(), 3);
  EXPECT_TRUE(temporary_shape().admits(temporary_shape().root().leaves()));
  auto rest = temporary_family().entries();
  rest = std::span<const Leaf>(rest).subspan(3);
  EXPECT_LOOP(rest, item, 2, 1);
  static_assert(std::ranges::view<KeptSpan<Leaf>> && std::ranges::contiguous_range<KeptSpan<Leaf>>);
}

// Views of lvalues own nothing, so they cost what a pair of pointers does.
static_assert(std::is_same_v<decltype(std::declval<const Graph&>().edges()), std::span<const Edge>>);
static_assert(std::is_trivially_copyable_v<Shape::Node> && std::is_trivially_copyable_v<Shape::Nodes>);
static_assert(std::is_nothrow_move_constructible_v<Shape> && std::is_nothrow_move_assignable_v<Graph>);

}  // namespace
}  // namespace consec
