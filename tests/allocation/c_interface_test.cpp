// The C interface turns a lack of memory into a status, at whichever allocation it comes.

#include <gtest/gtest.h>

#include <array>
#include <cstdint>

#include "consec/consec.h"
#include "support/failing_allocator.hpp"

namespace consec::test {
namespace {

template <class Result>
void fail_until_it_works(const auto& call, void (*release)(Result*)) {
  for (std::size_t allowed = 0;; ++allowed) {
    Result* result = nullptr;
    consec_status status = CONSEC_OK;
    {
      const FailingAllocator allocator(allowed);
      status = call(&result);
    }
    EXPECT_EQ(result != nullptr, status == CONSEC_OK);
    release(result);
    if (status == CONSEC_OK) {
      EXPECT_GT(allowed, 0);
      return;
    }
    ASSERT_EQ(status, CONSEC_OUT_OF_MEMORY);
    ASSERT_STREQ(consec_last_error(), "out of memory");
  }
}

TEST(CInterface, ReportsALackOfMemory) {
  constexpr std::array<std::uint32_t, 20> k5{0, 1, 0, 2, 1, 2, 0, 3, 0, 4, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4};
  constexpr std::array<std::uint32_t, 4> offsets{0, 2, 4, 6};
  for (const std::size_t fewer : {0, 1}) {
    fail_until_it_works([&](auto answer) { return consec_check_planarity(5, 10 - fewer, k5.data(), answer); },
                        consec_answer_free);
    fail_until_it_works(
        [&](auto answer) {
          return consec_check_consecutive_ones(3, 3 - fewer, offsets.data(), k5.data(), 0, answer);
        },
        consec_answer_free);
  }
  fail_until_it_works([](auto tree) { return consec_tree_parse("[0 (1 2) 3]", 0, tree); }, consec_tree_free);
  consec_tree* tree = nullptr;
  ASSERT_EQ(consec_tree_new(30, 1, &tree), CONSEC_OK);
  fail_until_it_works([&](auto copy) { return consec_tree_copy(tree, copy); }, consec_tree_free);
  fail_until_it_works([&](auto text) { return consec_tree_count(tree, text); }, consec_string_free);
  consec_tree_free(tree);
}

TEST(CInterface, ReportsALackOfMemoryForAGrowingGraph) {
  fail_until_it_works([](auto graph) { return consec_incremental_new(3, graph); }, consec_incremental_free);
  consec_incremental* graph = nullptr;
  int fits = 0;
  ASSERT_EQ(consec_incremental_new(3, &graph), CONSEC_OK);
  ASSERT_EQ(consec_incremental_add_edge(graph, 0, 1, &fits), CONSEC_OK);
  fail_until_it_works([&](auto copy) { return consec_incremental_copy(graph, copy); },
                      consec_incremental_free);
  fail_until_it_works([&](auto answer) { return consec_incremental_embedding(graph, answer); },
                      consec_answer_free);
  fail_until_it_works([&](auto text) { return consec_incremental_count_embeddings(graph, text); },
                      consec_string_free);
  fail_until_it_works([&](auto tree) { return consec_incremental_rotation_tree(graph, 0, tree); },
                      consec_tree_free);
  consec_incremental_free(graph);
}

}  // namespace
}  // namespace consec::test
