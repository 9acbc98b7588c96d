#pragma once

#include <optional>

#include "seriation/blocks/distances.hpp"
#include "seriation/method.hpp"

namespace consec::detail::seriation {

/// What shortest_tour() would spend; nothing if there are too many cities for it.
std::optional<Steps> steps_for_shortest_tour(std::size_t city_count);
Tour shortest_tour(const Distances& distances, Worker& worker);

/// Held and Karp's bound on the extra blocks, or 0 if `steps` are too few. `order` is a good order.
Cost block_bound(const Part& part, const Order& order, Steps steps, Worker& worker);

/// Looks for a better order by branch and bound. If that ends within the worker's allowance, `standing` is
/// proven. `distances` must have their matrix.
void branch_on_edges(const Distances& distances, Standing& standing, Worker& worker);

}  // namespace consec::detail::seriation
