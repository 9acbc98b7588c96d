#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <iosfwd>
#include <iterator>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "consec/count.hpp"
#include "consec/kept.hpp"
#include "consec/leaf.hpp"
#include "consec/set_family.hpp"

namespace consec {

namespace detail {
class ShapeBuilder;
}  // namespace detail

/// The children of a P-node take any order; those of a Q-node (in a circular tree, a C-node) keep theirs up
/// to reversal.
enum class NodeKind : std::uint8_t { leaf, p_node, q_node };

/// An immutable tree in canonical form: two Shapes are equal exactly if they have the same topology and
/// the same set of orders. Any number of threads may read one. Below, n is the number of leaves.
///
/// A P-node has at least two children and a Q-node at least three, and the leaves, read from left to right,
/// give order(). A circular Shape is rooted so that its smallest leaf is the root's first child. Its root, if
/// a C-node, has at least four children, which form a ring; in any other C-node the parent closes the ring.
///
/// Memory: 4 bytes a leaf and 20 an inner node.
class Shape {
 public:
  class Node;
  class KeptNode;
  class Nodes;
  class Orders;
  class ParseError;

  /// The linear Shape without leaves. Its one order is empty.
  Shape() = default;

  [[nodiscard]] Topology topology() const { return topology_; }
  [[nodiscard]] std::size_t leaf_count() const { return order_.size(); }

  /// The lexicographically smallest of the orders. O(1).
  [[nodiscard]] const std::vector<Leaf>& order() const& { return order_; }
  [[nodiscard]] std::vector<Leaf> order() const&& { return order_; }

  /// The number of orders. Mirror images count as two, the rotations of a circular order as one. O(n).
  [[nodiscard]] Count count() const;

  /// Whether `order` is one of the orders; a circular one may start anywhere. False if it does not hold each
  /// leaf exactly once. O(n).
  [[nodiscard]] bool admits(std::span<const Leaf> order) const;
  [[nodiscard]] bool admits(std::initializer_list<Leaf> order) const {
    return admits(std::span(order.begin(), order.size()));
  }

  /// A lazy range of all the orders, each once, from order() on. Circular ones start with the smallest leaf.
  /// The range keeps its own copy of the Shape. O(n) an order.
  [[nodiscard]] Orders orders() const;

  /// One of orders(), each as likely as any other. `rng` is a uniform random bit generator such as
  /// std::mt19937; the same generator state gives the same order with every standard library. Expected O(n).
  template <typename Generator>
  [[nodiscard]] std::vector<Leaf> sample(Generator&& rng) const {
    return sample_from(rng.max() - rng.min(), [&rng] { return rng() - rng.min(); });
  }

  /// At most n sets that are all consecutive in exactly these orders. The element count is the largest leaf
  /// plus one, which must fit 32 bits. O(n + entries), with at most 2n entries for each level of the tree.
  [[nodiscard]] SetFamily generating_sets() const;

  /// Equal for equal Shapes; also offered as std::hash. It may differ between versions, so store the text
  /// instead. O(n).
  [[nodiscard]] std::size_t hash() const;

  /// The tree as text, such as "[1 (0 2) 3]": ( ) is a P-node and [ ] a Q- or C-node. Without leaves, "()".
  /// O(n).
  [[nodiscard]] std::string to_string() const;
  /// The same with a name for each leaf, in double quotes where it needs them.
  [[nodiscard]] std::string to_string(const std::function<std::string(Leaf)>& name_of) const;
  /// The same with names[leaf]. Throws std::out_of_range if a leaf has no name.
  [[nodiscard]] std::string to_string(std::span<const std::string> names) const;

  /// The inverse of to_string(), which does not write the topology. The text need not be canonical. Throws
  /// ParseError. O(text.size()).
  [[nodiscard]] static Shape parse(std::string_view text, Topology topology = Topology::linear);
  /// The inverse of to_string(names): a leaf is the index of its name. Names that `names` lacks are appended
  /// in the order of the text, unless the call throws.
  [[nodiscard]] static Shape parse(std::string_view text, Topology topology, std::vector<std::string>& names);

  /// The number of nodes, leaves included.
  [[nodiscard]] std::size_t node_count() const { return order_.size() + inner_.size(); }
  /// Throws std::out_of_range if there is no leaf.
  [[nodiscard]] Node root() const&;
  [[nodiscard]] KeptNode root() const&&;
  /// Every node in preorder: a parent comes before its children, and those from left to right.
  [[nodiscard]] Nodes nodes() const&;
  [[nodiscard]] Kept<Nodes> nodes() const&&;

  friend bool operator==(const Shape&, const Shape&) = default;

 private:
  friend class detail::ShapeBuilder;

  struct Inner {
    std::uint32_t first_leaf;  // its leaves are order_[first_leaf..end_leaf)
    std::uint32_t end_leaf;
    std::uint32_t end_inner;  // the first entry of inner_ after its subtree
    std::uint32_t child_count;
    NodeKind kind;

    friend bool operator==(const Inner&, const Inner&) = default;
  };

  /// Stands in for the root where there is no inner node.
  static constexpr Inner no_inner{};

  [[nodiscard]] Node node_at(std::size_t inner, std::size_t position) const;

  /// `draw` gives uniform numbers from 0 to `largest`.
  [[nodiscard]] std::vector<Leaf> sample_from(std::uint64_t largest,
                                              const std::function<std::uint64_t()>& draw) const;

  Topology topology_ = Topology::linear;
  detail::KeptVector<Leaf> order_;
  detail::KeptVector<Inner> inner_;  // in preorder
};

/// A node of a Shape, valid until that Shape is assigned or destroyed. Every call is O(1).
class Shape::Node {
 public:
  /// Of no Shape. It can only be assigned and compared.
  Node() = default;

  [[nodiscard]] NodeKind kind() const { return is_leaf() ? NodeKind::leaf : inner().kind; }
  [[nodiscard]] bool is_leaf() const {
    assert(root_ != nullptr);
    return inner_ == root_->end_inner || inner().first_leaf != position_;
  }
  /// The id of a leaf; for an inner node, that of its leftmost leaf.
  [[nodiscard]] Leaf leaf() const {
    assert(order_ != nullptr);
    return order_[position_];
  }

  /// Its number in preorder, below node_count(): an index for arrays of your own.
  [[nodiscard]] std::size_t index() const { return std::size_t{inner_} + position_; }
  /// Where its leaves start in order().
  [[nodiscard]] std::size_t position() const { return position_; }
  /// The leaves of its subtree, a part of order().
  [[nodiscard]] std::span<const Leaf> leaves() const {
    return {order_ + position_, is_leaf() ? 1 : inner().end_leaf - position_};
  }

  [[nodiscard]] std::size_t child_count() const { return is_leaf() ? 0 : inner().child_count; }
  /// From left to right.
  [[nodiscard]] Nodes children() const;

  friend bool operator==(const Node&, const Node&) = default;

 private:
  friend class Shape;
  friend class Nodes;

  Node(const Leaf* order, const Inner* root, std::uint32_t inner, std::uint32_t position)
      : order_(order), root_(root), inner_(inner), position_(position) {}

  [[nodiscard]] const Inner& inner() const { return root_[inner_]; }
  /// The next node in preorder, or the first after its subtree.
  [[nodiscard]] Node next(bool skip_subtree) const {
    if (is_leaf()) return {order_, root_, inner_, position_ + 1};
    return skip_subtree ? Node(order_, root_, inner().end_inner, inner().end_leaf)
                        : Node(order_, root_, inner_ + 1, position_);
  }

  // The arrays of the Shape and not the Shape itself, which a Kept view outlives.
  const Leaf* order_ = nullptr;
  const Inner* root_ = nullptr;
  std::uint32_t inner_ = 0;     // the number of inner nodes before it in preorder
  std::uint32_t position_ = 0;  // the number of leaves before it
};

/// A forward range of nodes, valid as long as they are.
class Shape::Nodes {
 public:
  class Iterator {
   public:
    using iterator_concept = std::forward_iterator_tag;
    using iterator_category = std::input_iterator_tag;
    using value_type = Node;
    using reference = Node;
    using pointer = void;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;

    Node operator*() const { return node_; }
    Iterator& operator++() {
      node_ = node_.next(siblings_);
      return *this;
    }
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    friend bool operator==(const Iterator&, const Iterator&) = default;

   private:
    friend class Nodes;

    Iterator(Node node, bool siblings) : node_(node), siblings_(siblings) {}

    Node node_;
    bool siblings_ = false;
  };

  [[nodiscard]] Iterator begin() const { return begin_; }
  [[nodiscard]] Iterator end() const { return end_; }

 private:
  friend class Shape;
  friend class Node;

  Nodes(Node begin, Node end, bool siblings) : begin_(begin, siblings), end_(end, siblings) {}

  Iterator begin_;
  Iterator end_;
};

inline Shape::Nodes Shape::Node::children() const { return {next(false), next(true), true}; }

inline Shape::Node Shape::node_at(std::size_t inner, std::size_t position) const {
  return {order_.data(), inner_.empty() ? &no_inner : inner_.data(), static_cast<std::uint32_t>(inner),
          static_cast<std::uint32_t>(position)};
}

/// The root of a temporary Shape: a Kept node, whose leaves() and children() are kept too.
class Shape::KeptNode : public Kept<Node> {
 public:
  using Kept::Kept;
  using Kept::operator=;

  // NOLINTBEGIN(bugprone-derived-method-shadowing-base-method): the same views, kept
  [[nodiscard]] KeptSpan<Leaf> leaves() const { return {Node::leaves(), shares()}; }
  [[nodiscard]] Kept<Nodes> children() const { return {Node::children(), shares()}; }
  // NOLINTEND(bugprone-derived-method-shadowing-base-method)
};

/// An input range of `const std::vector<Leaf>&`. Each begin() starts afresh, and its iterator may outlive the
/// range.
class Shape::Orders {
 public:
  /// Stepping it overwrites the order that it and its copies refer to.
  class Iterator {
   public:
    using value_type = std::vector<Leaf>;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;

    const value_type& operator*() const&;
    /// A copy, since the order goes with the last iterator. It is const so that `auto&` binds to it.
    const value_type operator*() const&& { return **this; }
    const value_type* operator->() const { return &**this; }
    Iterator& operator++();
    void operator++(int) { ++*this; }
    friend bool operator==(const Iterator& at, std::default_sentinel_t /*end*/) {
      return at.state_ == nullptr;
    }

   private:
    friend class Orders;
    struct State;

    std::shared_ptr<State> state_;  // null at the end
  };

  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }

 private:
  friend class Shape;

  explicit Orders(const Shape& shape) : shape_(std::make_shared<const Shape>(shape)) {}

  std::shared_ptr<const Shape> shape_;
};

/// Malformed text. what() gives the position and the cause.
class Shape::ParseError : public std::invalid_argument {
 public:
  ParseError(std::size_t position, const std::string& cause);

  /// The offset of the fault in the text, in bytes from 0.
  [[nodiscard]] std::size_t position() const { return position_; }

 private:
  std::size_t position_;
};

/// Writes to_string().
std::ostream& operator<<(std::ostream& out, const Shape& shape);

}  // namespace consec

template <>
struct std::hash<consec::Shape> {
  std::size_t operator()(const consec::Shape& shape) const { return shape.hash(); }
};
