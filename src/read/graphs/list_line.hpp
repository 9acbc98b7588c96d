#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "read/families/sets.hpp"

namespace consec::io {

/// How the lines of adjacency lists are written.
struct ListDialect {
  /// The delimiter, and whether a colon follows the vertex.
  SetDialect names{};
  /// The neighbours stand in one cell, so quotes, brackets and all usual delimiters split names.
  bool is_loose = false;
  /// "0" or "-1", if that closes every list.
  std::string_view terminator{};
  /// The last line of a title, a header or sizes; 0 if there is none.
  std::size_t heading_end = 0;

  [[nodiscard]] bool has_colons() const { return names.labels != SetLabels::none; }
};

/// Whether `cell` is `--`, `->` or the like.
bool is_arrow(std::string_view cell);

/// Splits a trimmed line of adjacency lists into the vertex and then its neighbours.
class ListLine {
 public:
  ListLine(std::string_view line, const ListDialect& dialect);
  ListLine(const ListLine&) = delete;
  ListLine& operator=(const ListLine&) = delete;

  [[nodiscard]] bool has_colon() const { return !split_.label().empty(); }
  /// Moves to the next name; false at the end of the line.
  bool next();
  [[nodiscard]] std::string_view name() const { return name_; }

 private:
  std::string loosened_;
  SetLine split_;  // may point into loosened_
  std::string_view terminator_;
  std::string_view name_;
  bool is_first_ = true;
};

}  // namespace consec::io
