#include "draw/planar_subgraph.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#include "draw/plane/plane_figure.hpp"

namespace consec::draw {
namespace {

/// More dropped edges than this would hide the kept ones.
bool are_few_dropped(std::uint64_t dropped_count, std::size_t kept_count) {
  constexpr std::size_t always_few = 6;
  constexpr std::size_t never_few = 500;
  return dropped_count <= std::clamp(kept_count / 5, always_few, never_few);
}

/// Kruskal's method on edges that come heaviest first. The tree is that of the whole matrix too.
std::vector<Edge> heaviest_tree(const FilteredGraph& filtered) {
  std::vector<Vertex> parent(filtered.embedding.vertex_count());
  std::iota(parent.begin(), parent.end(), 0U);
  const auto root = [&](Vertex vertex) {
    while (parent[vertex] != vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  };
  std::vector<Edge> tree;
  for (const Edge edge : filtered.edges) {
    const Vertex one = root(edge.u);
    const Vertex other = root(edge.v);
    if (one != other) tree.push_back(edge);
    parent[one] = other;
  }
  return tree;
}

Canvas edge_symbol(Paint paint) {
  Canvas symbol;
  paint.role = "legend";
  symbol.add(Path().segment({-9, 0}, {9, 0}), paint);
  return symbol;
}

/// `options` has the dropped edges if they are few.
Page kept_page(const Graph& kept, const Embedding& embedding, std::size_t dropped_count, const NameOf& name,
               const PlaneOptions& options) {
  require_drawable(kept, "planar without the dropped edges");
  Page page = plane_page(kept, embedding, name, options);
  if (!options.bold_edges.empty()) {
    page.legend = {{edge_symbol(bold_paint), "the heaviest spanning tree"},
                   {edge_symbol(light_paint), "the other kept edges"}};
  }
  if (dropped_count == 0) return page;
  page.title = "A planar subgraph with " + grouped(kept.edge_count()) + " of the " +
               grouped(kept.edge_count() + dropped_count) + " edges on " + grouped(kept.vertex_count()) +
               " vertices";
  if (options.faint_edges.empty()) {
    page.say("The " + grouped(dropped_count) + " dropped edges are not drawn.");
  } else {
    if (page.legend.empty()) page.legend.emplace_back(edge_symbol({.stroke = colour::slate}), "kept");
    page.legend.emplace_back(edge_symbol(faint_paint), "dropped (" + grouped(dropped_count) + ")");
  }
  return page;
}

}  // namespace

void write_svg(std::ostream& out, const Graph& whole, const PlanarSubgraph& subgraph,
               const NameOf& vertex_name, std::optional<std::size_t> outer_face) {
  std::vector<Edge> faint;
  if (are_few_dropped(subgraph.dropped.size(), subgraph.edges.size())) {
    for (const EdgeId id : subgraph.dropped) faint.push_back(whole.edges()[id]);
  }
  kept_page(subgraph.graph(), subgraph.embedding, subgraph.dropped.size(), vertex_name, {outer_face, faint})
      .write(out);
}

void write_svg(std::ostream& out, const FilteredGraph& filtered, const NameOf& vertex_name,
               std::optional<std::size_t> outer_face) {
  const Graph kept = filtered.graph();
  const std::size_t size = kept.vertex_count();
  const std::size_t dropped_count = size * (size - 1) / 2 - kept.edge_count();
  std::vector<Edge> faint;
  for (Vertex u = 0; u < size && are_few_dropped(dropped_count, kept.edge_count()); ++u) {
    const std::span<const Vertex> around = kept.neighbours(u);
    for (Vertex v = u + 1; v < size; ++v) {
      if (std::find(around.begin(), around.end(), v) == around.end()) faint.push_back({u, v});
    }
  }
  const std::vector<Edge> tree = heaviest_tree(filtered);
  Page page = kept_page(kept, filtered.embedding, dropped_count, vertex_name, {outer_face, faint, tree});
  page.title = "The planar maximally filtered graph: " + counted(size, "vertex", "vertices") + " and " +
               counted(kept.edge_count(), "edge");
  page.write(out);
}

}  // namespace consec::draw
