#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "read/options.hpp"
#include "read/text/text.hpp"

namespace consec::io {

enum class Format : std::uint8_t {
  sets,
  csv,
  mtx,
  preflib,
  edges,
  graph6,
  sparse6,
  dimacs,
  metis,
  gml,
  graphml,
  dot
};

std::string_view name_of(Format format);

/// The lower-case extension of `path`, without the dot, and not counting ".gz".
std::string extension_of(std::string_view path);

/// The format of a file of sets, from the options, else the extension, else the content.
/// Fails for a graph format, and where the content could be a table as well as sets.
Format family_format(Text& text, const ReadOptions& options);

/// Likewise for a file that holds a graph. Format::csv stands for an adjacency matrix.
Format graph_format(Text& text, const ReadOptions& options);

/// "csv, 8 rows x 13 columns, " and so on: the parts, with the compression and any encoding but UTF-8.
std::string account_of(const Text& text, Format format, std::string_view size, std::string_view details);

}  // namespace consec::io
