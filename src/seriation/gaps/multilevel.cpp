// Moving single elements cannot straighten a long order that is folded. So elements are merged in small
// groups, again and again, until few are left. Those are ordered with care. Then the groups are opened level
// by level, and each time a short annealing puts the details right. (The scheme is that of multilevel graph
// partitioning.)
#include "seriation/gaps/multilevel.hpp"

#include <deque>

#include "seriation/gaps/anneal.hpp"
#include "seriation/gaps/correspondence.hpp"
#include "seriation/overlaps.hpp"

namespace consec::detail::seriation {
namespace {

constexpr Leaf no_group = UINT32_MAX;

/// Each element joins the one whose sets are most like its own; narrow groups are preferred.
Grouping group_by_likeness(const Part& part, Worker& worker) {
  const std::vector<Cost> loads = part.loads();
  Overlaps overlaps(part);
  Grouping grouping{Order(part.element_count(), no_group)};
  std::vector<std::uint32_t> group_widths;
  Order visits = identity_order(part.element_count());
  worker.shuffle(visits);
  for (const Leaf element : visits) {
    if (grouping.group_of[element] != no_group) continue;
    Leaf partner = element;
    double best = 0;
    overlaps.visit_sharers(element, worker, [&](Leaf other, Cost shared) {
      const Leaf group = grouping.group_of[other];
      const double likeness =
          static_cast<double>(shared) / static_cast<double>(loads[element] + loads[other] - shared);
      const double width = group == no_group ? part.widths[other] : group_widths[group];
      const double rating = likeness * likeness / (width + part.widths[element]);
      if (rating <= best) return;
      best = rating;
      partner = other;
    });
    if (grouping.group_of[partner] == no_group) {
      grouping.group_of[partner] = static_cast<Leaf>(grouping.count++);
      group_widths.push_back(part.widths[partner]);
    }
    grouping.group_of[element] = grouping.group_of[partner];
    if (partner != element) group_widths[grouping.group_of[element]] += part.widths[element];
  }
  return grouping;
}

/// Short stretches of `order`, numbered along it.
Grouping group_by_place(const Order& order, Worker& worker) {
  Grouping grouping{Order(order.size())};
  for (std::size_t place = 0; place < order.size(); ++grouping.count) {
    const std::size_t end = std::min<std::size_t>(place + 1 + worker.below(4), order.size());
    for (; place < end; ++place) grouping.group_of[order[place]] = static_cast<Leaf>(grouping.count);
  }
  return grouping;
}

class Levels {
 public:
  explicit Levels(const Part& part) : finest_(part) {}

  [[nodiscard]] const Part& top() const { return levels_.empty() ? finest_ : levels_.back().part; }

  /// `within` orders the members of each group when it is opened.
  void merge(Grouping grouping, Order within, Worker& worker) {
    worker.spend(25 * top().size());
    levels_.push_back({contracted(top(), grouping), std::move(grouping), std::move(within)});
  }

  /// Anneals `order`, which is one of top(), and opens all the levels, until the worker has used `end` steps.
  Order descend(Order order, double heat, Steps end, Worker& worker) {
    constexpr double heat_for_details = 0.15;
    for (;; heat = heat_for_details) {
      // Each level gets a share by its size, and the coarse ones, which decide the most, a little more.
      double size_left = share_of(finest_);
      for (const Level& level : levels_) size_left += share_of(level.part);
      const auto steps_left = static_cast<double>(end - std::min(end, worker.used()));
      const Steps steps =
          std::max(static_cast<Steps>(steps_left * share_of(top()) / size_left), 60 * top().size());
      order = anneal(top(), std::move(order), heat, steps, worker);
      if (levels_.empty()) return order;
      order = levels_.back().grouping.expand(order, levels_.back().within);
      levels_.pop_back();
    }
  }

 private:
  struct Level {
    Part part;
    Grouping grouping;  // of the level below
    Order within;
  };

  [[nodiscard]] double share_of(const Part& part) const {
    return static_cast<double>(part.size()) + static_cast<double>(finest_.size()) / 16;
  }

  const Part& finest_;
  std::deque<Level> levels_;
};

}  // namespace

Order multilevel_order(const Part& part, Steps steps, Worker& worker) {
  const Steps end = worker.used() + steps;
  const std::size_t few = 24 + worker.below(40);
  Levels levels(part);
  while (levels.top().element_count() > few) {
    const std::size_t count = levels.top().element_count();
    Grouping grouping = group_by_likeness(levels.top(), worker);
    if (grouping.count > count - count / 8) break;  // mostly elements in no set
    levels.merge(std::move(grouping), identity_order(count), worker);
  }
  return levels.descend(correspondence_order(levels.top(), steps / 32, worker), 1, end, worker);
}

Order multilevel_refinement(const Part& part, const Order& start, Steps steps, Worker& worker) {
  const Steps end = worker.used() + steps;
  Levels levels(part);
  Order order = start;
  do {
    Grouping grouping = group_by_place(order, worker);
    levels.merge(std::move(grouping), std::move(order), worker);
    order = identity_order(levels.top().element_count());
  } while (order.size() > 32 && worker.below(4) != 0);
  return levels.descend(std::move(order), 0.3 * worker.fraction(), end, worker);
}

}  // namespace consec::detail::seriation
