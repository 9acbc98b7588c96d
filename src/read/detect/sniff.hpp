#pragma once

#include <optional>

#include "read/detect/format.hpp"

// Telling formats by their first lines. None of these calls reads past them.
namespace consec::io {

/// The format whose banner or keywords open `text`. Fails for known formats that are not read here.
std::optional<Format> format_by_signature(Text& text);

/// Format::csv or Format::sets. Fails where both are likely.
Format table_or_sets(Text& text, const ReadOptions& options);

/// Format::graph6, Format::metis or Format::edges. Fails where two are likely.
Format unsigned_graph_format(Text& text, const ReadOptions& options);

}  // namespace consec::io
