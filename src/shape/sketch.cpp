// The canonical form: of all the ways to write a tree, the one whose leaves spell its lexicographically
// smallest order.
//
// Each subtree has a *key*, the smallest leaf that can stand first in it. From the leaves up, the children of
// a P-node are sorted by key, and a Q-node is reversed if its last child has a smaller key than its first.
// The key of the node is then that of its first child. In [3 (2 0) 1], the P-node becomes (0 2) with key 0,
// and the Q-node is reversed since 1 < 3, which gives [1 (0 2) 3]. On the way, nodes with fewer than two
// children vanish, and a Q-node with two becomes a P-node.
//
// A sketch is read backwards, so that the children of a node are finished and on top of a stack when the node
// is reached. A circular tree has no root of its own: it is hung from its smallest leaf, which leaves a
// linear tree on the others.

#include "shape/sketch.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <limits>
#include <vector>

#include "shape/keyed.hpp"

namespace consec::detail {

class ShapeBuilder {
 public:
  explicit ShapeBuilder(std::size_t node_count) {
    finished_.reserve(node_count);
    children_.reserve(node_count);
  }

  /// Puts `nodes` in front of the preorder that was given so far.
  void prepend(std::span<const SketchNode> nodes) {
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) prepend(*node);
  }

  void prepend(SketchNode node) {
    if (node.kind == NodeKind::leaf) {
      finished_.push_back({node.value, a_leaf});
      return;
    }
    assert(node.value <= finished_.size());
    const std::size_t rest = finished_.size() - node.value;
    const Keyed subtree = join(node.kind, std::span(finished_).subspan(rest));
    finished_.resize(rest);
    finished_.push_back(subtree);
  }

  Shape finish(Topology topology) {
    assert(finished_.size() <= 1);
    Shape shape;
    shape.topology_ = topology;
    if (finished_.empty() || finished_.back().value == nothing) return shape;
    if (drafts_.empty()) {
      shape.order_.push_back(finished_.back().key);
    } else {
      finished_ = std::vector<Keyed>();
      lay_out(shape);
    }
    return shape;
  }

  /// Closes the circle: `smallest` becomes the first child of the root.
  void attach(Leaf smallest) {
    if (drafts_.empty()) {
      prepend({NodeKind::leaf, smallest});
      prepend({NodeKind::p_node, 2});
      return;
    }
    // The root was joined last, so its children end the list.
    Draft& root = drafts_.back();
    children_.insert(children_.end() - root.child_count, {smallest, a_leaf});
    ++root.child_count;
    ++root.leaf_count;
  }

 private:
  // A subtree is a Keyed whose value is an index into drafts_ or one of these.
  static constexpr std::uint32_t a_leaf = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::uint32_t nothing = a_leaf - 1;  // a subtree without leaves

  /// An inner node whose children are in order, but whose place in the Shape is not yet known.
  struct Draft {
    NodeKind kind;
    std::uint32_t child_count;
    std::uint32_t leaf_count;
    std::uint32_t inner_count;
    std::uint32_t first_leaf = 0;  // these two are set by the parent in lay_out()
    std::uint32_t index = 0;
  };

  /// Makes one subtree of `children`, which it puts into their canonical order.
  Keyed join(NodeKind kind, std::span<Keyed> children) {
    const auto is_nothing = [](Keyed child) { return child.value == nothing; };
    children = {children.begin(), std::remove_if(children.begin(), children.end(), is_nothing)};
    if (children.empty()) return {0, nothing};
    if (children.size() == 1) return children.front();

    if (children.size() == 2) kind = NodeKind::p_node;
    if (kind == NodeKind::p_node && children.size() > 2) {
      sort_by_key(children);
    } else if (children.back().key < children.front().key) {
      std::reverse(children.begin(), children.end());
    }

    Draft draft{kind, static_cast<std::uint32_t>(children.size()), 0, 1};
    for (const Keyed child : children) {
      draft.leaf_count += child.value == a_leaf ? 1 : drafts_[child.value].leaf_count;
      draft.inner_count += child.value == a_leaf ? 0 : drafts_[child.value].inner_count;
    }
    children_.insert(children_.end(), children.begin(), children.end());
    drafts_.push_back(draft);
    return {children.front().key, static_cast<std::uint32_t>(drafts_.size() - 1)};
  }

  /// Backwards through the drafts, a parent comes before its children and tells them their places.
  void lay_out(Shape& shape) {
    shape.order_.resize(drafts_.back().leaf_count);
    shape.inner_.resize(drafts_.size());
    std::span<const Keyed> unplaced = children_;
    for (auto draft = drafts_.rbegin(); draft != drafts_.rend(); ++draft) {
      std::uint32_t position = draft->first_leaf;
      std::uint32_t index = draft->index + 1;
      for (const Keyed child : unplaced.last(draft->child_count)) {
        if (child.value == a_leaf) {
          shape.order_[position++] = child.key;
          continue;
        }
        Draft& below = drafts_[child.value];
        below.first_leaf = position;
        below.index = index;
        position += below.leaf_count;
        index += below.inner_count;
      }
      shape.inner_[draft->index] = {draft->first_leaf, position, index, draft->child_count, draft->kind};
      unplaced = unplaced.first(unplaced.size() - draft->child_count);
    }
  }

  std::vector<Keyed> finished_;  // a stack of the subtrees that wait for their parent
  std::vector<Draft> drafts_;    // the inner nodes, children before parents
  std::vector<Keyed> children_;  // those of each draft in turn
};

namespace {

using Sketch = std::span<const SketchNode>;

std::size_t child_count(SketchNode node) { return node.kind == NodeKind::leaf ? 0 : node.value; }

/// The index of the smallest leaf, or sketch.size() if there is none.
std::size_t find_smallest_leaf(Sketch sketch) {
  std::size_t found = sketch.size();
  std::uint64_t smallest = std::numeric_limits<std::uint64_t>::max();
  for (std::size_t i = 0; i < sketch.size(); ++i) {
    if (sketch[i].kind == NodeKind::leaf && sketch[i].value < smallest) {
      smallest = sketch[i].value;
      found = i;
    }
  }
  return found;
}

/// A node on the path from a leaf to the root, with its subtrees to the left and to the right of that path.
struct Ancestor {
  SketchNode node;
  Sketch left;
  Sketch right;
};

/// The ancestors of sketch[leaf], from its parent up.
std::vector<Ancestor> ancestors_of(Sketch sketch, std::size_t leaf) {
  assert(sketch[leaf].kind == NodeKind::leaf);
  std::vector<Ancestor> path;
  std::size_t begin = leaf;  // sketch[begin..end) is the subtree of the last ancestor found
  std::size_t end = leaf + 1;
  std::size_t left_subtrees = 0;
  for (std::size_t i = leaf; i-- > 0;) {
    const std::size_t children = child_count(sketch[i]);
    if (children <= left_subtrees) {
      left_subtrees = left_subtrees - children + 1;
      continue;
    }
    const std::size_t right = end;
    for (std::size_t open = children - left_subtrees - 1; open > 0; --open)
      open += child_count(sketch[end++]);
    path.push_back({sketch[i], sketch.subspan(i + 1, begin - i - 1), sketch.subspan(right, end - right)});
    begin = i;
    left_subtrees = 0;
  }
  return path;
}

/// Gives `builder` the tree as seen from sketch[leaf], without that leaf. The path to the old root turns
/// upside down: the children of a node on it become its right subtrees, its old parent and its left subtrees.
void prepend_rerooted(ShapeBuilder& builder, Sketch sketch, std::size_t leaf) {
  std::vector<Ancestor> path = ancestors_of(sketch, leaf);
  assert(!path.empty());
  --path.back().node.value;  // the old root gains no child for the one it loses
  for (const Ancestor& ancestor : path) builder.prepend(ancestor.left);
  for (auto ancestor = path.rbegin(); ancestor != path.rend(); ++ancestor) {
    builder.prepend(ancestor->right);
    builder.prepend(ancestor->node);
  }
}

}  // namespace

Shape make_shape(Sketch sketch, Topology topology) {
  ShapeBuilder builder(sketch.size());
  const std::size_t cut = topology == Topology::circular ? find_smallest_leaf(sketch) : sketch.size();
  if (cut == 0 || cut == sketch.size()) {
    builder.prepend(sketch);
  } else {
    prepend_rerooted(builder, sketch, cut);
    builder.attach(sketch[cut].value);
  }
  return builder.finish(topology);
}

}  // namespace consec::detail
