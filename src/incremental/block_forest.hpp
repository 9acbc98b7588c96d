#pragma once

// A planar graph that grows: its components, their trees of blocks, and through SpqrForest the blocks.
//
// A *block* is a largest part that no single vertex disconnects. Each component hangs from one of its
// vertices, and each block from its vertex nearest to that one, its *head*. A vertex *belongs* to the one
// block that has it but not as its head; the top vertex of a component belongs to a dummy, the *ground*.
//
// An edge between two components always fits. Within one, it fits if each block on the way from u to v would
// take an edge from the vertex where the way enters to the one where it leaves: its *leg*. Those edges are
// then added as virtual ones, and with the new edge they form a cycle that makes one block of them all.
//
//        .---.   .---.   .---.                 .---.   .---.   .---.
//       (  A  ) (  B  ) (  C  )               (  A  ) (  B  ) (  C  )
//      u `---' c `---' d `---' v     =>      u ..... c ..... d ..... v
//                                             `---------------------'
//
// Whenever two things become one, the smaller is the one that is turned around or renamed.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/count.hpp"
#include "consec/embedding.hpp"
#include "consec/graph.hpp"
#include "consec/kept.hpp"
#include "consec/tree.hpp"
#include "incremental/spqr_forest.hpp"

namespace consec::detail {

/// IncrementalPlanarity without the checks of its arguments: every vertex must be below vertex_count().
class BlockForest {
 public:
  /// Of vertices, and of edges.
  static constexpr std::size_t size_limit = 100'000'000;

  explicit BlockForest(std::size_t vertex_count = 0, spqr::Limits limits = {});

  /// Makes room for that many edges in all, or for as many as there may be. Room costs no memory until used.
  void reserve(std::size_t edge_count);

  Vertex add_vertex();
  bool add_edge(Vertex u, Vertex v);
  [[nodiscard]] bool can_add_edge(Vertex u, Vertex v);

  /// A hint that these edges will be offered next; only the first prefetch_size count. In a graph too large
  /// for the cache, a call before each such batch saves half the time.
  void prefetch(std::span<const Edge> coming);
  static constexpr std::size_t prefetch_size = 32;

  [[nodiscard]] std::size_t vertex_count() const { return vertices_.size(); }
  [[nodiscard]] const KeptVector<Edge>& edges() const { return edges_; }

  // embeddings.cpp
  [[nodiscard]] Embedding embedding() const;
  [[nodiscard]] Count count_embeddings() const;
  [[nodiscard]] PCTree rotation_tree(Vertex vertex) const;

  [[nodiscard]] const spqr::SpqrForest& trees() const { return trees_; }

  /// For each vertex of each block, its home there. O(n).
  [[nodiscard]] std::vector<spqr::Dart> all_homes() const;

  /// The same vertex for all of a component. O(log n).
  [[nodiscard]] Vertex component_of(Vertex vertex) const;

  /// Throws std::logic_error if anything is not as described here and in spqr_forest.hpp. For tests.
  void check_invariants() const;

 private:
  using Block = spqr::Node;
  static constexpr Block ground = 0;

  /// Blocks and components are merged by union-find: each points to one that took it in, or else to itself.
  struct VertexData {
    Block block;
    Vertex component;
  };

  /// What questions do not need, and so is kept out of their way.
  struct VertexExtras {
    std::uint32_t component_size = 1;  // if the vertex points to itself
    std::uint32_t degree = 0;          // without loops
    Block headed = ground;             // for the top vertex of a component, one of its blocks
  };

  struct BlockData {
    Block merged_into;
    Vertex head;
    spqr::Dart head_home;  // that of any other vertex is in SpqrForest
    std::uint32_t size;    // its edges
    std::uint32_t mark;    // for TreeWalk
  };

  struct Leg {
    Block block;
    Vertex from;
    Vertex to;
  };

  /// The number of edges up to which add_edge allocates nothing once it has begun to change things. A copy of
  /// a vector has no spare room, and so a copy of this is zero.
  struct Room {
    Room() = default;
    Room(const Room& /*other*/) {}
    Room& operator=(const Room& /*other*/) {
      edges = 0;
      return *this;
    }
    std::size_t edges = 0;
  };

  void add_vertices(std::size_t count);
  void make_room();
  Block block_of(Vertex vertex);
  [[nodiscard]] spqr::Dart any_home(Vertex vertex) const;
  Block parent(Block block) { return block == ground ? spqr::none : block_of(blocks_[block].head); }
  Vertex find_component(Vertex vertex);
  bool are_connected(Vertex u, Vertex v);

  bool fits(Vertex u, Vertex v);
  bool find_legs(Vertex u, Vertex v, std::uint32_t limit);
  bool fits_by_shortcuts(Vertex u, Vertex v);
  bool fits(const Leg& leg);
  [[nodiscard]] spqr::Dart home_in(Block block, Vertex vertex) const {
    return blocks_[block].head == vertex ? blocks_[block].head_home : trees_.home(vertex);
  }

  void add_bridge(Vertex u, Vertex v, EdgeId id);
  spqr::Dart insert(const Leg& leg, bool is_rehung);
  void merge_legs(Vertex u, Vertex v, EdgeId id);

  KeptVector<Edge> edges_;
  std::vector<VertexData> vertices_;
  std::vector<VertexExtras> extras_;
  std::vector<BlockData> blocks_;
  spqr::SpqrForest trees_;
  spqr::Shortcuts shortcuts_;
  std::uint32_t walk_limit_;
  Room room_;

  // Scratch
  spqr::TreeWalk walk_;
  std::vector<Leg> legs_;  // from u to v; empty if fits() did not get to know them
  std::vector<spqr::Dart> sides_;
};

}  // namespace consec::detail
