#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "read/read_family.hpp"
#include "read/table/layout.hpp"

namespace consec::io {

/// Where the sets and elements of a table stand in its file.
struct TablePlaces {
  Layout layout;
  std::size_t header_line = 0;         // 0: no header
  std::vector<std::size_t> row_lines;  // for each set
  std::vector<std::size_t> columns;    // for each element, its cell in a row
  /// In a long table, row_lines has every row, and these are the set and the element of each.
  std::vector<Leaf> row_sets;
  std::vector<Leaf> row_elements;
};

NamedFamily read_csv(Text& text, const ReadOptions& options, TablePlaces& places);

/// The whole of `text` with its rows or columns in `order`, and safe to open in a spreadsheet.
std::string reorder_csv(Text& text, const TablePlaces& places, std::span<const Leaf> order, bool by_rows);

}  // namespace consec::io
