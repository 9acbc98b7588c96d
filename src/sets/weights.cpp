#include "sets/weights.hpp"

#include <cmath>
#include <string>

namespace consec::detail {

Verdict check_weights(const SetFamily& sets, std::span<const double> weights) {
  if (!weights.empty() && weights.size() != sets.size())
    return {std::to_string(weights.size()) + " weights were given for " + std::to_string(sets.size()) +
            " sets"};
  double total = 0;
  for (std::size_t set = 0; set < weights.size(); ++set) {
    if (!std::isfinite(weights[set]) || weights[set] < 0) {
      return {"the weight of set " + std::to_string(set) +
              (weights[set] < 0 ? " is negative" : " is not a finite number")};
    }
    total += weights[set];
  }
  if (!std::isfinite(total * static_cast<double>(sets.element_count())))
    return {"the weights are too large to add up"};
  return {};
}

}  // namespace consec::detail
