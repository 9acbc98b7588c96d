// Fewest gaps. Fresh runs take turns: annealing from the order of correspondence analysis, which is best
// where the sets are long, and the multilevel search, which is best where the table is.
#include "seriation/method.hpp"

#include <cmath>
#include <numeric>

#include "seriation/blocks/bound.hpp"
#include "seriation/dropped/bound.hpp"
#include "seriation/gaps/anneal.hpp"
#include "seriation/gaps/correspondence.hpp"
#include "seriation/gaps/exact.hpp"
#include "seriation/gaps/multilevel.hpp"
#include "seriation/gaps/settle.hpp"

namespace consec::detail::seriation {
namespace {

class GapMethod final : public Method {
 public:
  GapMethod(const Part& part, bool must_solve) : part_(part), must_solve_(must_solve) {}

  void prepare(Standing& standing, Worker& worker) override {
    const std::optional<Steps> steps = steps_for_exact_gaps(part_);
    if (!steps) return;
    // Solving it saves the whole search, which has four times the allowance of this call.
    if (*steps / 4 <= worker.left() || (must_solve_ && part_.topology == Topology::linear))
      standing = fewest_gaps_exactly(part_, worker);
  }

  Order search(const Attempt& attempt, Worker& worker) const override {
    // Beyond this length, several runs find more than one.
    const Steps longest = 30 * part_.size() * (1000 + 20 * part_.element_count());
    const Steps runs = worker.left() / std::min(longest, Steps{1} << 40U) + 1;
    const Steps steps = worker.left() / runs;
    Standing best{{}, INT64_MAX};
    if (attempt.start != nullptr) best.offer(*attempt.start, cost_of(part_, *attempt.start, Fewest::gaps));
    for (Steps run = 0; run < runs && best.cost > attempt.bound; ++run) {
      const bool is_multilevel = (attempt.number + run) % 2 == 1;
      const Order order = attempt.start != nullptr ? improved(best.order, is_multilevel, steps, worker)
                                                   : fresh(is_multilevel, steps, worker);
      best.offer(order, cost_of(part_, order, Fewest::gaps));
    }
    return best.order;
  }

  // A set has at least as many gaps as extra blocks, and has an extra block if it is dropped.
  void prove(Standing& standing, Worker& worker) const override {
    standing.raise(gap_bound_by_pieces(part_, standing.order, worker.left() / 2, worker));
    if (!standing.is_proven()) standing.raise(block_bound(part_, standing.order, worker.left() / 2, worker));
    if (!standing.is_proven() && standing.bound < std::reduce(part_.weights.begin(), part_.weights.end()) / 2)
      standing.raise(drop_bound(part_, standing.order, worker.left() / 2, worker).bound);
  }

  void finish(Standing& standing, Worker& worker) const override {
    if (part_.topology == Topology::circular) return;
    standing.order = settled(part_, standing.order, worker);
    standing.cost = cost_of(part_, standing.order, Fewest::gaps);
  }

 private:
  /// A short run cannot cool down from as high as a long one. The range is wide, as a table with a clear
  /// order needs little heat and one without needs much.
  [[nodiscard]] double random_heat(Steps steps, Worker& worker) const {
    const double sweeps = static_cast<double>(steps) / (30 * static_cast<double>(part_.size()));
    return std::min(std::sqrt(sweeps) / 2, 30.0) * std::pow(0.05, worker.fraction());
  }

  Order fresh(bool is_multilevel, Steps steps, Worker& worker) const {
    if (is_multilevel) return multilevel_order(part_, steps, worker);
    const Steps end = worker.used() + steps;
    Order order = correspondence_order(part_, steps / 2, worker);
    const Steps left = end - std::min(end, worker.used());
    return anneal(part_, std::move(order), random_heat(left, worker), left, worker);
  }

  Order improved(const Order& start, bool is_multilevel, Steps steps, Worker& worker) const {
    if (is_multilevel) return multilevel_refinement(part_, start, steps, worker);
    return anneal(part_, start, random_heat(steps, worker) / 2, steps, worker);
  }

  const Part& part_;
  bool must_solve_;
};

}  // namespace

std::unique_ptr<Method> gap_method(const Part& part, bool must_solve) {
  return std::make_unique<GapMethod>(part, must_solve);
}

}  // namespace consec::detail::seriation
