#include "seriation/blocks/one_tree.hpp"

#include <cmath>
#include <utility>

namespace consec::detail::seriation {
namespace {

/// Beyond every distance with its tolls, and every length of a tour.
constexpr Cost unreachable = Cost{1} << 61U;

}  // namespace

OneTree::OneTree(const Distances& distances)
    : tolls(distances.city_count()), distances_(distances), n_(tolls.size()), rules_(n_ * n_), parents_(n_) {
  for (City a = 0; a < n_; ++a) {
    for (City b = 0; b < n_; ++b) longest_ = std::max(longest_, a == b ? 0 : distances.row(a)[b]);
  }
}

// By Prim's method. Required edges are taken first, and forbidden ones last: if one is needed, no tour
// follows the rules.
Cost OneTree::build() {
  constexpr std::array<Cost, 3> handicaps{0, -unreachable, unreachable};
  const auto key_of = [&](City a, City b) {
    return tolled(a, b) + handicaps[static_cast<std::size_t>(rule(a, b))];
  };
  degrees_.assign(n_, 0);
  Cost length = 0;
  bool is_possible = true;
  const auto join = [&](City a, City b) {
    length += tolled(a, b);
    is_possible = is_possible && rule(a, b) != Rule::forbidden;
    ++degrees_[a];
    ++degrees_[b];
  };
  std::vector<Neighbour> outside;
  for (City city = 2; city < n_; ++city) outside.push_back({city, INT64_MAX});
  added_.assign(1, 1);
  while (!outside.empty()) {
    const City newest = added_.back();
    std::size_t nearest = 0;
    Cost least = INT64_MAX;
    for (std::size_t i = 0; i < outside.size(); ++i) {
      Neighbour& each = outside[i];
      const Cost key = key_of(newest, each.city);
      parents_[each.city] = key < each.distance ? newest : parents_[each.city];
      each.distance = std::min(each.distance, key);
      nearest = each.distance < least ? i : nearest;
      least = std::min(least, each.distance);
    }
    added_.push_back(outside[nearest].city);
    join(added_.back(), parents_[added_.back()]);
    outside[nearest] = outside.back();
    outside.pop_back();
  }
  from_first_ = {1, 2};
  for (City city = 2; city < n_; ++city) {
    if (key_of(0, city) < key_of(0, from_first_[1])) from_first_[1] = city;
    if (key_of(0, from_first_[1]) < key_of(0, from_first_[0])) std::swap(from_first_[0], from_first_[1]);
  }
  for (const City city : from_first_) join(0, city);
  for (const Cost toll : tolls) length -= 2 * toll;
  return is_possible ? length : unreachable;
}

// Subgradient steps of Polyak's length, with some of the last direction kept to damp the zigzag. The steps
// shrink whenever the bound stalls.
Cost OneTree::ascend(Cost enough, std::size_t rounds, Worker& worker) {
  const std::size_t patience = std::max<std::size_t>(rounds / 25, 3);
  std::vector<Cost> best_tolls = tolls;
  std::vector<double> exact_tolls(tolls.begin(), tolls.end());
  std::vector<double> direction(n_);
  Cost best = -unreachable;
  double boldness = 1;
  for (std::size_t round = 0, stalled = 0; round < rounds && boldness > 1e-4; ++round) {
    const Cost length = build();
    worker.spend(steps_per_round());
    if (length > enough || is_tour()) return length;
    if (length > best) {
      best = length;
      best_tolls = tolls;
      stalled = 0;
    } else if (++stalled == patience) {
      boldness *= 0.6;
      stalled = 0;
    }
    double norm = 0;
    for (City city = 0; city < n_; ++city) {
      direction[city] = 0.6 * direction[city] + (degrees_[city] - 2);
      norm += direction[city] * direction[city];
    }
    const double stride =
        boldness * static_cast<double>(enough + 2 * Distances::scale - length) / std::max(norm, 1.0);
    const auto limit = static_cast<double>(longest_) / 2;  // keeps the sums within 64 bits
    for (City city = 0; city < n_; ++city) {
      exact_tolls[city] = std::clamp(exact_tolls[city] + stride * direction[city], -limit, limit);
      tolls[city] = std::llround(exact_tolls[city]);
    }
  }
  tolls = std::move(best_tolls);
  return build();
}

std::vector<City> OneTree::joined_to(City city) const {
  if (city == 0) return {from_first_.begin(), from_first_.end()};
  std::vector<City> joined;
  if (city == from_first_[0] || city == from_first_[1]) joined.push_back(0);
  if (city != 1) joined.push_back(parents_[city]);
  for (City other = 2; other < n_; ++other) {
    if (parents_[other] == city) joined.push_back(other);
  }
  return joined;
}

bool OneTree::is_tour() const {
  return std::ranges::all_of(degrees_, [](int degree) { return degree == 2; });
}

Tour OneTree::tour() const {
  Tour result{0, from_first_[0]};
  while (result.size() < n_) {
    const std::vector<City> joined = joined_to(result.back());
    result.push_back(joined[joined[0] == result[result.size() - 2] ? 1 : 0]);
  }
  return result;
}

// The new edge replaces the longest one on the tree's path between its ends.
std::vector<Cost> OneTree::detours(City city) const {
  const Cost second_from_first = tolled(0, from_first_[1]);
  std::vector<Cost> replaced(n_, second_from_first);
  if (city != 0) {
    std::vector<bool> is_above(n_);
    replaced[city] = -unreachable;
    is_above[city] = true;
    for (City below = city; below != 1; below = parents_[below]) {
      replaced[parents_[below]] = std::max(replaced[below], tolled(below, parents_[below]));
      is_above[parents_[below]] = true;
    }
    for (const City other : added_) {
      if (!is_above[other])
        replaced[other] = std::max(replaced[parents_[other]], tolled(other, parents_[other]));
    }
  }
  for (City other = 0; other < n_; ++other)
    replaced[other] = std::max<Cost>(tolled(city, other) - replaced[other], 0);
  return replaced;
}

}  // namespace consec::detail::seriation
