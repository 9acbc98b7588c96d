#pragma once

// How a PC-tree lies in memory: as one array of 16-byte *cells*, which refer to each other by index. Leaves
// count up from 0, one cell each. Inner nodes count down, two cells each: one for the node as a child of its
// parent, and its *head*.
//
//   index   ...   -6     -5   |   -4     -3   |   -2     -1   |   0    |   1    | ...
//                node   head  |  node   head  |  spare unused | leaf 0 | leaf 1 |
//
// A cell has two sides, its *ports*, each with a link and one more word:
//
//                      port 0            port 1
//                  ┌──────┬────────┬──────┬───────┐
//   leaf or node   │ link │ parent │ link │ stamp │
//                  ├──────┼────────┼──────┼───────┤
//   head           │ link │ degree │ link │ tag   │
//                  └──────┴────────┴──────┴───────┘
//
// The stamp says what the present restriction knows of the node (restriction.hpp). The tag tells a P-node
// from a C-node. The children of a node form a *ring* with its head, which stands for the edge to the parent:
//
//   ┌── 0 head 1 ──── 1 c 0 ──── 0 b 1 ──── 1 a 0 ──┐      the children a, b, c, with their ports
//   └───────────────────────────────────────────────┘
//
// A link joins any port to any other, so there is no "left" or "next": to walk a ring, enter a cell by one
// port and leave by the opposite one. That is why a run of children is spliced in either way round in O(1),
// and no C-node ever has to be flipped.

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/buffer.hpp"

namespace consec::detail {

/// The index of a cell. That of a leaf is its id; an inner node is named by its even cell.
using Node = std::int32_t;

/// One of the two sides of a cell: 2 * cell + side.
using Port = std::int32_t;

constexpr Port port(Node cell, int side) { return 2 * cell + side; }
constexpr Node cell_of(Port port) { return port >> 1; }
constexpr Port opposite(Port port) { return port ^ 1; }
constexpr Node head(Node inner) { return inner + 1; }
constexpr bool is_leaf(Node node) { return node >= 0; }
constexpr bool is_inner(Node node) { return node < 0; }
constexpr bool is_head(Node cell) { return cell < 0 && (cell & 1) != 0; }

/// No node. As a parent: the node is the top of its tree. It is positive, so is_leaf() holds for it too.
constexpr Node no_node = INT32_MAX;

/// A cell that belongs to no tree, for holding a place in a ring during an update.
constexpr Node spare_cell = -2;

/// Reads and links the cells of a Forest. It is two pointers, so a hot loop can keep a copy in registers,
/// until the next Forest::reserve().
class Cells {
 public:
  [[nodiscard]] bool is_recording() const { return journal_ != nullptr; }
  /// A copy that the compiler knows not to record. Only while the original does not.
  [[nodiscard]] Cells without_journal() const {
    Cells cells;
    cells.origin_ = origin_;
    return cells;
  }

  [[nodiscard]] bool is_p_node(Node inner) const { return tag(inner) == p_node_tag; }
  /// 0 for a P-node; for a C-node, more the higher its union-find tree is.
  [[nodiscard]] std::uint32_t rank(Node inner) const { return tag(inner); }

  /// The number of children; for an anchor (see restriction.hpp), one more.
  [[nodiscard]] std::uint32_t degree(Node inner) const {
    return static_cast<std::uint32_t>(head_halves(inner)[0].word);
  }
  void set_degree(Node inner, std::uint32_t degree) {
    will_write(head(inner));
    head_halves(inner)[0].word = static_cast<std::int32_t>(degree);
  }

  /// The parent, or a C-node that was merged into it since: see Forest::parent().
  [[nodiscard]] Node stored_parent(Node child) const { return parent_word(child); }
  void set_parent(Node child, Node parent) {
    will_write(child);
    parent_word(child) = parent;
  }

  [[nodiscard]] std::uint32_t stamp(Node cell) const {
    return static_cast<std::uint32_t>(halves(cell)[1].word);
  }
  void set_stamp(Node node, std::uint32_t stamp) {
    assert(!is_head(node));
    halves(node)[1].word = static_cast<std::int32_t>(stamp);
  }

  void prefetch(Node cell) const { detail::prefetch(halves(cell)); }
  void prefetch_neighbours(Node cell) const {
    for (const int side : {0, 1}) detail::prefetch(origin_ + link(port(cell, side)));
  }

  // ---- Rings

  /// The port at the other end of the link that leaves by `from`.
  [[nodiscard]] Port across(Port from) const { return link(from); }
  [[nodiscard]] Node end_child(Node inner, int side) const { return cell_of(head_halves(inner)[side].link); }

  void join(Port a, Port b) {
    will_write(cell_of(a), cell_of(b));
    link(a) = b;
    link(b) = a;
  }
  /// Takes `cell` out of its ring. The caller has to correct the parent's degree.
  void unlink(Node cell) { join(halves(cell)[0].link, halves(cell)[1].link); }
  /// Puts `cell` where `old` is in its ring, side for side.
  void relink(Node old, Node cell) {
    const Port left = link(port(old, 0));
    const Port right = link(port(old, 1));
    join(left, port(cell, 0));
    join(right, port(cell, 1));
  }
  /// Makes `child` the end child of `inner` on one side.
  void add_child(Node inner, Node child, int side = 1) {
    assert(child != no_node && child != inner && !is_head(child));
    join(across(port(head(inner), side)), port(child, 0));
    join(port(head(inner), side), port(child, 1));
    set_parent(child, inner);
    set_degree(inner, degree(inner) + 1);
  }
  void remove_child(Node inner, Node child) {
    assert(degree(inner) > 0 && !is_head(child));
    unlink(child);
    set_degree(inner, degree(inner) - 1);
  }
  /// Makes `top`, which may be no_node, the only child of an anchor (see Restriction), whatever its ring
  /// held.
  void hang(Node anchor, Node top) {
    assert(is_p_node(anchor));
    if (top == no_node) {
      join(port(head(anchor), 0), port(head(anchor), 1));
    } else {
      for (const int side : {0, 1}) join(port(head(anchor), side), port(top, side));
      set_parent(top, anchor);
    }
    set_degree(anchor, top == no_node ? 1 : 2);
  }
  /// Makes `node` a child in the place of `old`.
  void take_place(Node old, Node node) {
    relink(old, node);
    set_parent(node, parent_word(old));
  }

 protected:
  /// A cell is two halves, one for each port. A Port is an index into the halves, so following a link takes
  /// one load and no arithmetic.
  struct Half {
    Port link;
    std::int32_t word;
  };
  /// An entry of the undo journal.
  struct Change {
    Node cell;
    std::array<Half, 2> before;
  };
  using Journal = std::vector<Change>;

  // A head has its tag where other cells have their stamp. The clock starts above last_tag, so every tag is
  // smaller than any timestamp, and a walk along full children stops at the head without a test for it.
  static constexpr std::uint32_t p_node_tag = 0;
  static constexpr std::uint32_t merged_tag = 1;
  static constexpr std::uint32_t c_node_tag = 2;  // plus the union-find rank
  static constexpr std::uint32_t last_tag = 255;

  [[nodiscard]] Half* halves(Node cell) const { return origin_ + 2 * std::ptrdiff_t{cell}; }
  [[nodiscard]] Half* head_halves(Node inner) const {
    assert(is_inner(inner) && !is_head(inner));
    return halves(inner) + 2;
  }
  [[nodiscard]] Port& link(Port port) const { return origin_[port].link; }
  [[nodiscard]] Node& parent_word(Node cell) const { return halves(cell)[0].word; }
  [[nodiscard]] std::uint32_t tag(Node inner) const {
    return static_cast<std::uint32_t>(head_halves(inner)[1].word);
  }

  /// Saves the cells for undo. It comes before every write but that of a stamp, which is scratch.
  template <class... Nodes>
  void will_write(Nodes... cells) {
    if (is_recording()) [[unlikely]] {
      (record(*journal_, cells, halves(cells)), ...);
    }
  }

  Half* origin_ = nullptr;      // leaf 0
  Journal* journal_ = nullptr;  // null while nothing is recorded

 private:
  [[gnu::cold, gnu::noinline]] static void record(Journal& journal, Node cell, const Half* before);
};

}  // namespace consec::detail
