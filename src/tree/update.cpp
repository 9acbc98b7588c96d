// Steps 4 to 6: split every node of the terminal path into a full and an empty part, and string the parts
// around one central C-node:
//
//                  empty parts of arm 0 ── empty part of the apex ── empty parts of arm 1
//                  │                                                                    │
//                  full parts of arm 0 ─── full part of the apex ──── full parts of arm 1
//
// The ring starts as the two parts of the apex, with four open ends, and grows down each arm until the ends
// meet. The parts of a C-node are spliced in as runs, which is the paper's contraction. The head of the
// center goes with the part of the apex that holds the parent edge. Where the full side is to be dropped, it
// is never built.

#include "tree/restriction.hpp"

namespace consec::detail {

struct Restriction::Center {
  Forest& forest;
  Node node;
  std::uint32_t degree = 0;
  Ends full{};
  Ends empty{};
  bool has_spare = false;
  /// The P-node that the center will be a child of, unless it takes the place of the apex.
  Node holder = no_node;

  [[nodiscard]] Ends head_ends() const { return {port(head(node), 0), port(head(node), 1)}; }

  /// The ends of a run of one new child. The spare cell stands in for a part that is missing.
  Ends single(Node child) {
    if (child == no_node) {
      has_spare = true;
      return {port(spare_cell, 0), port(spare_cell, 1)};
    }
    forest.set_parent(child, node);
    ++degree;
    return {port(child, 0), port(child, 1)};
  }
  void append_run(Port& end, Ends run) {
    forest.join(end, run[0]);
    end = run[1];
  }
  void append_child(Port& end, Node child) {
    if (child != no_node) append_run(end, single(child));
  }
};

void Restriction::apply() {
  if (path_length_ > 1) {
    merge_path<FullSide::kept>(no_node);
    return;
  }
  const Step& apex = path_[0];
  const Node full = forest_.new_p_node();
  move_full_children(apex, full);
  forest_.set_degree(apex.node, apex.empty_count);
  if (root_is_full_) {
    forest_.take_place(apex.node, full);
    forest_.add_child(full, apex.node);
  } else {
    forest_.add_child(apex.node, full);
  }
}

void Restriction::substitute(Node replacement) {
  const Step& apex = path_[0];
  if (path_length_ > 1 || !forest_.is_p_node(apex.node)) {
    merge_path<FullSide::dropped>(replacement);
  } else {
    unlink_full_children(apex);
    forest_.set_degree(apex.node, apex.empty_count);
    forest_.add_child(apex.node, replacement);
  }
  release_full_nodes();
}

Node Restriction::cut() {
  Node rest = rest_;
  if (path_length_ > 1 || (path_length_ == 1 && !forest_.is_p_node(rest))) {
    rest = merge_path<FullSide::dropped>(no_node);
  } else if (path_length_ == 1) {
    unlink_full_children(path_[0]);
    forest_.set_degree(rest, path_[0].empty_count);
  }
  release_full_nodes();
  return rest;
}

template <Restriction::FullSide full_side>
Node Restriction::merge_path(Node replacement) {
  const Step& apex = path_[0];
  const bool apex_is_p_node = forest_.is_p_node(apex.node);
  // The C-node of highest rank becomes the center: union by rank, decided before any child is moved.
  Node highest = apex.node;
  for (const Step& step : path().subspan(1)) {
    if (forest_.rank(step.node) > forest_.rank(highest)) highest = step.node;
  }
  Center center{forest_, forest_.is_p_node(highest) ? forest_.new_c_node() : highest};

  if (apex_is_p_node) {
    open_p_apex<full_side>(center, replacement);
  } else {
    open_c_apex<full_side>(center, replacement);
  }
  split_arm<full_side>(center, 0);
  split_arm<full_side>(center, 1);
  if (center.has_spare) forest_.unlink(spare_cell);
  forest_.set_degree(center.node, center.degree);

  const bool is_cut_off = root_is_full_ && full_side == FullSide::dropped;
  if (center.holder != no_node) {
    forest_.add_child(center.holder, center.node);
    if (forest_.degree(center.holder) == 1) forest_.dissolve(center.holder);
  } else if (!apex_is_p_node && center.node != apex.node) {
    if (!is_cut_off) {
      forest_.relink(head(apex.node), head(center.node));
      forest_.take_place(apex.node, center.node);
    }
    absorb<full_side>(apex, center.node);
  }
  return center.node;
}

template <Restriction::FullSide full_side>
void Restriction::open_p_apex(Center& center, Node replacement) {
  const Step& apex = path_[0];
  for (const int side : {0, 1}) {
    if (!arm(side).empty()) forest_.unlink(arm(side).front().node);
  }
  if constexpr (full_side == FullSide::dropped) unlink_full_children(apex);
  if (root_is_full_) {
    if constexpr (full_side == FullSide::kept) {
      center.holder = forest_.new_p_node();
      move_full_children(apex, center.holder);
      forest_.take_place(apex.node, center.holder);
    }
    center.full = center.head_ends();
    center.empty = center.single(take_empty_part(apex));
  } else {
    center.full = center.single(full_side == FullSide::kept ? take_full_part(apex) : replacement);
    center.empty = center.head_ends();
    center.holder = apex.node;
    forest_.set_degree(apex.node, apex.empty_count);
  }
}

template <Restriction::FullSide full_side>
void Restriction::open_c_apex(Center& center, Node replacement) {
  const Step& apex = path_[0];
  center.degree = apex.empty_count;
  center.empty = root_is_full_ && apex.empty_count == 0 ? center.single(no_node) : apex.empty;
  if constexpr (full_side == FullSide::kept) {
    center.degree += apex.full_count;
    center.full = root_is_full_ || apex.full_count > 0 ? apex.full : center.single(no_node);
  } else {
    center.full = root_is_full_ ? center.head_ends() : center.single(replacement);
  }
}

template <Restriction::FullSide full_side>
void Restriction::split_arm(Center& center, int side) {
  Port full_end = center.full[side];
  Port empty_end = center.empty[side];
  const std::span<const Step> steps = arm(side);
  for (const Step& step : steps) {
    if (forest_.is_p_node(step.node)) {
      if (&step != &steps.back()) forest_.unlink((&step + 1)->node);
      if constexpr (full_side == FullSide::kept) {
        center.append_child(full_end, take_full_part(step));
      } else {
        unlink_full_children(step);
      }
      center.append_child(empty_end, take_empty_part(step));
      continue;
    }
    if (full_side == FullSide::kept && step.full_count > 0) {
      center.append_run(full_end, step.full);
      center.degree += step.full_count;
    }
    if (step.empty_count > 0) {
      center.append_run(empty_end, step.empty);
      center.degree += step.empty_count;
    }
    if (step.node != center.node) absorb<full_side>(step, center.node);
  }
  forest_.join(full_end, empty_end);
}

// Hands the children of a C-node to the center. Where all of them are in sight, they are told at once, which
// spares later look-ups a hop; otherwise the union-find forwards them.
template <Restriction::FullSide full_side>
void Restriction::absorb(const Step& step, Node center) {
  const bool head_is_among_empty = &step == path_.data() && !root_is_full_;
  if (step.empty_count > 2 || head_is_among_empty) {
    forest_.merge(step.node, center);
    return;
  }
  if (step.empty_count > 0) {
    for (const Port end : step.empty) forest_.set_parent(cell_of(end), center);
  }
  if constexpr (full_side == FullSide::kept) {
    for_each_full_child(step, [&](Node child) { forest_.set_parent(child, center); });
  }
  forest_.release(step.node);
}

void Restriction::move_full_children(const Step& step, Node to) {
  Port end = port(head(to), 0);
  for_each_full_child(step, [&](Node child) {
    forest_.unlink(child);
    forest_.join(end, port(child, 0));
    forest_.set_parent(child, to);
    end = port(child, 1);
  });
  forest_.join(end, port(head(to), 1));
  forest_.set_degree(to, step.full_count);
}

void Restriction::unlink_full_children(const Step& step) {
  for_each_full_child(step, [&](Node child) { forest_.unlink(child); });
}

// Takes the full children from a P-node, as one node or no_node.
Node Restriction::take_full_part(const Step& step) {
  if (step.full_count < 2) {
    unlink_full_children(step);
    return step.full_count == 0 ? no_node : full_[step.first_full].node;
  }
  const Node part = forest_.new_p_node();
  move_full_children(step, part);
  return part;
}

// What is left of a P-node once its other children are gone. The empty children never move: they may be many.
Node Restriction::take_empty_part(const Step& step) {
  if (step.empty_count >= 2) {
    forest_.set_degree(step.node, step.empty_count);
    return step.node;
  }
  const Node part = step.empty_count == 0 ? no_node : forest_.end_child(step.node, 0);
  forest_.release(step.node);
  return part;
}

void Restriction::release_full_nodes() {
  for (const Full& full : std::span(full_.data(), full_count_)) forest_.release(full.node);
}

}  // namespace consec::detail
