// Intersection, in Booth's way. A tree is the sum of its constraints: the leaves below each node are
// consecutive, and so are those below two neighbouring children of a Q-node. So a copy of one tree is
// restricted by these sets of the other, from the leaves up.
//
// Written out, the sets could hold O(n²) leaves. But once a node is finished, every later set has all its
// leaves or none. So they are taken out of the copy, one or two *marker* leaves stand for them until the end,
// and the sets add up to O(n) however deep the trees are.

#include <algorithm>
#include <cassert>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "shape/cut.hpp"
#include "tree/tree.hpp"

namespace consec::detail {
namespace {

/// Swaps parts of a tree for marker leaves, and back. A part is a run of siblings. A single subtree turns on
/// its own and needs one marker; a longer run turns with its C-node, and two markers keep its direction.
class Contractions {
 public:
  explicit Contractions(Forest& forest) : forest_(forest) {}

  /// Contracts the full leaves of `labels`, which are consecutive and include `leaf`. Appends the markers.
  void contract(const Restriction& labels, Leaf leaf, std::vector<Leaf>& markers) {
    auto top = static_cast<Node>(leaf);
    while (labels.is_full(forest_.parent(top))) top = forest_.parent(top);
    const std::size_t begin = nodes_.size();
    const auto append_siblings = [&](int side) {
      for (Port entry = forest_.across(port(top, side)); labels.is_full(cell_of(entry));
           entry = forest_.across(opposite(entry))) {
        nodes_.push_back(cell_of(entry));
      }
    };
    append_siblings(0);
    std::reverse(nodes_.begin() + static_cast<std::ptrdiff_t>(begin), nodes_.end());
    nodes_.push_back(top);
    append_siblings(1);

    const std::size_t length = lengths_.emplace_back(nodes_.size() - begin);
    forest_.reserve(marker_count(length), 0);
    for (std::size_t i = 0; i < marker_count(length); ++i)
      markers.push_back(static_cast<Leaf>(nodes_.emplace_back(forest_.new_leaf())));
    const std::span<const Node> both = std::span(nodes_).subspan(begin);
    exchange(both.first(length), both.subspan(length));
  }

  /// The markers of a part may lie in a later one, so the last goes back first.
  void expand_all() {
    std::span<const Node> rest = nodes_;
    for (auto length = lengths_.rbegin(); length != lengths_.rend(); ++length) {
      const std::span<const Node> both = rest.last(*length + marker_count(*length));
      exchange(both.subspan(*length), both.first(*length));
      rest = rest.first(rest.size() - both.size());
    }
  }

 private:
  static std::size_t marker_count(std::size_t run_length) { return std::min<std::size_t>(run_length, 2); }

  /// Puts `fresh` where the siblings `old` are, front for front.
  void exchange(std::span<const Node> old, std::span<const Node> fresh) {
    assert(!old.empty() && !fresh.empty());
    const auto outer_port = [&](Node end, Node neighbour) {
      return port(end, cell_of(forest_.across(port(end, 0))) == neighbour ? 1 : 0);
    };
    const bool is_single = old.size() == 1;
    Port left = forest_.across(is_single ? port(old[0], 0) : outer_port(old[0], old[1]));
    const Port right = forest_.across(is_single ? port(old[0], 1) : outer_port(old.back(), old.last(2)[0]));
    const Node parent = forest_.parent(old[0]);
    for (const Node node : old) forest_.set_parent(node, no_node);
    for (const Node node : fresh) {
      forest_.join(std::exchange(left, port(node, 1)), port(node, 0));
      forest_.set_parent(node, parent);
    }
    forest_.join(left, right);
    forest_.set_degree(parent,
                       static_cast<std::uint32_t>(forest_.degree(parent) + fresh.size() - old.size()));
  }

  Forest& forest_;
  std::vector<Node> nodes_;           // for each part in turn, its run and then its markers
  std::vector<std::size_t> lengths_;  // of the runs
};

void require_same_leaves(const Tree& tree, const Shape& other) {
  const auto fail = [](const std::string& cause) {
    throw std::invalid_argument("intersect needs two trees on the same leaves, but " + cause);
  };
  for (const Leaf leaf : other.order()) {
    if (!tree.has_leaf(leaf)) fail("only the argument has leaf " + std::to_string(leaf));
  }
  if (tree.leaf_count() != other.leaf_count()) {
    fail("the argument has only " + std::to_string(other.leaf_count()) + " of the " +
         std::to_string(tree.leaf_count()));
  }
}

}  // namespace

bool Tree::intersect(const Tree& other) {
  const Shape theirs = other.shape();
  require_same_leaves(*this, theirs);
  const Shape ours = shape();
  const bool must_seal = is_sealed() || other.is_sealed();
  Tree work(0, topology_);
  work.assign(ours);
  if (!work.restrict_by(theirs)) return false;
  const Shape common = work.shape();
  atomically([&] {
    if (common != ours) assign(common);
    if (must_seal && !is_sealed()) seal();
  });
  return true;
}

// A circular tree must be fresh from assign(): its root is then the cut leaf of `shape`, and is never full.
bool Tree::restrict_by(const Shape& shape) {
  struct Open {
    Shape::Node node;
    std::size_t first_marker;
    std::size_t last_child;  // where the markers of its last finished child start
  };
  std::vector<Open> open;
  std::vector<Leaf> markers;  // of the finished children of the open nodes
  const auto markers_from = [&](std::size_t index) { return std::span(markers).subspan(index); };
  Contractions contractions(forest_);
  for (const Shape::Node node : shape.nodes()) {
    if (is_cut_leaf(shape, node)) continue;
    std::size_t child = markers.size();
    if (!node.is_leaf()) {
      open.push_back({node, child, child});
      continue;
    }
    markers.push_back(node.leaf());
    for (; !open.empty(); open.pop_back()) {
      Open& parent = open.back();
      const std::size_t pair = std::exchange(parent.last_child, child);
      if (parent.node.kind() == NodeKind::q_node && pair != child && !make_consecutive(markers_from(pair)))
        return false;
      const bool is_last = parent.node.position() + parent.node.leaves().size() == node.position() + 1;
      if (!is_last || open.size() == 1) break;
      child = parent.first_marker;
      // The second plan changes nothing: it labels the nodes that the update has made.
      if (!make_consecutive(markers_from(child)) || !plan(markers_from(child))) return false;
      const Leaf inside = markers[child];
      markers.resize(child);
      contractions.contract(restriction_, inside, markers);
    }
  }
  contractions.expand_all();
  return true;
}

bool Tree::is_sealed() const {
  return topology_ == Topology::linear && leaf_count() > 1 && forest_.degree(anchor_) == 2;
}

// Moves the anchor's children into one new P-node. After assign() the reserve() cannot throw, which
// intersect() relies on: assign() has made room for the top P-node of the shape and used the anchor instead.
void Tree::seal() {
  assert(topology_ == Topology::linear && forest_.degree(anchor_) > 2);
  forest_.reserve(0, 1);
  const Node group = forest_.new_p_node();
  while (forest_.degree(anchor_) > 1) {
    const Node child = forest_.end_child(anchor_, 0);
    forest_.remove_child(anchor_, child);
    forest_.add_child(group, child);
  }
  forest_.add_child(anchor_, group);
}

}  // namespace consec::detail
