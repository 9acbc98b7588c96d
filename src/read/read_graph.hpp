#pragma once

#include <string>
#include <vector>

#include "consec/graph.hpp"
#include "read/error.hpp"
#include "read/input_summary.hpp"
#include "read/names.hpp"
#include "read/options.hpp"

namespace consec::io {

class Text;

/// A graph as read: its edges are in the order of the file, with loops and repeats.
struct NamedGraph {
  Graph graph;
  Names names;  // distinct, one for each vertex
  /// How the file was read, for people: "edges, 5 vertices, 10 edges, comma-separated, header".
  std::string account;
  InputSummary summary;
  /// One for each edge if ReadOptions::weight is set, or weights_if_any finds them; else empty.
  std::vector<double> weights;
  /// With ReadOptions::keep_square, the weights of a full square table: n x n, symmetric, with a diagonal of
  /// zeros. The graph then has no edges and `weights` is empty, but account and summary count every pair.
  std::vector<double> square{};
};

/// Reads a file that holds one graph, in one of graph_formats; "-" or "" is standard input. Throws Error.
NamedGraph read_graph(const std::string& path, const ReadOptions& options = {});
NamedGraph read_graph(Text& text, const ReadOptions& options);

}  // namespace consec::io
