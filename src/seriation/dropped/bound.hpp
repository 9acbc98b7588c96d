#pragma once

#include <optional>

#include "seriation/dropped/trial_tree.hpp"

namespace consec::detail::seriation {

struct DropBound {
  /// No order drops less weight.
  Cost bound = 0;
  /// If the search was complete, sets that fit together and drop just that much.
  std::optional<SetList> kept;
};

/// `order` is a good order, which tells the sets that belong together.
DropBound drop_bound(const Part& part, const Order& order, Steps steps, Worker& worker);

}  // namespace consec::detail::seriation
