#include "read/families/sort_elements.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "read/families/entries.hpp"
#include "read/text/scan.hpp"

namespace consec::io {
namespace {

/// Bytes that sort as the name should: each number loses its leading zeros and gets its length in front.
std::string sort_key(std::string_view name) {
  constexpr std::size_t longest_in_one_digit = 9;
  std::string key;
  while (!name.empty()) {
    const std::size_t digits = std::find_if_not(name.begin(), name.end(), is_digit) - name.begin();
    if (digits == 0) {
      key += name[0];
    } else {
      const std::string_view number =
          name.substr(0, digits).substr(std::min(name.find_first_not_of('0'), digits));
      key.append(number.size() / longest_in_one_digit, '9');
      key += static_cast<char>('0' + number.size() % longest_in_one_digit);
      key += number;
    }
    name.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return key;
}

bool are_sorted(const Names& names) {
  std::string previous;
  for (std::size_t i = 0; i < names.size(); ++i) {
    std::string key = sort_key(names[i]);
    if (i > 0 && key <= previous) return false;
    previous = std::move(key);
  }
  return true;
}

std::vector<Leaf> ids_by_name(const Names& names) {
  struct Item {
    std::uint64_t head;  // the first bytes of the key, which settle most comparisons without a look-up
    Leaf id;
  };
  Names keys;
  std::vector<Item> items;
  items.reserve(names.size());
  for (Leaf id = 0; id < names.size(); ++id) {
    const std::string key = sort_key(names[id]);
    std::uint64_t head = 0;
    for (std::size_t i = 0; i < sizeof head; ++i) {
      head = head << 8 | (i < key.size() ? static_cast<unsigned char>(key[i]) : 0);
    }
    keys.add(key);
    items.push_back({head, id});
  }
  std::sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
    if (a.head != b.head) return a.head < b.head;
    const int order = keys.text(a.id).compare(keys.text(b.id));
    return order != 0 ? order < 0 : names[a.id] < names[b.id];
  });
  std::vector<Leaf> ids(items.size());
  std::transform(items.begin(), items.end(), ids.begin(), [](const Item& item) { return item.id; });
  return ids;
}

}  // namespace

std::vector<Leaf> sort_elements(NamedFamily& family) {
  std::vector<Leaf> old_ids;
  if (are_sorted(family.element_names)) {
    old_ids.resize(family.element_names.size());
    std::iota(old_ids.begin(), old_ids.end(), 0);
    return old_ids;
  }
  old_ids = ids_by_name(family.element_names);
  Names names;
  for (const Leaf id : old_ids) names.add(family.element_names[id]);
  const std::vector<Leaf> new_ids = positions_in(old_ids);
  const SetFamily& sets = family.sets;
  std::vector<std::size_t> offsets(sets.size() + 1);
  for (std::size_t set = 0; set < sets.size(); ++set) offsets[set + 1] = offsets[set] + sets[set].size();
  std::vector<Leaf> entries(sets.entry_count());
  std::transform(sets.entries().begin(), sets.entries().end(), entries.begin(),
                 [&](Leaf id) { return new_ids[id]; });
  family.sets = SetFamily(new_ids.size(), std::move(offsets), std::move(entries));
  family.element_names = std::move(names);
  return old_ids;
}

}  // namespace consec::io
