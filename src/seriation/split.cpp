// Two reductions keep the optimum of every cost.
//
// Components: elements that no chain of sets links can be pulled apart without lengthening any set. On a
// circle each component sees the others as one element in no set. For blocks and dropped sets that is the
// same as a line. For gaps it is a line only if that element is at least as wide as the component, for
// otherwise a set may do better to reach across it.
//
// Twins: elements in the same sets. Moving one next to the twin over which less weight passes lengthens no
// set and adds no run, so they are merged.
#include "seriation/split.hpp"

#include <algorithm>
#include <utility>

namespace consec::detail::seriation {
namespace {

/// The sets that have two elements or more, but not all.
std::vector<std::size_t> linking_sets(const SetFamily& sets) {
  std::vector<std::size_t> last_holder(sets.element_count(), sets.size());
  std::vector<std::size_t> linking;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    std::size_t size = 0;
    for (const Leaf element : sets[set]) size += std::exchange(last_holder[element], set) != set ? 1U : 0U;
    if (size >= 2 && size < sets.element_count()) linking.push_back(set);
  }
  return linking;
}

/// Numbered by their smallest elements.
Grouping linked_groups(const SetFamily& sets, const std::vector<std::size_t>& linking) {
  Order parent = identity_order(sets.element_count());
  const auto root_of = [&](Leaf element) {
    while (parent[element] != element) element = parent[element] = parent[parent[element]];
    return element;
  };
  for (const std::size_t set : linking) {
    Leaf root = root_of(sets[set][0]);
    for (const Leaf element : sets[set]) {
      const Leaf other = root_of(element);
      parent[std::max(root, other)] = std::min(root, other);
      root = std::min(root, other);
    }
  }
  Grouping groups{Order(parent.size())};
  for (Leaf element = 0; element < parent.size(); ++element) {
    groups.group_of[element] =
        parent[element] == element ? static_cast<Leaf>(groups.count++) : groups.group_of[parent[element]];
  }
  return groups;
}

/// By partition refinement: each set moves its elements out of their classes into new ones.
Grouping twins_of(const Part& part) {
  struct Class {
    std::size_t size;
    std::size_t last_splitter;
    Leaf offshoot;
  };
  const std::size_t none = part.sets.size();
  std::vector<Class> classes{{part.element_count(), none, 0}};
  std::vector<Leaf> unused;
  Order class_of(part.element_count());
  for (std::size_t set = 0; set < part.sets.size(); ++set) {
    for (const Leaf element : part.sets[set]) {
      const Leaf old = class_of[element];
      if (std::exchange(classes[old].last_splitter, set) != set) {
        if (unused.empty()) {
          unused.push_back(static_cast<Leaf>(classes.size()));
          classes.push_back({0, none, 0});
        }
        classes[old].offshoot = unused.back();
        unused.pop_back();
      }
      class_of[element] = classes[old].offshoot;
      ++classes[class_of[element]].size;
      if (--classes[old].size == 0) unused.push_back(old);
    }
  }
  Grouping twins{std::move(class_of)};
  Order number(classes.size(), UINT32_MAX);
  for (Leaf& group : twins.group_of) {
    if (number[group] == UINT32_MAX) number[group] = static_cast<Leaf>(twins.count++);
    group = number[group];
  }
  return twins;
}

/// `whole` has one element for each of the component's, and then perhaps one for the rest of the circle.
void merge_twins(Part whole, Component& component) {
  Grouping twins = twins_of(whole);
  const bool has_rest = whole.element_count() > component.elements.size();
  if (has_rest && std::ranges::count(twins.group_of, twins.group_of.back()) > 1)
    twins.group_of.back() = static_cast<Leaf>(twins.count++);
  component.part = twins.count == whole.element_count() ? std::move(whole) : contracted(whole, twins);
  if (has_rest) {
    twins.group_of.pop_back();
    --twins.count;
  }
  component.twins = std::move(twins);
}

PartBuilder builder_for(std::size_t size, std::size_t rest, Fewest fewest, Topology topology) {
  std::vector<std::uint32_t> widths(size, 1);
  if (rest > 0 && (fewest != Fewest::gaps || rest >= size)) topology = Topology::linear;
  if (rest > 0 && topology == Topology::circular) widths.push_back(static_cast<std::uint32_t>(rest));
  return {std::move(widths), topology};
}

}  // namespace

Order Component::follow(const Order& places) const {
  Order members = identity_order(elements.size());
  std::ranges::sort(members, {}, [&](Leaf member) { return places[elements[member]]; });
  Order order = twins.contract(members);
  if (order.size() < part.element_count()) order.push_back(static_cast<Leaf>(twins.count));
  return order;
}

// Of the mirror images and rotations, the one that starts with the smaller element is given.
void Component::append(Order order, Order& whole) const {
  const bool has_rest = twins.count < part.element_count();
  const bool is_closed = part.topology == Topology::circular && !has_rest;
  if (part.topology == Topology::circular)
    std::rotate(order.begin(), std::ranges::find(order, has_rest ? twins.count : 0), order.end());
  if (has_rest) order.erase(order.begin());
  const auto first = order.begin() + (is_closed ? 1 : 0);
  if (first != order.end() && *first > order.back()) std::reverse(first, order.end());
  for (const Leaf member : twins.expand(order, identity_order(elements.size())))
    whole.push_back(elements[member]);
}

std::size_t count_parts(const SetFamily& sets) { return linked_groups(sets, linking_sets(sets)).count; }

Split split(const SetFamily& sets, std::span<const Cost> weights, Fewest fewest, Topology topology) {
  const std::size_t n = sets.element_count();
  std::vector<std::size_t> linking = linking_sets(sets);
  const Grouping groups = linked_groups(sets, linking);
  const auto group_of_set = [&](std::size_t set) { return groups.group_of[sets[set][0]]; };
  std::ranges::stable_sort(linking, {}, group_of_set);
  const Order elements = groups.expand(identity_order(groups.count), identity_order(n));

  Split result;
  Order local(n);
  std::vector<Leaf> members;
  auto next_set = linking.begin();
  for (std::size_t next = 0; next < n;) {
    const Leaf group = groups.group_of[elements[next]];
    Component component;
    for (; next < n && groups.group_of[elements[next]] == group; ++next) {
      local[elements[next]] = static_cast<Leaf>(component.elements.size());
      component.elements.push_back(elements[next]);
    }
    const std::size_t size = component.elements.size();
    if (size == 1) {
      result.loners.push_back(component.elements[0]);
      continue;
    }
    PartBuilder builder = builder_for(size, n - size, fewest, topology);
    for (; next_set != linking.end() && group_of_set(*next_set) == group; ++next_set) {
      members.clear();
      for (const Leaf element : sets[*next_set]) members.push_back(local[element]);
      builder.add(members, weights[*next_set]);
    }
    merge_twins(std::move(builder).finish(), component);
    result.components.push_back(std::move(component));
  }
  std::ranges::stable_sort(result.components, std::greater(),
                           [](const Component& component) { return component.elements.size(); });
  return result;
}

}  // namespace consec::detail::seriation
