#pragma once

#include <cstddef>
#include <optional>

#include "read/detect/evidence.hpp"
#include "read/table/csv.hpp"

// Long tables: a row for each pair of a set and an element, perhaps with a value.
namespace consec::io {

/// Where the parts of a long table stand, as far as its first rows tell.
struct LongColumns {
  Layout layout;
  std::size_t set = 0;
  std::size_t element = 1;
  std::optional<std::size_t> value{};
  /// False where there are further columns, and neither titles nor contents tell which ones count.
  bool is_certain = true;
  /// Unset where the first row could be titles as well as names that never come again.
  std::optional<bool> has_header{};
};

/// A set may well be named #1, so a comment has a blank after its mark or is a single cell.
inline bool is_long_table_note(std::string_view first_cell, std::size_t cells) {
  return (first_cell.starts_with('#') || first_cell.starts_with('%')) &&
         (cells == 1 || first_cell.size() == 1 || is_blank(first_cell[1]));
}

/// Reads past a `sep=` line only.
LongColumns find_long_columns(Text& text, const ReadOptions& options);

/// `may_be_sets`: the lines could also be one set each.
Evidence weigh_long_table(Text& text, const ReadOptions& options, bool may_be_sets);

NamedFamily read_long_table(Text& text, const ReadOptions& options, TablePlaces& places);

/// The whole of `text` with its rows sorted by where their element, or else their set, stands in `order`.
std::string reorder_long_table(Text& text, const TablePlaces& places, std::span<const Leaf> order,
                               bool by_sets);

}  // namespace consec::io
