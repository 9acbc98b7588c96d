#pragma once

#include <cstddef>
#include <span>

#include "consec/set_family.hpp"
#include "consec/verdict.hpp"

namespace consec::detail {

/// Checks that there are no weights, or a finite one >= 0 for each set, and that no cost can overflow.
Verdict check_weights(const SetFamily& sets, std::span<const double> weights);

inline double weight_of(std::span<const double> weights, std::size_t set) {
  return weights.empty() ? 1 : weights[set];
}

}  // namespace consec::detail
