// In every Tucker pattern an element is in at most four sets. So once the sets are known, and their order up
// to rotation, each element of a pattern can be looked up by the list of the sets that hold it.

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <utility>

#include "ones/tucker.hpp"

namespace consec::detail {
namespace {

/// The places, ascending, of the sets that hold an element; as long as there are at most four.
struct Holders {
  static constexpr std::uint32_t capacity = 4;

  std::uint32_t count = 0;
  std::array<std::uint32_t, capacity> places{};

  void add(std::size_t place) {
    if (count >= capacity) {
      count = capacity + 1;
      return;
    }
    std::uint32_t i = count++;
    for (; i > 0 && places[i - 1] > place; --i) places[i] = places[i - 1];
    places[i] = static_cast<std::uint32_t>(place);
  }

  friend bool operator==(const Holders&, const Holders&) = default;
  friend bool operator<(const Holders& a, const Holders& b) {
    return a.count != b.count ? a.count < b.count : a.places < b.places;
  }
};

using Index = std::vector<std::pair<Holders, Leaf>>;

Index index_elements(const SetFamily& sets, const SetIds& ids) {
  Index index(sets.element_count());
  for (std::size_t place = 0; place < ids.size(); ++place) {
    for (const Leaf element : sets[ids[place]]) {
      index[element].first.add(place);
      index[element].second = element;
    }
  }
  std::erase_if(index, [](const auto& entry) { return entry.first.count == 0; });
  std::sort(index.begin(), index.end());
  return index;
}

struct Pattern {
  ConflictType type;
  std::size_t set_count;

  /// Zero if there is no such pattern.
  [[nodiscard]] std::size_t element_count() const {
    switch (type) {
      case ConflictType::tucker_i:
        return set_count;
      case ConflictType::tucker_ii:
        return set_count >= 4 ? set_count : 0;
      case ConflictType::tucker_iii:
        return set_count + 1;
      case ConflictType::tucker_iv:
        return set_count == 4 ? 6 : 0;
      default:
        return set_count == 4 ? 5 : 0;
    }
  }

  /// The sets that hold `element`, if set 0 stands at place `shift`.
  [[nodiscard]] Holders holders(std::size_t element, std::size_t shift) const {
    const std::size_t k = set_count;
    Holders found;
    const auto add_if = [&](bool holds, std::size_t set) {
      if (holds) found.add((set + shift) % k);
    };
    if (type == ConflictType::tucker_iv || type == ConflictType::tucker_v) {
      const bool is_iv = type == ConflictType::tucker_iv;
      add_if(element < 4, element / 2);
      add_if((element >= 4) == is_iv, 2);
      add_if(element % 2 == 1 || (!is_iv && element == 4), 3);
      return found;
    }
    const std::size_t chain = type == ConflictType::tucker_ii ? k - 2 : k - 1;
    add_if(element > 0 && element <= chain, element - 1);
    add_if(element < chain, element);
    const bool is_end = element == 0 || element == chain;
    if (type == ConflictType::tucker_ii) {
      add_if(element != chain, k - 2);
      add_if(element != 0, k - 1);
    } else {
      add_if(is_end == (type == ConflictType::tucker_i), k - 1);
    }
    return found;
  }
};

// An element fits a bounded number of shifts, so all the failed attempts together are linear.
std::optional<Conflict> match_rotation(const Index& index, const SetIds& ids, ConflictType type) {
  const Pattern pattern{type, ids.size()};
  const std::size_t wanted = pattern.element_count();
  if (wanted == 0) return std::nullopt;
  std::vector<Leaf> elements;
  for (std::size_t shift = 0; shift < (type == ConflictType::tucker_i ? 1 : ids.size()); ++shift) {
    for (elements.clear(); elements.size() < wanted;) {
      const Holders holders = pattern.holders(elements.size(), shift);
      const auto found = std::lower_bound(index.begin(), index.end(), std::pair(holders, Leaf{0}));
      if (found == index.end() || found->first != holders) break;
      elements.push_back(found->second);
    }
    if (elements.size() < wanted) continue;
    Conflict conflict{type, ids, std::move(elements)};
    std::rotate(conflict.sets.data(), conflict.sets.data() + shift, conflict.sets.data() + ids.size());
    return conflict;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Conflict> match_pattern(const SetFamily& sets, SetIds ids) {
  assert(ids.size() >= 3);
  const bool is_in_order = ids.size() > 4;
  if (!is_in_order) std::sort(ids.begin(), ids.end());
  do {
    const Index index = index_elements(sets, ids);
    for (const ConflictType type : {ConflictType::tucker_i, ConflictType::tucker_ii, ConflictType::tucker_iii,
                                    ConflictType::tucker_v, ConflictType::tucker_iv}) {
      if (std::optional<Conflict> conflict = match_rotation(index, ids, type)) return conflict;
    }
  } while (!is_in_order && std::next_permutation(ids.begin() + 1, ids.end()));
  return std::nullopt;
}

}  // namespace consec::detail
