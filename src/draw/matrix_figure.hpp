#pragma once

#include <functional>
#include <vector>

#include "draw/axis.hpp"
#include "draw/draw.hpp"
#include "draw/svg/canvas.hpp"

namespace consec::draw {

/// The rows or the columns of a matrix, by their places in the picture.
struct Lines {
  Axis axis;
  NameOf name;
  /// Those to highlight: ascending.
  std::vector<std::size_t> marked = {};
};

/// Ones in the columns first..end-1.
struct Run {
  std::size_t first;
  std::size_t end;
};

/// The ones of a row, from left to right.
using RunsOf = std::function<std::vector<Run>(std::size_t row)>;

struct CellStyle {
  std::string_view fill = colour::blue;
  /// Whether a thin line joins the runs of a row.
  bool shows_gaps = false;
  /// Whether a run is one slim bar, not a row of cells.
  bool as_bars = false;
};

/// The cells, with their top left corner at the origin, and the names of the rows to the left. Where a band
/// stands for many cells, its shade tells the share of ones. Ones in a marked row and column are red.
Canvas matrix_rows(const Lines& rows, const Lines& columns, const RunsOf& runs_of, const CellStyle& style);

/// A matrix with two kinds of cell. Its runs lie along the rows, or if `runs_go_down`, along the columns.
struct GappedRuns {
  RunsOf ones_of;
  /// The gaps between the `ones` of one row or column.
  std::function<std::vector<Run>(const std::vector<Run>& ones)> gaps_among;
  bool runs_go_down = false;
};

inline constexpr std::string_view gap_colour = "#f5bd8a";

/// As matrix_rows, with the gaps in their colour.
Canvas matrix_with_gaps(const Lines& rows, const Lines& columns, const GappedRuns& runs);

/// The names of the rows, to the left of the y axis.
void add_row_names(Canvas& canvas, const Lines& rows);

/// Under a tree, faint lines lead from its leaves down to the shorter names.
enum class Side : std::uint8_t { above, above_under_tree, below };

/// The names of the columns, on one side of the x axis.
Canvas column_names(const Lines& columns, Side side);

/// For the caption of a matrix that is not in full.
inline constexpr std::string_view summary_note =
    "A summary: a cell stands for many, and is darker where more of them are filled. Only some names are "
    "shown.";

}  // namespace consec::draw
