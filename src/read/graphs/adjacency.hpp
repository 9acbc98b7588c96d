#pragma once

#include <cstdint>
#include <optional>

#include "read/graphs/list_line.hpp"
#include "read/graphs/readers.hpp"

// Adjacency lists: a vertex and then its neighbours, in the dialects that programs write. The calls that
// look at a Text leave it unread.
namespace consec::io {

class NameRows;

/// Whether `text` opens as the lists of nauty, plantri or the planarity suite do. These declare the number of
/// vertices.
bool has_numbered_lists(Text& text);
EdgeList read_numbered_lists(Text& text);

/// NetworkX opens its lists with three comments, of which the second gives the time.
bool has_networkx_header(Text& text);
/// Whether a colon follows the vertex that opens each line.
bool has_colon_lists(Text& text);
/// Whether it has NetworkX's header or lines, or such colons.
bool has_marked_lists(Text& text);

/// The colons and the delimiter of the lines, if they are lists.
ListDialect plain_list_dialect(Text& text, std::optional<char> given);
ListDialect with_heading_and_terminator(Text& text, const ReadOptions& options, ListDialect dialect);
/// Whether the first row starts with a word, and none of its words comes again.
bool opens_with_strangers(const NameRows& all);
/// Whether the first row, which must be there, holds no whole number.
bool has_only_words(const NameRows& all);
/// Whether it is like "node,neighbours" or "node,n1,n2,n3".
bool titles_neighbours(const NameRows& all);

/// What lines of names are, judged by which names recur and how long the lines are.
struct ListShape {
  enum class Kind : std::uint8_t {
    edges,           // nothing speaks for adjacency lists
    edges_or_lists,  // edges with further columns, unless by a rare chance
    either,
    lists,
    // These are not read.
    without_vertices,  // line i holds just the neighbours of vertex i
    with_degrees,      // the number of neighbours follows each vertex
    jumble,
  };
  Kind kind = Kind::edges;
  /// How to read the lines as lists, whatever their kind.
  ListDialect dialect{};
  bool is_triples = false;  // every line has three names

  [[nodiscard]] bool is_readable() const { return kind <= Kind::lists; }
};
ListShape find_list_shape(Text& text, const ReadOptions& options);

/// If every edge is there from both ends, drops one of each two, says so in the details and returns true.
bool merge_mirrored(EdgeList& list);

}  // namespace consec::io
