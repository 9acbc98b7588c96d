#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "draw/beads.hpp"
#include "draw/plane/plane_figure.hpp"

namespace consec::draw {
namespace {

// Each once, and no loop.
std::vector<Edge> distinct_edges(const Graph& graph) {
  std::vector<Edge> edges;
  std::vector<Vertex> seen_from(graph.vertex_count(), UINT32_MAX);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbours(u)) {
      if (v > u && std::exchange(seen_from[v], u) != u) edges.push_back({u, v});
    }
  }
  return edges;
}

// Among more vertices than this, a short chord would hardly leave the circle. Then an edge bends inwards: it
// is the arc that meets the circle at right angles. Two such arcs cross only if their chords do.
constexpr std::size_t most_with_straight_chords = 12;

void add_chord(Path& path, double radius, double from, double to, bool is_straight) {
  if (std::remainder(to - from, 1.0) < 0) std::swap(from, to);
  const double span = std::abs(std::remainder(to - from, 1.0));
  path.move(on_circle(radius, from));
  if (is_straight || span > 0.499) {
    path.line(on_circle(radius, to));
  } else {
    path.bend(on_circle(radius, to), radius * std::tan(span * full_turn / 2));
  }
}

Page circle_page(const Graph& graph, const std::vector<Vertex>& order, const NameOf& name) {
  require_drawable(graph, "outerplanar");
  const auto count = static_cast<double>(order.size());
  const double radius = std::clamp(5 * count, 90.0, 480.0);
  std::vector<double> turns(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) turns[order[i]] = static_cast<double>(i) / count;
  const std::vector<Edge> edges = distinct_edges(graph);
  const bool is_named = order.size() <= most_named;

  Page page;
  page.title = "An outerplanar graph with " + counted(order.size(), "vertex", "vertices") + " and " +
               counted(edges.size(), "edge");
  page.say("The vertices lie on a circle, and the edges inside it do not cross.");
  say_not_drawn(page, graph.edge_count() - edges.size());
  page.figure.circle({}, radius, {.stroke = colour::rule});
  for (std::size_t first = 0; first < edges.size(); first += edges_per_path) {
    Path path(is_named ? 100 : fineness);
    for (std::size_t i = first; i < std::min(first + edges_per_path, edges.size()); ++i) {
      add_chord(path, radius, turns[edges[i].u], turns[edges[i].v],
                order.size() <= most_with_straight_chords);
    }
    page.figure.add(path, {.stroke = colour::slate, .width = is_named ? 1.3 : 0.5, .role = "edges"});
  }
  if (order.size() > most_with_dots) return page;
  if (!is_named) page.say("Point at a vertex to see its name.");
  for (const Vertex vertex : order) {
    const Label label(name(vertex), 14);
    page.figure.circle(on_circle(radius, turns[vertex]), is_named ? 3.5 : 1.2, {.fill = colour::blue},
                       label.text);
    if (is_named)
      page.figure.radial_text(on_circle(radius + 8, turns[vertex]), turns[vertex], label, {.size = 11});
  }
  return page;
}

// Both are planar, and are drawn without crossings: the last corner of K4 is inside the triangle of the
// others, and the larger side of K(2,3) is between the two others.
Page obstruction_page(const Graph& graph, const OuterplanarObstruction& obstruction, const NameOf& name) {
  const bool is_k4 = obstruction.type == OuterplanarObstructionType::k4;
  const std::array k4{on_circle(1, 0), on_circle(1, 1.0 / 3), on_circle(1, 2.0 / 3), Point{}};
  constexpr std::array k23{Point{-1, 0}, Point{1, 0}, Point{0, -0.7}, Point{}, Point{0, 0.7}};
  std::vector<Corner> corners;
  for (const Vertex branch : obstruction.branch_vertices) {
    const std::size_t i = corners.size();
    corners.push_back({branch, is_k4 ? k4.at(i) : k23.at(i), !is_k4 && i < 2 ? colour::blue : colour::ink});
  }
  const std::vector<Strand> strands = strands_of(graph, obstruction.branch_vertices, obstruction.paths);
  Page page;
  page.title = std::string("Not outerplanar: it contains a subdivision of ") + (is_k4 ? "K4" : "K2,3");
  page.say(is_k4 ? "Six paths join every two of four vertices,"
                 : "Six paths join each of two vertices to three others,");
  page.say("and share only their ends. Unless they cross, they enclose a vertex.");
  page.figure = strand_figure(corners, strands, name);
  return page;
}

}  // namespace

void write_svg(std::ostream& out, const Graph& graph, const OuterplanarityAnswer& answer,
               const NameOf& vertex_name) {
  const Page page = answer.order ? circle_page(graph, *answer.order, vertex_name)
                                 : obstruction_page(graph, answer.obstruction.value(), vertex_name);
  page.write(out);
}

}  // namespace consec::draw
