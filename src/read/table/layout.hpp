#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "read/table/records.hpp"

namespace consec::io {

/// Where a table lies in its file, as far as the first lines tell.
struct Layout {
  char delimiter = ',';
  std::size_t title_end = 0;  // the last line of a title above the table
  std::size_t margin = 0;     // empty columns to its left
  bool lacks_corner = false;  // the header has one cell fewer than the rows, as R writes it
};

/// The delimiter under which most cells of the first lines are values.
char guess_delimiter(Text& text);

struct SampledTable {
  Layout layout;
  std::vector<SampleRow> rows;
};

/// The first records and the layout of the table that `text` goes on with. Reads past a `sep=` line only.
SampledTable settle_layout(Text& text, const ReadOptions& options);

/// "comma-separated, header, no row names".
std::string describe_table(char delimiter, bool has_header, bool has_names);

/// `rows` are the first records of the file.
Layout find_layout(const std::vector<SampleRow>& rows, char delimiter);

}  // namespace consec::io
