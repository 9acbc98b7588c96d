#pragma once

#include <string>

#include "consec/search.hpp"
#include "graph_answer.hpp"
#include "outer_face.hpp"
#include "report/graphs/planar.hpp"

namespace consec::cli {

struct PlanarArguments : GraphArguments {
  bool faces = false;
  bool count = false;
  OuterFace outer_face;
  bool keep = false;
  bool fewest = false;
  SearchOptions search;
  std::string write;

  /// What --faces and --count ask for. Without an embedding the graph is not planar.
  [[nodiscard]] io::EmbeddingExtras extras(const Graph& graph, const Embedding* embedding) const;
};

/// Adds --by-weight, with `help`, and --weight. Both set `read.weight`.
void add_weight_options(Options& options, io::ReadOptions& read, const std::string& help);

/// `consec planar` with --keep or --fewest.
bool run_planar_subgraph(const PlanarArguments& arguments, Console& console);

}  // namespace consec::cli
