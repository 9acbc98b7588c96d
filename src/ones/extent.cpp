#include "ones/extent.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "support/avx2.hpp"

#ifdef CONSEC_HAS_AVX2_PATH
#include <immintrin.h>
#endif

namespace consec::detail {

Extent scalar_extent(std::span<const Leaf> set, const std::uint32_t* positions, std::uint32_t* found) {
  assert(!set.empty());
  found[0] = positions[set[0]];
  Extent extent{found[0], found[0], true};
  for (std::size_t i = 1; i < set.size(); ++i) {
    const std::uint32_t position = found[i] = positions[set[i]];
    extent.lowest = std::min(extent.lowest, position);
    extent.highest = std::max(extent.highest, position);
    extent.ascends &= set[i - 1] < set[i];
  }
  return extent;
}

#ifdef CONSEC_HAS_AVX2_PATH
namespace {

constexpr std::size_t lanes = 8;

CONSEC_FOR_AVX2 Extent avx2_extent(std::span<const Leaf> set, const std::uint32_t* positions,
                                   std::uint32_t* found) {
  if (set.size() <= lanes) return scalar_extent(set, positions, found);
  found[0] = positions[set[0]];
  __m256i lowest = _mm256_set1_epi32(static_cast<int>(found[0]));
  __m256i highest = lowest;
  __m256i ascends = _mm256_set1_epi32(-1);
  // The last block overlaps the one before it, which changes neither a minimum nor a maximum.
  for (std::size_t next = 1; next < set.size(); next += lanes) {
    const std::size_t start = std::min(next, set.size() - lanes);
    const Leaf* block = set.data() + start;
    const __m256i leaves = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(block));
    const __m256i before = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(block - 1));
    // Eight loads, because the gather instruction measured half as fast.
    const auto at = [&](std::size_t lane) { return static_cast<int>(positions[block[lane]]); };
    const __m256i here = _mm256_setr_epi32(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(found + start), here);
    lowest = _mm256_min_epu32(lowest, here);
    highest = _mm256_max_epu32(highest, here);
    ascends = _mm256_and_si256(ascends, _mm256_cmpgt_epi32(leaves, before));
  }
  std::array<std::uint32_t, lanes> lows{};
  std::array<std::uint32_t, lanes> highs{};
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(lows.data()), lowest);
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(highs.data()), highest);
  Extent extent{lows[0], highs[0], _mm256_movemask_epi8(ascends) == -1};
  for (const std::uint32_t low : lows) extent.lowest = std::min(extent.lowest, low);
  for (const std::uint32_t high : highs) extent.highest = std::max(extent.highest, high);
  return extent;
}

}  // namespace
#endif

ExtentFunction fastest_extent() {
#ifdef CONSEC_HAS_AVX2_PATH
  if (has_avx2()) return avx2_extent;
#endif
  return scalar_extent;
}

}  // namespace consec::detail
