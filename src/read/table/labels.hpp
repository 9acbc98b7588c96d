#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace consec::io {

/// What the cells outside the first row and the first column are like.
struct Body {
  std::size_t filled = 0;  // cells that are not blank
  bool is_binary = true;
  bool has_words = false;
  bool has_unquoted = false;
};

/// What the first row or column holds.
enum class Role : std::uint8_t { names, data, unclear };

/// Tells whether the cells of the first row or column are names or more of the body. The table in
/// docs/formats.md gives the rules.
Role judge_labels(std::span<const std::string_view> cells, bool all_quoted, const Body& body);

/// What names of one series share: G1 and G22 give G#, and every single letter gives a.
std::string pattern_of(std::string_view name);

/// Whether the cells are distinct and none is blank.
bool could_be_names(std::span<const std::string_view> cells);

}  // namespace consec::io
