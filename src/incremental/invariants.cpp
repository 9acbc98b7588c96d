// What holds between two calls, as a check for the tests and the fuzzer. It is meant for small graphs.

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>

#include "incremental/block_forest.hpp"

namespace consec::detail {
namespace {

void insist(bool holds, const char* what) {
  if (!holds) throw std::logic_error(std::string("broken incremental graph: ") + what);
}

/// The first dart of each cycle of the permutation `step` on `darts`.
std::vector<spqr::Dart> orbits(std::span<const spqr::Dart> darts, const auto& step) {
  std::vector<spqr::Dart> firsts;
  std::set<spqr::Dart> seen;
  for (spqr::Dart dart : darts) {
    if (!seen.contains(dart)) firsts.push_back(dart);
    while (seen.insert(dart).second) dart = step(dart);
  }
  return firsts;
}

}  // namespace

namespace spqr {

void Skeletons::check_skeletons() const {
  std::size_t listed = 0;
  for (Dart dart = 0; dart < dart_bound(); ++dart) {
    if (node(dart) == none) continue;
    const Dart after = next(dart);
    insist(previous(after) == dart, "a ring is not linked both ways");
    insist(source(after) == source(dart) && node(after) == node(dart), "a ring strays");
    insist(is_hub(after) == is_hub(dart), "a part of a ring is listed");
    if (is_hub(dart)) {
      insist(look_up(source(dart), face(dart)) == dart, "a hub's dart is not found");
      ++listed;
    }
    if (is_real(dart)) continue;
    insist(node(twin(dart)) != none && twin(twin(dart)) == dart, "twins do not know each other");
    insist(source(twin(dart)) == source(dart), "twins have different ends");
  }
  insist(listed == listed_, "the table of hubs has lost count");
}

void SpqrForest::check_node(Node of, std::span<const Dart> darts) const {
  const std::size_t edge_count = darts.size() / 2;
  std::set<Vertex> vertices;
  std::set<std::pair<Vertex, Vertex>> pairs;
  for (const Dart dart : darts) {
    vertices.insert(source(dart));
    pairs.emplace(source(dart), target(dart));
    if (is_real(dart)) continue;
    const Node neighbour = node(twin(dart));
    insist(kind(of) == Kind::rigid || kind(neighbour) != kind(of), "two cycles or bundles are neighbours");
    insist(is_same_edge(nodes_[of].up, dart) != is_same_edge(nodes_[neighbour].up, twin(dart)),
           "a link does not join a child and its parent");
    insist(edge_count >= 3, "a node of a larger tree has fewer than three edges");
  }
  const std::vector<Dart> faces = orbits(darts, [this](Dart dart) { return next_on_face(dart); });
  insist(orbits(darts, [this](Dart dart) { return next(dart); }).size() == vertices.size(),
         "a vertex has two rings in one node");
  insist(vertices.size() + faces.size() == edge_count + 2, "a skeleton is not drawn in the plane");
  insist(nodes_[of].up == none || (node(nodes_[of].up) == of && !is_real(nodes_[of].up)), "`up` is astray");
  insist(kind(of) == Kind::cycle || size(of) == edge_count, "a size is wrong");
  if (kind(of) == Kind::bundle) insist(vertices.size() == 2, "a bundle has not two vertices");
  if (kind(of) == Kind::cycle) {
    insist(edge_count >= 3 && vertices.size() == edge_count, "a cycle is none");
    for (const Dart dart : darts) insist(next(dart) % 2 != dart % 2, "a cycle's even darts run both ways");
  }
  if (kind(of) != Kind::rigid) return;

  // A simple plane graph is 3-connected if its faces are cycles, and two vertices share two only by an edge.
  insist(vertices.size() >= 4 && pairs.size() == darts.size(), "a rigid skeleton is not simple");
  std::map<Face, std::set<Vertex>> corners;
  for (const Dart dart : darts) {
    insist(face(next_on_face(dart)) == face(dart), "a face has two numbers");
    insist(corners[face(dart)].insert(source(dart)).second, "a face has a vertex twice");
  }
  insist(corners.size() == faces.size(), "two faces have one number");
  std::map<std::pair<Vertex, Vertex>, int> shared;
  for (const Dart dart : darts) {
    for (const Vertex other : corners[face(dart)]) {
      const std::pair pair{source(dart), other};
      insist(other == source(dart) || ++shared[pair] <= (pairs.contains(pair) ? 2 : 1),
             "two vertices split a rigid skeleton");
    }
  }
}

void SpqrForest::check_invariants(std::span<const Dart> homes) const {
  check_skeletons();
  std::vector<std::vector<Dart>> darts_of(nodes_.size());
  std::set<std::pair<Node, Vertex>> topmost;
  for (Dart dart = 0; dart < dart_bound(); ++dart) {
    if (node(dart) == none) continue;
    darts_of[node(dart)].push_back(dart);
    const Dart up = nodes_[node(dart)].up;
    if (up == none || !touches(up, source(dart))) topmost.emplace(node(dart), source(dart));
  }
  for (const Dart dart : homes)
    insist(topmost.erase({node(dart), source(dart)}) == 1, "a home is not on top");
  insist(topmost.empty(), "a vertex of a block has no home");

  for (Node of = 0; of < nodes_.size(); ++of) {
    insist(darts_of[of].empty() == (kind(of) == Kind::unused), "an unused node has edges, or another none");
    if (!darts_of[of].empty()) check_node(of, darts_of[of]);
    const Node above = shortcuts_.above(of);
    if (above == none) continue;
    const Dart out = nodes_[above].up;
    insist(above == parent(of) && out != none, "a shortcut leaves the tree");
    const auto is_at_exit = [&](Dart dart) {
      return face(dart) == face(out) || face(dart) == face(reverse(out));
    };
    insist(kind(above) != Kind::rigid || is_at_exit(way_in(of).dart) || is_at_exit(reverse(way_in(of).dart)),
           "a shortcut passes a node that does not");
  }
}

}  // namespace spqr

void BlockForest::check_invariants() const {
  trees_.check_invariants(all_homes());
  BlockForest copy = *this;  // for the questions that are not const
  copy.reserve(edges_.size());

  // Each edge of the graph stands in one skeleton, and in the block that the trees tell.
  std::vector<int> uses(edges_.size());
  std::vector<std::uint32_t> sizes(blocks_.size());
  for (spqr::Dart dart = 0; dart < trees_.dart_bound(); dart += 2) {
    if (trees_.node(dart) == spqr::none || !trees_.is_real(dart)) continue;
    const auto [u, v] = edges_[trees_.real_edge(dart)];
    insist(trees_.touches(dart, u) && trees_.touches(dart, v), "an edge has other ends than in the graph");
    ++uses[trees_.real_edge(dart)];
    insist(component_of(u) == component_of(v), "an edge joins two components");
    insist(copy.find_legs(u, v, spqr::none) && copy.legs_.size() == 1, "an edge joins two blocks");
    ++sizes[copy.legs_.front().block];
  }
  for (EdgeId id = 0; id < edges_.size(); ++id)
    insist(uses[id] == (edges_[id].u == edges_[id].v ? 0 : 1), "an edge is lost, or stands twice");

  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    const Block block = copy.block_of(vertex);
    insist(block == ground || (trees_.source(trees_.home(vertex)) == vertex && blocks_[block].head != vertex),
           "a vertex has a wrong home or block");
    insist(extras_[vertex].degree == 0 || trees_.source(any_home(vertex)) == vertex,
           "a top vertex has lost its blocks");
  }
  for (Block block = ground + 1; block < blocks_.size(); ++block) {
    const Block above = shortcuts_.above(block);
    if (blocks_[block].merged_into != block) {
      insist(above == spqr::none, "a shortcut has a block that is gone");
      continue;
    }
    insist(blocks_[block].size == sizes[block], "a block has a wrong size");
    insist(trees_.source(blocks_[block].head_home) == blocks_[block].head, "a head has a wrong home");
    insist(above == spqr::none || (above == copy.parent(block) && above != ground &&
                                   copy.fits({above, blocks_[block].head, blocks_[above].head})),
           "a shortcut passes a block that does not");
  }
}

}  // namespace consec::detail
