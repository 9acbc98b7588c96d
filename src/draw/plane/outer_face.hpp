#pragma once

#include <cstddef>
#include <vector>

#include "layout/plane_map.hpp"

namespace consec::draw {

/// A dart of each of the `most` longest faces, the longest first. Among equals, those between hubs come
/// first: with hubs outside, the rest nests least.
std::vector<detail::Dart> longest_faces(const detail::PlaneMap& map, std::size_t most);

/// Changes the embedding of a connected graph: whatever hangs from a single vertex of the face of `outer`
/// moves into that face, where there is room for it. Linear time.
void turn_outwards(detail::PlaneMap& map, detail::Dart outer);

}  // namespace consec::draw
