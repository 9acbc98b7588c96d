#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "consec/seriation.hpp"
#include "support/random.hpp"

// Tables for the tests of seriation, and their costs by the plainest means.
namespace consec::test {

inline constexpr std::array all_costs{Fewest::gaps, Fewest::blocks, Fewest::dropped};
inline constexpr std::array line_and_circle{Topology::linear, Topology::circular};

/// Each cell is filled with a chance of 1 in `sparseness`.
inline SetFamily random_table(Random& random, std::size_t elements, std::size_t set_count,
                              std::size_t sparseness) {
  SetFamily sets(elements);
  while (sets.size() < set_count) {
    Leaves set;
    for (Leaf element = 0; element < elements; ++element) {
      if (random.one_in(sparseness)) set.push_back(element);
    }
    if (!set.empty() && random.one_in(10)) set.push_back(set[0]);
    sets.add(random.shuffled(set));
  }
  return sets;
}

/// None, small whole ones with zeros among them, or fractions.
inline std::vector<double> random_weights(Random& random, std::size_t count) {
  const std::size_t kind = random.below(3);
  std::vector<double> weights(kind == 0 ? 0 : count);
  for (double& weight : weights)
    weight =
        kind == 1 ? static_cast<double>(random.below(5)) : static_cast<double>(1 + random.below(999)) / 7;
  return weights;
}

struct Noise {
  /// The percentage of the ones that are left out, and of the sets that get a stray one.
  std::size_t missing;
  std::size_t stray;
};

/// Stretches of `truth` of about `length` elements.
inline SetFamily planted_table(Random& random, const Leaves& truth, std::size_t set_count, std::size_t length,
                               Noise noise, Topology topology = Topology::linear) {
  SetFamily sets(truth.size());
  while (sets.size() < set_count) {
    Leaves set = random.stretch(truth, length / 2 + random.below(length), topology);
    std::erase_if(set, [&](Leaf) { return random.below(100) < noise.missing; });
    if (random.below(100) < noise.stray) set.push_back(static_cast<Leaf>(random.below(truth.size())));
    sets.add(set);
  }
  return sets;
}

/// The costs of the sets in one order, from their definitions: a circle is tried as a line from every start.
inline double plain_cost(const SetFamily& sets, const Leaves& order, Fewest fewest, Topology topology,
                         const std::vector<double>& weights = {}) {
  const std::size_t n = order.size();
  double total = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    std::vector<char> holds(n);
    for (const Leaf element : sets[set]) holds[element] = 1;
    std::size_t least = n;
    for (std::size_t start = 0; start < (topology == Topology::circular ? n : 1); ++start) {
      std::size_t gaps = 0;
      std::size_t blocks = 0;
      for (std::size_t i = 0, outside = 0; i < n; ++i) {
        if (holds[order[(start + i) % n]] == 0) {
          ++outside;
          continue;
        }
        if (blocks > 0) gaps += outside;
        if (blocks == 0 || outside > 0) ++blocks;
        outside = 0;
      }
      least = std::min(least, fewest == Fewest::gaps     ? gaps
                              : fewest == Fewest::blocks ? blocks
                                                         : std::size_t{blocks > 1});
    }
    total += (weights.empty() ? 1 : weights[set]) * static_cast<double>(least);
  }
  return total;
}

inline SearchOptions search_with(double effort, std::uint64_t seed = 0, unsigned threads = 1) {
  return {effort, seed, {threads}};
}

}  // namespace consec::test
