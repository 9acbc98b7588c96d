// The part of a new edge's way that lies between blocks. block_forest.hpp explains the terms.

#include "incremental/block_forest.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "support/buffer.hpp"

namespace consec::detail {

using spqr::Dart;

BlockForest::BlockForest(std::size_t vertex_count, spqr::Limits limits)
    : blocks_{{ground, spqr::none, spqr::none, 0, 0}}, trees_(limits), walk_limit_(limits.walk) {
  add_vertices(vertex_count);
}

Vertex BlockForest::add_vertex() {
  add_vertices(vertex_count() + 1);
  return static_cast<Vertex>(vertex_count() - 1);
}

// vertices_ comes last, as it alone tells how many there are.
void BlockForest::add_vertices(std::size_t count) {
  if (count > size_limit) throw std::length_error("an incremental graph has at most 10^8 vertices");
  if (vertices_.empty()) reserve_large(vertices_, count);
  trees_.add_vertices(count);
  extras_.resize(count);
  for (auto vertex = static_cast<Vertex>(vertex_count()); vertex < count; ++vertex)
    vertices_.push_back({ground, vertex});
}

void BlockForest::reserve(std::size_t edge_count) {
  edge_count = std::min(edge_count, size_limit);
  if (edge_count <= room_.edges || edge_count < edges_.size()) return;
  trees_.reserve(edge_count);
  reserve_large(blocks_, edge_count + 1);
  walk_.reserve(edge_count + 1);
  legs_.reserve(edge_count);
  sides_.reserve(edge_count);
  edges_.reserve(edge_count);
  room_.edges = edge_count;
}

void BlockForest::make_room() {
  if (edges_.size() >= size_limit) throw std::length_error("an incremental graph has at most 10^8 edges");
  reserve(2 * edges_.size() + 8);
}

BlockForest::Block BlockForest::block_of(Vertex vertex) {
  Block block = vertices_[vertex].block;
  if (blocks_[block].merged_into == block) return block;
  do {
    Block& into = blocks_[block].merged_into;
    block = into = blocks_[into].merged_into;
  } while (blocks_[block].merged_into != block);
  return vertices_[vertex].block = block;
}

Vertex BlockForest::find_component(Vertex vertex) {
  while (vertices_[vertex].component != vertex) {
    Vertex& into = vertices_[vertex].component;
    vertex = into = vertices_[into].component;
  }
  return vertex;
}

Vertex BlockForest::component_of(Vertex vertex) const {
  while (vertices_[vertex].component != vertex) vertex = vertices_[vertex].component;
  return vertex;
}

bool BlockForest::are_connected(Vertex u, Vertex v) {
  return (vertices_[u].block == vertices_[v].block && vertices_[u].block != ground) ||
         find_component(u) == find_component(v);
}

// ---- Questions ----

bool BlockForest::can_add_edge(Vertex u, Vertex v) {
  if (room_.edges == 0) reserve(edges_.size());  // a search may fill the table of hubs
  return u == v || !are_connected(u, v) || fits(u, v);
}

/// For two different vertices of one component.
bool BlockForest::fits(Vertex u, Vertex v) {
  if (!find_legs(u, v, walk_limit_)) return fits_by_shortcuts(u, v);
  return std::all_of(legs_.begin(), legs_.end(), [this](const Leg& leg) { return fits(leg); });
}

bool BlockForest::fits(const Leg& leg) {
  return leg.from == leg.to || blocks_[leg.block].size == 1 ||
         trees_.fits(home_in(leg.block, leg.from), home_in(leg.block, leg.to));
}

bool BlockForest::find_legs(Vertex u, Vertex v, std::uint32_t limit) {
  legs_.clear();
  const Block first = block_of(u);
  const Block last = block_of(v);
  if (first == last) {
    legs_.push_back({first, u, v});
    return true;
  }
  const auto mark = [this](Block block) -> std::uint32_t& { return blocks_[block].mark; };
  const auto parent_of = [this](Block block) { return parent(block); };
  if (!walk_.find(first, last, limit, parent_of, mark)) return false;

  const std::vector<Block>& rising = walk_.from_a();
  const std::vector<Block>& falling = walk_.from_b();
  const auto go_to = [&](Block block, Vertex exit) {
    if (exit != u) legs_.push_back({block, std::exchange(u, exit), exit});
  };
  for (std::size_t i = 0; i + 1 < rising.size(); ++i) go_to(rising[i], blocks_[rising[i]].head);
  for (std::size_t i = falling.size(); i-- > 0;) go_to(falling[i], i > 0 ? blocks_[falling[i - 1]].head : v);
  return true;
}

bool BlockForest::fits_by_shortcuts(Vertex u, Vertex v) {
  const auto leaves = [this](Block block, Vertex from) {
    return block != ground && fits({block, from, blocks_[block].head});
  };
  const Block first = block_of(u);
  const Block last = block_of(v);
  const auto [a, b] = shortcuts_.meet(
      {first, last}, {leaves(first, u), leaves(last, v)}, blocks_.size(),
      [this](Block block) { return parent(block); },
      [&](spqr::Arrival at) { return leaves(at.node, blocks_[at.child].head); });
  const auto entry = [this](spqr::Arrival at, Vertex start) {
    return at.child == spqr::none ? start : blocks_[at.child].head;
  };
  return a.node == b.node && fits({a.node, entry(a, u), entry(b, v)});
}

// ---- Changes ----

bool BlockForest::add_edge(Vertex u, Vertex v) {
  if (room_.edges == 0) reserve(edges_.size());
  const bool closes_cycle = u != v && are_connected(u, v);
  if (closes_cycle && !fits(u, v)) return false;
  if (edges_.size() >= room_.edges) make_room();

  const auto id = static_cast<EdgeId>(edges_.size());
  edges_.push_back({u, v});
  if (u == v) return true;  // a loop stands in edges_ alone
  ++extras_[u].degree;
  ++extras_[v].degree;
  if (!closes_cycle) {
    add_bridge(u, v, id);
    return true;
  }
  if (legs_.empty()) find_legs(u, v, spqr::none);
  for (const Leg& leg : legs_) shortcuts_.forget(leg.block);
  if (legs_.size() > 1) {
    merge_legs(u, v, id);
  } else {
    trees_.make_real(insert(legs_.front(), false), id);
    ++blocks_[legs_.front().block].size;
  }
  return true;
}

// The smaller component is hung from its end of the bridge. On the way from there to its old top vertex, each
// block gets the vertex by which the way enters as its new head.
void BlockForest::add_bridge(Vertex u, Vertex v, EdgeId id) {
  Vertex smaller = find_component(u);
  Vertex larger = find_component(v);
  if (extras_[smaller].component_size > extras_[larger].component_size) {
    std::swap(u, v);
    std::swap(smaller, larger);
  }
  vertices_[smaller].component = larger;
  extras_[larger].component_size += extras_[smaller].component_size;

  Dart new_home = trees_.new_bridge(u, v, id);
  auto new_block = static_cast<Block>(blocks_.size());
  blocks_.push_back({new_block, v, spqr::reverse(new_home), 1, 0});
  extras_[v].headed = new_block;
  for (Vertex vertex = u;;) {
    const Block old_block = block_of(vertex);
    vertices_[vertex].block = new_block;
    const Dart old_home = std::exchange(trees_.home(vertex), new_home);
    if (old_block == ground) return;
    shortcuts_.forget(old_block);
    new_block = old_block;
    new_home = std::exchange(blocks_[old_block].head_home, old_home);
    std::swap(vertex, blocks_[old_block].head);
  }
}

/// Adds an edge along `leg`. For that time, the head has its home of this block.
Dart BlockForest::insert(const Leg& leg, bool is_rehung) {
  BlockData& block = blocks_[leg.block];
  std::swap(trees_.home(block.head), block.head_home);
  const Dart dart = trees_.insert(trees_.home(leg.from), trees_.home(leg.to));
  if (is_rehung) trees_.hang_by(dart);
  std::swap(trees_.home(block.head), block.head_home);
  return dart;
}

void BlockForest::merge_legs(Vertex u, Vertex v, EdgeId id) {
  // The way rises as long as it leaves each block by its head. The block after that is the topmost, or else
  // it is the last that rises.
  const auto rises = [this](const Leg& leg) { return leg.to == blocks_[leg.block].head; };
  const Leg& top = *std::find_if_not(legs_.begin(), legs_.end() - 1, rises);
  const Leg& largest = *std::max_element(legs_.begin(), legs_.end(), [this](const Leg& a, const Leg& b) {
    return blocks_[a.block].size < blocks_[b.block].size;
  });

  Dart kept = spqr::none;
  std::uint32_t size = 1;
  sides_.clear();
  for (const Leg& leg : legs_) {
    const bool is_bridge = blocks_[leg.block].size == 1;
    sides_.push_back(is_bridge ? home_in(leg.block, leg.from) : insert(leg, &leg != &largest));
    if (&leg == &largest && !is_bridge) kept = sides_.back();
    size += blocks_[leg.block].size;
    blocks_[leg.block].merged_into = largest.block;
  }
  sides_.push_back(trees_.new_bridge(v, u, id));

  // From here on, each vertex of the new block has a home within it, the head too. Those that are not on the
  // cycle keep theirs, and so do the ends of the largest block's leg.
  BlockData& merged = blocks_[largest.block];
  const Vertex head = blocks_[top.block].head;
  const Dart outer_home = std::exchange(trees_.home(head), blocks_[top.block].head_home);
  trees_.home(merged.head) = merged.head_home;
  trees_.close_cycle(sides_, kept);
  merged.head = head;
  merged.head_home = std::exchange(trees_.home(head), outer_home);
  merged.size = size;
}

/// The vertex must have an edge that is no loop.
Dart BlockForest::any_home(Vertex vertex) const {
  if (vertices_[vertex].block != ground) return trees_.home(vertex);
  Block block = extras_[vertex].headed;
  while (blocks_[block].merged_into != block) block = blocks_[block].merged_into;
  return blocks_[block].head_home;
}

std::vector<Dart> BlockForest::all_homes() const {
  std::vector<Dart> homes;
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    if (vertices_[vertex].block != ground) homes.push_back(trees_.home(vertex));
  }
  for (Block block = ground + 1; block < blocks_.size(); ++block) {
    if (blocks_[block].merged_into == block) homes.push_back(blocks_[block].head_home);
  }
  return homes;
}

}  // namespace consec::detail
