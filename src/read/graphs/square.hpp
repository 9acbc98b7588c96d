#pragma once

#include <vector>

#include "read/graphs/readers.hpp"

// Full square tables of weights, such as correlations, in which every pair of vertices is an edge.
namespace consec::io {

/// Every pair i < j, by rows. `cells` is the table by rows, with NaN for a missing value; its diagonal is
/// ignored, and one triangle may be missing altogether. Other gaps count as ReadOptions::na. Fails without
/// it, and for asymmetry. With ReadOptions::keep_square the table stays one.
EdgeList all_pairs(const Text& text, Names names, std::vector<double> cells, const ReadOptions& options);

/// all_pairs() of a delimited table. `options` must say whether it has a header and row names.
EdgeList read_square_of_weights(Text& text, const ReadOptions& options);

void check_square(const Text& text, std::size_t line, std::size_t rows, std::size_t columns);
void check_row_name(const Text& text, std::size_t line, std::string_view row, std::string_view column);

}  // namespace consec::io
