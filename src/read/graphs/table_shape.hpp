#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "read/graphs/edge_weights.hpp"
#include "read/text/text.hpp"

// What the first lines tell about a graph that is stored as a table.
namespace consec::io {

using Rows = std::span<const SampleRow>;
using Cells = std::vector<std::string>;

/// Whether there are rows, and each has two cells or more and passes `test`.
template <class Test>
bool all_rows(Rows rows, Test test) {
  return !rows.empty() && std::all_of(rows.begin(), rows.end(), [&](const SampleRow& row) {
    return row.cells.size() > 1 && test(row.cells);
  });
}

/// Whether `cell` is a blank, 0, 1 or a word such as "yes".
bool is_bit(std::string_view cell);

struct MatrixLabels {
  bool has_header = false;
  bool has_names = false;
};

/// Something if `text`, which stays unread, looks like an adjacency matrix and not like an edge list.
std::optional<MatrixLabels> adjacency_labels(Text& text, const ReadOptions& options);

struct EdgeColumns {
  char delimiter = ' ';
  std::array<std::size_t, 2> ends{0, 1};  // the columns of the two names
  std::size_t first_line = 0;             // below any title
  bool has_header = false;                // for certain; the whole file may yet show that there is one
  bool has_titled_weights = false;        // a further column has text in the first row and numbers below
  bool lacks_corner = false;              // the header has no cell above the row numbers, as R writes it
  std::optional<WeightPlace> weight{};    // if ReadOptions::weight is set
  bool is_bipartite = false;              // the two columns number different things
  std::optional<std::uint64_t> third_of_top{};  // the third cell of the first row, if it is a whole number
  bool top_stands_apart = false;                // a gap follows the first row, and none of the next
  bool has_more = false;                        // there are further columns
};

/// Reads past a `sep=` line only. Fails where taking two names from each line would misread the file.
EdgeColumns find_edge_columns(Text& text, const ReadOptions& options);

/// What the first line of a KONECT file declares: "sym", "asym" or "bip". Empty for other files.
std::string konect_kind(Text& text);

/// Whether `cell` is a word such as "source" or "To" that heads a column of vertices.
bool is_end_title(std::string_view cell);

}  // namespace consec::io
