#pragma once

#include <cstdint>

#include "workloads/edge_list.hpp"
#include "workloads/random.hpp"

namespace consec::bench::graphs {

/// The Delaunay triangulation of random points in a square, but for a few edges along its border. The ids are
/// spatial: they follow a Hilbert curve, and the edges are sorted.
EdgeList delaunay(std::uint32_t size, Random& random);

/// Keeps each edge with a chance of `percent` in 100. A triangulation at 45 is as sparse as a road network.
EdgeList thinned(EdgeList list, std::uint32_t percent, Random& random);

}  // namespace consec::bench::graphs
