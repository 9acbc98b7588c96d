#pragma once

// A quick look that settles the planarity of most tiny graphs before the full test is set up.

#include <cstddef>
#include <optional>
#include <span>

#include "consec/graph.hpp"

namespace consec::detail {

/// Whether a graph is planar, if counting the edges of a few of its minors tells. It is for sweeps over tiny
/// graphs, where it costs less than making a Graph, and has no answer beyond 16 vertices. The ends of `edges`
/// must be below `vertex_count`.
std::optional<bool> screen_planarity(std::size_t vertex_count, std::span<const Edge> edges);

}  // namespace consec::detail
