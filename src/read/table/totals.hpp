#pragma once

#include <vector>

#include "read/table/csv.hpp"

namespace consec::io {

/// Warns of a row or a column that looks like totals: by its name, if it has a value wherever the
/// others have one, or by its numbers, as far as the `sample` of the file's first records has them.
void warn_of_totals(const Text& text, const ReadOptions& options, const NamedFamily& table,
                    const TablePlaces& places, const std::vector<SampleRow>& sample);

}  // namespace consec::io
