#pragma once

#include <optional>

#include "seriation/method.hpp"

namespace consec::detail::seriation {

/// What fewest_gaps_exactly() would spend; nothing if the part is too large for it.
std::optional<Steps> steps_for_exact_gaps(const Part& part);
Standing fewest_gaps_exactly(const Part& part, Worker& worker);

/// A lower bound from the exact solutions of pieces of `order`, as large as `steps` allow.
Cost gap_bound_by_pieces(const Part& part, const Order& order, Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
