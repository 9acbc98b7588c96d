#include "seriation/dropped/closest_order.hpp"

#include <algorithm>

namespace consec::detail::seriation {

// The children of a P-node are sorted by the mean place of their leaves in the guide; those of a Q-node are
// turned so that these places tend to rise.
Order closest_order(const Shape& shape, const Order& guide) {
  const Order places = places_in(guide);
  std::vector<double> sums{0};
  for (const Leaf leaf : shape.order()) sums.push_back(sums.back() + places[leaf]);
  const auto size_of = [](Shape::Node node) { return static_cast<double>(node.leaves().size()); };
  const auto mean_of = [&](Shape::Node node) {
    return (sums[node.position() + node.leaves().size()] - sums[node.position()]) / size_of(node);
  };
  Order order;
  std::vector<Shape::Node> pending{shape.root()};  // the next one last
  while (!pending.empty()) {
    const Shape::Node node = pending.back();
    pending.pop_back();
    if (node.is_leaf()) {
      order.push_back(node.leaf());
      continue;
    }
    const std::ptrdiff_t first = std::ssize(pending);
    double trend = 0;
    for (const Shape::Node child : node.children()) {
      pending.push_back(child);
      const double middle = static_cast<double>(child.position() - node.position()) + size_of(child) / 2;
      trend += middle * size_of(child) * (mean_of(child) - mean_of(node));
    }
    if (node.kind() == NodeKind::p_node) {
      std::ranges::stable_sort(pending.begin() + first, pending.end(), std::greater(), mean_of);
    } else if (trend >= 0) {
      std::reverse(pending.begin() + first, pending.end());
    }
  }
  return order;
}

}  // namespace consec::detail::seriation
