#pragma once

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// An order with few gaps, from nothing, in about `steps`.
Order multilevel_order(const Part& part, Steps steps, Worker& worker);

/// The same from `start`, whose stretches move as wholes. It may be worse than `start`.
Order multilevel_refinement(const Part& part, const Order& start, Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
