#pragma once

#include <cassert>

namespace consec::detail {

/// An assertion that a release build turns into a fact for the optimiser.
inline void assume([[maybe_unused]] bool fact) {
  assert(fact);
#if defined(__GNUC__)
  if (!fact) __builtin_unreachable();
#endif
}

}  // namespace consec::detail
