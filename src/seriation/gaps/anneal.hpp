#pragma once

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// Simulated annealing for few gaps, on a line or a circle. At a `heat` of 1 an element readily strays one
/// element's width from all its sets; at 0 the cost never rises.
Order anneal(const Part& part, Order order, double heat, Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
