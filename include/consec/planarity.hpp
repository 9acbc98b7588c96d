#pragma once

#include <cassert>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "consec/embedding.hpp"
#include "consec/graph.hpp"
#include "consec/verdict.hpp"

namespace consec {

enum class KuratowskiType : std::uint8_t { k5, k33 };

/// A subgraph that is exactly a subdivision of K5 or K(3,3).
struct KuratowskiSubgraph {
  struct Path {
    Vertex from = 0;
    Vertex to = 0;
    std::vector<EdgeId> edges;  // in order, starting at `from`

    /// From `from` to `to`, in the graph that the subgraph is of.
    [[nodiscard]] std::vector<Vertex> vertices(const Graph& graph) const {
      std::vector<Vertex> all{from};
      for (const EdgeId edge : edges) {
        assert(edge < graph.edge_count());
        all.push_back(graph.edges()[edge].other(all.back()));
      }
      return all;
    }
  };

  KuratowskiType type = KuratowskiType::k5;
  /// Five, or six of which the first three are one side of the K(3,3).
  std::vector<Vertex> branch_vertices;
  /// The ten or nine paths between branch vertices.
  std::vector<Path> paths;

  /// The edges of all the paths.
  [[nodiscard]] std::vector<EdgeId> edges() const {
    std::vector<EdgeId> all;
    for (const Path& path : paths) all.insert(all.end(), path.edges.begin(), path.edges.end());
    return all;
  }
};

/// Holds exactly one of the two certificates.
struct PlanarityAnswer {
  std::optional<Embedding> embedding;
  std::optional<KuratowskiSubgraph> kuratowski;

  [[nodiscard]] bool ok() const { return embedding.has_value(); }
};

/// Whether the graph can be drawn in the plane without crossings. O((vertices + edges) α).
[[nodiscard]] bool is_planar(const Graph& graph);

/// As is_planar, with a planar embedding or a Kuratowski subgraph, in the same time.
[[nodiscard]] PlanarityAnswer check_planarity(const Graph& graph);

/// The same two calls with scratch memory that is kept between them: for many graphs. One for each thread.
class PlanarityTester {
 public:
  PlanarityTester() noexcept;
  PlanarityTester(PlanarityTester&& other) noexcept;
  PlanarityTester& operator=(PlanarityTester&& other) noexcept;
  ~PlanarityTester();

  [[nodiscard]] bool is_planar(const Graph& graph);
  [[nodiscard]] PlanarityAnswer check_planarity(const Graph& graph);

 private:
  struct Scratch;
  Scratch& scratch();

  std::unique_ptr<Scratch> scratch_;
};

/// Whether every vertex lists exactly its edges, and the rotations draw every component in the plane.
/// O(vertices + edges), as are all the calls below.
[[nodiscard]] Verdict verify(const Graph& graph, const Embedding& embedding);

/// Whether `edges`, in any order, are exactly a subdivision of K5 or of K(3,3), as `type` says.
[[nodiscard]] Verdict verify(const Graph& graph, KuratowskiType type, std::span<const EdgeId> edges);

/// As above, and whether the branch vertices and the paths are those of the subdivision.
[[nodiscard]] Verdict verify(const Graph& graph, const KuratowskiSubgraph& subgraph);

/// Whether the answer has exactly one certificate, and it holds.
[[nodiscard]] Verdict verify(const Graph& graph, const PlanarityAnswer& answer);

}  // namespace consec
