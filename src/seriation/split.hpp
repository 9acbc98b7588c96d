#pragma once

#include <span>
#include <vector>

#include "seriation/part.hpp"

namespace consec::detail::seriation {

/// Elements of the user's table that sets link to each other, and the smaller problem of ordering them.
struct Component {
  /// Ascending.
  std::vector<Leaf> elements;
  /// Which element of `part` stands for each of `elements`.
  Grouping twins;
  /// It may have one more element, the last, which stands for the rest of the circle.
  Part part;

  /// The order of the part that follows the places of the user's elements.
  [[nodiscard]] Order follow(const Order& places) const;
  /// Appends the user's elements in an order of the part.
  void append(Order order, Order& whole) const;
};

struct Split {
  /// The largest first.
  std::vector<Component> components;
  /// The elements that share no set with another.
  std::vector<Leaf> loners;
};

/// The number of components and loners.
std::size_t count_parts(const SetFamily& sets);

/// Best orders of the parts, one after the other, are a best order of `sets`, and their costs add up.
Split split(const SetFamily& sets, std::span<const Cost> weights, Fewest fewest, Topology topology);

}  // namespace consec::detail::seriation
