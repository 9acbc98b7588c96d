#pragma once

#include <optional>

#include "read/detect/format.hpp"
#include "read/graphs/adjacency.hpp"

// Telling formats by their first lines. None of these calls reads past them.
namespace consec::io {

bool is_preflib(Text& text);
bool is_mtx(Text& text);
bool is_anges(Text& text);
bool is_graph6(Text& text);
bool is_sparse6(Text& text);
bool is_dimacs(Text& text);
bool is_gml(Text& text);
bool is_graphml(Text& text);
bool is_dot(Text& text);
bool is_pajek(Text& text);
bool is_node_link(Text& text);
bool is_adjacency(Text& text);
/// Looks at the bytes and not at the lines, so it must be asked before anything else.
bool is_planar_code(const Text& text);

/// The start of the file in lower case, with blanks for line ends, and without DOT's and GML's comments.
std::string opening(Text& text);

/// The name of a format that is not read here, if `word` is its extension or its name; else empty.
std::string_view foreign_format_called(std::string_view word);
/// Likewise by the content.
std::string_view foreign_format_in(Text& text);

/// Fails for rows such as 0110, perhaps after a name, each of which would be read as one number or name.
void refuse_packed_rows(Text& text);

/// A file without a signature, and what several formats want to know of it.
class Probe {
 public:
  /// `is_delimited`: the file is known to be some table, by its name or by --format.
  Probe(Text& sampled, const ReadOptions& given, bool is_known_delimited)
      : text(sampled), options(given), is_delimited(is_known_delimited) {}

  enum class Lines : std::uint8_t { table, sets, either };
  /// Fails for notations that are neither.
  Lines table_or_sets();
  const ListShape& list_shape();

  Text& text;
  const ReadOptions& options;
  bool is_delimited;

 private:
  std::optional<Lines> lines_;
  std::optional<ListShape> list_shape_;
};

// The formats that accept nearly any text never say `surely`.
Evidence weigh_wide(Probe& probe);
Evidence weigh_sets(Probe& probe);
Evidence weigh_edges(Probe& probe);

Evidence weigh_long(Probe& probe);
Evidence weigh_matrix(Probe& probe);
Evidence weigh_graph6(Probe& probe);
Evidence weigh_sparse6(Probe& probe);
Evidence weigh_metis(Probe& probe);
Evidence weigh_adjacency(Probe& probe);

}  // namespace consec::io
