#include "consec/incremental.hpp"

#include <stdexcept>
#include <string>

#include "calls.hpp"

struct consec_incremental : consec::IncrementalPlanarity {
  using IncrementalPlanarity::IncrementalPlanarity;
};

using namespace consec::c;

consec_status consec_incremental_new(size_t vertex_count, consec_incremental** graph) {
  return give(graph, [&] { return new consec_incremental(vertex_count); });
}

consec_status consec_incremental_copy(const consec_incremental* graph, consec_incremental** copy) {
  return give(copy, [&] { return new consec_incremental(required(graph, "graph")); });
}

void consec_incremental_free(consec_incremental* graph) { delete graph; }

consec_status consec_incremental_add_vertex(consec_incremental* graph, uint32_t* vertex) {
  return give(vertex, [&] { return required(graph, "graph").add_vertex(); });
}

consec_status consec_incremental_add_edge(consec_incremental* graph, uint32_t u, uint32_t v, int* fits) {
  return give(fits, [&] { return required(graph, "graph").add_edge(u, v); });
}

consec_status consec_incremental_can_add_edge(consec_incremental* graph, uint32_t u, uint32_t v, int* fits) {
  return give(fits, [&] { return required(graph, "graph").can_add_edge(u, v); });
}

size_t consec_incremental_vertex_count(const consec_incremental* graph) {
  return graph == nullptr ? 0 : graph->vertex_count();
}

size_t consec_incremental_edge_count(const consec_incremental* graph) {
  return graph == nullptr ? 0 : graph->edge_count();
}

consec_status consec_incremental_edges(const consec_incremental* graph, size_t capacity, uint32_t* ends) {
  return guarded([&] {
    const std::span<const consec::Edge> edges = required(graph, "graph").edges();
    if (capacity < 2 * edges.size()) {
      throw std::invalid_argument("the edges have " + std::to_string(2 * edges.size()) +
                                  " ends, but there is room for " + std::to_string(capacity));
    }
    const std::span<uint32_t> room = array_at(ends, 2 * edges.size(), "ends");
    for (size_t e = 0; e < edges.size(); ++e) {
      room[2 * e] = edges[e].u;
      room[2 * e + 1] = edges[e].v;
    }
  });
}

consec_status consec_incremental_embedding(const consec_incremental* graph, consec_answer** answer) {
  return give(answer, [&] { return new_planar_answer(required(graph, "graph").embedding()); });
}

consec_status consec_incremental_count_embeddings(const consec_incremental* graph, char** decimal) {
  return give(decimal, [&] { return new_string(required(graph, "graph").count_embeddings().to_string()); });
}

consec_status consec_incremental_rotation_tree(const consec_incremental* graph, uint32_t vertex,
                                               consec_tree** tree) {
  return give(tree, [&] { return new consec_tree{required(graph, "graph").rotation_tree(vertex)}; });
}
