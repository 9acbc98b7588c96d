#pragma once

#include <span>
#include <vector>

#include "draw/draw.hpp"
#include "draw/svg/page.hpp"

// The obstructions of graphs are drawn as named beads on strings.
namespace consec::draw {

struct Bead {
  Label label;
  /// Whether it stands for a stretch of vertices that are left out.
  bool is_gap = false;

  [[nodiscard]] double width() const;
  /// When it is drawn as a corner: larger, and filled.
  [[nodiscard]] double corner_width() const;
};

Bead bead_of(Vertex vertex, const NameOf& name);

/// A bead for each vertex; if that makes more than `most`, one stands for those in the middle.
std::vector<Bead> beads_of(std::span<const Vertex> vertices, const NameOf& name, std::size_t most);

void draw_bead(Canvas& canvas, Point at, const Bead& bead, std::string_view hue);

void draw_corner(Canvas& canvas, Point at, const Bead& bead, std::string_view hue);

/// A ring of beads, under a title that starts with `verdict`.
Page cycle_page(std::string_view verdict, const ChordlessCycle& cycle, const NameOf& name);

/// A path between two of the corners of a figure.
struct Strand {
  std::size_t from;
  std::size_t to;
  std::vector<Vertex> vertices;  // with both ends
  std::string_view hue;
};

/// The paths of a subdivision, whose branch vertices are the corners.
std::vector<Strand> strands_of(const Graph& graph, std::span<const Vertex> branches,
                               std::span<const KuratowskiSubgraph::Path> paths);

struct Corner {
  Vertex vertex;
  /// About 1 away from the origin: the figure is enlarged until the names have room.
  Point at;
  std::string_view hue = colour::ink;
};

/// The corners, joined by straight strands, above a list of those that are too long to show in full.
Canvas strand_figure(std::span<const Corner> corners, std::span<const Strand> strands, const NameOf& name);

}  // namespace consec::draw
