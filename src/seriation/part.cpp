#include "seriation/part.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/worker.hpp"

namespace consec::detail::seriation {

std::vector<Cost> Part::loads() const {
  std::vector<Cost> result(element_count());
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const Leaf element : sets[set]) result[element] += weights[set];
  }
  return result;
}

PartBuilder::PartBuilder(std::vector<std::uint32_t> widths, Topology topology)
    : part_{SetFamily(widths.size()), {}, {}, std::move(widths), topology}, table_(8) {}

void PartBuilder::add(std::vector<Leaf>& set, Cost weight) {
  std::sort(set.begin(), set.end());
  set.erase(std::unique(set.begin(), set.end()), set.end());
  if (weight == 0 || set.size() < 2 || set.size() == part_.element_count()) return;
  std::uint64_t hash = 0;
  for (const Leaf element : set) hash += Worker::mix(element + std::uint64_t{1});

  const auto home = [&](std::uint64_t key) { return static_cast<std::size_t>(key & (table_.size() - 1)); };
  std::size_t slot = home(hash);
  for (; table_[slot] != 0; slot = home(slot + 1)) {
    const std::size_t known = table_[slot] - 1;
    if (hashes_[known] != hash || !std::ranges::equal(part_.sets[known], set)) continue;
    part_.weights[known] += weight;
    return;
  }
  part_.sets.add(set);
  part_.weights.push_back(weight);
  hashes_.push_back(hash);
  table_[slot] = static_cast<std::uint32_t>(hashes_.size());
  if (2 * hashes_.size() <= table_.size()) return;
  table_.assign(4 * table_.size(), 0);
  for (std::uint32_t known = 0; known < hashes_.size(); ++known) {
    slot = home(hashes_[known]);
    while (table_[slot] != 0) slot = home(slot + 1);
    table_[slot] = known + 1;
  }
}

Part PartBuilder::finish() && {
  part_.holders = part_.sets.transposed();
  return std::move(part_);
}

Order Grouping::expand(const Order& groups, const Order& within) const {
  std::vector<Leaf> next_place(count);
  for (const Leaf group : group_of) ++next_place[group];
  Leaf place = 0;
  for (const Leaf group : groups) place += std::exchange(next_place[group], place);
  Order order(group_of.size());
  for (const Leaf element : within) order[next_place[group_of[element]]++] = element;
  return order;
}

Order Grouping::contract(const Order& elements) const {
  std::vector<bool> is_listed(count);
  Order groups;
  for (const Leaf element : elements) {
    if (!is_listed[group_of[element]]) groups.push_back(group_of[element]);
    is_listed[group_of[element]] = true;
  }
  return groups;
}

Part contracted(const Part& part, const Grouping& grouping) {
  std::vector<std::uint32_t> widths(grouping.count);
  for (Leaf element = 0; element < part.element_count(); ++element)
    widths[grouping.group_of[element]] += part.widths[element];
  PartBuilder builder(std::move(widths), part.topology);
  std::vector<Leaf> groups;
  for (std::size_t set = 0; set < part.sets.size(); ++set) {
    groups.clear();
    for (const Leaf element : part.sets[set]) groups.push_back(grouping.group_of[element]);
    builder.add(groups, part.weights[set]);
  }
  return std::move(builder).finish();
}

Part renumbered(const Part& part, const Order& order) {
  constexpr Leaf unseen = UINT32_MAX;
  Part result{{}, {}, {}, {}, part.topology};
  std::vector<Leaf> number_of(part.sets.size(), unseen);
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> entries;
  entries.reserve(part.sets.entry_count());
  for (const Leaf element : order) {
    result.widths.push_back(part.widths[element]);
    for (const Leaf set : part.holders[element]) {
      if (number_of[set] == unseen) {
        number_of[set] = static_cast<Leaf>(result.weights.size());
        result.weights.push_back(part.weights[set]);
      }
      entries.push_back(number_of[set]);
    }
    offsets.push_back(entries.size());
  }
  result.sets = SetFamily(part.sets.size(), std::move(offsets), std::move(entries)).transposed();
  result.holders = result.sets.transposed();
  return result;
}

Order identity_order(std::size_t count) {
  Order order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

Order places_in(const Order& order) {
  Order places(order.size());
  for (Leaf place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

Order middle_places(const Part& part, const Order& places) {
  Order middles;
  Order own;
  for (std::size_t set = 0; set < part.sets.size(); ++set) {
    own.clear();
    for (const Leaf element : part.sets[set]) own.push_back(places[element]);
    std::nth_element(own.begin(), own.begin() + std::ssize(own) / 2, own.end());
    middles.push_back(own[own.size() / 2]);
  }
  return middles;
}

Ruler::Ruler(const Order& order, std::span<const std::uint32_t> widths, Topology topology)
    : places_(places_in(order)), starts_(order.size() + 1), topology_(topology) {
  for (std::size_t place = 0; place < order.size(); ++place)
    starts_[place + 1] = starts_[place] + (widths.empty() ? 1 : widths[order[place]]);
}

Ruler::Measure Ruler::measure(std::span<const Leaf> set) {
  if (set.empty()) return {};
  sorted_.clear();
  for (const Leaf element : set) sorted_.push_back(places_[element]);
  std::sort(sorted_.begin(), sorted_.end());
  Measure result{0, 0, sorted_.front(), sorted_.back()};
  // The one hole that is free lies beyond the ends, or on a circle wherever the widest is.
  Cost free_hole = starts_.back() - starts_[result.last + 1] + starts_[result.first];
  for (std::size_t i = 1; i < sorted_.size(); ++i) {
    if (sorted_[i] <= sorted_[i - 1] + 1) continue;
    Cost hole = starts_[sorted_[i]] - starts_[sorted_[i - 1] + 1];
    if (topology_ == Topology::circular && hole > free_hole) {
      std::swap(hole, free_hole);
      result.first = sorted_[i];
      result.last = sorted_[i - 1];
    }
    result.gaps += hole;
    result.extra_blocks += Cost{hole > 0};
  }
  return result;
}

Cost cost_of(const Part& part, const Order& order, Fewest fewest) {
  Ruler ruler(order, part.widths, part.topology);
  Cost cost = 0;
  for (std::size_t set = 0; set < part.sets.size(); ++set)
    cost += part.weights[set] * ruler.measure(part.sets[set]).cost(fewest);
  return cost;
}

}  // namespace consec::detail::seriation
