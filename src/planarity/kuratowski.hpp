#pragma once

// From a refused restriction to a Kuratowski subgraph, in linear time and without a catalogue of cases.
//
// 1. At most six leaves of the PC-tree cannot be ordered on their own (refusal.cpp).
// 2. The outer face of the embedded subtree is a cactus that leaves these edges no more freedom than the
//    whole subtree does. The part of it that joins them, with the path of ancestors, is not planar
//    (outer_face.cpp).
// 3. That part is a bounded number of paths, however long they are. With each path as one edge, it is a
//    graph of constant size, from which paths are taken away while it stays non-planar (kuratowski.cpp).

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

/// After search.run() has said no under the eyes of `embedder`. Uses both up.
KuratowskiSubgraph kuratowski_subgraph(VertexAddition& search, Embedder& embedder);

}  // namespace consec::detail
