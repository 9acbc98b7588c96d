#pragma once

// A *restriction* makes a set of leaves, the *full* ones, consecutive. The steps are those of Fink,
// Pfretzschner and Rutter, "Experimental Comparison of PC-Trees and PQ-Trees": label the nodes (label.cpp),
// find the terminal path (terminal_path.cpp), update the tree along it (update.cpp). docs/design.md works
// through an example.
//
// A PC-tree has no top, but the code needs one. So every tree hangs from a P-node, its *anchor*:
//
//     PQ-tree on a, b, c       PC-tree on r, a, b, c
//
//         (outside)                   r     the *root* leaf, which is in no ring
//             ┆                       ┆
//           anchor  degree 4        anchor  degree 2
//           ╱ │ ╲                     │
//          a  b  c                    P     degree 3
//                                   ╱ │ ╲
//                                  a  b  c
//
// A node becomes full when as many children are full as its degree says. The degree of the anchor counts the
// dotted edge too: with a, b and c full on the left, it has 3 of 4. So labeling stops there without a test
// for the top, and an anchor with one child is never taken for a node to contract.
//
// The outside of a PQ-tree is like one more leaf that is in no set: it cuts the circle open into a line. The
// root of a PC-tree is a real leaf. If it is full, the full side of the tree includes the way up.

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>

#include "support/buffer.hpp"
#include "tree/forest.hpp"

namespace consec::detail {

/// What an update does with the full leaves.
enum class FullSide : std::uint8_t { kept, dropped };

/// One restriction at a time, of one tree of a Forest. The calls are:
///
///   begin(), add() each full leaf, plan(), and if that says yes one of apply(), substitute() and cut().
///
/// Up to and including plan(), only stamps and union-find shortcuts are written, so a refusal or a failed
/// allocation has nothing to take back. plan() and the three updates are each compiled into one function
/// (gnu::flatten), or calls and returns would take most of the time of a short path.
class Restriction {
 public:
  static constexpr std::uint32_t none = UINT32_MAX;

  /// A node whose leaves are all full. `next` lists the full children of one parent.
  struct Full {
    Node node;
    std::uint32_t next;
  };

  /// The two open ends of a run of cells.
  using Ends = std::array<Port, 2>;

  /// A node of the terminal path. The counts leave out its children on the path.
  struct Step {
    Node node;
    std::uint32_t full_count;
    std::uint32_t empty_count;
    std::uint32_t first_full;
    // C-nodes only. Below the apex, end 0 of a run is next to the head and end 1 points down the path. At the
    // apex, end s faces arm s, and the head is part of one run.
    Ends full;
    Ends empty;
    int full_side;  // below the apex: the side of the head that faces the full children
  };

  explicit Restriction(Forest& forest) : forest_(forest) {}

  /// Makes room at once for the usual restrictions of a tree with so many leaves. Growing to that size step
  /// by step would cost as much as dozens of them. The tiniest trees are left to do so, as they rarely need
  /// to.
  void expect(std::size_t leaf_count) {
    constexpr std::size_t tiny = 8;
    constexpr std::size_t usual_nodes = 64;
    if (leaf_count <= tiny) return;
    const std::size_t nodes = std::min(leaf_count, usual_nodes);
    full_.reserve(2 * nodes + 2);
    visits_.reserve(2 * nodes + 2);
    climbers_.reserve(nodes);
    path_.reserve(nodes);
  }

  /// Starts a restriction of at most `leaf_count` different leaves.
  void begin(std::size_t leaf_count) {
    now_ = forest_.next_time();
    full_.reserve(2 * leaf_count + 2);
    visits_.reserve(2 * leaf_count + 2);
    full_count_ = visit_count_ = path_length_ = 0;
  }
  /// Adds a leaf that has not been added yet and is not the root.
  void add(Node leaf) {
    assert(forest_.has_leaf(static_cast<std::uint32_t>(leaf)) && !is_full(leaf));
    assert(full_count_ < full_.capacity());
    forest_.set_stamp(leaf, now_);
    full_[full_count_++].node = leaf;
  }
  /// Adds leaves as a user names them: throws for an unknown one, passes over repeats and `root`, and says
  /// whether `root` was among them.
  bool add_checked(std::span<const std::uint32_t> leaves, Node root);

  /// Whether the full leaves, of which there must be one, can be consecutive. O((full leaves + path) α).
  [[gnu::flatten]] bool plan(Node anchor, bool root_is_full);

  /// Whether apply() has anything to do. A lone C-node keeps its full children together already.
  [[nodiscard]] bool changes_tree() const { return path_length_ > 1 || splits_lone_node_; }

  /// The most inner nodes that the update makes; the caller reserves them.
  [[nodiscard]] std::size_t nodes_needed() const { return path_length_ + 2; }

  /// Makes the full leaves consecutive, if changes_tree().
  [[gnu::flatten]] void apply();
  /// With an empty root: makes them consecutive and puts `replacement` in their place.
  [[gnu::flatten]] void substitute(Node replacement);
  /// With a full root: makes them consecutive and releases them. Returns the top of what is left, cut off
  /// from the anchor, or no_node; its parent edge is where the full leaves were. The anchor's ring is left
  /// dangling.
  [[gnu::flatten]] Node cut();

  // ---- The plan, for those who read the order of the full leaves before they go.

  [[nodiscard]] bool is_full(Node cell) const { return forest_.stamp(cell) == now_; }
  /// With a full root: the nodes from the top down that have just one child which is not full.
  [[nodiscard]] std::span<const Full> above_apex() const {
    return {full_.data() + labelled_count_, full_.data() + full_count_};
  }
  /// The apex, then arm 0 and arm 1 from the top down. Empty if the empty side is one leaf or none.
  [[nodiscard]] std::span<const Step> path() const { return {path_.data(), path_length_}; }
  [[nodiscard]] std::span<const Step> arm(int side) const {
    return {path_.data() + arm_bounds_[side], path_.data() + arm_bounds_[side + 1]};
  }
  template <class Action>
  void for_each_full_child(const Step& step, Action action) const {
    for (std::uint32_t i = step.first_full; i != none; i = full_[i].next) action(full_[i].node);
  }

  [[nodiscard]] std::size_t memory_bytes() const {
    return full_.bytes() + visits_.bytes() + climbers_.bytes() + path_.bytes();
  }
  /// How many nodes the last plan() looked at.
  [[nodiscard]] std::size_t work() const { return std::size_t{full_count_} + visit_count_; }

 private:
  /// What one restriction knows of an inner node that has a full child or was climbed to. Nodes have no
  /// scratch fields; their stamp says it all:
  ///
  ///   below now_     not seen by this restriction
  ///   now_           full
  ///   now_ + 1 + i   described by visits_[i]
  struct Visit {
    Node node;
    std::uint32_t not_full;              // how many children are not full
    std::uint32_t first_full;            // where the list of its full children starts in full_, or none
    std::array<std::uint32_t, 2> below;  // the visits of its children on the path
  };
  template <FullSide full_side>
  class Update;

  /// The index of the node's visit. If it has none, the difference wraps around to visit_count_ or more.
  [[nodiscard]] std::uint32_t visit_index(Node node) const { return forest_.stamp(node) - now_ - 1; }
  std::uint32_t new_visit(Node node) {
    assert(is_inner(node) && !is_full(node) && visit_index(node) >= visit_count_);
    visits_.reserve(visit_count_ + std::size_t{1}, visit_count_);
    visits_[visit_count_] = {node, forest_.degree(node), none, {none, none}};
    forest_.advance_clock(now_ + 1 + visit_count_);
    forest_.set_stamp(node, now_ + 1 + visit_count_);
    return visit_count_++;
  }

  // label.cpp
  void label_upwards();
  Node label_downwards(Node anchor);

  // terminal_path.cpp
  /// With a full root: whether all the leaves, or all but one, are full. These are consecutive in any circle.
  [[nodiscard]] bool is_at_most_one_leaf_empty() const { return !is_inner(rest_); }
  std::uint32_t climb_to_apex(Node ceiling);
  Step& new_step(const Visit& visit);
  bool orient_apex(Step& apex, std::array<std::uint32_t, 2>& arms) const;
  bool follow_arm(std::uint32_t top);
  bool orient_arm_node(Step& step, Node next) const;

  // update.cpp
  template <FullSide full_side, class Action>
  void update(Action action);
  void release_full_nodes();

  Forest& forest_;
  std::uint32_t now_ = 0;  // the stamp of full nodes
  bool root_is_full_ = false;
  bool splits_lone_node_ = false;
  Node rest_ = no_node;     // with a full root: the highest node that is not full, if any
  Node highest_ = no_node;  // the first node of the path that has the highest rank
  std::uint32_t full_count_ = 0;
  std::uint32_t labelled_count_ = 0;  // how many of full_ were found on the way up
  std::uint32_t visit_count_ = 0;
  std::uint32_t path_length_ = 0;
  std::array<std::uint32_t, 3> arm_bounds_{};
  Buffer<Full> full_;
  Buffer<Visit> visits_;
  Buffer<std::uint32_t> climbers_;
  Buffer<Step> path_;
};

}  // namespace consec::detail
