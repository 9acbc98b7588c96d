// Listing and sampling the orders of a Shape. An order is one choice at each inner node: a permutation of the
// children of a P-node, or a direction of a Q-node. Different choices give different orders. So counting
// through the choices like an odometer lists each order once, and making each choice uniformly at random
// gives a uniform order.

#include <algorithm>
#include <bit>
#include <cassert>
#include <limits>
#include <utility>

#include "consec/shape.hpp"
#include "shape/cut.hpp"

namespace consec {
namespace detail {

/// Uniform numbers from any generator: it takes as many random bits as the bound has, and tries again if they
/// are too large. std::uniform_int_distribution would give other numbers for the same seed with another
/// standard library.
class Dice {
 public:
  Dice(std::uint64_t largest, const std::function<std::uint64_t()>& draw)
      : draw_(draw),
        bits_a_draw_(largest == all_ones ? 64 : static_cast<int>(std::bit_width(largest + 1)) - 1) {}

  std::size_t below(std::size_t bound) {
    assert(bound >= 2 && bound - 1 <= UINT32_MAX);
    const auto width = static_cast<int>(std::bit_width(bound - 1));
    std::uint64_t value = take(width);
    while (value >= bound) value = take(width);
    return static_cast<std::size_t>(value);
  }

 private:
  static constexpr std::uint64_t all_ones = std::numeric_limits<std::uint64_t>::max();

  static std::uint64_t mask(int width) { return all_ones >> (64 - width); }

  std::uint64_t take(int width) {
    std::uint64_t value = 0;
    while (width > 0) {
      if (bit_count_ == 0) refill();
      const int part = std::min(width, bit_count_);
      value = value << part | (bits_ & mask(part));
      bits_ >>= part;
      bit_count_ -= part;
      width -= part;
    }
    return value;
  }

  void refill() {
    do {
      bits_ = draw_();
    } while (bits_ > mask(bits_a_draw_));
    bit_count_ = bits_a_draw_;
  }

  const std::function<std::uint64_t()>& draw_;
  int bits_a_draw_;
  std::uint64_t bits_ = 0;
  int bit_count_ = 0;
};

/// A Shape with a choice at each inner node: the sequence of its children.
class Arrangement {
 public:
  explicit Arrangement(const Shape& shape) : starts_(shape.node_count()), order_(shape.order()) {
    children_.reserve(shape.node_count());
    for (const Shape::Node node : shape.nodes()) {
      if (detail::is_cut_leaf(shape, node)) starts_.front() = 1;
      if (node.is_leaf()) continue;
      starts_[node.index()] = static_cast<std::uint32_t>(node.position());
      const std::size_t begin = children_.size();
      detail::for_each_movable_child(shape, node, [&](Shape::Node child) { children_.emplace_back(child); });
      choices_.push_back({node.index(), node.kind(), begin, children_.size() - begin});
    }
  }

  [[nodiscard]] const std::vector<Leaf>& order() const { return order_; }

  /// Steps the choices like an odometer, the last node fastest. False once they have all come round.
  bool next() {
    for (std::size_t i = choices_.size(); i-- > 0;) {
      if (!step(choices_[i])) continue;
      write_order(i);
      return true;
    }
    return false;
  }

  void shuffle(Dice dice) {
    for (const Choice& choice : choices_) {
      const std::span<Child> children = children_of(choice);
      if (choice.kind == NodeKind::p_node) {
        for (std::size_t i = children.size(); i > 1; --i) std::swap(children[i - 1], children[dice.below(i)]);
      } else if (dice.below(2) == 1) {
        std::reverse(children.begin(), children.end());
      }
    }
    write_order(0);
  }

 private:
  /// What is needed of a node to move it.
  struct Child {
    explicit Child(Shape::Node node)
        : index(static_cast<std::uint32_t>(node.index())),
          leaf_count(static_cast<std::uint32_t>(node.leaves().size())),
          leaf(node.leaf()) {}

    std::uint32_t index;
    std::uint32_t leaf_count;  // an inner node has at least two
    Leaf leaf;
  };
  struct Choice {
    std::size_t index;  // of the node
    NodeKind kind;
    std::size_t first_child;
    std::size_t child_count;
  };

  std::span<Child> children_of(const Choice& choice) {
    return std::span(children_).subspan(choice.first_child, choice.child_count);
  }

  /// Goes on to the next choice at one node. False if it went back to its first state.
  bool step(const Choice& choice) {
    const auto is_before = [](Child a, Child b) { return a.index < b.index; };
    const std::span<Child> children = children_of(choice);
    if (choice.kind == NodeKind::p_node)
      return std::next_permutation(children.begin(), children.end(), is_before);
    std::reverse(children.begin(), children.end());
    return is_before(children.back(), children.front());
  }

  /// Brings order_ up to date with the choices from number `first` on, which move nothing that is before them
  /// in preorder.
  void write_order(std::size_t first) {
    for (const Choice& choice : std::span(choices_).subspan(first)) {
      std::uint32_t position = starts_[choice.index];
      for (const Child child : children_of(choice)) {
        if (child.leaf_count == 1) {
          order_[position] = child.leaf;
        } else {
          starts_[child.index] = position;
        }
        position += child.leaf_count;
      }
    }
  }

  std::vector<Choice> choices_;  // in preorder
  std::vector<Child> children_;
  /// By the index of an inner node: where its movable children start in order_.
  std::vector<std::uint32_t> starts_;
  std::vector<Leaf> order_;
};

}  // namespace detail

using detail::Arrangement;
using detail::Dice;

struct Shape::Orders::Iterator::State {
  explicit State(const Shape& shape) : arrangement(shape) {}

  Arrangement arrangement;
};

Shape::Orders Shape::orders() const { return Orders(*this); }

Shape::Orders::Iterator Shape::Orders::begin() const {
  Iterator first;
  if (shape_ != nullptr) first.state_ = std::make_shared<Iterator::State>(*shape_);
  return first;
}

const std::vector<Leaf>& Shape::Orders::Iterator::operator*() const& {
  assert(state_ != nullptr);
  return state_->arrangement.order();
}

Shape::Orders::Iterator& Shape::Orders::Iterator::operator++() {
  assert(state_ != nullptr);
  if (!state_->arrangement.next()) state_.reset();
  return *this;
}

std::vector<Leaf> Shape::sample_from(std::uint64_t largest,
                                     const std::function<std::uint64_t()>& draw) const {
  if (largest == 0) throw std::invalid_argument("the random generator has only one value");
  Arrangement arrangement(*this);
  arrangement.shuffle(Dice(largest, draw));
  return arrangement.order();
}

}  // namespace consec
