#include "seriation/blocks/distances.hpp"

#include <tuple>

#include "seriation/overlaps.hpp"

namespace consec::detail::seriation {

Distances::Distances(const Part& part, Steps steps, Worker& worker) : part_(part), loads_(part.loads()) {
  constexpr std::size_t most_in_matrix = 2500;  // 50 MB
  if (part.topology == Topology::linear) loads_.push_back(0);
  const std::size_t n = city_count();
  Steps needed = Steps{2} * n * n;
  for (std::size_t set = 0; set < part.sets.size(); ++set) {
    perfect_length_ += 2 * scale * part.weights[set];
    needed += Steps{part.sets[set].size()} * part.sets[set].size();
  }
  if (n > most_in_matrix || needed > steps) return;
  matrix_.resize(n * n);
  for (City a = 0; a < n; ++a) {
    Cost* const from_a = matrix_.data() + a * n;
    for (City b = 0; b < n; ++b) from_a[b] = scale * (loads_[a] + loads_[b]);
    worker.spend(needed / n);
    if (a == part.element_count()) break;
    for (const Leaf set : part.holders[a]) {
      const Cost shared = 2 * scale * part.weights[set];
      for (const Leaf b : part.sets[set]) from_a[b] -= shared;
    }
  }
}

Cost Distances::computed(City a, City b) const {
  Cost shared = 0;
  if (std::max(a, b) < part_.element_count()) {
    const std::span<const Leaf> of_a = part_.holders[a];
    const std::span<const Leaf> of_b = part_.holders[b];
    for (std::size_t i = 0, j = 0; i < of_a.size() && j < of_b.size();) {
      const Leaf in_a = of_a[i];
      const Leaf in_b = of_b[j];
      shared += in_a == in_b ? part_.weights[in_a] : 0;
      i += in_a <= in_b ? 1 : 0;
      j += in_b <= in_a ? 1 : 0;
    }
  }
  return scale * (loads_[a] + loads_[b] - 2 * shared);
}

Steps Distances::steps_per_distance() const {
  return has_matrix() ? 2 : 20 + Steps{5} * part_.sets.entry_count() / city_count();
}

void Distances::add_tolls(std::span<const Cost> tolls) {
  const std::size_t n = city_count();
  for (City a = 0; a < n; ++a) {
    for (City b = 0; b < n; ++b) matrix_[a * n + b] += tolls[a] + tolls[b];
    perfect_length_ += 2 * tolls[a];
  }
}

// Without the matrix, the candidates are the cities that share a set, and those in the fewest sets, which are
// the nearest of the rest.
Neighbours Distances::nearest(Worker& worker) const {
  const std::size_t n = city_count();
  Neighbours neighbours(std::min<std::size_t>(8, n - 1));
  Tour lightest = identity_order(n);
  std::ranges::stable_sort(lightest, {}, [&](City city) { return loads_[city]; });
  if (!has_matrix()) lightest.resize(neighbours.each() + 1);
  Overlaps overlaps(part_);
  std::vector<Neighbour> near;
  std::vector<City> listed_for(n, UINT32_MAX);
  const auto keep_nearest = [&](std::size_t count) {
    count = std::min(count, near.size());
    const auto key = [](const Neighbour& each) { return std::tuple(each.distance, each.city); };
    std::ranges::partial_sort(near, near.begin() + static_cast<std::ptrdiff_t>(count), {}, key);
    near.resize(count);
  };
  for (City city = 0; city < n; ++city) {
    near.clear();
    const auto list = [&](City other, Cost shared) {
      if (other != city && std::exchange(listed_for[other], city) != city)
        near.push_back({other, has_matrix() ? row(city)[other] : loads_[other] - 2 * shared});
    };
    if (!has_matrix() && city < part_.element_count()) overlaps.visit_sharers(city, worker, list);
    for (const City other : lightest) list(other, 0);
    worker.spend(4 * near.size() + 12 * steps_per_distance());
    keep_nearest(12);
    for (Neighbour& each : near) each.distance = (*this)(city, each.city);
    keep_nearest(neighbours.each());
    for (const Neighbour& each : near) neighbours.append(each);
  }
  return neighbours;
}

Cost Distances::length_of(const Tour& tour) const {
  Cost length = (*this)(tour.back(), tour.front());
  for (std::size_t i = 1; i < tour.size(); ++i) length += (*this)(tour[i - 1], tour[i]);
  return length;
}

Tour Distances::tour_of(Order order) const {
  if (order.size() < city_count()) order.push_back(static_cast<City>(order.size()));
  return order;
}

Order Distances::order_of(Tour tour) const {
  if (part_.topology == Topology::circular) return tour;
  std::rotate(tour.begin(), std::ranges::find(tour, part_.element_count()) + 1, tour.end());
  tour.pop_back();
  return tour;
}

}  // namespace consec::detail::seriation
