#pragma once

#include <cstdint>

#include "read/names.hpp"

namespace consec::io {

/// `names` as the function that trees and pictures take. It must not outlive them.
inline auto name_of(const Names& names) {
  return [&names](std::uint32_t id) { return names[id]; };
}

}  // namespace consec::io
