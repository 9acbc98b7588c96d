#include "ones/line_family.hpp"

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

namespace consec::detail {
namespace {

Leaf rarest_element(const SetFamily& sets) {
  std::vector<std::size_t> uses(sets.element_count());
  for (const Leaf element : sets.entries()) ++uses[element];
  return static_cast<Leaf>(std::min_element(uses.begin(), uses.end()) - uses.begin());
}

/// The first `count` sets without repeated elements, and complemented if they hold `avoided`.
SetFamily rewrite(const SetFamily& sets, std::size_t count, std::optional<Leaf> avoided) {
  assert(count <= sets.size());
  std::vector<std::size_t> last_holder(sets.element_count(), count);
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> entries;
  for (std::size_t id = 0; id < count; ++id) {
    for (const Leaf element : sets[id]) {
      if (std::exchange(last_holder[element], id) != id) entries.push_back(element);
    }
    if (avoided && last_holder[*avoided] == id) {
      entries.resize(offsets.back());
      for (Leaf element = 0; element < sets.element_count(); ++element) {
        if (last_holder[element] != id) entries.push_back(element);
      }
    }
    offsets.push_back(entries.size());
  }
  return {sets.element_count(), std::move(offsets), std::move(entries)};
}

}  // namespace

LineFamily::LineFamily(const SetFamily& original, std::size_t count, Topology topology)
    : sets(rewrite(original, count, std::nullopt)) {
  if (topology == Topology::linear || sets.element_count() == 0) return;
  cut = rarest_element(sets);
  sets = rewrite(sets, count, cut);
}

// Types III and IV fit no circle as they are. The others need the cut, which is in no set.
Conflict LineFamily::restore(Conflict conflict) const {
  if (!cut) return conflict;
  const ConflictType type = conflict.type;
  if (type == ConflictType::tucker_i) conflict.elements.push_back(*cut);
  if (type == ConflictType::tucker_ii || type == ConflictType::tucker_v)
    conflict.elements.insert(conflict.elements.end() - 1, *cut);
  conflict.type = type < ConflictType::tucker_iv ? ConflictType::circular_i : ConflictType::circular_iv;
  return conflict;
}

}  // namespace consec::detail
