// The public face of BlockForest: the checks of arguments, and the empty graph that owns no memory.

#include "consec/incremental.hpp"

#include <array>
#include <stdexcept>
#include <string>

#include "consec/planarity.hpp"
#include "incremental/block_forest.hpp"

namespace consec {
namespace {

void require_known_vertex(Vertex vertex, std::size_t vertex_count) {
  if (vertex >= vertex_count) {
    throw std::out_of_range("vertex " + std::to_string(vertex) + " is not in the graph, which has " +
                            std::to_string(vertex_count) + " vertices");
  }
}

/// `graph` must be planar.
detail::BlockForest forest_of(const Graph& graph) {
  detail::BlockForest forest(graph.vertex_count());
  forest.reserve(graph.edge_count());
  const std::span<const Edge> edges = graph.edges();
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (i % detail::BlockForest::prefetch_size == 0) forest.prefetch(edges.subspan(i));
    [[maybe_unused]] const bool fits = forest.add_edge(edges[i].u, edges[i].v);
    assert(fits);
  }
  return forest;
}

}  // namespace

IncrementalPlanarity::IncrementalPlanarity(std::size_t vertex_count)
    : forest_(vertex_count == 0 ? nullptr : std::make_unique<detail::BlockForest>(vertex_count)) {}

IncrementalPlanarity::IncrementalPlanarity(const IncrementalPlanarity& other)
    : forest_(other.forest_ ? std::make_unique<detail::BlockForest>(*other.forest_) : nullptr) {}

IncrementalPlanarity& IncrementalPlanarity::operator=(const IncrementalPlanarity& other) {
  return *this = IncrementalPlanarity(other);
}

IncrementalPlanarity::IncrementalPlanarity(IncrementalPlanarity&& other) noexcept = default;
IncrementalPlanarity& IncrementalPlanarity::operator=(IncrementalPlanarity&& other) noexcept = default;
IncrementalPlanarity::~IncrementalPlanarity() = default;

Vertex IncrementalPlanarity::add_vertex() {
  if (!forest_) forest_ = std::make_unique<detail::BlockForest>();
  return forest_->add_vertex();
}

bool IncrementalPlanarity::add_edge(Vertex u, Vertex v) {
  for (const Vertex end : {u, v}) require_known_vertex(end, vertex_count());
  return forest_->add_edge(u, v);
}

bool IncrementalPlanarity::can_add_edge(Vertex u, Vertex v) {
  for (const Vertex end : {u, v}) require_known_vertex(end, vertex_count());
  return forest_->can_add_edge(u, v);
}

std::size_t IncrementalPlanarity::vertex_count() const { return forest_ ? forest_->vertex_count() : 0; }

std::size_t IncrementalPlanarity::edge_count() const { return edges().size(); }

std::span<const Edge> IncrementalPlanarity::edges() const& {
  return forest_ ? std::span<const Edge>(forest_->edges()) : std::span<const Edge>();
}

KeptSpan<Edge> IncrementalPlanarity::edges() const&& {
  return {edges(), {forest_ ? forest_->edges().share() : nullptr}};
}

Graph IncrementalPlanarity::graph() const { return {vertex_count(), edges()}; }

Embedding IncrementalPlanarity::embedding() const { return forest_ ? forest_->embedding() : Embedding(); }

Count IncrementalPlanarity::count_embeddings() const {
  return forest_ ? forest_->count_embeddings() : Count();
}

PCTree IncrementalPlanarity::rotation_tree(Vertex vertex) const {
  require_known_vertex(vertex, vertex_count());
  return forest_->rotation_tree(vertex);
}

Count count_embeddings(const Graph& graph) {
  if (!is_planar(graph)) return detail::product_count({}, std::array{std::uint32_t{0}});
  return forest_of(graph).count_embeddings();
}

PCTree rotation_tree(const Graph& graph, Vertex vertex) {
  require_known_vertex(vertex, graph.vertex_count());
  if (!is_planar(graph)) throw std::invalid_argument("the graph is not planar");
  return forest_of(graph).rotation_tree(vertex);
}

}  // namespace consec
