// What holds for a whole Tree between two calls, as a check for the tests and the fuzzers. It takes O(n);
// what can be checked in O(1) is asserted where it matters.

#include <stdexcept>
#include <string>

#include "tree/tree.hpp"

namespace consec::detail {
namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(std::string("broken tree: ") + what);
}

}  // namespace

void Tree::check_invariants() const {
  const bool is_circular = topology_ == Topology::circular;
  require((root_ != no_node) == (is_circular && leaf_count() > 0),
          "only a circular tree with leaves has a root");
  require(root_ == no_node || has_leaf(static_cast<Leaf>(root_)), "the root is released");
  require(forest_.is_p_node(anchor_), "the anchor is no P-node");
  require(!is_circular || forest_.degree(anchor_) <= 2, "a circular tree has two tops");

  std::size_t leaves = root_ == no_node ? 0 : 1;
  std::vector<Node> inner{anchor_};
  for (std::size_t i = 0; i < inner.size(); ++i) {
    const Node node = inner[i];
    const std::uint32_t children = forest_.degree(node) - (node == anchor_ ? 1 : 0);
    require(node == anchor_ || children >= 2, "an inner node has fewer than two children");
    Port exit = port(head(node), 0);
    for (std::uint32_t seen = 0;; ++seen) {
      const Port entry = forest_.across(exit);
      require(forest_.across(entry) == exit, "a link has no link back");
      require((entry == port(head(node), 1)) == (seen == children), "a ring and its degree differ");
      if (seen == children) break;
      const Node child = cell_of(entry);
      require(!is_head(child) && child != spare_cell, "a ring holds a cell that is no child");
      require(!is_leaf(forest_.stored_parent(child)), "a child is released or has no parent");
      require(forest_.survivor(forest_.stored_parent(child)) == node, "a child names another parent");
      if (is_leaf(child)) {
        ++leaves;
      } else {
        inner.push_back(child);
      }
      exit = opposite(entry);
    }
    require(inner.size() <= forest_.inner_count(), "more inner nodes are linked than exist");
  }
  require(leaves == leaf_count(), "a leaf is lost");
  require(inner.size() == forest_.inner_count(), "an inner node is lost");
}

}  // namespace consec::detail
