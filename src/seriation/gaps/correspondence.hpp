#pragma once

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// The elements along the first axis of a correspondence analysis; on a circle, by their angle in the plane
/// of the first two. After `steps` it makes do with what it has.
Order correspondence_order(const Part& part, Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
