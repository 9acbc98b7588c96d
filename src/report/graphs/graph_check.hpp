#pragma once

#include <string>
#include <vector>

#include "consec/verdict.hpp"
#include "read/read_graph.hpp"
#include "report/claims.hpp"
#include "verify/stated.hpp"

namespace consec::io {

/// What the checks of all graph classes share: the way from an answer's names back to vertices and edges.
class GraphCheck {
 public:
  GraphCheck(const NamedGraph& input, const JsonValue& answer)
      : graph_(input.graph),
        names_(input.names),
        vertices_(input.names, "vertex", "vertices"),
        claims_(answer) {}

 protected:
  /// Throws Flaw, in the input's names, unless the verdict is good.
  void accept(const Verdict& verdict) const;
  /// The values of an object that has a key for each vertex.
  [[nodiscard]] std::vector<JsonValue> by_vertex(const JsonValue& object, const std::string& noun) const;
  [[nodiscard]] Edge ends_of(const JsonValue& edge) const;
  [[nodiscard]] detail::Walks walks_of(const JsonValue& list) const;
  /// The paths of a subdivision, from lists of their vertices.
  [[nodiscard]] std::vector<KuratowskiSubgraph::Path> paths_of(const JsonValue& list) const;
  /// The first edge with these ends.
  [[nodiscard]] EdgeId id_of(Edge edge) const;

  const Graph& graph_;
  const Names& names_;
  Glossary vertices_;
  Claims claims_;
};

}  // namespace consec::io
