#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/leaf.hpp"
#include "ones/extent.hpp"
#include "ones/range.hpp"
#include "shape/sketch.hpp"
#include "support/buffer.hpp"

namespace consec::detail {

/// A snapshot of a tree that tells, several times faster than the tree can, which part of a set is
/// consecutive in all its orders. A tree only gets stricter, so that part stays implied however old the
/// snapshot is.
class ImpliedSets {
 public:
  /// Smaller sets are not worth trimming.
  static constexpr std::size_t smallest_trimmed = 20;

  /// Two sets, either of which may be empty.
  using Parts = std::array<std::span<const Leaf>, 2>;

  /// The leaves of `sketch` must be 0..n-1. O(n).
  void assign(std::span<const SketchNode> sketch);

  /// Sets that restrict the tree, or any stricter one, just as `set` does: nothing if it is implied; its two
  /// ends if it runs along a Q-node; or else `set` itself. Whether one end fits does not depend on the other.
  /// They last until the next call. `set` must not be empty. O(|set|).
  Parts trim(std::span<const Leaf> set) { return positions_.empty() ? Parts{set} : look_up(set); }

 private:
  struct Inner {
    Range range;
    std::uint32_t parent;
    bool is_q;
  };
  struct Place {
    Leaf leaf;
    std::uint32_t parent;
    Range siblings;  // the two that meet just before this position
  };

  Parts look_up(std::span<const Leaf> set);
  Parts ends_of(std::span<const Leaf> set, Range first, Range last);
  void add_leaves(Range range, std::vector<Leaf>& to) const;
  bool has_repeat(std::span<const Leaf> set);

  ExtentFunction extent_ = fastest_extent();
  std::vector<std::uint32_t> positions_;  // by leaf
  std::vector<Place> places_;             // by position
  std::vector<Inner> inner_;
  std::vector<std::uint8_t> seen_;  // by leaf; zero between calls
  Buffer<std::uint32_t> found_;     // the positions of the present set
  Buffer<std::uint32_t> outside_;   // those of them that are in its two ends
  std::array<std::vector<Leaf>, 2> ends_;
};

}  // namespace consec::detail
