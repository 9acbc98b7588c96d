#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <optional>
#include <tuple>

#include "draw/beads.hpp"
#include "draw/matrix_figure.hpp"
#include "draw/plane/drawing.hpp"
#include "draw/svg/page.hpp"

namespace consec::draw {
namespace {

Page intervals_page(const std::vector<Interval>& intervals, const NameOf& name) {
  std::vector<Vertex> order(intervals.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](Vertex v) { return std::tuple(intervals[v].left, intervals[v].right, v); };
  std::sort(order.begin(), order.end(), [&](Vertex a, Vertex b) { return key(a) < key(b); });
  const auto run_of = [](Interval interval) {
    return Run{static_cast<std::size_t>(interval.left), static_cast<std::size_t>(interval.right) + 1};
  };
  std::size_t points = 0;
  for (const Interval interval : intervals) points = std::max(points, run_of(interval).end);

  const Lines rows{Axis(order.size(), order.size()), [&](std::uint32_t row) { return name(order[row]); }};
  const Lines columns{Axis(points, points), [](std::uint32_t point) { return std::to_string(point); }};
  Page page;
  page.title = "An interval graph with " + counted(order.size(), "vertex", "vertices");
  page.say(
      "Two vertices are adjacent exactly if their bars share a column. Each column is a maximal clique.");
  if (!rows.axis.in_full()) page.say(summary_note);
  page.figure = column_names(columns, Side::above);
  const auto runs_of = [&](std::size_t row) { return std::vector{run_of(intervals[order[row]])}; };
  page.figure.place(matrix_rows(rows, columns, runs_of, {.as_bars = true}), {});
  return page;
}

// The graph that the paths make together, with each vertex once; nothing if it is large or not planar.
std::optional<Canvas> joined_paths(std::span<const Corner> corners, std::span<const Strand> strands,
                                   const NameOf& name) {
  constexpr std::size_t most_vertices = 24;
  std::map<Vertex, Vertex> number;
  std::vector<Bead> beads;  // the corners first
  const auto number_of = [&](Vertex vertex) {
    if (number.emplace(vertex, static_cast<Vertex>(beads.size())).second)
      beads.push_back(bead_of(vertex, name));
    return number[vertex];
  };
  for (const Corner& corner : corners) number_of(corner.vertex);
  std::vector<Edge> edges;
  std::vector<std::size_t> strand_of;
  for (std::size_t s = 0; s < strands.size(); ++s) {
    for (std::size_t i = 1; i < strands[s].vertices.size(); ++i) {
      edges.push_back({number_of(strands[s].vertices[i - 1]), number_of(strands[s].vertices[i])});
      strand_of.push_back(s);
      if (beads.size() > most_vertices) return std::nullopt;
    }
  }
  const Graph graph(beads.size(), edges);
  const PlanarityAnswer answer = check_planarity(graph);
  if (!answer.embedding) return std::nullopt;
  const Drawing drawing(graph, *answer.embedding);
  double scale = 1.3;
  for (const Bead& bead : beads) scale = std::max(scale, (bead.corner_width() / 2 + 4) / drawing.clearance);

  Canvas canvas;
  for (EdgeId id = 0; id < edges.size(); ++id) {
    // The paths that share an edge run side by side.
    const auto [u, v] = std::minmax(edges[id].u, edges[id].v);
    double lane = 0;
    for (const EdgeId other : graph.incident_edges(u)) {
      if (other != id && edges[other].other(u) == v) lane += other < id ? 1 : -1;
    }
    const Point along = drawing.points[v] - drawing.points[u];
    const Point aside = 2 * lane / length(along) * Point{-along.y, along.x};
    canvas.add(Path().segment(scale * drawing.points[u] + aside, scale * drawing.points[v] + aside),
               {.stroke = strands[strand_of[id]].hue, .width = 2, .role = "path"});
  }
  for (Vertex v = 0; v < beads.size(); ++v) {
    const Point at = scale * drawing.points[v];
    v < corners.size() ? draw_corner(canvas, at, beads[v], corners[v].hue)
                       : draw_bead(canvas, at, beads[v], colour::ink);
  }
  return canvas;
}

Page triple_page(const AsteroidalTriple& triple, const NameOf& name) {
  constexpr std::array hues{colour::blue, colour::red, colour::green};
  Page page;
  page.title = "Not an interval graph: an asteroidal triple";
  page.say("Every two of the three are joined by a path that avoids the third and all its neighbours.");
  page.say("So none of them can lie between the other two.");
  std::vector<Corner> corners;
  std::vector<Strand> strands;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t avoided = (i + 2) % 3;
    corners.push_back({triple.vertices[i], on_circle(1, static_cast<double>(i) / 3), hues[i]});
    strands.push_back({i, (i + 1) % 3, triple.paths[i], hues[avoided]});
    Canvas line;
    line.add(Path().segment({-8, 0}, {8, 0}), {.stroke = hues[avoided], .width = 2});
    page.legend.emplace_back(line, "avoids " + bead_of(triple.vertices[avoided], name).label.text);
  }
  const std::optional<Canvas> joined = joined_paths(corners, strands, name);
  page.figure = joined ? *joined : strand_figure(corners, strands, name);
  if (!joined) page.say("A vertex on several paths is drawn on each.");
  return page;
}

}  // namespace

void write_svg(std::ostream& out, const IntervalAnswer& answer, const NameOf& vertex_name) {
  Page page = answer.intervals ? intervals_page(*answer.intervals, vertex_name)
              : answer.cycle   ? cycle_page("Not an interval graph", *answer.cycle, vertex_name)
                               : triple_page(answer.triple.value(), vertex_name);
  if (answer.cycle) page.say("Intervals on a line cannot close such a ring.");
  page.write(out);
}

}  // namespace consec::draw
