#pragma once

#include "seriation/dropped/trial_tree.hpp"

namespace consec::detail::seriation {

/// Improves a choice of sets that fit together, a window of `window` neighbours in `sets` at a time, in about
/// `steps`. `is_kept` has an entry for each set of the part.
void exchange_sets(const Part& part, const SetList& sets, std::size_t window, std::vector<bool>& is_kept,
                   Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
