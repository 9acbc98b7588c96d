// The splay trees of Shortcuts: binary search trees that move each node they are asked about to their root.

#include "incremental/tree_paths.hpp"

#include <utility>

namespace consec::detail::spqr {

void Shortcuts::grow(std::size_t node_bound) {
  was_joined_.resize(node_bound);
  for (auto node = static_cast<Node>(links_.size()); node < node_bound; ++node)
    links_.push_back({{none, none}, none, node});
}

void Shortcuts::set_part(Node node, Side side, Node part) {
  links_[node].part[side] = part;
  if (part != none) links_[part].owner = node;
  if (side == upper) links_[node].top = part == none ? node : links_[part].top;
}

// Lifts `node` over its owner. The subtree as a whole keeps its top.
void Shortcuts::rotate(Node node) {
  const Node owner = links_[node].owner;
  const Node grand = links_[owner].owner;
  const Side side = links_[owner].part[lower] == node ? lower : upper;
  const Side opposite = side == lower ? upper : lower;
  set_part(owner, side, links_[node].part[opposite]);
  set_part(node, opposite, owner);
  links_[node].owner = grand;
  if (grand != none) links_[grand].part[links_[grand].part[lower] == owner ? lower : upper] = node;
}

void Shortcuts::splay(Node node) {
  for (Node owner = links_[node].owner; owner != none; owner = links_[node].owner) {
    if (const Node grand = links_[owner].owner; grand != none) {
      const bool is_straight = (links_[grand].part[lower] == owner) == (links_[owner].part[lower] == node);
      rotate(is_straight ? owner : node);
    }
    rotate(node);
  }
}

void Shortcuts::cut(Node node, Side side) {
  if (const Node part = links_[node].part[side]; part != none) links_[part].owner = none;
  set_part(node, side, none);
}

void Shortcuts::cut_below(Node node) {
  splay(node);
  cut(node, lower);
}

void Shortcuts::isolate(Node node) {
  cut_below(node);
  cut(node, upper);
  was_joined_[node] = false;
}

void Shortcuts::join(Node stretch, Node node) {
  cut_below(node);
  set_part(node, lower, stretch);
  was_joined_[node] = was_joined_[stretch] = true;
}

Node Shortcuts::top_of(Node node) {
  splay(node);
  return links_[node].top;
}

Node Shortcuts::below(Node node) {
  splay(node);
  const Node part = links_[node].part[lower];
  return part == none ? none : links_[part].top;
}

Node Shortcuts::above(Node node) const {
  if (node >= links_.size()) return none;
  if (Node found = links_[node].part[upper]; found != none) {
    while (links_[found].part[lower] != none) found = links_[found].part[lower];
    return found;
  }
  while (links_[node].owner != none && links_[links_[node].owner].part[upper] == node)
    node = links_[node].owner;
  return links_[node].owner;
}

}  // namespace consec::detail::spqr
