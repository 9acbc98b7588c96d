#pragma once

#include <functional>
#include <vector>

#include "seriation/method.hpp"

namespace consec::detail::seriation {

/// A part without a perfect order, and how far its search has come.
struct Problem {
  const Part& part;
  Standing& standing;
};

/// Improves the standings of all the problems. `user_cost` turns the sum of their costs into that of the
/// user's table, for the progress report.
void solve_all(const std::vector<Problem>& problems, Fewest fewest, const SearchOptions& options,
               const std::function<double(Cost)>& user_cost);

}  // namespace consec::detail::seriation
