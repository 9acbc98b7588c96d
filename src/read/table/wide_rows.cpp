#include "read/table/wide_rows.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

#include "read/table/records.hpp"
#include "read/text/limit.hpp"

namespace consec::io {
namespace {

struct RowFront {
  std::size_t cells;
  std::size_t length;
};

/// Measures the first `most` cells of `row`, or all.
RowFront front_of_row(std::string_view row, char delimiter, std::size_t most = SIZE_MAX) {
  std::size_t cells = 1;
  bool is_quoted = false;
  bool may_open = true;  // a quote here would start a quoted cell, or be the second of a pair
  for (std::size_t at = 0; at < row.size(); ++at) {
    const char c = row[at];
    if (c == '"' && (is_quoted || may_open)) {
      is_quoted = !is_quoted;
      may_open = true;
    } else if (!is_quoted) {
      const bool splits =
          delimiter == blanks ? is_blank(c) && at > 0 && !is_blank(row[at - 1]) : c == delimiter;
      if (splits && cells++ == most) return {most, at};
      may_open = splits || (may_open && is_blank(c));
    }
  }
  return {cells, row.size()};
}

}  // namespace

void check_row_width(const Text& text, std::string_view row, char delimiter) {
  const Limit limit(4'000'000, "cells in a row", text.max_size());
  if (!limit.allows(front_of_row(row, delimiter).cells)) text.fail(limit.complaint());
}

std::string narrowed(std::string_view lines, char delimiter) {
  constexpr std::size_t width = 1 << 13;
  constexpr std::size_t leeway = 16;
  std::string narrow;
  std::optional<std::size_t> surplus;  // of the first wide row; the others lose as many cells
  Text text({}, lines, 0);
  for (std::string_view line; text.next_line(line); narrow.push_back('\n')) {
    const std::size_t cells = front_of_row(line, delimiter).cells;
    if (cells > width - leeway) {
      if (!surplus) surplus = cells - std::min(cells, width);
      const std::size_t kept = std::clamp(cells - std::min(cells, *surplus), width - leeway, width + leeway);
      line = line.substr(0, front_of_row(line, delimiter, kept).length);
    }
    narrow.append(line);
  }
  return narrow;
}

}  // namespace consec::io
