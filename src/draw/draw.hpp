#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>

#include "consec/chordal.hpp"
#include "consec/interval.hpp"
#include "consec/ones.hpp"
#include "consec/outerplanar.hpp"
#include "consec/planarity.hpp"
#include "consec/pqr.hpp"

// Pictures of answers. The Python wheel compiles this folder, so it needs only the core.
//
// An answer must be the one for the input that is given with it. Names may hold any bytes. A large input gets
// a summary, or std::length_error where that is said; a call that throws has written nothing.
namespace consec::draw {

using NameOf = std::function<std::string(std::uint32_t)>;

/// A matrix: its sets are drawn as rows and its elements as columns.
struct Table {
  const SetFamily& sets;
  NameOf set_name;
  NameOf element_name;
  /// Whether the sets are the columns of the user's table, and the elements its rows. Captions speak of that
  /// table.
  bool is_transposed = false;
  /// Whether the sets are the level sets of that table, and not whole rows or columns.
  bool has_level_sets = false;
};

/// The reordered matrix under its tree, or beside its ring if circular. On "no", the conflict by itself and
/// highlighted in the matrix as given.
void write_svg(std::ostream& out, const Table& table, const OnesAnswer& answer);
/// The same for the sets that were kept, with the dropped ones below.
void write_svg(std::ostream& out, const Table& table, const KeepAnswer& answer);
/// The same with the R-nodes marked, and their sets below the others.
void write_svg(std::ostream& out, const Table& table, const PQRTree& tree);

/// A tree alone.
void write_svg(std::ostream& out, const Shape& shape, const NameOf& leaf_name);
void write_svg(std::ostream& out, const PQRTree& tree, const NameOf& leaf_name);

/// A tree for Graphviz. Throws std::length_error beyond 100,000 leaves.
void write_dot(std::ostream& out, const Shape& shape, const NameOf& leaf_name);
void write_dot(std::ostream& out, const PQRTree& tree, const NameOf& leaf_name);

/// A straight-line drawing without crossings, or the Kuratowski subgraph. Throws std::length_error for a
/// planar graph beyond 50,000 vertices. `outer_face` is the number of the walk of Faces to put outside;
/// std::out_of_range is thrown if a planar graph has no such walk.
void write_svg(std::ostream& out, const Graph& graph, const PlanarityAnswer& answer,
               const NameOf& vertex_name, std::optional<std::size_t> outer_face = {});

/// The graph on a circle, or the obstruction. Throws std::length_error for an outerplanar graph beyond 50,000
/// vertices.
void write_svg(std::ostream& out, const Graph& graph, const OuterplanarityAnswer& answer,
               const NameOf& vertex_name);

/// The adjacency matrix in the elimination order, or the chordless cycle.
void write_svg(std::ostream& out, const Graph& graph, const ChordalAnswer& answer, const NameOf& vertex_name);

/// The intervals, the chordless cycle or the asteroidal triple.
void write_svg(std::ostream& out, const IntervalAnswer& answer, const NameOf& vertex_name);

}  // namespace consec::draw
