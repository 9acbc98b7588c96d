#pragma once

#include <atomic>
#include <cstdint>
#include <vector>

#include "subgraph/kernel.hpp"
#include "subgraph/moves.hpp"

namespace consec::detail::subgraph {

/// Edges without which a kernel is planar, and their weight.
struct Loss {
  std::vector<EdgeId> dropped;
  std::int64_t weight = INT64_MAX;
};

/// The two orders in which a search may first try the edges. Each is the better one for many graphs.
enum class Start : std::uint8_t { most_short_cycles, most_for_its_degree };

/// One search, which uses up the steps of `worker` unless it finds a loss that is proven least. It lowers
/// `least_weight` as it goes, and never reads it for anything else.
[[nodiscard]] Loss anneal(const Kernel& kernel, Start start, Worker& worker,
                          std::atomic<std::int64_t>& least_weight);

}  // namespace consec::detail::subgraph
