#include "consec/dual.hpp"

#include <cstdint>
#include <utility>
#include <vector>

namespace consec {

DualGraph dual_graph(const Graph& graph, const Embedding& embedding) {
  constexpr Vertex no_face = UINT32_MAX;
  const Faces faces(graph, embedding);
  std::vector<Edge> across(graph.edge_count(), {no_face, no_face});
  std::vector<std::uint32_t> offsets{0};
  std::vector<EdgeId> rotations;
  rotations.reserve(2 * graph.edge_count());
  for (Vertex face = 0; face < faces.size(); ++face) {
    const std::span<const EdgeId> walk = faces.edges(face);
    for (std::size_t i = 0; i < walk.size(); ++i) {
      Edge& sides = across[walk[i]];
      const bool from_u = faces.vertices(face)[i] == graph.edges()[walk[i]].u && sides.u == no_face;
      (from_u ? sides.u : sides.v) = face;
    }
    // A walk has its face on the left, so it goes round it counterclockwise.
    rotations.insert(rotations.end(), walk.rbegin(), walk.rend());
    offsets.push_back(static_cast<std::uint32_t>(rotations.size()));
  }
  return {Graph(faces.size(), across), Embedding(std::move(offsets), std::move(rotations))};
}

}  // namespace consec
