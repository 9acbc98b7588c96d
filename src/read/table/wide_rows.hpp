#pragma once

#include <string>
#include <string_view>

#include "read/text/text.hpp"

// Splitting a line takes some hundred bytes for each of its cells, and a cell can be as short as its
// delimiter. These two keep a very long line from filling the memory.
namespace consec::io {

/// Fails if `row`, the line last read from `text`, has more cells than the limit.
void check_row_width(const Text& text, std::string_view row, char delimiter);

/// `lines` with only the first few thousand cells of each, which is enough to tell a layout by. Rows whose
/// widths differ by a few cells still do.
std::string narrowed(std::string_view lines, char delimiter);

}  // namespace consec::io
