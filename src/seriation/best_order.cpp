// From the user's table to the searches and back: whole weights, parts, and the answer in the user's terms.
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "consec/ones.hpp"
#include "consec/seriation.hpp"
#include "ones/first_misfit.hpp"
#include "seriation/dropped/closest_order.hpp"
#include "seriation/schedule.hpp"
#include "seriation/split.hpp"
#include "sets/weights.hpp"

namespace consec {
namespace detail::seriation {
namespace {

constexpr std::array<std::string_view, 3> cost_names{"gaps", "blocks", "dropped"};

/// The weights as whole multiples of one unit. They are rounded down, so a lower bound for them is one for
/// the user's. Whole numbers lose nothing unless a cost could pass 2^cost_bits.
class WholeWeights {
 public:
  WholeWeights(const SetFamily& sets, std::span<const double> weights) : whole_(sets.size(), 1) {
    if (weights.empty()) return;
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::frexp(total * static_cast<double>(sets.element_count()), &exponent_);
    exponent_ -= cost_bits;
    divisor_ = 0;
    for (std::size_t set = 0; set < sets.size(); ++set) {
      whole_[set] = static_cast<Cost>(std::ldexp(weights[set], -exponent_));
      divisor_ = std::gcd(divisor_, whole_[set]);
    }
    for (Cost& weight : whole_) weight /= std::max<Cost>(divisor_, 1);
  }

  [[nodiscard]] std::span<const Cost> all() const& { return whole_; }
  [[nodiscard]] double real(Cost cost) const {
    return std::ldexp(static_cast<double>(cost * divisor_), exponent_);
  }

 private:
  std::vector<Cost> whole_;
  Cost divisor_ = 1;
  int exponent_ = 0;
};

class Seriation {
 public:
  Seriation(const SetFamily& sets, Fewest fewest, Topology topology, std::span<const double> weights)
      : sets_(sets), weights_(weights) {
    answer_.fewest = fewest;
    answer_.topology = topology;
    for (std::size_t set = 0; fewest == Fewest::blocks && set < sets.size(); ++set) {
      if (!sets[set].empty()) perfect_cost_ += weight_of(weights, set);
    }
  }

  BestOrder run(const SearchOptions& options) && {
    if (Tree tree(sets_.element_count(), answer_.topology); !first_misfit(sets_, tree)) {
      answer_.shape = tree.shape();
      answer_.order = answer_.shape->order();
      answer_.cost = answer_.lower_bound = perfect_cost_;
      return std::move(answer_);
    }
    const WholeWeights whole(sets_, weights_);
    const Split parts = split(sets_, whole.all(), answer_.fewest, answer_.topology);
    std::vector<Standing> standings = first_standings(parts);
    std::vector<Problem> problems;
    for (std::size_t i = 0; i < standings.size(); ++i) {
      if (standings[i].cost > 0) problems.push_back({parts.components[i].part, standings[i]});
    }
    const auto user_cost = [&](Cost cost) { return perfect_cost_ + whole.real(cost); };
    solve_all(problems, answer_.fewest, options, user_cost);

    Standing total;
    for (std::size_t i = 0; i < standings.size(); ++i) {
      parts.components[i].append(standings[i].order, answer_.order);
      answer_.part_sizes.push_back(parts.components[i].elements.size());
      total.cost += standings[i].cost;
      total.bound += standings[i].bound;
    }
    answer_.order.insert(answer_.order.end(), parts.loners.begin(), parts.loners.end());
    answer_.part_sizes.insert(answer_.part_sizes.end(), parts.loners.size(), 1);
    measure();
    if (answer_.fewest == Fewest::dropped) add_shape();
    // A proof for the whole weights holds for the user's, unless more was rounded away than decimals explain.
    answer_.lower_bound = std::min(user_cost(total.bound), answer_.cost);
    if (total.is_proven() && answer_.cost - answer_.lower_bound <= 1e-9 * answer_.cost)
      answer_.lower_bound = answer_.cost;
    return std::move(answer_);
  }

 private:
  /// A perfect order for each part that has one. The others start from the order that they were given in, or
  /// that of keep_consecutive(), so the answer is never worse than those. Some set of theirs must fail.
  [[nodiscard]] std::vector<Standing> first_standings(const Split& parts) const {
    const Order kept = answer_.fewest == Fewest::dropped
                           ? places_in(keep_consecutive(sets_, answer_.topology, weights_).shape.order())
                           : Order();
    std::vector<Standing> standings;
    for (const Component& component : parts.components) {
      const Part& part = component.part;
      if (Tree tree(part.element_count(), part.topology); !first_misfit(part.sets, tree)) {
        standings.push_back({tree.shape().order()});
        continue;
      }
      const Order given = identity_order(part.element_count());
      standings.push_back({given, cost_of(part, given, answer_.fewest), std::ranges::min(part.weights)});
      if (kept.empty()) continue;
      const Order greedy = component.follow(kept);
      standings.back().offer(greedy, cost_of(part, greedy, answer_.fewest));
    }
    return standings;
  }

  void measure() {
    Ruler ruler(answer_.order, {}, answer_.topology);
    answer_.dropped.clear();
    answer_.cost = 0;
    for (std::size_t set = 0; set < sets_.size(); ++set) {
      Cost cost = ruler.measure(sets_[set]).cost(answer_.fewest);
      if (cost > 0) answer_.dropped.push_back(set);
      if (answer_.fewest == Fewest::blocks && !sets_[set].empty()) ++cost;
      answer_.cost += weight_of(weights_, set) * static_cast<double>(cost);
    }
  }

  /// Also takes in each dropped set that still fits, as one of weight 0 may.
  void add_shape() {
    std::vector<double> priorities(sets_.size(), 1);
    for (const std::size_t set : answer_.dropped) priorities[set] = 0;
    KeepAnswer kept = keep_consecutive(sets_, answer_.topology, priorities);
    if (kept.dropped != answer_.dropped) {
      // Where there are several parts, the same sets fit a line, on which the parts keep their places.
      const Topology topology = answer_.part_sizes.size() > 1 ? Topology::linear : answer_.topology;
      answer_.order = closest_order(keep_consecutive(sets_, topology, priorities).shape, answer_.order);
      measure();
    }
    answer_.shape = std::move(kept.shape);
  }

  const SetFamily& sets_;
  std::span<const double> weights_;
  double perfect_cost_ = 0;
  BestOrder answer_;
};

}  // namespace
}  // namespace detail::seriation

std::string_view to_string(Fewest fewest) {
  return detail::seriation::cost_names.at(static_cast<std::size_t>(fewest));
}

std::optional<Fewest> parse_fewest(std::string_view name) {
  for (const Fewest fewest : {Fewest::gaps, Fewest::blocks, Fewest::dropped}) {
    if (to_string(fewest) == name) return fewest;
  }
  return std::nullopt;
}

BestOrder best_order(const SetFamily& sets, Fewest fewest, Topology topology, std::span<const double> weights,
                     const SearchOptions& options) {
  detail::check_effort(options);
  if (const Verdict verdict = detail::check_weights(sets, weights); !verdict)
    throw std::invalid_argument(verdict.flaw);
  return detail::seriation::Seriation(sets, fewest, topology, weights).run(options);
}

}  // namespace consec
