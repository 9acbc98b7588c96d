#pragma once

#include "seriation/blocks/distances.hpp"

namespace consec::detail::seriation {

/// Joins near cities first, as long as they form paths, and then the paths.
Tour greedy_tour(const Distances& distances, const Neighbours& neighbours, Worker& worker);

/// Improves `tour` for `steps`, or until it is no longer than `goal`.
Tour shortened(Tour tour, const Distances& distances, const Neighbours& neighbours, Cost goal, Steps steps,
               Worker& worker);

}  // namespace consec::detail::seriation
