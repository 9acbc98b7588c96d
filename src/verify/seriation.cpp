#include "consec/seriation.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "consec/ones.hpp"
#include "sets/weights.hpp"
#include "verify/set_flaws.hpp"

namespace consec {
namespace {

/// The ascending places of a set's elements, each once.
std::vector<std::size_t> places_of_set(std::span<const Leaf> set, const std::vector<std::size_t>& place_of) {
  std::vector<std::size_t> places;
  places.reserve(set.size());
  for (const Leaf element : set) places.push_back(place_of[element]);
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return places;
}

std::size_t cost_at_places(const std::vector<std::size_t>& places, std::size_t n, Fewest fewest,
                           Topology topology) {
  if (places.empty()) return 0;
  std::size_t cover = places.back() - places.front() + 1;
  std::size_t runs = 1;
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i] != places[i - 1] + 1) ++runs;
    if (topology == Topology::circular) cover = std::min(cover, places[i - 1] + n - places[i] + 1);
  }
  if (topology == Topology::circular && runs > 1 && places.front() == 0 && places.back() == n - 1) --runs;
  if (fewest == Fewest::gaps) return cover - places.size();
  return fewest == Fewest::blocks ? runs : std::min<std::size_t>(runs - 1, 1);
}

std::string cost_text(double cost) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), cost).ptr};
}

Verdict check_part_sizes(const SetFamily& sets, const BestOrder& answer) {
  if (answer.part_sizes.empty()) return {};
  const std::size_t n = answer.order.size();
  std::vector<std::size_t> part_of(n);
  std::size_t place = 0;
  for (std::size_t part = 0; part < answer.part_sizes.size(); ++part) {
    const std::size_t size = answer.part_sizes[part];
    if (size == 0 || size > n - place) return {"the sizes of the parts do not divide up the order"};
    for (std::size_t i = 0; i < size; ++i) part_of[answer.order[place++]] = part;
  }
  if (place != n) return {"the sizes of the parts do not divide up the order"};
  for (std::size_t set = 0; set < sets.size(); ++set) {
    std::vector<Leaf> members(sets[set].begin(), sets[set].end());
    if (std::ranges::all_of(members, [&](Leaf each) { return part_of[each] == part_of[members[0]]; }))
      continue;
    std::sort(members.begin(), members.end());
    members.erase(std::unique(members.begin(), members.end()), members.end());
    if (members.size() < n) return detail::flaw_of_set(set, "links two of the parts");
  }
  return {};
}

}  // namespace

double order_cost(const SetFamily& sets, std::span<const Leaf> order, Fewest fewest, Topology topology,
                  std::span<const double> weights) {
  for (const Verdict& verdict :
       {detail::check_weights(sets, weights), detail::check_permutation(sets, order)}) {
    if (!verdict) throw std::invalid_argument(verdict.flaw);
  }
  std::vector<std::size_t> place_of(order.size());
  for (std::size_t place = 0; place < order.size(); ++place) place_of[order[place]] = place;
  double cost = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    const std::size_t own =
        cost_at_places(places_of_set(sets[set], place_of), order.size(), fewest, topology);
    cost += detail::weight_of(weights, set) * static_cast<double>(own);
  }
  return cost;
}

Verdict verify(const SetFamily& sets, const BestOrder& answer, std::span<const double> weights) {
  if (Verdict verdict = detail::check_weights(sets, weights); !verdict) return verdict;
  if (Verdict verdict = verify_order(sets, answer.order, answer.topology, answer.dropped); !verdict)
    return verdict;
  const double cost = order_cost(sets, answer.order, answer.fewest, answer.topology, weights);
  // Fractional weights may have been added up in another order. Whole numbers add up exactly.
  const bool is_exact =
      cost < 0x1p53 && std::ranges::all_of(weights, [](double w) { return w == std::floor(w); });
  if (!(std::abs(answer.cost - cost) <= (is_exact ? 0 : 1e-12 * cost)))
    return {"the order costs " + cost_text(cost) + ", not " + cost_text(answer.cost)};
  if (!(answer.lower_bound <= answer.cost)) return {"the lower bound is above the cost"};
  if (Verdict verdict = check_part_sizes(sets, answer); !verdict) return verdict;
  if (!answer.shape) return {};
  if (answer.shape->topology() != answer.topology) return {"the tree is for the other kind of order"};
  return verify(sets, KeepAnswer{*answer.shape, answer.dropped});
}

}  // namespace consec
