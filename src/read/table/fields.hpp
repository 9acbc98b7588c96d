#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "read/text/text.hpp"

namespace consec::io {

/// The columns that --fields names.
struct Fields {
  std::vector<std::size_t> columns;  // from 0, distinct
  bool has_titles = false;           // some were named by their title, so the first row is a header
};

/// Looks ReadOptions::fields up in `top`, the first row. Fails unless it names from two to `most` columns.
Fields find_fields(const Text& text, const ReadOptions& options, std::span<const std::string> top,
                   std::size_t most);

}  // namespace consec::io
