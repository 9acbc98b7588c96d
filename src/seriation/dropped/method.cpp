// Fewest dropped sets. An order with few gaps is the guide: the sets that it nearly suits are tried first, it
// tells which sets are neighbours, and it decides what the kept sets leave open.
#include "seriation/method.hpp"

#include "seriation/dropped/bound.hpp"
#include "seriation/dropped/closest_order.hpp"
#include "seriation/dropped/exchange.hpp"
#include "seriation/gaps/multilevel.hpp"

namespace consec::detail::seriation {
namespace {

class DropMethod final : public Method {
 public:
  DropMethod(const Part& part, bool must_solve) : part_(part), must_solve_(must_solve) {}

  void prepare(Standing& standing, Worker& worker) override {
    guide_ = multilevel_order(part_, std::min(worker.left() / 2, 20'000 * part_.size()), worker);
    const Order guided = completed(consecutive_in(standing.order), worker);
    standing.order = guided;
    standing.cost = cost_of(part_, guided, Fewest::dropped);
    if (part_.sets.size() <= 2 * sets_always_solved)
      bound(standing, must_solve_ ? Steps{1} << 62U : worker.left(), worker);
  }

  Order search(const Attempt& attempt, Worker& worker) const override {
    Order order = attempt.start != nullptr ? *attempt.start : greedy_order(attempt.number, worker);
    // Small windows are quick to search. Large ones allow changes that the sets around a small one would
    // forbid.
    for (std::size_t pass = attempt.number; worker.left() > 0; ++pass) {
      const std::size_t window = pass % 4 == 3 ? part_.sets.size() : std::size_t{48} << (2 * (pass % 2));
      const Steps steps = std::min<Steps>(worker.left(), 100'000 * part_.size());
      if (window > 256 && steps < 3000 * part_.size() && pass > attempt.number + 1) continue;
      std::vector<bool> is_kept = consecutive_in(order);
      exchange_sets(part_, sets_along(part_, guide_, worker), window, is_kept, steps, worker);
      order = completed(is_kept, worker);
      if (cost_of(part_, order, Fewest::dropped) <= attempt.bound) break;
    }
    return order;
  }

  void prove(Standing& standing, Worker& worker) const override { bound(standing, worker.left(), worker); }

 private:
  void bound(Standing& standing, Steps steps, Worker& worker) const {
    const DropBound found = drop_bound(part_, guide_, steps, worker);
    standing.raise(found.bound);
    if (!found.kept) return;
    std::vector<bool> is_kept(part_.sets.size());
    for (const Leaf set : *found.kept) is_kept[set] = true;
    standing.offer(completed(is_kept, worker), found.bound);
  }

  [[nodiscard]] std::vector<bool> consecutive_in(const Order& order) const {
    Ruler ruler(order, {}, part_.topology);
    std::vector<bool> is_consecutive(part_.sets.size());
    for (std::size_t set = 0; set < part_.sets.size(); ++set)
      is_consecutive[set] = ruler.measure(part_.sets[set]).gaps == 0;
    return is_consecutive;
  }

  /// An order for the sets that fit when they are tried by rising `rank`.
  Order order_by_rank(const auto& rank, Worker& worker) const {
    SetList sets = identity_order(part_.sets.size());
    std::ranges::stable_sort(sets, {}, rank);
    TrialTree tree(part_, worker);
    for (const Leaf set : sets) tree.add(set);
    worker.spend(30 * part_.size());
    return closest_order(tree.shape(), guide_);
  }

  /// An order for the kept sets, and whichever others still fit.
  Order completed(const std::vector<bool>& is_kept, Worker& worker) const {
    return order_by_rank([&](Leaf set) { return is_kept[set] ? INT64_MIN : -part_.weights[set]; }, worker);
  }

  /// Tries first the sets that weigh the most for their gaps in the guide, or every other time, for their
  /// size.
  Order greedy_order(std::size_t turn, Worker& worker) const {
    Ruler ruler(guide_, {}, part_.topology);
    std::vector<double> ranks;
    for (std::size_t set = 0; set < part_.sets.size(); ++set) {
      const double trouble = turn % 2 == 0 ? static_cast<double>(ruler.measure(part_.sets[set]).gaps + 1)
                                           : static_cast<double>(part_.sets[set].size());
      ranks.push_back(trouble * (2 + worker.fraction()) / static_cast<double>(part_.weights[set]));
    }
    return order_by_rank([&](Leaf set) { return ranks[set]; }, worker);
  }

  const Part& part_;
  bool must_solve_;
  Order guide_;
};

}  // namespace

std::unique_ptr<Method> drop_method(const Part& part, bool must_solve) {
  return std::make_unique<DropMethod>(part, must_solve);
}

}  // namespace consec::detail::seriation
