// What the blocks and their SPQR-trees tell of the embeddings: one of them, their number, and all the orders
// around a vertex (as in Bläsius and Rutter, "Simultaneous PQ-ordering").
//
// Within a block, the rotation of a vertex is its ring at home, with each virtual edge replaced by the rest
// of the ring of its twin, and so on. A rigid node fixes its ring up to reversal and a bundle leaves it free,
// just as the two kinds of node in a PC-tree do.

#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include "incremental/block_forest.hpp"
#include "shape/keyed.hpp"
#include "shape/sketch.hpp"

namespace consec::detail {
namespace {

/// Calls visit(id) for the edges of a vertex in one block, in the order of an embedding.
void for_each_edge_around(const spqr::SpqrForest& trees, spqr::Dart home, const auto& visit) {
  spqr::Dart dart = home;
  do {
    if (trees.is_real(dart)) {
      visit(trees.real_edge(dart));
    } else {
      dart = trees.twin(dart);
    }
    dart = trees.next(dart);
  } while (dart != home);
}

/// The sketch of the PC-tree of a vertex in one block, with the ids of the edges as its leaves.
std::vector<SketchNode> sketch_around(const spqr::SpqrForest& trees, spqr::Dart home) {
  std::vector<SketchNode> sketch;
  std::vector<spqr::Dart> pending;
  const auto open_node = [&](spqr::Dart first, spqr::Dart stop) {
    const std::size_t before = pending.size();
    spqr::Dart dart = first;
    do {
      pending.push_back(dart);
      dart = trees.next(dart);
    } while (dart != stop);
    const bool is_rigid = trees.kind(trees.node(first)) == spqr::Kind::rigid;
    sketch.push_back({is_rigid ? NodeKind::q_node : NodeKind::p_node,
                      static_cast<std::uint32_t>(pending.size() - before)});
  };
  for (open_node(home, home); !pending.empty();) {
    const spqr::Dart dart = pending.back();
    pending.pop_back();
    if (trees.is_real(dart)) {
      sketch.push_back({NodeKind::leaf, trees.real_edge(dart)});
    } else {
      open_node(trees.next(trees.twin(dart)), trees.twin(dart));
    }
  }
  return sketch;
}

}  // namespace

// The blocks at a vertex follow each other, and each loop lies in a corner of its own.
Embedding BlockForest::embedding() const {
  std::vector<std::uint32_t> offsets(vertex_count() + 1);
  for (const auto [u, v] : edges_) {
    ++offsets[u];
    ++offsets[v];
  }
  std::partial_sum(offsets.begin(), offsets.end(),
                   offsets.begin());  // now the ends, which fall to the starts
  std::vector<EdgeId> rotations(2 * edges_.size());
  for (const spqr::Dart home : all_homes()) {
    std::uint32_t& end = offsets[trees_.source(home)];
    for_each_edge_around(trees_, home, [&](EdgeId id) { rotations[--end] = id; });
  }
  for (EdgeId id = 0; id < edges_.size(); ++id) {
    if (const auto [u, v] = edges_[id]; u == v) {
      offsets[u] -= 2;
      rotations[offsets[u]] = rotations[offsets[u] + 1] = id;
    }
  }
  return {std::move(offsets), std::move(rotations)};
}

// A rigid node has two embeddings, and a bundle of k edges (k - 1)!. If k blocks meet at a vertex, with d_1,
// ..., d_k of its d edges, their rotations can be put together without interlacing in
//
//     d_1 * ... * d_k * (d - 1) * (d - 2) * ... * (d - k + 2)
//
// ways: the second part counts the non-crossing ways to share out a circle of edges among the blocks, and the
// first chooses where each block's rotation begins.
Count BlockForest::count_embeddings() const {
  std::vector<std::uint32_t> factorials;
  for (spqr::Node node = 0; node < trees_.node_bound(); ++node) {
    if (trees_.kind(node) == spqr::Kind::rigid) factorials.push_back(2);
    if (trees_.kind(node) == spqr::Kind::bundle) factorials.push_back(trees_.size(node) - 1);
  }

  std::vector<std::uint32_t> factors;
  std::vector<std::uint32_t> blocks_seen(vertex_count());
  for (const spqr::Dart home : all_homes()) {
    const Vertex vertex = trees_.source(home);
    const std::uint32_t degree = extras_[vertex].degree;
    std::uint32_t share = 0;
    for_each_edge_around(trees_, home, [&share](EdgeId /*id*/) { ++share; });
    if (share < degree) factors.push_back(share);
    if (const std::uint32_t k = ++blocks_seen[vertex]; k > 2) factors.push_back(degree - k + 2);
  }
  return product_count(factorials, factors);
}

PCTree BlockForest::rotation_tree(Vertex vertex) const {
  if (extras_[vertex].degree == 0) return PCTree();
  std::vector<SketchNode> sketch = sketch_around(trees_, any_home(vertex));
  std::vector<Keyed> leaves;  // the id of each edge, and its place in the sketch
  for (std::uint32_t place = 0; place < sketch.size(); ++place) {
    if (sketch[place].kind == NodeKind::leaf) leaves.push_back({sketch[place].value, place});
  }
  if (leaves.size() < extras_[vertex].degree) {
    throw std::invalid_argument("vertex " + std::to_string(vertex) +
                                " is a cut vertex, so no tree has the orders of its edges");
  }
  sort_by_key(leaves);
  for (Leaf leaf = 0; leaf < leaves.size(); ++leaf) sketch[leaves[leaf].value].value = leaf;
  return PCTree(make_shape(sketch, Topology::circular));
}

}  // namespace consec::detail
