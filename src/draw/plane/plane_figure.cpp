#include "draw/plane/plane_figure.hpp"

#include <stdexcept>

#include "draw/plane/drawing.hpp"
#include "draw/svg/capsule.hpp"

namespace consec::draw {
namespace {

constexpr std::size_t most_drawn = 50'000;
constexpr double widest_picture = 1500;
constexpr double disc_radius = 11;
constexpr double dot_radius = 3.5;

// Sizes are those on the page. Only `scale` enlarges the drawing, so its coordinates stay as they are.
struct Look {
  double scale;
  double line_width;
  double radius;  // 0: only isolated vertices are marked
  Paint vertex;
};

void add_segments(Canvas& canvas, const Drawing& drawing, std::span<const Edge> edges, const Paint& paint) {
  for (std::size_t first = 0; first < edges.size(); first += edges_per_path) {
    Path path(fineness);
    for (const auto [u, v] : edges.subspan(first, std::min(edges_per_path, edges.size() - first))) {
      path.segment(drawing.points[u], drawing.points[v]);
    }
    canvas.add(path, paint);
  }
}

Canvas edges_and_vertices(const Drawing& drawing, const PlaneOptions& options, const Look& look,
                          const NameOf& name) {
  Canvas inner;
  const auto add_edges = [&](std::span<const Edge> edges, Paint paint) {
    paint.width *= look.line_width / look.scale;
    add_segments(inner, drawing, edges, paint);
  };
  add_edges(options.faint_edges, faint_paint);
  add_edges(drawing.edges,
            options.bold_edges.empty() ? Paint{.stroke = colour::slate, .role = "edges"} : light_paint);
  add_edges(options.bold_edges, bold_paint);
  std::vector<bool> has_edge(drawing.points.size());
  for (const auto [u, v] : drawing.edges) has_edge[u] = has_edge[v] = true;
  Paint paint = look.vertex;
  paint.width /= look.scale;
  for (Vertex v = 0; v < drawing.points.size(); ++v) {
    if (look.radius == 0 && has_edge[v]) continue;
    inner.circle(drawing.points[v], std::max(look.radius, 1.0) / look.scale, paint, Label(name(v)).text);
  }
  Canvas canvas;
  canvas.place(inner, {}, look.scale);
  return canvas;
}

// Each name goes to that side of its vertex where it covers least.
void name_beside(Canvas& canvas, const Drawing& drawing, double scale, const std::vector<Label>& labels) {
  constexpr Font font{.size = 11, .anchor = Anchor::middle, .halo = true};
  constexpr int sides = 12;
  std::vector<Capsule> taken;
  taken.reserve(2 * labels.size());
  for (const Point p : drawing.points) taken.push_back({scale * p, 2 * dot_radius, 2 * dot_radius});
  std::vector<Edge> near_edges;
  const auto harm = [&](const Capsule& room, Vertex own) {
    double to_names = 0;
    for (std::size_t i = 0; i < taken.size(); ++i) {
      if (i != own) to_names += 4 * std::max(0.0, 5 - room.distance_to(taken[i]));
    }
    double to_edges = 0;
    for (const auto [u, v] : near_edges) {
      to_edges += std::max(0.0, 3 - room.distance_to(taken[u].centre, taken[v].centre));
    }
    // To hide another name is worse than to hide any number of edges.
    return to_names + std::min(to_edges, 18 + to_edges / 10);
  };
  for (Vertex v = 0; v < labels.size(); ++v) {
    near_edges.clear();
    for (const Edge edge : drawing.edges) {
      const double distance =
          distance_to_segment(taken[v].centre, taken[edge.u].centre, taken[edge.v].centre);
      if (distance < font.width_of(labels[v]) + 3 * font.size) near_edges.push_back(edge);
    }
    Capsule best{};
    double least = Bounds::far;
    for (int side = 0; side < sides; ++side) {
      const Capsule room = Capsule::beside(taken[v].centre, double(side) / sides, dot_radius + 2,
                                           font.width_of(labels[v]), font.size);
      if (const double cost = harm(room, v); cost < least - 0.01) {
        least = cost;
        best = room;
      }
    }
    taken.push_back(best);
    canvas.text(best.centre, labels[v], font);
  }
}

// As the SVG will have it, for what is placed outside the scaled part.
double as_written(double scale) { return std::ceil(scale * fineness) / fineness; }

Canvas named_figure(const Drawing& drawing, const PlaneOptions& options, double extent, const NameOf& name) {
  std::vector<Label> labels;
  double widest = 0;
  for (Vertex v = 0; v < drawing.points.size(); ++v) {
    widest = std::max(widest, labels.emplace_back(name(v), 14).width);
  }
  const double least_scale = std::clamp((options.bold_edges.empty() ? 200 : 400) / extent, 1.0, 2.0);
  const double scale_for_discs = std::max(least_scale, (disc_radius + 5) / drawing.clearance);
  const double most_scale = std::clamp(widest_picture / extent, labels.size() > most_named ? 1.25 : 0.6, 3.0);
  if (widest <= 2.1 && scale_for_discs <= most_scale) {
    const double scale = as_written(scale_for_discs);
    const Paint disc{.fill = colour::pale_blue, .stroke = colour::blue, .width = 1.2};
    Canvas canvas = edges_and_vertices(drawing, options, {scale, 1.3, disc_radius, disc}, name);
    for (Vertex v = 0; v < labels.size(); ++v) {
      canvas.text(scale * drawing.points[v], labels[v],
                  {.size = widest < 1.5 ? 11 : 9.5, .anchor = Anchor::middle});
    }
    return canvas;
  }
  const double scale =
      as_written(std::min(most_scale, std::max({least_scale, widest / 4, 10 / drawing.clearance})));
  Canvas canvas = edges_and_vertices(drawing, options, {scale, 1, dot_radius, {.fill = colour::blue}}, name);
  name_beside(canvas, drawing, scale, labels);
  return canvas;
}

}  // namespace

void require_drawable(const Graph& graph, std::string_view property) {
  if (graph.vertex_count() <= most_drawn) return;
  throw std::length_error("the graph is " + std::string(property) + ", but has " +
                          grouped(graph.vertex_count()) + " vertices, and a drawing shows " +
                          grouped(most_drawn) + " at most");
}

void say_not_drawn(Page& page, std::size_t count) {
  if (count > 0)
    page.say("Not drawn: " + counted(count, "loop or repeated edge", "loops or repeated edges") + '.');
}

Page plane_page(const Graph& graph, const Embedding& embedding, const NameOf& name,
                const PlaneOptions& options) {
  require_drawable(graph, "planar");
  const Drawing drawing(graph, embedding, options.outer_face);
  const std::size_t count = graph.vertex_count();
  Page page;
  page.title = "A planar graph with " + counted(count, "vertex", "vertices") + " and " +
               counted(drawing.edges.size(), "edge");
  if (drawing.component_count > 1) page.say(counted(drawing.component_count, "component") + '.');
  say_not_drawn(page, graph.edge_count() - drawing.edges.size());
  Bounds bounds;
  for (const Point p : drawing.points) bounds.add(p);
  const double extent = std::max({bounds.width(), bounds.height(), 1.0});
  const bool is_triangulation = drawing.edges.size() + 6 == 3 * count;
  if (count <= (is_triangulation ? most_named_in_triangulation : most_named)) {
    page.figure = named_figure(drawing, options, extent, name);
    return page;
  }
  const double scale = as_written(std::min(std::max(0.6, 4 / drawing.clearance), widest_picture / extent));
  const double radius = count <= most_with_dots ? std::clamp(6 * scale, 1.2, 2.5) : 0;
  if (radius > 0) page.say("Point at a vertex to see its name.");
  const Look look{scale, std::clamp(2.5 * scale, 0.35, 0.8), radius, {.fill = colour::blue}};
  page.figure = edges_and_vertices(drawing, options, look, name);
  return page;
}

}  // namespace consec::draw
