#include "seriation/blocks/bound.hpp"

#include <bit>

#include "seriation/blocks/one_tree.hpp"

namespace consec::detail::seriation {
namespace {

/// Volgenant and Jonker's branching: at a city with too many edges in the 1-tree, take two free ones, e and
/// f. A tour lacks e, or has e and lacks f, or has both.
class EdgeBranching {
 public:
  EdgeBranching(const Distances& distances, Standing& standing, Worker& worker)
      : distances_(distances), standing_(standing), worker_(worker), tree_(distances) {}

  void run() {
    forbid_long_edges(tree_.ascend(enough(), 100, worker_));
    open_.push_back({0, {}, tree_.tolls});
    while (!open_.empty() && worker_.left() > 0) {
      const Branch branch = std::move(open_.back());
      open_.pop_back();
      for (; decided_.size() > branch.decided; decided_.pop_back())
        tree_.set_rule(decided_.back().a, decided_.back().b, Rule::free);
      tree_.tolls = branch.tolls;
      if (std::ranges::all_of(branch.decisions, [&](const Decision& each) { return decide(each); }))
        explore();
    }
    if (open_.empty()) standing_.bound = standing_.cost;
  }

 private:
  using Rule = OneTree::Rule;
  struct Decision {
    City a;
    City b;
    Rule rule;
  };
  struct Branch {
    std::size_t decided;  // how many decisions it inherits
    std::vector<Decision> decisions;
    std::vector<Cost> tolls;
  };

  /// A better tour is at most this long.
  [[nodiscard]] Cost enough() const { return distances_.length_at(standing_.cost - 1); }

  void forbid_long_edges(Cost length) {
    for (City a = 0; a < distances_.city_count(); ++a) {
      const std::vector<Cost> detours = tree_.detours(a);
      for (City b = 0; b < a; ++b) {
        if (length + detours[b] > enough()) tree_.set_rule(a, b, Rule::forbidden);
      }
    }
  }

  [[nodiscard]] int required_at(City city) const {
    int count = 0;
    for (City other = 0; other < distances_.city_count(); ++other)
      count += tree_.rule(city, other) == Rule::required ? 1 : 0;
    return count;
  }

  /// Returns false if that contradicts an earlier decision. A city with two required edges has no others.
  bool decide(const Decision& decision) {
    if (const Rule old = tree_.rule(decision.a, decision.b); old != Rule::free) return old == decision.rule;
    record(decision);
    for (const City city : {decision.a, decision.b}) {
      if (required_at(city) < 2) continue;
      for (City other = 0; other < distances_.city_count(); ++other) {
        if (other != city && tree_.rule(city, other) == Rule::free) record({city, other, Rule::forbidden});
      }
    }
    return true;
  }

  void record(const Decision& decision) {
    tree_.set_rule(decision.a, decision.b, decision.rule);
    decided_.push_back(decision);
  }

  void explore() {
    const Cost length = tree_.ascend(enough(), 30, worker_);
    if (length > enough()) return;
    if (tree_.is_tour())
      return standing_.offer(distances_.order_of(tree_.tour()), distances_.cost_at(length));
    City city = 0;
    for (City other = 1; other < distances_.city_count(); ++other) {
      if (tree_.degree(other) > tree_.degree(city)) city = other;
    }
    std::vector<City> free = tree_.joined_to(city);
    std::erase_if(free, [&](City other) { return tree_.rule(city, other) != Rule::free; });
    std::ranges::stable_sort(free, {}, [&](City other) { return tree_.tolled(city, other); });
    const auto branch = [&](std::vector<Decision> decisions) {
      open_.push_back({decided_.size(), std::move(decisions), tree_.tolls});
    };
    const Decision with_e{city, free[0], Rule::required};
    branch({{city, free[0], Rule::forbidden}});
    branch({with_e, {city, free[1], Rule::forbidden}});
    branch({with_e, {city, free[1], Rule::required}});
  }

  const Distances& distances_;
  Standing& standing_;
  Worker& worker_;
  OneTree tree_;
  std::vector<Decision> decided_;
  std::vector<Branch> open_;
};

}  // namespace

std::optional<Steps> steps_for_shortest_tour(std::size_t city_count) {
  if (city_count > elements_always_solved + 1) return std::nullopt;
  return Steps{city_count} * city_count << city_count >> 2U;
}

// Dynamic programming over the cities visited since the last one, and the one reached.
Tour shortest_tour(const Distances& distances, Worker& worker) {
  const auto home = static_cast<City>(distances.city_count() - 1);
  const std::uint32_t all = (1U << home) - 1;
  std::vector<Cost> shortest((std::size_t{all} + 1) * home);
  const auto best_way = [&](std::uint32_t through, City to) {
    Neighbour best{home, through == 0 ? distances(home, to) : INT64_MAX};
    for (std::uint32_t rest = through; rest != 0; rest &= rest - 1) {
      const auto last = static_cast<City>(std::countr_zero(rest));
      const Cost length = shortest[std::size_t{through} * home + last] + distances(to, last);
      if (length < best.distance) best = {last, length};
    }
    return best;
  };
  for (std::uint32_t visited = 1; visited <= all; ++visited) {
    for (std::uint32_t rest = visited; rest != 0; rest &= rest - 1) {
      const auto last = static_cast<City>(std::countr_zero(rest));
      shortest[std::size_t{visited} * home + last] = best_way(visited ^ (1U << last), last).distance;
    }
    worker.spend(home * home / 2);
  }
  Tour tour{home};
  for (std::uint32_t left = all; left != 0; left ^= 1U << tour.back())
    tour.push_back(best_way(left, tour.back()).city);
  return tour;
}

Cost block_bound(const Part& part, const Order& order, Steps steps, Worker& worker) {
  constexpr Steps fewest_rounds = 30;
  if (fewest_rounds * order.size() > steps / order.size()) return 0;
  const Distances distances(part, steps / 2, worker);
  if (!distances.has_matrix()) return 0;
  OneTree tree(distances);
  const auto rounds = static_cast<std::size_t>(std::min<Steps>(steps / 2 / tree.steps_per_round(), 500));
  return distances.cost_at(tree.ascend(distances.length_of(distances.tour_of(order)), rounds, worker));
}

void branch_on_edges(const Distances& distances, Standing& standing, Worker& worker) {
  EdgeBranching(distances, standing, worker).run();
}

}  // namespace consec::detail::seriation
