// Gaps depend only on where the sets end, so an element in the middle of all its sets can often move a long
// way for nothing. Annealing leaves it anywhere in that range. Here such ties are broken by the evidence that
// the cost ignores: each element moves towards the middle of its sets, as in correspondence analysis. Medians
// and trimmed means stand in for means, so that a stray entry has no pull.
#include "seriation/gaps/settle.hpp"

#include "seriation/gaps/line.hpp"

namespace consec::detail::seriation {
namespace {

struct Pull {
  Leaf place;
  Cost weight;
};

/// The mean place of the middle half of the weight.
double middle_of(std::vector<Pull>& pulls) {
  std::ranges::sort(pulls, {}, [](const Pull& pull) { return std::pair(pull.place, pull.weight); });
  Cost total = 0;
  for (const Pull& pull : pulls) total += pull.weight;
  double sum = 0;
  Cost quarters = 0;
  for (const Pull& pull : pulls) {
    const Cost before = std::exchange(quarters, quarters + 4 * pull.weight);
    const Cost share = std::clamp(quarters, total, 3 * total) - std::clamp(before, total, 3 * total);
    sum += static_cast<double>(share) * pull.place;
  }
  return sum / static_cast<double>(2 * total);
}

/// For each element, its place if all were sorted by the middles of their sets.
Order wanted_places(const Part& part, Order order, Worker& worker) {
  const Order places = places_in(order);
  const Order middles = middle_places(part, places);
  std::vector<double> scores(places.begin(), places.end());
  std::vector<Pull> pulls;
  for (Leaf element = 0; element < scores.size(); ++element) {
    pulls.clear();
    for (const Leaf set : part.holders[element]) pulls.push_back({middles[set], part.weights[set]});
    if (!pulls.empty()) scores[element] = middle_of(pulls);
    worker.spend(100 + 40 * pulls.size());
  }
  std::ranges::stable_sort(order, {}, [&](Leaf element) { return scores[element]; });
  return places_in(order);
}

}  // namespace

Order settled(const Part& part, const Order& order, Worker& worker) {
  constexpr int most_rounds = 6;
  constexpr int sweeps_per_round = 3;
  GapLine line(part, order, false);
  for (int round = 0; round < most_rounds && worker.left() > 0; ++round) {
    const Order wanted = wanted_places(part, line.order(), worker);
    for (int sweep = 0; sweep < sweeps_per_round && worker.left() > 0; ++sweep) line.approach(wanted, worker);
  }
  return line.order();
}

}  // namespace consec::detail::seriation
