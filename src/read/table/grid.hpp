#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "consec/leaf.hpp"
#include "read/names.hpp"
#include "read/table/labels.hpp"
#include "read/table/layout.hpp"
#include "read/table/number.hpp"

namespace consec::io {

/// A table after one pass. Whether its first row and column are names shows only at the end, so they are
/// kept as text; of the rest only the ones are kept. Columns count from the margin.
struct Grid {
  struct Row {
    std::size_t line;
    std::size_t ones_end;  // its ones are ones[previous row's end..ones_end)
    bool is_empty;
  };

  std::vector<Row> rows;      // without empty rows at the end
  std::size_t top_row = 0;    // the first that is not empty
  Names top;                  // its cells, with a blank for a missing corner
  Names left;                 // the first cell of every row
  bool top_is_quoted = true;  // these two leave the corner out
  bool left_is_quoted = true;
  std::vector<Leaf> ones;
  CellNumbers values;         // of the ones, with ReadOptions::keep_values
  std::vector<bool> is_used;  // for each column: some cell below the top row is not blank
  Body body;
  std::size_t first_gap = std::numeric_limits<std::size_t>::max();  // the leftmost column with a blank cell
  std::size_t shortest_width = std::numeric_limits<std::size_t>::max();
  std::size_t shortest_line = 0;
};

Grid read_grid(Text& text, const Layout& layout, const ReadOptions& options);

/// Whether `cell` is a one. Fails if it is no value; `column` counts from 1. `may_be_names`: nothing has
/// shown yet that the file is a table of values.
bool read_value(std::string_view cell, const Text& text, std::size_t line, std::size_t column,
                const ReadOptions& options, bool may_be_names = false);

/// Appends the value of a `cell` that read_value() has passed: its number, or else 1 if it `is_one`.
void add_value(CellNumbers& values, std::string_view cell, bool is_one, const Text& text, std::size_t line);

[[noreturn]] void fail_ragged(const Text& text, std::size_t line, std::size_t width, const Grid& grid);

}  // namespace consec::io
