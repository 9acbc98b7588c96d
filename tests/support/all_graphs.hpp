#pragma once

#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <cstdio>
#include <string>

#include "support/drafts.hpp"

namespace consec::test {

/// Of all the graphs on `size` vertices, one of each isomorphism class, how many `accepts` says yes to. It is
/// also asked about `relabelings` random relabelings of each, and must say the same. Runs nauty-geng.
template <class Accepts>
std::size_t count_among_all_graphs(Vertex size, Vertex relabelings, Accepts accepts) {
  // NOLINTNEXTLINE(cert-env33-c): the command is fixed but for a number
  std::FILE* const lines = popen(("nauty-geng -q " + std::to_string(size)).c_str(), "r");
  if (lines == nullptr) return 0;
  Random random(size);
  std::size_t count = 0;
  for (std::array<char, 32> line{}; std::fgets(line.data(), line.size(), lines) != nullptr;) {
    Draft draft{size};
    for (Vertex v = 1, bit = 0; v < size; ++v) {  // graph6: the size, then six pairs to a character
      for (Vertex u = 0; u < v; ++u, ++bit) {
        if (((line[1 + bit / 6] - 63) >> (5 - bit % 6) & 1) != 0) draft.join(u, v);
      }
    }
    const bool is_accepted = accepts(draft.graph());
    count += is_accepted;
    for (Vertex i = 0; i < relabelings; ++i) EXPECT_EQ(accepts(draft.relabeled(random)), is_accepted);
    if (testing::Test::HasFailure()) break;
  }
  EXPECT_EQ(pclose(lines), 0) << "nauty-geng did not run to its end; scripts/setup installs it";
  return count;
}

}  // namespace consec::test
