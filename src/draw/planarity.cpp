#include <algorithm>
#include <array>

#include "draw/beads.hpp"
#include "draw/plane/plane_figure.hpp"

namespace consec::draw {
namespace {

Page kuratowski_page(const Graph& graph, const KuratowskiSubgraph& subgraph, const NameOf& name) {
  constexpr std::array hues{colour::blue, colour::red, colour::green, colour::purple, colour::orange};
  const bool is_k5 = subgraph.type == KuratowskiType::k5;
  const std::vector<Vertex>& branches = subgraph.branch_vertices;
  std::vector<Corner> corners;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    const Point in_rows{1.2 * (static_cast<double>(i % 3) - 1), i < 3 ? -0.75 : 0.75};
    corners.push_back({branches[i], is_k5 ? on_circle(1, static_cast<double>(i) / 5) : in_rows,
                       !is_k5 && i < 3 ? hues[i] : colour::ink});
  }
  std::vector<Strand> strands = strands_of(graph, branches, subgraph.paths);
  std::size_t edge_count = 0;
  for (Strand& strand : strands) {
    // Paths that cross in the picture differ in colour.
    strand.hue = hues[is_k5 ? (strand.from + strand.to) % 5 : std::min(strand.from, strand.to)];
    edge_count += strand.vertices.size() - 1;
  }
  Page page;
  page.title =
      is_k5 ? "Not planar: it contains a subdivision of K5" : "Not planar: it contains a subdivision of K3,3";
  page.say(is_k5 ? "Ten paths join every two of five vertices,"
                 : "Nine paths join each of three vertices to three others,");
  page.say("and share only their ends. They use " + grouped(edge_count) + " of the " +
           grouped(graph.edge_count()) + " edges.");
  page.figure = strand_figure(corners, strands, name);
  return page;
}

}  // namespace

void write_svg(std::ostream& out, const Graph& graph, const PlanarityAnswer& answer,
               const NameOf& vertex_name, std::optional<std::size_t> outer_face) {
  if (!answer.ok()) return kuratowski_page(graph, answer.kuratowski.value(), vertex_name).write(out);
  plane_page(graph, answer.embedding.value(), vertex_name, {.outer_face = outer_face}).write(out);
}

}  // namespace consec::draw
