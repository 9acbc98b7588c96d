#pragma once

#include <cstdint>

namespace consec::io {

/// Whether the third number of a METIS header is up to three digits 0 or 1.
constexpr bool are_metis_flags(std::uint64_t flags) {
  return flags <= 111 && flags / 10 % 10 <= 1 && flags % 10 <= 1;
}

}  // namespace consec::io
