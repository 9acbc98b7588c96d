#pragma once

// A *restriction* makes a set of leaves, the *full* ones, consecutive. The steps are those of Fink,
// Pfretzschner and Rutter, "Experimental Comparison of PC-Trees and PQ-Trees": label (label.cpp), find the
// terminal path (terminal_path.cpp), update the tree along it (update.cpp). docs/design.md has an example.
//
// Here it is arcs that are labeled: one is *full* if all the leaves beyond it are. A C-node has no record to
// count its full arcs in. Instead, full arcs that are side by side in its ring form a *block*, whose two ends
// know each other (docs/arc-tree.md draws one).

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>

#include "arc/rings.hpp"
#include "consec/leaf.hpp"
#include "support/buffer.hpp"

namespace consec::detail::arc {

/// One restriction at a time. The calls are:
///
///   begin(), plan(), and if that says yes apply() or cut().
///
/// Up to and including plan(), only stamps are written, so a refusal or a failed allocation has nothing to
/// take back. After it nothing allocates.
class Restriction {
 public:
  explicit Restriction(Rings& rings) : rings_(rings) {}

  /// Marks `leaves` as full and returns how many different ones they are. Throws for an unknown one.
  std::size_t begin(std::span<const Leaf> leaves);
  [[nodiscard]] bool is_full(Arc arc) const { return full_index(arc) < full_count_; }

  /// Whether the full leaves can be consecutive. There must be a full leaf and two empty ones.
  bool plan() {
    assert(full_count_ > 0 && full_count_ + 2 <= rings_.leaf_count() && visit_count_ == 0);
    label();
    return find_terminal_path();
  }

  /// Makes the full leaves consecutive. Returns an arc of the tree, or no_arc if it had to change nothing.
  Arc apply();
  /// Makes the full leaves consecutive and releases them. Returns the gap where they were, in a node that may
  /// be left with two arcs.
  Port cut();
  /// Releases the full arcs and nodes that are known: straight after begin(), the full leaves.
  void release_full();

  /// The nodes on the terminal path.
  [[nodiscard]] std::size_t path_length() const { return path_length_; }
  /// How many arcs and nodes the last plan() looked at.
  [[nodiscard]] std::size_t work() const { return std::size_t{full_count_} + visit_count_; }
  [[nodiscard]] std::size_t memory_bytes() const {
    return full_.bytes() + visits_.bytes() + climbers_.bytes() + path_.bytes();
  }

  /// A time later than every stamp.
  [[nodiscard]] std::uint32_t clock() const { return now_ + full_count_ + visit_count_; }
  void advance_clock(std::uint32_t time) {
    now_ = std::max(clock(), time);
    full_count_ = visit_count_ = path_length_ = 0;
  }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;

  /// A full arc. At a P-node, `link` is the node's next full arc. At either end of a block of full arcs
  /// around a C-node, it is the block's visit, and so the block-spanning pointer to the other end.
  struct Full {
    Arc arc;
    std::uint32_t link;
  };

  /// The two outward ports of a run of arcs.
  using Ends = std::array<Port, 2>;

  /// What this restriction knows of a node. For a C-node it is the temporary object of one full block, or of
  /// the place where the search for the path came in; if one C-node gets two, the restriction is impossible.
  struct Visit {
    NodeId node;
    // How many arcs are not full: 1 at a full node. A C-node cannot count them, so a block has 2 for "two or
    // more", and 0 once it has become part of another.
    std::uint32_t not_full;
    std::uint32_t first_full;  // none for an empty node
    Arc parent;                // the parent arc, if the path can go on through it
    Ends block;
    std::array<std::uint32_t, 2> below;  // the visits from which the search came here
  };

  /// A node of the terminal path, with its arcs to the steps before and after it, or no_arc.
  struct Step {
    std::uint32_t visit;
    Arc before;
    Arc after;
  };

  class Run;
  enum class FullSide : std::uint8_t { kept, dropped };

  // A stamp is now_ plus an index. For the stamp of an earlier restriction the subtraction wraps around, and
  // gives an index that is out of range.
  //
  //   a P-node                          now_ + i                 it is described by visits_[i]
  //   a full arc                        now_ + i                 it is full_[i]
  //   an arc that a search came in by   now_ + full_count_ + i   its node is described by visits_[i]
  [[nodiscard]] std::uint32_t full_index(Arc arc) const { return rings_.stamp(arc) - now_; }
  [[nodiscard]] std::uint32_t visit_entered_by(Arc arc) const { return full_index(arc) - full_count_; }

  std::uint32_t visit_p_node(NodeId node) {
    const PNode& known = rings_.p_node(node);
    if (known.stamp - now_ < visit_count_) return known.stamp - now_;
    assert(visit_count_ < visits_.capacity());
    visits_[visit_count_] = {node, known.degree, none, known.parent, {}, {none, none}};
    rings_.set_node_stamp(node, now_ + visit_count_);
    return visit_count_++;
  }
  std::uint32_t new_c_node_visit(std::uint32_t first_full, Arc parent) {
    assert(visit_count_ < visits_.capacity());
    visits_[visit_count_] = {any_c_node, 2, first_full, parent, {}, {none, none}};
    return visit_count_++;
  }

  // label.cpp
  void label();
  Arc count_at_p_node(std::uint32_t index, NodeId node);
  Arc join_blocks(std::uint32_t index);

  // terminal_path.cpp
  bool find_terminal_path();
  std::uint32_t list_partial_nodes();
  std::uint32_t climb(std::uint32_t climber_count);
  std::uint32_t enter(Arc arc);
  std::uint32_t enter_c_node(Arc arc);
  [[nodiscard]] Arc parent_arc_beside(Ends run) const;
  [[nodiscard]] Arc arc_down_to(std::uint32_t visit) const;
  bool follow_arm(std::uint32_t top);

  // update.cpp
  template <FullSide full_side>
  void split_path(Run& full, Run& empty);
  template <FullSide full_side>
  void split_p_node(const Step& step, Run& full, Run& empty);
  void split_c_node(const Step& step, Run& full, Run& empty);
  Arc take_full_half(const Visit& visit, Port& gap);
  Port remove_full_arcs(const Visit& visit);

  Rings& rings_;
  std::uint32_t now_ = 1;
  std::uint32_t full_count_ = 0;
  std::uint32_t visit_count_ = 0;
  std::uint32_t path_length_ = 0;
  Buffer<Full> full_;
  Buffer<Visit> visits_;
  Buffer<std::uint32_t> climbers_;
  Buffer<Step> path_;  // from one terminal node to the other
};

}  // namespace consec::detail::arc
