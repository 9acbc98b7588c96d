#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "consec/graph.hpp"
#include "consec/planarity.hpp"
#include "consec/verdict.hpp"

// Loops and repeated edges are ignored.
namespace consec {

enum class OuterplanarObstructionType : std::uint8_t { k4, k23 };

/// A subgraph that is exactly a subdivision of K4 or K(2,3).
struct OuterplanarObstruction {
  using Path = KuratowskiSubgraph::Path;

  OuterplanarObstructionType type = OuterplanarObstructionType::k4;
  /// Four, or five of which the first two are one side of the K(2,3).
  std::vector<Vertex> branch_vertices;
  /// The six paths between branch vertices.
  std::vector<Path> paths;

  /// The edges of all the paths.
  [[nodiscard]] std::vector<EdgeId> edges() const {
    std::vector<EdgeId> all;
    for (const Path& path : paths) all.insert(all.end(), path.edges.begin(), path.edges.end());
    return all;
  }
};

/// Holds exactly one of the two certificates.
struct OuterplanarityAnswer {
  /// All the vertices, around a circle in which no two edges cross as straight chords. It starts with 0.
  std::optional<std::vector<Vertex>> order;
  std::optional<OuterplanarObstruction> obstruction;

  [[nodiscard]] bool ok() const { return order.has_value(); }
};

/// Whether the graph can be drawn without crossings and with every vertex on the outer face. Throws
/// std::length_error if the vertices and edges together are 10^9 or more. O((vertices + edges) α).
[[nodiscard]] bool is_outerplanar(const Graph& graph);

/// As is_outerplanar, with a circular order or an obstruction, in the same time.
[[nodiscard]] OuterplanarityAnswer check_outerplanarity(const Graph& graph);

/// The same two calls with scratch memory that is kept between them: for many graphs. One for each thread.
class OuterplanarityTester {
 public:
  [[nodiscard]] bool is_outerplanar(const Graph& graph);
  [[nodiscard]] OuterplanarityAnswer check_outerplanarity(const Graph& graph);

 private:
  std::vector<Edge> edges_;
  Graph with_apex_;
  PlanarityTester planarity_;
};

/// Whether `order` lists each vertex once, and no two edges cross as chords of a circle in that order.
/// O(vertices + edges), as are the calls below.
[[nodiscard]] Verdict verify_outerplanar_order(const Graph& graph, std::span<const Vertex> order);

/// Whether the paths join the branch vertices as the type says, and share only their ends.
[[nodiscard]] Verdict verify(const Graph& graph, const OuterplanarObstruction& obstruction);

/// Whether the answer has exactly one certificate, and it holds.
[[nodiscard]] Verdict verify(const Graph& graph, const OuterplanarityAnswer& answer);

}  // namespace consec
