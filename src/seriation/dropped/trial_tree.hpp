#pragma once

#include <vector>

#include "seriation/part.hpp"
#include "support/worker.hpp"
#include "tree/tree.hpp"

namespace consec::detail::seriation {

/// Numbers of sets of a part.
using SetList = std::vector<Leaf>;

/// A tree on which the sets of a part are tried, at the worker's expense.
class TrialTree {
 public:
  TrialTree(const Part& part, Worker& worker)
      : part_(part), worker_(worker), tree_(part.element_count(), part.topology) {
    worker.spend(10 * part.element_count());
  }

  bool add(Leaf set) { return paid(set, tree_.make_consecutive(part_.sets[set])); }
  bool fits(Leaf set) { return paid(set, tree_.can_make_consecutive(part_.sets[set])); }
  Checkpoint checkpoint() { return tree_.checkpoint(); }
  void rollback(const Checkpoint& mark) { tree_.rollback(mark); }
  [[nodiscard]] Shape shape() const {
    worker_.spend(100 * part_.element_count());
    return tree_.shape();
  }

 private:
  bool paid(Leaf set, bool result) {
    worker_.spend(90 + 8 * part_.sets[set].size() + 8 * tree_.last_work());
    return result;
  }

  const Part& part_;
  Worker& worker_;
  Tree tree_;
};

/// All the sets, by where their middle elements stand in `order`. Sets that conflict are mostly near each
/// other.
inline SetList sets_along(const Part& part, const Order& order, Worker& worker) {
  const Order middles = middle_places(part, places_in(order));
  SetList sets = identity_order(part.sets.size());
  std::ranges::stable_sort(sets, {}, [&](Leaf set) { return middles[set]; });
  worker.spend(15 * part.size());
  return sets;
}

}  // namespace consec::detail::seriation
