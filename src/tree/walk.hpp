#pragma once

// A walk through a subtree with a stack of its own, since a tree may be as deep as it has leaves.

#include <vector>

#include "tree/forest.hpp"

namespace consec::detail {

/// Calls visit(node) for the nodes below the inner node `top` in preorder, reading each ring from side 0 of
/// its head. `stack` is scratch.
template <class Visit>
void walk_below(const Forest& forest, Node top, std::vector<Port>& stack, Visit visit) {
  stack.clear();
  for (Port entry = forest.across(port(head(top), 0));;) {
    const Node cell = cell_of(entry);
    if (is_head(cell)) {
      if (stack.empty()) return;
      entry = stack.back();
      stack.pop_back();
      continue;
    }
    visit(cell);
    entry = forest.across(opposite(entry));
    if (!is_leaf(cell)) {
      stack.push_back(entry);
      entry = forest.across(port(head(cell), 0));
    }
  }
}

}  // namespace consec::detail
