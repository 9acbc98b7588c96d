#pragma once

// A quick look that settles the planarity of most small graphs before the full test is set up.

#include <cstddef>
#include <span>

#include "consec/graph.hpp"
#include "consec/planarity.hpp"

namespace consec::detail {

inline constexpr unsigned most_screened_vertices = 64;

/// Whether the graph with these edges is planar. It is for sweeps over small graphs: up to
/// most_screened_vertices, counting the edges of a few minors often tells, for less than it costs to make a
/// Graph. Otherwise `tester` decides, on a graph that is left in `scratch`. The ends of `edges` must be below
/// `vertex_count`.
bool screen_and_test(std::size_t vertex_count, std::span<const Edge> edges, PlanarityTester& tester,
                     Graph& scratch);

}  // namespace consec::detail
