#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "consec/planar_subgraph.hpp"
#include "report/graphs/planar.hpp"

namespace consec::io {

enum class Keeping : std::uint8_t { in_order, by_weight, fewest_dropped };

/// The answer of `consec planar` with --keep or --fewest.
struct SubgraphReport {
  NamedGraph input;
  Keeping keeping = Keeping::in_order;
  /// As --weight gave it.
  std::string weight_name;
  /// Of a square table, whose pairs have no ids, only the edges and the embedding.
  PlanarSubgraph subgraph;
  /// One for each kept edge, if the input has weights.
  std::vector<double> weights;
  /// Of the kept graph.
  EmbeddingExtras extras;

  [[nodiscard]] bool is_of_square() const { return !input.square.empty(); }
  [[nodiscard]] std::size_t offered_count() const;
  [[nodiscard]] std::size_t dropped_count() const { return offered_count() - subgraph.edges.size(); }
};

void write_text(const SubgraphReport& report, std::ostream& out);
void write_json(const SubgraphReport& report, std::ostream& out);

/// Throws std::invalid_argument if the extension of `path` is that of a format other than an edge list.
void check_edge_list_name(const std::string& path);
/// Writes the kept edges and their weights, in the dialect that suits the name `path`.
void write_edge_list(const SubgraphReport& report, const std::string& path, std::ostream& out);

/// Sets the options with which the input of `answer` was read, if it is an answer of `--by-weight`.
void read_as_answered(const JsonValue& answer, ReadOptions& options);
/// For an answer that has the key `kept`. Weights in `input` mean that the edges were taken by weight.
Findings check_subgraph_answer(const NamedGraph& input, const JsonValue& answer);

}  // namespace consec::io
