#include "consec/planarity.hpp"

#include "planarity/embedder.hpp"
#include "planarity/kuratowski.hpp"
#include "planarity/vertex_addition.hpp"

namespace consec {

struct PlanarityTester::Scratch {
  detail::VertexAddition search;
  detail::Embedder embedder;
};

PlanarityTester::PlanarityTester() noexcept = default;
PlanarityTester::PlanarityTester(PlanarityTester&& other) noexcept = default;
PlanarityTester& PlanarityTester::operator=(PlanarityTester&& other) noexcept = default;
PlanarityTester::~PlanarityTester() = default;

PlanarityTester::Scratch& PlanarityTester::scratch() {
  if (!scratch_) scratch_ = std::make_unique<Scratch>();
  return *scratch_;
}

bool PlanarityTester::is_planar(const Graph& graph) {
  detail::VertexAddition::NoWitness nobody;
  return scratch().search.run(graph, nobody);
}

PlanarityAnswer PlanarityTester::check_planarity(const Graph& graph) {
  auto& [search, embedder] = scratch();
  embedder.start(graph);
  if (search.run(graph, embedder)) return {embedder.embedding(graph), std::nullopt};
  return {std::nullopt, detail::kuratowski_subgraph(search, embedder)};
}

bool is_planar(const Graph& graph) { return PlanarityTester().is_planar(graph); }

// Unlike a tester, this gives back the memory of the search before it takes that of the embedding.
PlanarityAnswer check_planarity(const Graph& graph) {
  detail::Embedder embedder;
  embedder.start(graph);
  if (detail::VertexAddition search; !search.run(graph, embedder)) {
    return {std::nullopt, detail::kuratowski_subgraph(search, embedder)};
  }
  return {embedder.embedding(graph), std::nullopt};
}

}  // namespace consec
