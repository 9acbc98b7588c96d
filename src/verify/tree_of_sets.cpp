// A tree is the tree of a family if it allows no more and no less. No more: each set is one side of an edge,
// a run of the neighbours of a Q-node, or any neighbours of an R-node. No less: the sets at each Q- and
// R-node need that node, and an edge between two P-nodes is a set.

#include <algorithm>
#include <optional>
#include <utility>

#include "consec/ones.hpp"
#include "consec/pqr.hpp"
#include "verify/one_node.hpp"
#include "verify/set_flaws.hpp"
#include "verify/stated.hpp"
#include "verify/unrooted.hpp"

namespace consec {
namespace {

using detail::flaw_of_set;
using detail::Unrooted;

Verdict flaw_of_node(std::size_t node, const char* what) {
  return {"node " + std::to_string(node) + " " + what};
}

/// The sets that are made of several neighbours of one node.
struct SetsAtNode {
  std::vector<std::size_t> ids;
  SetFamily slots;
};

class TreeCheck {
 public:
  TreeCheck(const SetFamily& sets, const Shape& shape)
      : sets_(sets), tree_(shape), group_at_(tree_.node_count()), is_set_(tree_.node_count()) {}

  Verdict run(std::span<const std::size_t> dropped, std::span<const ConflictGroup> groups) {
    std::vector<bool> is_dropped(sets_.size());
    if (Verdict verdict = detail::mark_dropped(dropped, is_dropped); !verdict) return verdict;
    if (Verdict verdict = mark_groups(groups); !verdict) return verdict;
    make_places();
    for (std::size_t set = 0; set < sets_.size(); ++set) {
      const std::vector<Unrooted::Edge> border = tree_.border(sets_[set]);
      if (is_dropped[set]) {
        if (tree_.can_join(border)) return flaw_of_set(set, "is dropped but fits the tree");
      } else if (!place(set, border)) {
        return not_consecutive(set);
      }
    }
    return check_nodes();
  }

  /// Goes up to the first set that no order of the tree suits. If the tree is that of the sets before it,
  /// that set is the first misfit, whichever one was claimed.
  Verdict run_to_misfit(std::size_t claimed) {
    make_places();
    std::optional<std::size_t> misfit;
    for (std::size_t set = 0; set < sets_.size() && !misfit; ++set) {
      const std::vector<Unrooted::Edge> border = tree_.border(sets_[set]);
      if (place(set, border)) continue;
      if (tree_.can_join(border)) return not_consecutive(set);
      misfit = set;
    }
    if (Verdict verdict = check_nodes(); !verdict) return verdict;
    return misfit == claimed ? Verdict{} : flaw_of_set(claimed, "is not the first that does not fit");
  }

 private:
  static Verdict not_consecutive(std::size_t set) {
    return flaw_of_set(set, "is not consecutive in every order of the tree");
  }

  void make_places() {
    for (std::size_t node = 0; node < tree_.node_count(); ++node) {
      place_of_.push_back(at_nodes_.size());
      if (!is_p_node(node) && tree_.kind(node) != NodeKind::leaf)
        at_nodes_.push_back({{}, SetFamily(tree_.degree(node))});
    }
  }

  [[nodiscard]] Verdict check_nodes() const {
    for (std::size_t node = 0; node < tree_.node_count(); ++node) {
      if (Verdict verdict = check_node(node); !verdict) return verdict;
    }
    return {};
  }

  [[nodiscard]] bool is_p_node(std::size_t node) const {
    return tree_.kind(node) == NodeKind::p_node && group_at_[node] == nullptr;
  }

  Verdict mark_groups(std::span<const ConflictGroup> groups) {
    std::size_t next = 0;
    for (const ConflictGroup& group : groups) {
      if (group.node < next) return {"the groups are not in preorder, one to a node"};
      if (group.node >= tree_.node_count() || tree_.kind(group.node) != NodeKind::p_node)
        return flaw_of_node(group.node, "has a group but is not a P-node of the shape");
      group_at_[group.node] = &group;
      next = group.node + 1;
    }
    return {};
  }

  /// Notes the edge or node that makes the set consecutive in every order, or returns false if none does.
  bool place(std::size_t set, std::span<const Unrooted::Edge> border) {
    if (border.empty()) return true;
    const std::size_t node = border.front().to;
    if (border.size() == 1) {
      is_set_[std::max(node, border.front().from)] = true;
      return true;
    }
    if (border.back().to != node || is_p_node(node)) return false;
    if (tree_.kind(node) == NodeKind::q_node && !tree_.is_run(border)) return false;
    std::vector<Leaf> slots;
    for (const Unrooted::Edge edge : border) slots.push_back(static_cast<Leaf>(tree_.slot(edge)));
    at_nodes_[place_of_[node]].ids.push_back(set);
    at_nodes_[place_of_[node]].slots.add(slots);
    return true;
  }

  [[nodiscard]] Verdict check_node(std::size_t node) const {
    if (tree_.kind(node) == NodeKind::leaf) return {};
    if (is_p_node(node)) {
      if (node == 0 || is_set_[node] || !is_p_node(tree_.parent(node))) return {};
      return flaw_of_node(node, "keeps elements together that the sets do not");
    }
    const SetsAtNode& found = at_nodes_[place_of_[node]];
    if (!detail::needs_one_node(found.slots))
      return flaw_of_node(node, "ties its children together in a way that the sets do not");
    const ConflictGroup* group = group_at_[node];
    if (group == nullptr) return {};
    if (group->sets != found.ids) return flaw_of_node(node, "has other sets than its group lists");
    for (const std::size_t set : group->conflict.sets) {
      if (!std::binary_search(found.ids.begin(), found.ids.end(), set))
        return flaw_of_set(set, "is in the conflict of a group but not in the group");
    }
    return verify(sets_, group->conflict);
  }

  const SetFamily& sets_;
  Unrooted tree_;
  std::vector<const ConflictGroup*> group_at_;
  std::vector<bool> is_set_;           // by node: whether one side of the edge to its parent is a set
  std::vector<std::size_t> place_of_;  // by Q- or R-node, in at_nodes_
  std::vector<SetsAtNode> at_nodes_;
};

Verdict check_tree(const SetFamily& sets, const Shape& shape, std::span<const std::size_t> dropped,
                   std::span<const ConflictGroup> groups) {
  if (Verdict verdict = detail::check_permutation(sets, shape.order()); !verdict) return verdict;
  return TreeCheck(sets, shape).run(dropped, groups);
}

Verdict check_topology(const Conflict& conflict, const Shape& shape) {
  if (conflict.topology() == shape.topology()) return {};
  return {"one of the conflict and the shape is linear and the other circular"};
}

}  // namespace

Verdict detail::verify_first_misfit(const SetFamily& sets, std::size_t misfit, const Shape& before) {
  if (misfit >= sets.size()) return flaw_of_set(misfit, "is the first misfit but does not exist");
  if (Verdict verdict = check_permutation(sets, before.order()); !verdict) return verdict;
  return TreeCheck(sets, before).run_to_misfit(misfit);
}

Verdict verify(const SetFamily& sets, const OnesAnswer& answer) {
  if (answer.ok()) {
    if (answer.conflict) return {"the answer is yes but has a conflict"};
    return check_tree(sets, answer.shape, {}, {});
  }
  if (!answer.conflict) return {"the answer is no but has no conflict"};
  if (Verdict verdict = check_topology(*answer.conflict, answer.shape); !verdict) return verdict;
  if (Verdict verdict = verify(sets, *answer.conflict); !verdict) return verdict;
  return detail::verify_first_misfit(sets, *answer.first_misfit, answer.shape);
}

Verdict verify(const SetFamily& sets, const KeepAnswer& answer) {
  return check_tree(sets, answer.shape, answer.dropped, {});
}

Verdict verify(const SetFamily& sets, const PQRTree& tree) {
  for (const ConflictGroup& group : tree.groups) {
    if (Verdict verdict = check_topology(group.conflict, tree.shape); !verdict) return verdict;
  }
  return check_tree(sets, tree.shape, {}, tree.groups);
}

}  // namespace consec
