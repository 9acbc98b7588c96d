#pragma once

#include <cstdint>

#include "workloads/edge_list.hpp"
#include "workloads/random.hpp"

/// Simple graphs of about `size` vertices, at least 16, numbered in their natural order.
namespace consec::bench::graphs {

using Family = EdgeList(std::uint32_t size);

// Planar
Family path, cycle, star, wheel, k2n;
Family grid;        // square, row by row
Family mesh;        // a grid with one diagonal in each cell
Family components;  // copies of K4

// Not planar
Family moebius_ladder, subdivided_k5, subdivided_k33;
Family k3n;
Family two_hubs;      // adjacent, and each joined to all of a long cycle
Family crossed_grid;  // a grid and one edge between two inner vertices far apart
Family complete;      // of about 3 `size` edges

// Chordal, but not interval graphs
Family spider;  // three long paths from one vertex
/// A path and a vertex beside all its inner ones, with a tail: no smaller part has a triple.
Family long_triple;

/// The intersections of random intervals; a vertex has about ten neighbours.
EdgeList random_intervals(std::uint32_t size, Random& random);

/// With new vertex numbers, and the edges and their ends in random order.
EdgeList shuffled(EdgeList list, Random& random);

/// Adds edges between random vertices that have none, until the graph is not planar.
void make_non_planar(EdgeList& list, Random& random);

}  // namespace consec::bench::graphs
