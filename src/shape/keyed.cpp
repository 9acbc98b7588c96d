// A radix sort, 11 bits at a time from the lowest, which stops at the highest bit in which the keys differ.
// Lists that are sorted either way round, as the children of a node often are, and short lists do without it.

#include "shape/keyed.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace consec::detail {
namespace {

constexpr unsigned digit_bits = 11;
constexpr std::size_t digit_values = std::size_t{1} << digit_bits;
constexpr std::size_t radix_threshold = 256;

void radix_sort(std::span<Keyed> items) {
  std::uint32_t differing = 0;
  for (const Keyed item : items) differing |= item.key ^ items.front().key;

  std::vector<Keyed> scratch(items.size());
  std::span<Keyed> from = items;
  std::span<Keyed> to = scratch;
  for (unsigned shift = 0; differing != 0; shift += digit_bits, differing >>= digit_bits) {
    const auto digit = [shift](Keyed item) { return (item.key >> shift) % digit_values; };
    std::array<std::size_t, digit_values> next{};
    for (const Keyed item : from) ++next[digit(item)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
    for (const Keyed item : from) to[next[digit(item)]++] = item;
    std::swap(from, to);
  }
  if (from.data() != items.data()) std::copy(from.begin(), from.end(), items.begin());
}

}  // namespace

void sort_by_key(std::span<Keyed> items) {
  const auto by_key = [](Keyed a, Keyed b) { return a.key < b.key; };
  if (std::is_sorted(items.begin(), items.end(), by_key)) return;
  if (std::is_sorted(items.rbegin(), items.rend(), by_key)) {
    std::reverse(items.begin(), items.end());
  } else if (items.size() < radix_threshold) {
    std::sort(items.begin(), items.end(), by_key);
  } else {
    radix_sort(items);
  }
}

std::vector<Keyed> sorted_with_indices(std::span<const Leaf> leaves) {
  std::vector<Keyed> items(leaves.size());
  for (std::size_t i = 0; i < leaves.size(); ++i) items[i] = {leaves[i], static_cast<std::uint32_t>(i)};
  sort_by_key(items);
  return items;
}

std::optional<std::vector<std::uint32_t>> positions_in(std::span<const Leaf> order,
                                                       std::span<const Leaf> leaves) {
  if (order.size() != leaves.size()) return std::nullopt;
  const std::vector<Keyed> placed = sorted_with_indices(order);
  const std::vector<Keyed> sought = sorted_with_indices(leaves);
  std::vector<std::uint32_t> positions(leaves.size());
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    if (placed[i].key != sought[i].key) return std::nullopt;
    positions[sought[i].value] = placed[i].value;
  }
  return positions;
}

}  // namespace consec::detail
