// The readers of graphs.
#include <algorithm>
#include <array>

#include "read/read_graph.hpp"
#include "reading.hpp"

// Graphviz's parser loses memory after a syntax error.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() { return "leak:libcgraph\nleak:libcdt\n"; }

void consec::fuzz::run(std::string_view input) {
  const io::ReadOptions options =
      take_options(input, std::array{"edges", "csv", "graph6", "dimacs", "metis", "mtx", "gml", "graphml",
                                     "dot", "adjacency", "pajek", "node-link", "planar_code", "xlsx"});
  const auto whole = attempt(io::read_graph, input, options);
  const auto trickled = attempt(io::read_graph, input, options, 3);
  require(whole.has_value() == trickled.has_value(), "how the bytes arrive does not decide a refusal");
  if (!whole) return;
  const auto edges = whole->graph.edges();
  require(
      std::equal(edges.begin(), edges.end(), trickled->graph.edges().begin(), trickled->graph.edges().end()),
      "how the bytes arrive does not change the edges");
  require(whole->weights.empty() || whole->weights.size() == edges.size(),
          "every edge has a weight, or none");
  require(whole->graph.vertex_count() <= options.max_size, "--max-size holds");
  check_names(whole->names, trickled->names, whole->graph.vertex_count());
}
