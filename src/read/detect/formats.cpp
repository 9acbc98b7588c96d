// The table of formats. It drives --format, its help, detection and the choice of the reader.
#include <array>

#include "read/detect/sniff.hpp"
#include "read/families/mtx.hpp"
#include "read/families/preflib.hpp"
#include "read/families/sets.hpp"
#include "read/table/long_table.hpp"

namespace consec::io {
namespace {

NamedFamily sets_reader(Text& text, const ReadOptions& options, TablePlaces& /*places*/) {
  return read_sets(text, options);
}

NamedFamily anges_reader(Text& text, const ReadOptions& options, TablePlaces& /*places*/) {
  if (!is_anges(text))
    text.fail_at(0, "the lines do not start with 'id|weight;species:', as those of ANGES do");
  return read_sets(text, options);
}

NamedFamily mtx_reader(Text& text, const ReadOptions& options, TablePlaces& /*places*/) {
  return read_mtx(text, options);
}

NamedFamily preflib_reader(Text& text, const ReadOptions& /*options*/, TablePlaces& /*places*/) {
  return read_preflib(text);
}

// Signatures, and then evidence, are asked for in this order.
constexpr std::array<Format, 19> formats{{
    {.name = "csv",
     .noun = "a table of values",
     .extensions = "csv tsv tab",
     .is_delimited = true,
     .is_table = true,
     .weigh_family = weigh_wide,
     .weigh_graph = weigh_matrix,
     .read_family = read_csv,
     .read_graph = read_adjacency_table},
    {.name = "sets",
     .noun = "one set a line",
     .extensions = "sets",
     .may_be_empty = true,
     .weigh_family = weigh_sets,
     .read_family = sets_reader},
    {.name = "long",
     .noun = "a long table (set, element, value)",
     .is_delimited = true,
     .weigh_family = weigh_long,
     .read_family = read_long_table},
    // Text turns a sheet into comma-separated lines, which are then read in one of the delimited formats.
    {.name = "xlsx", .noun = "a workbook", .read_family = read_csv, .read_graph = read_edges},
    {.name = "preflib",
     .noun = "ballots",
     .extensions = "soc soi toc toi cat",
     .has_signature = is_preflib,
     .read_family = preflib_reader},
    {.name = "mtx",
     .noun = "a Matrix Market file",
     .extensions = "mtx mm",
     .is_table = true,
     .has_signature = is_mtx,
     .read_family = mtx_reader,
     .read_graph = read_mtx_graph},
    {.name = "anges",
     .noun = "an ANGES file",
     .usual = "acs",
     .has_signature = is_anges,
     .read_family = anges_reader},
    {.name = "edges",
     .noun = "an edge list",
     .shared = "edges edgelist el",
     .is_delimited = true,
     .may_be_empty = true,
     .weigh_graph = weigh_edges,
     .read_graph = read_edges},
    {.name = "graph6",
     .noun = "graph6",
     .extensions = "g6 graph6",
     .has_signature = is_graph6,
     .weigh_graph = weigh_graph6,
     .read_graph = read_graph6},
    {.name = "sparse6",
     .noun = "sparse6",
     .extensions = "s6 sparse6",
     .has_signature = is_sparse6,
     .weigh_graph = weigh_sparse6,
     .read_graph = read_graph6},
    {.name = "graphml",
     .noun = "GraphML",
     .extensions = "graphml",
     .has_signature = is_graphml,
     .read_graph = read_graphml},
    {.name = "dot", .noun = "DOT", .extensions = "dot gv", .has_signature = is_dot, .read_graph = read_dot},
    {.name = "gml", .noun = "GML", .extensions = "gml", .has_signature = is_gml, .read_graph = read_gml},
    {.name = "dimacs",
     .noun = "a DIMACS file",
     .extensions = "dimacs col clq",
     .shared = "gr",
     .has_signature = is_dimacs,
     .read_graph = read_dimacs},
    {.name = "metis",
     .noun = "a METIS file",
     .extensions = "metis",
     .shared = "graph",
     .weigh_graph = weigh_metis,
     .read_graph = read_metis},
    {.name = "pajek",
     .noun = "a Pajek file",
     .usual = "net paj",
     .has_signature = is_pajek,
     .read_graph = read_pajek},
    {.name = "node-link",
     .noun = "node-link JSON",
     .usual = "json cyjs",
     .has_signature = is_node_link,
     .read_graph = read_node_link},
    {.name = "planar_code",
     .noun = "planar_code",
     .usual = "pc plc planar_code",
     .read_graph = read_planar_code},
    {.name = "adjacency",
     .noun = "adjacency lists",
     .shared = "adjlist",
     .usual = "adj adjacency",
     .is_delimited = true,
     .may_be_empty = true,
     .has_signature = is_adjacency,
     .weigh_graph = weigh_adjacency,
     .read_graph = read_adjacency},
}};

/// "a, b or c", for the formats that have this `reader`.
template <class Reader>
std::string listed_formats(Reader Format::*reader) {
  std::string list;
  for (const Format& format : formats) {
    if (format.*reader != nullptr) list.append(list.empty() ? "" : ", ").append(format.name);
  }
  return list.replace(list.rfind(','), 1, " or");
}

}  // namespace

const std::string family_formats = listed_formats(&Format::read_family);
const std::string graph_formats = listed_formats(&Format::read_graph);

std::span<const Format> all_formats() { return formats; }

}  // namespace consec::io
