#pragma once

#include <optional>
#include <string>

#include "read/text/text.hpp"

namespace consec::io {

/// Stands before a % at the start of a quoted string, because cgraph forgets names that start with one.
inline constexpr char percent_shield = '\x01';
/// What the attribute that holds the weights is called in the screened text.
inline constexpr const char* screened_weight = "w";

/// The rest of `text`, line for line, rewritten so that cgraph reads the same graph safely. Of the attributes
/// only the one called `weight` is kept. Fails for what cgraph would crash on, misread, carry into its next
/// call or run out of memory for: deep nesting, a second graph, strings or comments left open, and groups
/// that stand for too many edges.
std::string screen_dot(Text& text, const std::optional<std::string>& weight);

}  // namespace consec::io
