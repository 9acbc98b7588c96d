// Fewest blocks, as a shortest tour. The tolls of the lower bound also guide the search: they tell which
// edges a short tour is likely to use far better than the distances do, of which very many are equal.
#include "seriation/method.hpp"

#include <optional>
#include <tuple>

#include "seriation/blocks/bound.hpp"
#include "seriation/blocks/one_tree.hpp"
#include "seriation/blocks/tour_search.hpp"
#include "seriation/dropped/bound.hpp"

namespace consec::detail::seriation {
namespace {

/// The cities whose edges would lengthen the 1-tree least, with the tolls in their distances.
Neighbours likeliest_neighbours(const OneTree& tree, Worker& worker) {
  const std::size_t n = tree.tolls.size();
  Neighbours neighbours(std::min<std::size_t>(8, n - 1));
  for (City city = 0; city < n; ++city) {
    const std::vector<Cost> detours = tree.detours(city);
    Tour others = identity_order(n);
    std::erase(others, city);
    const auto key = [&](City other) { return std::tuple(detours[other], tree.tolled(city, other), other); };
    std::ranges::partial_sort(others, others.begin() + static_cast<std::ptrdiff_t>(neighbours.each()), {},
                              key);
    for (std::size_t i = 0; i < neighbours.each(); ++i)
      neighbours.append({others[i], tree.tolled(city, others[i])});
    worker.spend(10 * n);
  }
  return neighbours;
}

class BlockMethod final : public Method {
 public:
  BlockMethod(const Part& part, bool must_solve) : part_(part), must_solve_(must_solve) {}

  void prepare(Standing& standing, Worker& worker) override {
    distances_ = std::make_unique<Distances>(part_, must_solve_ ? UINT64_MAX : worker.left() / 2, worker);
    const std::optional<Steps> steps = steps_for_shortest_tour(distances_->city_count());
    // Solving it saves the whole search, which has four times the allowance of this call.
    if (steps && (must_solve_ || *steps / 4 <= worker.left())) {
      offer(standing, shortest_tour(*distances_, worker));
      standing.bound = standing.cost;
      return;
    }
    neighbours_ = distances_->nearest(worker);
    if (distances_->has_matrix()) set_tolls(standing, worker);
  }

  Order search(const Attempt& attempt, Worker& worker) const override {
    Tour tour = attempt.start != nullptr ? distances_->tour_of(*attempt.start)
                                         : greedy_tour(*distances_, neighbours_, worker);
    const Cost goal = distances_->length_at(attempt.bound);
    // The first descent is worth finishing even where the start has taken the allowance.
    const Steps steps = std::max(worker.left(), worker.used());
    return distances_->order_of(shortened(std::move(tour), *distances_, neighbours_, goal, steps, worker));
  }

  void prove(Standing& standing, Worker& worker) const override {
    constexpr Steps fewest_rounds = 1000;
    const Steps n = distances_->city_count();
    if (distances_->has_matrix() && fewest_rounds * n * n <= worker.left()) {
      branch_on_edges(*distances_, standing, worker);
    } else {
      standing.raise(
          drop_bound(part_, standing.order, worker.left(), worker).bound);  // each has an extra block
    }
  }

 private:
  void offer(Standing& standing, const Tour& tour) const {
    standing.offer(distances_->order_of(tour), distances_->cost_at(distances_->length_of(tour)));
  }

  void set_tolls(Standing& standing, Worker& worker) {
    constexpr Steps fewest_rounds = 30;
    constexpr Steps most_rounds = 1500;
    OneTree tree(*distances_);
    if (worker.left() / tree.steps_per_round() < fewest_rounds) return;
    // The ascent takes the length of its steps from that of a good tour.
    const Steps steps = std::min<Steps>(worker.left() / 8, 100'000 * distances_->city_count());
    offer(standing, shortened(greedy_tour(*distances_, neighbours_, worker), *distances_, neighbours_,
                              distances_->length_at(standing.bound), steps, worker));
    const auto rounds =
        static_cast<std::size_t>(std::min(worker.left() / tree.steps_per_round(), most_rounds));
    standing.raise(
        distances_->cost_at(tree.ascend(distances_->length_at(standing.cost - 1), rounds, worker)));
    if (tree.is_tour()) offer(standing, tree.tour());
    neighbours_ = likeliest_neighbours(tree, worker);
    distances_->add_tolls(tree.tolls);
  }

  const Part& part_;
  bool must_solve_;
  std::unique_ptr<Distances> distances_;
  Neighbours neighbours_;
};

}  // namespace

std::unique_ptr<Method> block_method(const Part& part, bool must_solve) {
  return std::make_unique<BlockMethod>(part, must_solve);
}

}  // namespace consec::detail::seriation
