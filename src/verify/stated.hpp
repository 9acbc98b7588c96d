#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "consec/planarity.hpp"
#include "consec/set_family.hpp"
#include "consec/shape.hpp"
#include "consec/verdict.hpp"

// A saved answer or a Python record can state things that the library's answers have no member for, such as
// the faces of an embedding, or state them in another form. These are their checks, so that the command and
// the Python package only have to turn names into numbers.
namespace consec::detail {

/// Lists of vertices: paths, or the boundary walks of faces.
using Walks = std::vector<std::vector<Vertex>>;

/// Whether `before` has exactly the orders of the sets before `misfit`, and none of them suits that set.
[[nodiscard]] Verdict verify_first_misfit(const SetFamily& sets, std::size_t misfit, const Shape& before);

/// Whether `decimal` is the number of orders of `shape`.
[[nodiscard]] Verdict verify_count(const Shape& shape, std::string_view decimal);

/// Whether no order is listed twice. The rotations of a circular order are one order.
[[nodiscard]] Verdict verify_distinct(std::vector<std::vector<Leaf>> orders, Topology topology);

/// Whether `edges` are the edges of `graph` in its order, each in either direction.
[[nodiscard]] Verdict verify_edge_list(const Graph& graph, std::span<const Edge> edges);

/// Whether `embedding` is planar and `faces` are its boundary walks, in any order and from any start.
[[nodiscard]] Verdict verify_faces(const Graph& graph, const Embedding& embedding, Walks faces);

/// Whether `edges` are a subdivision of `type` whose branch vertices are `stated`, for K(3,3) side by side.
[[nodiscard]] Verdict verify_branch_vertices(const Graph& graph, KuratowskiType type,
                                             std::span<const EdgeId> edges, std::span<const Vertex> stated);

/// Whether `subgraph` holds, and its paths consist of `edges`, in any order.
[[nodiscard]] Verdict verify_paths(const Graph& graph, const KuratowskiSubgraph& subgraph,
                                   std::span<const EdgeId> edges);

/// Whether there are three of each, and they form an AsteroidalTriple.
[[nodiscard]] Verdict verify_triple(const Graph& graph, std::span<const Vertex> vertices, const Walks& paths);

}  // namespace consec::detail
