// On a line, the sets that pass over an element depend on which elements stand before it, not on their order.
// So the best order follows by dynamic programming over subsets. On a circle all the orders are tried.
#include "seriation/gaps/exact.hpp"

#include <bit>

namespace consec::detail::seriation {
namespace {

constexpr std::size_t most_for_subsets = 22;  // two tables of 32 MiB
constexpr std::size_t most_for_all_orders = 11;

using Subset = std::uint32_t;

Steps steps_for_subsets(std::size_t count) { return Steps{2} * count << count; }

/// For each subset of the elements, the weight of the sets within it.
std::vector<Cost> weights_within(const Part& part, Worker& worker) {
  std::vector<Cost> within(std::size_t{1} << part.element_count());
  for (std::size_t set = 0; set < part.sets.size(); ++set) {
    Subset members = 0;
    for (const Leaf element : part.sets[set]) members |= Subset{1} << element;
    within[members] += part.weights[set];
  }
  for (std::size_t bit = 1; bit < within.size(); bit *= 2) {
    for (std::size_t base = 0; base < within.size(); base += 2 * bit) {
      for (std::size_t subset = base; subset < base + bit; ++subset) within[subset + bit] += within[subset];
    }
    worker.spend(within.size() / 2);
  }
  return within;
}

Standing best_by_subsets(const Part& part, Worker& worker) {
  const std::vector<Cost> within = weights_within(part, worker);
  const auto all = static_cast<Subset>(within.size() - 1);
  std::vector<Cost> least(within.size());
  // The cost of `prefix` if it ends with `last`. The sets that pass over `last` are those without it that lie
  // neither wholly before it nor wholly after.
  const auto ending_with = [&](Subset prefix, Leaf last) {
    const Subset bit = Subset{1} << last;
    return least[prefix ^ bit] +
           part.widths[last] * (within[all ^ bit] - within[prefix ^ bit] - within[all ^ prefix]);
  };
  for (Subset prefix = 1; prefix <= all; ++prefix) {
    Cost best = INT64_MAX;
    for (Subset rest = prefix; rest != 0; rest &= rest - 1)
      best = std::min(best, ending_with(prefix, static_cast<Leaf>(std::countr_zero(rest))));
    least[prefix] = best;
    worker.spend(3 * part.element_count() / 2);
  }
  Order order;
  for (Subset prefix = all; prefix != 0; prefix ^= Subset{1} << order.back()) {
    Leaf last = 0;
    while ((prefix >> last & 1U) == 0 || ending_with(prefix, last) != least[prefix]) ++last;
    order.push_back(last);
  }
  return {order, least[all], least[all]};
}

Standing best_of_all_circles(const Part& part, Worker& worker) {
  Standing best{{}, INT64_MAX};
  Order order = identity_order(part.element_count());
  do {
    if (order.size() > 2 && order[1] > order.back()) continue;  // a mirror image
    Ruler ruler(order, part.widths, Topology::circular);
    Cost cost = 0;
    for (std::size_t set = 0; set < part.sets.size() && cost < best.cost; ++set)
      cost += part.weights[set] * ruler.measure(part.sets[set]).gaps;
    best.offer(order, cost);
    worker.spend(6 * part.size());
  } while (std::next_permutation(order.begin() + 1, order.end()));
  best.bound = best.cost;
  return best;
}

/// The table of `elements` alone.
Part piece_of(const Part& part, std::span<const Leaf> elements) {
  std::vector<std::uint32_t> widths;
  std::vector<std::pair<Leaf, Leaf>> entries;
  for (Leaf i = 0; i < elements.size(); ++i) {
    widths.push_back(part.widths[elements[i]]);
    for (const Leaf set : part.holders[elements[i]]) entries.emplace_back(set, i);
  }
  std::sort(entries.begin(), entries.end());
  PartBuilder builder(std::move(widths), part.topology);
  std::vector<Leaf> members;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    members.push_back(entries[i].second);
    if (i + 1 < entries.size() && entries[i + 1].first == entries[i].first) continue;
    builder.add(members, part.weights[entries[i].first]);
    members.clear();
  }
  return std::move(builder).finish();
}

}  // namespace

std::optional<Steps> steps_for_exact_gaps(const Part& part) {
  const std::size_t count = part.element_count();
  if (part.topology == Topology::linear)
    return count <= most_for_subsets ? std::optional(steps_for_subsets(count)) : std::nullopt;
  if (count > most_for_all_orders) return std::nullopt;
  Steps steps = 3 * part.size();
  for (std::size_t factor = 2; factor < count; ++factor) steps *= factor;
  return steps;
}

Standing fewest_gaps_exactly(const Part& part, Worker& worker) {
  return part.topology == Topology::linear ? best_by_subsets(part, worker)
                                           : best_of_all_circles(part, worker);
}

// Every gap lies at one element, and a set that passes over an element among those of its piece does so in
// the whole order. So the optima of disjoint pieces add up to a bound. A piece of neighbours sees the small
// sets, and one of every k-th element the large ones; the better division counts.
Cost gap_bound_by_pieces(const Part& part, const Order& order, Steps steps, Worker& worker) {
  const std::size_t n = order.size();
  std::size_t size = part.topology == Topology::linear ? most_for_subsets - 2 : 6;
  while (size > 4 && 2 * (n / size + 1) * steps_for_subsets(size) > steps / 2) --size;
  const std::size_t pieces = (n + size - 1) / size;
  const Steps end = worker.used() + steps;
  Cost best = 0;
  for (const bool is_spread : {false, true}) {
    Cost bound = 0;
    for (std::size_t piece = 0; piece < pieces && worker.used() < end; ++piece) {
      Order elements;
      for (std::size_t i = 0; i < size; ++i) {
        const std::size_t place = is_spread ? i * pieces + piece : piece * size + i;
        if (place < n) elements.push_back(order[place]);
      }
      bound += fewest_gaps_exactly(piece_of(part, elements), worker).cost;
      for (const Leaf element : elements) worker.spend(100 + 40 * part.holders[element].size());
    }
    best = std::max(best, bound);
  }
  return best;
}

}  // namespace consec::detail::seriation
