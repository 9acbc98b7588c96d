#include "seriation/gaps/anneal.hpp"

#include <cmath>

#include "seriation/gaps/line.hpp"

namespace consec::detail::seriation {
namespace {

/// The temperature falls geometrically with the steps spent, and is 0 for the last of them.
class Cooling {
 public:
  Cooling(const Part& part, double heat, Steps steps, const Worker& worker)
      : worker_(worker), start_(worker.used()), steps_(steps) {
    const std::vector<Cost> loads = part.loads();
    double mass = 0;
    for (std::size_t i = 0; i < loads.size(); ++i) mass += static_cast<double>(loads[i] * part.widths[i]);
    hot_ = heat * mass / static_cast<double>(loads.size());
    // Cold enough to feel one of the lighter sets.
    std::vector<Cost> weights = part.weights;
    const auto quartile = weights.begin() + std::ssize(weights) / 4;
    std::nth_element(weights.begin(), quartile, weights.end());
    cold_ = std::min(hot_, std::max(0.2 * static_cast<double>(*quartile), hot_ / 300));
  }

  [[nodiscard]] Steps end() const { return start_ + steps_; }
  [[nodiscard]] bool is_over() const { return worker_.used() >= end(); }
  [[nodiscard]] double temperature() const {
    constexpr double warm_share = 0.9;
    const double done = static_cast<double>(worker_.used() - start_) / static_cast<double>(steps_);
    return done >= warm_share || hot_ == 0 ? 0 : hot_ * std::pow(cold_ / hot_, done / warm_share);
  }

 private:
  const Worker& worker_;
  Steps start_;
  Steps steps_;
  double hot_;
  double cold_;
};

Order anneal_line(const Part& part, Order best, const Cooling& cooling, Worker& worker) {
  GapLine line(part, best, false);
  Cost least = 0;
  while (!cooling.is_over()) {
    line.sweep(cooling.temperature(), cooling.end(), worker);
    if (line.change() > least) continue;
    least = line.change();
    best = line.order();
  }
  return best;
}

/// The circle, cut open before order[0], as a line between two new elements without width. A set whose
/// shortest arc crosses the cut becomes two, each tied to one end. The line costs what the circle does, and
/// in any other order no less.
struct OpenedCircle {
  Part line;
  Cost cost = 0;

  OpenedCircle(const Part& circle, const Order& order) {
    const auto left_end = static_cast<Leaf>(order.size());
    std::vector<std::uint32_t> widths = circle.widths;
    widths.insert(widths.end(), 2, 0);
    PartBuilder builder(std::move(widths), Topology::linear);
    Ruler ruler(order, circle.widths, Topology::circular);
    std::vector<Leaf> left;
    std::vector<Leaf> right;
    for (std::size_t set = 0; set < circle.sets.size(); ++set) {
      const Ruler::Measure arc = ruler.measure(circle.sets[set]);
      cost += circle.weights[set] * arc.gaps;
      left.clear();
      right.clear();
      for (const Leaf element : circle.sets[set])
        (ruler.place_of(element) <= arc.last ? left : right).push_back(element);
      if (!right.empty()) {
        left.push_back(left_end);
        right.push_back(left_end + 1);
        builder.add(right, circle.weights[set]);
      }
      builder.add(left, circle.weights[set]);
    }
    line = std::move(builder).finish();
  }
};

/// A few sweeps at a time, each time with the circle cut open somewhere else.
Order anneal_circle(const Part& part, Order order, const Cooling& cooling, Worker& worker) {
  constexpr int sweeps_per_cut = 6;
  const auto n = static_cast<Leaf>(order.size());
  Order best = order;
  Cost least = INT64_MAX;
  while (!cooling.is_over()) {
    std::rotate(order.begin(), order.begin() + worker.below(n), order.end());
    const OpenedCircle opened(part, order);
    worker.spend(35 * part.size());
    least = std::min(least, opened.cost);
    if (opened.cost == least) best = order;
    order.insert(order.begin(), n);
    order.push_back(n + 1);
    GapLine line(opened.line, order, true);
    for (int sweep = 0; sweep < sweeps_per_cut && !cooling.is_over(); ++sweep)
      line.sweep(cooling.temperature(), cooling.end(), worker);
    order = line.order();
    std::erase_if(order, [&](Leaf element) { return element >= n; });
  }
  return cost_of(part, order, Fewest::gaps) <= least ? order : best;
}

}  // namespace

Order anneal(const Part& part, Order order, double heat, Steps steps, Worker& worker) {
  if (part.weights.empty()) return order;
  constexpr std::uint64_t fits_in_cache = 30'000;
  const Cooling cooling(part, heat, steps, worker);
  const auto run = part.topology == Topology::linear ? anneal_line : anneal_circle;
  if (part.size() <= fits_in_cache) return run(part, std::move(order), cooling, worker);
  worker.spend(15 * part.size());
  Order result = run(renumbered(part, order), identity_order(order.size()), cooling, worker);
  for (Leaf& element : result) element = order[element];
  return result;
}

}  // namespace consec::detail::seriation
