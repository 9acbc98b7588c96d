#pragma once

#include <cstddef>
#include <optional>

#include "chordal/lex_bfs.hpp"
#include "support/buffer.hpp"

namespace consec::detail {

/// Two neighbours of `middle` that come before it in a LexBfs and are not adjacent.
struct Fork {
  Vertex middle;
  Vertex left;
  Vertex right;
};

/// A graph is chordal exactly if the earlier neighbours of every vertex in a LexBfs are a clique.
class ChordalityTest {
 public:
  /// Empty if the graph is chordal. O(vertices + edges).
  std::optional<Fork> find_fork(const LexBfs& search);

 private:
  struct Links {
    Rank first_child;
    Rank next_sibling;
    Rank marked_by;
  };

  Buffer<Links> links_;
};

constexpr std::size_t tiny_graph = 32;

/// The search and the test in one, on bit sets, for at most tiny_graph vertices. Most such graphs are refused
/// after a few vertices. O(vertices² + edges).
bool is_tiny_graph_chordal(const Graph& graph);

}  // namespace consec::detail
