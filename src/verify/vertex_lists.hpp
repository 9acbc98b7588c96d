#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "consec/graph.hpp"
#include "consec/verdict.hpp"

// Checks that the certificates of several graph classes need. Each takes O(vertices + edges).
namespace consec::detail {

inline constexpr std::uint32_t unlisted = UINT32_MAX;

/// Whether `list` has vertices of the graph, none twice. Fills `places` with each vertex's index in it, or
/// `unlisted`.
Verdict find_places(const Graph& graph, std::span<const Vertex> list, std::vector<std::uint32_t>& places);

/// The same, and whether no vertex is left out.
Verdict find_all_places(const Graph& graph, std::span<const Vertex> order,
                        std::vector<std::uint32_t>& places);

/// Whether `path` is a path of the graph.
Verdict check_vertex_path(const Graph& graph, std::span<const Vertex> path);

}  // namespace consec::detail
