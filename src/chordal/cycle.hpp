#pragma once

#include <vector>

#include "chordal/fork.hpp"
#include "consec/chordal.hpp"

namespace consec::detail {

/// A shortest path whose inner vertices are neither `avoided` nor its neighbours. There must be one.
/// O(vertices + edges).
std::vector<Vertex> path_around(const Graph& graph, Vertex avoided, Vertex from, Vertex to);

/// The shortest chordless cycle through the three vertices of `fork`. O(vertices + edges).
ChordlessCycle chordless_cycle(const Graph& graph, const Fork& fork);

}  // namespace consec::detail
