#pragma once

#include "consec/planar_subgraph.hpp"
#include "draw/draw.hpp"

// Pictures of planar subgraphs. The rules of draw.hpp hold.
namespace consec::draw {

/// The kept edges without crossings and, if they are few, the dropped ones faint. `outer_face` is the number
/// of the walk of Faces of the kept graph to put outside. Throws as the picture of a planar graph does.
void write_svg(std::ostream& out, const Graph& whole, const PlanarSubgraph& subgraph,
               const NameOf& vertex_name, std::optional<std::size_t> outer_face = {});
void write_svg(std::ostream& out, const FilteredGraph& filtered, const NameOf& vertex_name,
               std::optional<std::size_t> outer_face = {});

}  // namespace consec::draw
