#pragma once

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// A linear order with no more gaps than `order`, in which each element is as near the middle of its sets as
/// that allows.
Order settled(const Part& part, const Order& order, Worker& worker);

}  // namespace consec::detail::seriation
