#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "consec/graph.hpp"
#include "consec/verdict.hpp"

// Loops and repeated edges are ignored, and every call takes O(vertices + edges).
namespace consec {

/// Four or more vertices, each adjacent to the next and the last to the first, with no other edge among them.
struct ChordlessCycle {
  std::vector<Vertex> vertices;
};

/// Holds exactly one of the two certificates.
struct ChordalAnswer {
  /// A perfect elimination order: all the vertices, such that the later neighbours of each are a clique.
  std::optional<std::vector<Vertex>> order;
  std::optional<ChordlessCycle> cycle;

  [[nodiscard]] bool ok() const { return order.has_value(); }
};

/// Whether the graph has no chordless cycle.
[[nodiscard]] bool is_chordal(const Graph& graph);

/// As is_chordal, with a perfect elimination order or a chordless cycle.
[[nodiscard]] ChordalAnswer check_chordal(const Graph& graph);

/// The same two calls with scratch memory that is kept between them: for many graphs. One for each thread.
class ChordalTester {
 public:
  ChordalTester() noexcept;
  ChordalTester(ChordalTester&& other) noexcept;
  ChordalTester& operator=(ChordalTester&& other) noexcept;
  ~ChordalTester();

  [[nodiscard]] bool is_chordal(const Graph& graph);
  [[nodiscard]] ChordalAnswer check_chordal(const Graph& graph);

 private:
  struct Scratch;
  Scratch& scratch();

  std::unique_ptr<Scratch> scratch_;
};

/// Whether `order` lists each vertex once, and the later neighbours of each are a clique.
[[nodiscard]] Verdict verify_elimination_order(const Graph& graph, std::span<const Vertex> order);

[[nodiscard]] Verdict verify(const Graph& graph, const ChordlessCycle& cycle);

/// Whether the answer has exactly one certificate, and it holds.
[[nodiscard]] Verdict verify(const Graph& graph, const ChordalAnswer& answer);

}  // namespace consec
