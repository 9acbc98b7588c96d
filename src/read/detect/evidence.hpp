#pragma once

#include <cstdint>

namespace consec::io {

/// What a format says of the first lines of a file.
enum class Evidence : std::uint8_t { no, perhaps, surely };

}  // namespace consec::io
