#pragma once

// From a failed vertex addition (vertex_addition.hpp) to a Kuratowski subgraph, a subdivision of K5 or
// K(3,3), in linear time and without a catalogue of cases. The search stopped at a vertex whose subtree is
// planar, but in no drawing has the edges to the parent next to each other.
//
//  1. At most six leaves of the PC-tree are enough to show that (refusal.cpp). These back edges and the tree
//     edge to the parent are the *exits* of the subtree.
//  2. The boundary of the subtree's outer face is a cactus: bridges and cycles that meet in single vertices.
//     It allows the exits no more orders than the whole subtree does. So the part of it that joins the exits,
//     with them and the path of ancestors, is not planar (outer_face.cpp).
//  3. That part is a bounded number of paths, however long they are. With each path as one edge, it is a
//     graph of constant size, from which paths are taken away while it stays non-planar (kuratowski.cpp).

#include <span>
#include <vector>

#include "consec/planarity.hpp"
#include "planarity/embedder.hpp"
#include "planarity/vertex_addition.hpp"

namespace consec::detail {

/// A path without repeated vertices. It starts at the step of its first hop, whose edge does not belong to
/// it.
using Trail = std::span<const Hop>;

/// Leaves of the tree that refused which, together with its root, cannot be ordered either.
std::vector<Node> refusing_leaves(const VertexAddition& search, const Embedder& embedder);

/// Edge-disjoint trails on the outer face of `subtree`. They join the sources of `exits`, edges that leave
/// it, and contain every cycle of that face which has three of them or more on different sides. The first
/// exit is the tree edge. The trails lie in `walk`.
std::vector<Trail> outer_trails(const Embedder::Subtree& subtree, std::span<const EdgeId> exits,
                                std::vector<Hop>& walk);

/// After search.run() has returned false with `embedder` as its witness. Overwrites the state of both.
KuratowskiSubgraph kuratowski_subgraph(VertexAddition& search, Embedder& embedder);

}  // namespace consec::detail
