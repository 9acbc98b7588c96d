#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "consec/graph.hpp"
#include "read/error.hpp"
#include "read/names.hpp"
#include "read/text/text.hpp"

namespace consec::io {

struct EdgeList {
  Names names;
  std::vector<Edge> edges;
  std::string details;  // for the account
  /// One for each edge if ReadOptions::weight is set; else empty.
  std::vector<double> weights{};
  /// As NamedGraph has it.
  std::vector<double> square{};
};

EdgeList read_edges(Text& text, const ReadOptions& options);
EdgeList read_graph6(Text& text, const ReadOptions& options);
EdgeList read_dimacs(Text& text, const ReadOptions& options);
EdgeList read_metis(Text& text, const ReadOptions& options);
EdgeList read_mtx_graph(Text& text, const ReadOptions& options);
EdgeList read_adjacency_table(Text& text, const ReadOptions& options);
EdgeList read_adjacency(Text& text, const ReadOptions& options);
EdgeList read_planar_code(Text& text, const ReadOptions& options);
EdgeList read_pajek(Text& text, const ReadOptions& options);
EdgeList read_node_link(Text& text, const ReadOptions& options);
EdgeList read_gml(Text& text, const ReadOptions& options);
EdgeList read_graphml(Text& text, const ReadOptions& options);
/// Graphviz's parser has global state, so calls take turns.
EdgeList read_dot(Text& text, const ReadOptions& options);

/// For formats whose weights have no name: whether they are wanted. Fails if --weight asks for another one.
bool wants_unnamed_weights(const Text& text, const ReadOptions& options);

[[noreturn]] void fail_several_graphs(const Text& text, std::size_t line);

/// Fails if the lists, elements or subgraphs of a file are `depth` deep and that is too much.
inline void check_nesting(const Text& text, std::size_t line, std::size_t depth) {
  constexpr std::size_t deepest = 1000;
  if (depth > deepest)
    text.fail_at(line, "nested more than " + std::to_string(deepest) + " deep", "flatten it");
}

}  // namespace consec::io
