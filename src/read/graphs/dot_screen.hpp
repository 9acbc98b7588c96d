#pragma once

#include <string>

#include "read/text/text.hpp"

namespace consec::io {

/// Stands before a % at the start of a quoted string, because cgraph forgets names that start with one.
inline constexpr char percent_shield = '\x01';

/// The rest of `text` without comments and with shields, line for line. Fails for what cgraph would crash on,
/// misread or carry into its next call: deep nesting, a second graph, and strings or comments left open.
std::string screen_dot(Text& text);

}  // namespace consec::io
