#pragma once

#include "report/graphs/graph_check.hpp"

namespace consec::io {

/// What the checks of all answers of `consec planar` share.
class EmbeddingCheck : public GraphCheck {
 public:
  using GraphCheck::GraphCheck;

 protected:
  [[nodiscard]] std::vector<Edge> edges_of(const JsonValue& list) const;
  /// The rotations name edges below `edge_count`.
  [[nodiscard]] Embedding embedding_of(const JsonValue& rotations, std::size_t edge_count) const;
  /// Checks that `embedding` is planar, and the keys `faces` and `count`.
  void check_embedding(const Graph& graph, const Embedding& embedding);
};

}  // namespace consec::io
