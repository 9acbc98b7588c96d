// Steps 4 to 6 of a restriction: split every node of the terminal path into a part with its full neighbours
// and a part with its empty ones, and string the parts around one C-node, the *center*:
//
//                  empty parts of arm 0 ── empty part of the apex ── empty parts of arm 1
//                  │                                                                    │
//                  full parts of arm 0 ─── full part of the apex ──── full parts of arm 1
//
// The ring starts as the two parts of the apex, with four open ends, and grows down each arm until the ends
// meet. The parts of a C-node are spliced in as runs, which is the paper's contraction. The head of the
// center goes with the part of the apex that holds the parent edge. Where the full side is to be dropped, it
// is never built.
//
// The time is O(path + full leaves), so the empty children, which may be many, are never gone through: those
// of a P-node keep the node, and those of a C-node are spliced in by the two ends of their run.

#include <cassert>

#include "tree/restriction.hpp"

namespace consec::detail {

template <FullSide full_side>
class Restriction::Update {
 public:
  Update(const Restriction& plan, Cells cells)
      : plan_(plan),
        forest_(plan.forest_),
        cells_(cells),
        apex_(plan.path_[0]),
        root_is_full_(plan.root_is_full_) {}

  /// For a path of one P-node: gives its full children a node of their own.
  void split_lone_node() {
    assert(plan_.path_length_ == 1 && cells_.is_p_node(apex_.node));
    const Node full = forest_.new_p_node();
    move_full_children(apex_, full);
    cells_.set_degree(apex_.node, apex_.empty_count);
    if (root_is_full_) {
      cells_.take_place(apex_.node, full);
      cells_.add_child(full, apex_.node);
    } else {
      cells_.add_child(apex_.node, full);
    }
  }

  /// For a path of one P-node: leaves it its empty children.
  void thin_lone_node() {
    assert(plan_.path_length_ == 1 && cells_.is_p_node(apex_.node));
    unlink_full_children(apex_);
    cells_.set_degree(apex_.node, apex_.empty_count);
  }

  /// For any other path. Returns the center. Where the full side is dropped, `replacement` takes its place.
  Node merge_path(Node replacement) {
    const bool apex_is_p_node = cells_.is_p_node(apex_.node);
    // The C-node of highest rank becomes the center: union by rank, decided before any child is moved.
    center_ = cells_.is_p_node(plan_.highest_) ? forest_.new_c_node() : plan_.highest_;
    if (apex_is_p_node) {
      open_p_apex(replacement);
    } else {
      open_c_apex(replacement);
    }
    for (const int side : {0, 1}) split_arm(plan_.arm(side), full_[side], empty_[side]);
    if (has_spare_) cells_.unlink(spare_cell);
    assert(degree_ >= 2);
    cells_.set_degree(center_, degree_);

    if (holder_ != no_node) {
      cells_.add_child(holder_, center_);
      if (cells_.degree(holder_) == 1) forest_.dissolve(holder_);
    } else if (!apex_is_p_node && center_ != apex_.node) {
      if (keeps_full || !root_is_full_) {  // or else the center is cut off
        cells_.relink(head(apex_.node), head(center_));
        cells_.take_place(apex_.node, center_);
      }
      absorb(apex_);
    }
    return center_;
  }

 private:
  static constexpr bool keeps_full = full_side == FullSide::kept;

  void open_p_apex(Node replacement) {
    for (const int side : {0, 1}) {
      if (!plan_.arm(side).empty()) cells_.unlink(plan_.arm(side).front().node);
    }
    if constexpr (!keeps_full) unlink_full_children(apex_);
    if (root_is_full_) {
      if constexpr (keeps_full) {
        holder_ = forest_.new_p_node();
        move_full_children(apex_, holder_);
        cells_.take_place(apex_.node, holder_);
      }
      full_ = head_ends();
      empty_ = single(take_empty_part(apex_));
    } else {
      full_ = single(keeps_full ? take_full_part(apex_) : replacement);
      empty_ = head_ends();
      holder_ = apex_.node;
      cells_.set_degree(apex_.node, apex_.empty_count);
    }
  }

  void open_c_apex(Node replacement) {
    degree_ = apex_.empty_count;
    empty_ = root_is_full_ && apex_.empty_count == 0 ? single(no_node) : apex_.empty;
    if constexpr (keeps_full) {
      degree_ += apex_.full_count;
      full_ = root_is_full_ || apex_.full_count > 0 ? apex_.full : single(no_node);
    } else {
      full_ = root_is_full_ ? head_ends() : single(replacement);
    }
  }

  void split_arm(std::span<const Step> steps, Port full_end, Port empty_end) {
    for (const Step& step : steps) {
      if (cells_.is_p_node(step.node)) {
        if (&step != &steps.back()) cells_.unlink((&step + 1)->node);
        if constexpr (keeps_full) {
          append_child(full_end, take_full_part(step));
        } else {
          unlink_full_children(step);
        }
        append_child(empty_end, take_empty_part(step));
        continue;
      }
      if (keeps_full && step.full_count > 0) {
        append_run(full_end, step.full);
        degree_ += step.full_count;
      }
      if (step.empty_count > 0) {
        append_run(empty_end, step.empty);
        degree_ += step.empty_count;
      }
      if (step.node != center_) absorb(step);
    }
    cells_.join(full_end, empty_end);
  }

  // Hands the children of a C-node to the center. Where all of them are in sight, they are told at once,
  // which spares later look-ups a hop; otherwise the union-find forwards them.
  void absorb(const Step& step) {
    const bool head_is_among_empty = &step == &apex_ && !root_is_full_;
    if (step.empty_count > 2 || head_is_among_empty) {
      forest_.merge(step.node, center_);
      return;
    }
    if (step.empty_count > 0) {
      for (const Port end : step.empty) cells_.set_parent(cell_of(end), center_);
    }
    if constexpr (keeps_full)
      plan_.for_each_full_child(step, [&](Node child) { cells_.set_parent(child, center_); });
    forest_.release(step.node);
  }

  // ---- The ring of the center

  [[nodiscard]] Ends head_ends() const { return {port(head(center_), 0), port(head(center_), 1)}; }

  /// The ends of a run of one new child. The spare cell stands in for a part that is missing.
  Ends single(Node child) {
    if (child == no_node) {
      has_spare_ = true;
      return {port(spare_cell, 0), port(spare_cell, 1)};
    }
    cells_.set_parent(child, center_);
    ++degree_;
    return {port(child, 0), port(child, 1)};
  }
  void append_run(Port& end, Ends run) {
    cells_.join(end, run[0]);
    end = run[1];
  }
  void append_child(Port& end, Node child) {
    if (child != no_node) append_run(end, single(child));
  }

  // ---- The parts of a P-node

  void move_full_children(const Step& step, Node to) {
    Port end = port(head(to), 0);
    plan_.for_each_full_child(step, [&](Node child) {
      cells_.unlink(child);
      cells_.join(end, port(child, 0));
      cells_.set_parent(child, to);
      end = port(child, 1);
    });
    cells_.join(end, port(head(to), 1));
    cells_.set_degree(to, step.full_count);
  }

  void unlink_full_children(const Step& step) {
    plan_.for_each_full_child(step, [&](Node child) { cells_.unlink(child); });
  }

  /// Takes the full children away, as one node or no_node.
  Node take_full_part(const Step& step) {
    if (step.full_count == 0) return no_node;
    if (step.full_count == 1) {
      const Node child = plan_.full_[step.first_full].node;
      cells_.unlink(child);
      return child;
    }
    const Node part = forest_.new_p_node();
    move_full_children(step, part);
    return part;
  }

  /// What is left once the other children are gone. The empty children never move: they may be many.
  Node take_empty_part(const Step& step) {
    if (step.empty_count >= 2) {
      cells_.set_degree(step.node, step.empty_count);
      return step.node;
    }
    const Node part = step.empty_count == 0 ? no_node : cells_.end_child(step.node, 0);
    forest_.release(step.node);
    return part;
  }

  const Restriction& plan_;
  Forest& forest_;
  Cells cells_;
  const Step& apex_;
  bool root_is_full_;

  Node center_ = no_node;
  std::uint32_t degree_ = 0;
  Ends full_{};
  Ends empty_{};
  bool has_spare_ = false;
  Node holder_ = no_node;  // the center's future parent, unless it takes the place of the apex
};

// An update makes dozens of writes. Asking once whether they are recorded saves a tenth of its time.
template <FullSide full_side, class Action>
void Restriction::update(Action action) {
  if (forest_.is_recording()) [[unlikely]] {
    action(Update<full_side>(*this, forest_));
  } else {
    action(Update<full_side>(*this, forest_.without_journal()));
  }
}

void Restriction::apply() {
  assert(changes_tree());
  update<FullSide::kept>([this](auto update) {
    if (path_length_ > 1) {
      update.merge_path(no_node);
    } else {
      update.split_lone_node();
    }
  });
}

void Restriction::substitute(Node replacement) {
  assert(!root_is_full_ && path_length_ > 0 && replacement != no_node);
  update<FullSide::dropped>([&](auto update) {
    if (path_length_ > 1 || !forest_.is_p_node(path_[0].node)) {
      update.merge_path(replacement);
    } else {
      update.thin_lone_node();
      forest_.add_child(path_[0].node, replacement);
    }
  });
  release_full_nodes();
}

Node Restriction::cut() {
  assert(root_is_full_);
  Node rest = rest_;
  if (path_length_ > 0) {
    update<FullSide::dropped>([&](auto update) {
      if (path_length_ > 1 || !forest_.is_p_node(rest)) {
        rest = update.merge_path(no_node);
      } else {
        update.thin_lone_node();
      }
    });
  }
  release_full_nodes();
  return rest;
}

void Restriction::release_full_nodes() {
  for (const Full& full : std::span(full_.data(), full_count_)) forest_.release(full.node);
}

}  // namespace consec::detail
