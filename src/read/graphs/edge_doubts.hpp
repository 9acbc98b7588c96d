#pragma once

#include "read/graphs/table_shape.hpp"

// "Two names a line, the rest ignored" reads nearly any text. These look for signs, in the first `rows`, that
// it would give another graph than the writer meant.
namespace consec::io {

/// Fails for a table of values that is no adjacency matrix, whose first values would become vertices.
void refuse_table_of_values(const Text& text, Rows rows);

/// Fails for notations whose marks would become parts of names, and for several edges a line.
void refuse_edge_notations(Text& text, const ReadOptions& options, Rows rows, const EdgeColumns& columns);

/// Where the first two columns were chosen for want of titles: takes two others if titles and names agree on
/// them, and else warns or fails if others look more like the ends.
void check_ends(const Text& text, const ReadOptions& options, Rows rows, EdgeColumns& columns);

}  // namespace consec::io
