// Sequences of edges and questions: every answer must be that of a test of the whole graph.
#include "incremental/retested.hpp"
#include "target.hpp"

void consec::fuzz::run(std::string_view input) {
  input = input.substr(0, 400);
  const auto limits = test::all_limits[choose(input, test::all_limits.size())];
  test::Retested subject(1 + choose(input, 24), limits);
  while (!input.empty()) {
    const std::size_t size = subject.forest.vertex_count();
    const std::size_t action = choose(input, 16);
    const auto u = static_cast<Vertex>(choose(input, size));
    const auto v = static_cast<Vertex>(choose(input, size));
    if (action == 0) {
      subject.add_edge(u, subject.forest.add_vertex());
    } else if (action == 1) {
      subject.check_partners(u);
    } else if (action == 2) {
      subject.check_structure();
    } else if (action < 5) {
      subject.can_add_edge(u, v);
    } else {
      subject.add_edge(u, v);
    }
  }
  subject.check_structure();
  const Graph graph = subject.graph();
  detail::BlockForest backward(graph.vertex_count());
  for (auto edge = graph.edges().rbegin(); edge != graph.edges().rend(); ++edge)
    backward.add_edge(edge->u, edge->v);
  require(backward.count_embeddings() == subject.forest.count_embeddings(),
          "the order does not change the count");
}
