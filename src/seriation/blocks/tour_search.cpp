// Chained Lin-Kernighan search. Taking one edge out of the tour leaves a path. A step joins the path's head
// to a near city and cuts the edge before that city, which reverses a prefix of the path and gives it a new
// head. Steps are chained while the edges cut outweigh those added, and the best prefix of the chain is kept.
// When no chain gains, a random kick swaps two stretches of the tour; the chains repair it, and all is undone
// if the tour got longer.
//
// A chain is only a list of the prefixes that it reverses, through which places are looked up. So the tour is
// not touched by the many chains that fail.
#include "seriation/blocks/tour_search.hpp"

#include <array>
#include <deque>
#include <tuple>

namespace consec::detail::seriation {
namespace {

class ChainSearch {
 public:
  ChainSearch(Tour tour, const Distances& distances, const Neighbours& neighbours, Worker& worker)
      : distances_(distances),
        neighbours_(neighbours),
        worker_(worker),
        steps_per_distance_(distances.steps_per_distance()),
        n_(tour.size()),
        tour_(std::move(tour)),
        places_(places_in(tour_)),
        length_(distances.length_of(tour_)),
        is_waiting_(n_) {
    for (const City city : tour_) wake(city);
  }

  Tour run(Cost goal, Steps end) && {
    descend(end);
    while (n_ >= 8 && length_ > goal && worker_.used() < end) {
      const Cost before = length_;
      reversals_.clear();
      kick();
      descend(end);
      if (length_ <= before) continue;
      for (; !reversals_.empty(); reversals_.pop_back()) reverse(reversals_.back());
      length_ = before;
    }
    return std::move(tour_);
  }

 private:
  static constexpr std::size_t longest_chain = 12;

  /// The old edge from `head` to the tail and that from `new_head` to `joined` give way.
  struct Step {
    City head;
    City joined;
    City new_head;
    std::size_t prefix;
    Cost gain;  // of the chain so far, before the path is closed
  };
  struct Stretch {
    std::size_t first;
    std::size_t count;
  };

  [[nodiscard]] std::size_t wrap(std::size_t place) const { return place >= n_ ? place - n_ : place; }
  [[nodiscard]] City next(City city) const { return tour_[wrap(places_[city] + 1)]; }

  void wake(City city) {
    if (!is_waiting_[city]) waiting_.push_back(city);
    is_waiting_[city] = true;
  }

  void descend(Steps end) {
    while (!waiting_.empty() && worker_.used() < end) {
      const City city = waiting_.front();
      waiting_.pop_front();
      is_waiting_[city] = false;
      if (!improve(city, true)) improve(city, false);
    }
  }

  // Places on the path, which runs from the head at 0 to the tail at n - 1, after `depth` steps of the chain.
  [[nodiscard]] std::size_t path_place(City city, std::size_t depth) const {
    std::size_t place = wrap(is_forward_ ? places_[city] + n_ - origin_ : origin_ + n_ - places_[city]);
    for (std::size_t i = 0; i < depth; ++i)
      place = place < chain_[i].prefix ? chain_[i].prefix - 1 - place : place;
    return place;
  }
  [[nodiscard]] City path_city(std::size_t place, std::size_t depth) const {
    for (std::size_t i = depth; i-- > 0;)
      place = place < chain_[i].prefix ? chain_[i].prefix - 1 - place : place;
    return tour_[wrap(is_forward_ ? origin_ + place : origin_ + n_ - place)];
  }

  [[nodiscard]] bool was_added(City a, City b, std::size_t depth) const {
    return std::any_of(chain_.begin(), chain_.begin() + static_cast<std::ptrdiff_t>(depth),
                       [&](const Step& step) {
                         return (step.head == a && step.joined == b) || (step.head == b && step.joined == a);
                       });
  }

  /// Lists the most promising steps from `head`, the best last: several early in the chain, later one.
  void list_steps(City head, Cost gain, std::size_t depth) {
    std::vector<Step>& steps = choices_[depth];
    steps.clear();
    for (const Neighbour& near : neighbours_.of(head)) {
      if (near.distance >= gain) continue;
      const std::size_t prefix = path_place(near.city, depth);
      if (prefix < 2 || prefix == n_ - 1) continue;
      const City new_head = path_city(prefix - 1, depth);
      if (was_added(new_head, near.city, depth)) continue;
      const Step step{head, near.city, new_head, prefix,
                      gain - near.distance + distances_(new_head, near.city)};
      steps.insert(std::ranges::lower_bound(steps, step.gain, {}, &Step::gain), step);
    }
    worker_.spend(60 + (steps.size() + 1) * (25 + 5 * depth + steps_per_distance_));
    const std::ptrdiff_t breadth = depth == 0 ? 5 : depth == 1 ? 3 : 1;
    if (std::ssize(steps) > breadth) steps.erase(steps.begin(), steps.end() - breadth);
  }

  bool improve(City tail, bool is_forward) {
    is_forward_ = is_forward;
    origin_ = wrap(places_[tail] + (is_forward ? 1 : n_ - 1));
    list_steps(tour_[origin_], distances_(tail, tour_[origin_]), 0);
    Cost best_gain = 0;
    std::size_t best_depth = 0;
    for (std::size_t depth = 0;;) {
      if (depth == longest_chain || choices_[depth].empty()) {
        if (best_gain > 0) break;
        if (depth-- == 0) return false;
        continue;
      }
      const Step step = chain_[depth] = choices_[depth].back();
      choices_[depth++].pop_back();
      if (const Cost gain = step.gain - distances_(step.new_head, tail); gain > best_gain) {
        best_gain = gain;
        best_depth = depth;
      }
      if (depth < longest_chain) list_steps(step.new_head, step.gain, depth);
    }
    for (std::size_t i = 0; i < best_depth; ++i)
      exchange(tail, chain_[i].head, chain_[i].new_head, chain_[i].joined);
    length_ -= best_gain;
    return true;
  }

  /// Replaces the edges a-b and c-d, which point the same way, by a-c and b-d.
  void exchange(City a, City b, City c, City d) {
    for (const City city : {a, b, c, d}) wake(city);
    if (next(a) != b) std::swap(b, c);
    Stretch stretch{places_[b], wrap(places_[c] + n_ - places_[b]) + 1};
    if (2 * stretch.count > n_) stretch = {wrap(places_[c] + 1), n_ - stretch.count};
    reverse(stretch);
    reversals_.push_back(stretch);
  }

  void reverse(Stretch stretch) {
    for (std::size_t i = 0; i < stretch.count / 2; ++i) {
      const std::size_t left = wrap(stretch.first + i);
      const std::size_t right = wrap(stretch.first + stretch.count - 1 - i);
      std::swap(tour_[left], tour_[right]);
      places_[tour_[left]] = static_cast<Leaf>(left);
      places_[tour_[right]] = static_cast<Leaf>(right);
    }
    worker_.spend(20 + stretch.count);
  }

  /// The double bridge: three stretches that follow each other come in the opposite order, each facing as
  /// before.
  void kick() {
    const std::size_t longest = std::min<std::size_t>((n_ - 2) / 3, 50);
    std::array<City, 4> before{};
    std::array<City, 4> after{};
    std::size_t place = worker_.below(n_);
    for (std::size_t i = 0; i < 4; ++i) {
      before[i] = tour_[place];
      after[i] = next(before[i]);
      place = wrap(place + 1 + worker_.below(longest));
    }
    for (std::size_t i = 0; i < 4; ++i)
      length_ += distances_(before[i], after[(i + 2) % 4]) - distances_(before[i], after[i]);
    exchange(before[0], after[0], before[3], after[3]);
    exchange(before[0], before[3], after[2], before[2]);
    exchange(before[3], before[2], after[1], before[1]);
    exchange(before[2], before[1], after[0], after[3]);
  }

  const Distances& distances_;
  const Neighbours& neighbours_;
  Worker& worker_;
  Steps steps_per_distance_;
  std::size_t n_;
  Tour tour_;
  Order places_;
  Cost length_;
  std::deque<City> waiting_;  // the cities whose edges have changed since a chain was tried from them
  std::vector<bool> is_waiting_;
  std::vector<Stretch> reversals_;  // since the last kick

  std::size_t origin_ = 0;  // the place in the tour of the chain's first head
  bool is_forward_ = true;
  std::array<Step, longest_chain> chain_{};
  std::array<std::vector<Step>, longest_chain> choices_;
};

}  // namespace

Tour greedy_tour(const Distances& distances, const Neighbours& neighbours, Worker& worker) {
  constexpr City none = UINT32_MAX;
  const std::size_t n = distances.city_count();
  std::vector<std::tuple<Cost, std::uint32_t, City, City>> edges;
  for (City city = 0; city < n; ++city) {
    for (const Neighbour& near : neighbours.of(city))
      edges.emplace_back(near.distance, worker.below(UINT32_MAX), city, near.city);
  }
  std::sort(edges.begin(), edges.end());
  worker.spend(80 * edges.size());
  std::vector<std::array<City, 2>> links(n, {none, none});
  Tour other_end = identity_order(n);  // of the path that ends at a city
  for (const auto& [distance, tie, a, b] : edges) {
    if (links[a][1] != none || links[b][1] != none || other_end[a] == b) continue;
    links[a][links[a][0] == none ? 0 : 1] = b;
    links[b][links[b][0] == none ? 0 : 1] = a;
    const City end_of_a = other_end[a];
    const City end_of_b = other_end[b];
    other_end[end_of_a] = end_of_b;
    other_end[end_of_b] = end_of_a;
  }
  Tour tour;
  for (City start = 0; start < n; ++start) {
    if (links[start][1] != none || other_end[start] < start) continue;
    for (City city = start, previous = none; city != none;) {
      tour.push_back(city);
      previous = std::exchange(city, links[city][links[city][0] == previous ? 1 : 0]);
    }
  }
  return tour;
}

Tour shortened(Tour tour, const Distances& distances, const Neighbours& neighbours, Cost goal, Steps steps,
               Worker& worker) {
  return ChainSearch(std::move(tour), distances, neighbours, worker).run(goal, worker.used() + steps);
}

}  // namespace consec::detail::seriation
