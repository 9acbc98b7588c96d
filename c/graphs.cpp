#include <memory>
#include <stdexcept>
#include <vector>

#include "calls.hpp"
#include "consec/planarity.hpp"

namespace consec::c {
namespace {

Graph graph_of(size_t vertex_count, size_t edge_count, const uint32_t* ends) {
  if (edge_count >= UINT32_MAX) throw std::length_error("there are 2^32 - 1 edges or more");
  if (ends == nullptr && edge_count > 0) throw_null("ends");
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  for (size_t e = 0; e < edge_count; ++e) edges.push_back({ends[2 * e], ends[2 * e + 1]});
  return {vertex_count, edges};
}

void add_row(std::vector<uint32_t>& offsets, std::vector<uint32_t>& entries, std::span<const EdgeId> row) {
  entries.insert(entries.end(), row.begin(), row.end());
  offsets.push_back(static_cast<uint32_t>(entries.size()));
}

consec_answer* new_answer(const KuratowskiSubgraph& subgraph) {
  auto answer = std::make_unique<consec_answer>();
  auto& arrays = answer->arrays;
  answer->type = subgraph.type == KuratowskiType::k5 ? "K5" : "K33";
  arrays[CONSEC_BRANCH_VERTICES] = subgraph.branch_vertices;
  arrays[CONSEC_PATH_OFFSETS] = {0};
  for (const KuratowskiSubgraph::Path& path : subgraph.paths) {
    for (const Vertex end : {path.from, path.to}) arrays[CONSEC_PATH_ENDS].push_back(end);
    add_row(arrays[CONSEC_PATH_OFFSETS], arrays[CONSEC_PATH_EDGES], path.edges);
  }
  return answer.release();
}

}  // namespace

consec_answer* new_planar_answer(const Embedding& embedding) {
  auto answer = std::make_unique<consec_answer>();
  auto& arrays = answer->arrays;
  answer->ok = true;
  arrays[CONSEC_ROTATION_OFFSETS] = {0};
  for (Vertex vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
    add_row(arrays[CONSEC_ROTATION_OFFSETS], arrays[CONSEC_ROTATION_EDGES], embedding.rotation(vertex));
  }
  return answer.release();
}

}  // namespace consec::c

using namespace consec::c;

consec_status consec_is_planar(size_t vertex_count, size_t edge_count, const uint32_t* ends, int* yes) {
  return give(yes, [&] { return is_planar(graph_of(vertex_count, edge_count, ends)); });
}

consec_status consec_check_planarity(size_t vertex_count, size_t edge_count, const uint32_t* ends,
                                     consec_answer** answer) {
  return give(answer, [&] {
    const consec::PlanarityAnswer found = check_planarity(graph_of(vertex_count, edge_count, ends));
    return found.embedding ? new_planar_answer(*found.embedding) : new_answer(*found.kuratowski);
  });
}
