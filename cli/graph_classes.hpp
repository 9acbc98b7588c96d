#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "consec/graph.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"
#include "subcommand.hpp"

namespace consec::cli {

/// Whether the graph with these edges is in a class. It keeps its memory between calls, so each thread needs
/// its own.
using GraphTest = std::function<bool(std::size_t vertex_count, std::span<const Edge> edges)>;

/// All that the command knows of a class of graphs, such as the planar ones.
struct GraphClass {
  /// Of its subcommand, of its property in `consec filter`, and of the verdict in its JSON answers.
  const char* name;
  /// Certifies one graph, and reports and draws the answer.
  Subcommand (*make_subcommand)(const char* name);
  /// For `consec filter`.
  GraphTest (*make_test)();
  /// For `consec verify`.
  io::Findings (*check)(const io::NamedGraph& input, const io::JsonValue& answer);
};

std::span<const GraphClass> graph_classes();

}  // namespace consec::cli
