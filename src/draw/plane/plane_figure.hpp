#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "draw/draw.hpp"
#include "draw/svg/page.hpp"

namespace consec::draw {

/// The most vertices that a picture of a whole graph names, and the most that it marks with dots.
inline constexpr std::size_t most_named = 200;
/// A triangulation is spread so evenly that more names find room.
inline constexpr std::size_t most_named_in_triangulation = 500;
inline constexpr std::size_t most_with_dots = 5000;
/// XML parsers limit the length of an attribute.
inline constexpr std::size_t edges_per_path = 2000;

/// Throws std::length_error if the graph, which has this `property`, is too large to be drawn.
void require_drawable(const Graph& graph, std::string_view property);

/// Tells in the caption of `count` loops and repeated edges, if there are any.
void say_not_drawn(Page& page, std::size_t count);

struct PlaneOptions {
  /// The walk of Faces to put around the outside of its component.
  std::optional<std::size_t> outer_face = {};
  /// Further pairs of vertices, joined by pale lines under the drawing. They may cross it.
  std::span<const Edge> faint_edges = {};
  /// Edges of the graph that stand out; the others are then drawn lighter.
  std::span<const Edge> bold_edges = {};
};

/// How those edges are drawn, for a legend.
inline constexpr Paint bold_paint{.stroke = colour::slate, .width = 1.1, .role = "bold"};
inline constexpr Paint light_paint{.stroke = "#aab3bb", .width = 0.7, .role = "edges"};
inline constexpr Paint faint_paint{.stroke = colour::red, .opacity = 0.4, .role = "faint"};

/// A straight-line drawing whose coordinates, exactly as they are written, have no crossing. Throws as
/// require_drawable() does.
Page plane_page(const Graph& graph, const Embedding& embedding, const NameOf& name,
                const PlaneOptions& options = {});

}  // namespace consec::draw
