#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "consec/graph.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// The graph on a line: without blanks and a `>>graph6<<` or `>>sparse6<<` header. Empty if there is none.
inline std::string_view graph6_code(std::string_view line) {
  line = trim(line);
  if (line.starts_with('>') && !take(line, ">>graph6<<")) take(line, ">>sparse6<<");
  return line;
}

/// Replaces `edges` with those of the graph6 or sparse6 `code`, and returns the number of vertices.
/// Allocates only to grow `edges`. Throws Fault, whose what() is fit to be the cause of an Error.
std::size_t decode_graph6(std::string_view code, std::vector<Edge>& edges, std::size_t max_size);

}  // namespace consec::io
