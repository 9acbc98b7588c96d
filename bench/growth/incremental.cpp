// Sequences of edges for IncrementalPlanarity. Most aim at one way in which it could be slow.

#include "consec/incremental.hpp"

#include <algorithm>
#include <vector>

#include "growth/counted.hpp"
#include "harness/require.hpp"
#include "workloads/delaunay.hpp"
#include "workloads/graphs.hpp"
#include "workloads/random_planar.hpp"

namespace consec::bench {
namespace {

void count_sequence(const EdgeList& list) {
  const std::size_t size = list.vertex_count + list.edges.size();
  IncrementalPlanarity grown;
  count("IncrementalPlanarity::add_edge", size, [&] {
    grown = IncrementalPlanarity(list.vertex_count);
    for (const auto [u, v] : list.edges) grown.add_edge(u, v);
  });
  count("IncrementalPlanarity::can_add_edge", size, [&] {
    std::size_t fitting = 0;
    for (const auto [u, v] : list.edges) fitting += grown.can_add_edge(u, v) ? 1 : 0;
    require(fitting == grown.edge_count(), "an edge fits now, but was refused, or the other way round");
  });
  count("IncrementalPlanarity::embedding", size, [&] { (void)grown.embedding(); });
  count("IncrementalPlanarity::count_embeddings", size, [&] { (void)grown.count_embeddings(); });
  if (list.edges.size() == grown.edge_count()) {
    const Graph graph = list.graph();
    count("count_embeddings", size, [&] { (void)count_embeddings(graph); });
  }
}

/// Of every vertex of a fan: a path, and a vertex that is joined to all of it.
void count_rotation_trees(std::uint32_t size) {
  IncrementalPlanarity fan(size);
  for (Vertex v = 1; v < size; ++v) require(fan.add_edge(0, v) && fan.add_edge(v - 1, v), "a fan is refused");
  count("IncrementalPlanarity::rotation_tree", size, [&] {
    for (Vertex v = 0; v < size; ++v) (void)fan.rotation_tree(v);
  });
}

template <graphs::Family* family>
EdgeList in_random_order(std::uint32_t size) {
  Random random(1);
  return graphs::shuffled(family(size), random);
}

/// K5 without the edge between `u` and `v`: no way leads from the one to the other.
void add_barrier(EdgeList& list, Vertex u, Vertex v) {
  const Vertex first = list.vertex_count;
  list.vertex_count += 3;
  for (Vertex i = 0; i < 3; ++i) {
    for (const Vertex other : {u, v, first + (i + 1) % 3}) list.add(first + i, other);
  }
}

/// Copies of K4 in a row, each sharing a vertex with the next.
EdgeList block_chain(std::uint32_t size) {
  EdgeList list{size / 3 * 3 + 1, {}};
  for (Vertex first = 0; first + 3 < list.vertex_count; first += 3) {
    for (Vertex u = first; u < first + 3; ++u) {
      for (Vertex v = u + 1; v <= first + 3; ++v) list.add(u, v);
    }
  }
  return list;
}

/// The chain becomes one block by edges that reach twice as far in each round.
EdgeList merged_chain(std::uint32_t size) {
  EdgeList list = block_chain(size);
  for (Vertex reach = 6; reach < list.vertex_count; reach *= 2) {
    for (Vertex u = 0; u + reach < list.vertex_count; u += reach) list.add(u + 1, u + reach - 1);
  }
  return list;
}

/// Pairs from the two halves of a path with a barrier in its middle, while the blocks on the way change.
EdgeList barred_chain(std::uint32_t size) {
  const Vertex half = size / 2;
  EdgeList list = graphs::path(2 * half);
  list.edges.erase(list.edges.begin() + half - 1);
  add_barrier(list, half - 1, half);
  Random random(1);
  for (Vertex i = 0; i < size; ++i) {
    const Vertex near = random.below(half - 3);
    if (i % 8 == 0) list.add(near, near + 2);
    list.add(near, half + random.below(half));
  }
  return list;
}

/// The same within one block: a ladder, whose SPQR-tree is a path, with a rung that cannot be passed.
EdgeList barred_ladder(std::uint32_t size) {
  const Vertex half = size / 4 * 2;
  EdgeList list{2 * half, {}};
  for (Vertex u = 0; u < 2 * half; u += 2) {
    list.add(u, u + 1);
    if (u == half) continue;
    if (u > 0) list.edges.insert(list.edges.end(), {{u - 2, u}, {u - 1, u + 1}});
  }
  for (const Vertex u : {half - 2, half - 1}) list.edges.insert(list.edges.end(), {{u, half}, {u, half + 1}});
  const Vertex middle = list.vertex_count++;
  for (const Vertex u : {half - 2, half - 1, half}) list.add(u, middle);
  Random random(1);
  for (Vertex i = 0; i < size; ++i) {
    const Vertex near = random.below(half / 2 - 3) * 2;
    if (i % 8 == 0) list.add(near, near + 3);
    list.add(near, half + 2 + random.below(half - 2));
  }
  return list;
}

/// Chords that halve what is left of a cycle, the longest first.
EdgeList halved_cycle(std::uint32_t size) {
  EdgeList list = graphs::cycle(size);
  std::vector<Edge> arcs{{0, size - 1}};
  for (std::size_t done = 0; done < arcs.size();) {
    const auto [u, v] = arcs[done++];
    if (v - u < 2) continue;
    list.add(u, v);
    arcs.insert(arcs.end(), {{u, (u + v) / 2}, {(u + v) / 2, v}});
  }
  return list;
}

/// Chords that lie within each other, and then ones that cross them all.
EdgeList nested_chords(std::uint32_t size) {
  EdgeList list = graphs::cycle(size);
  for (Vertex u = 1; 2 * u + 1 < size; ++u) list.add(u, size - u);
  for (Vertex u = 0; u < size / 2; ++u) list.add(u, u + size / 2);
  return list;
}

template <graphs::Family* family>
EdgeList with_random_pairs(std::uint32_t size) {
  EdgeList list = family(size);
  Random random(1);
  for (Vertex i = 0; i < 2 * size; ++i) list.edges.push_back({random.below(size), random.below(size)});
  list.vertex_count = std::max(list.vertex_count, size);
  return list;
}

EdgeList no_edges(std::uint32_t size) { return {size, {}}; }

/// Two hubs on the two sides of a cycle, which are asked about again and again.
EdgeList parted_hubs(std::uint32_t size) {
  EdgeList list = graphs::cycle(size);
  list.vertex_count += 2;
  for (Vertex u = 0; u < size; ++u) list.edges.insert(list.edges.end(), {{u, size}, {u, size + 1}});
  list.edges.insert(list.edges.end(), size, {size, size + 1});
  return list;
}

/// A hub inside two rings, and each vertex of the large face outside them.
EdgeList hub_and_face(std::uint32_t size) {
  const Vertex ring = size / 2;
  const Vertex hub = 2 * ring;
  EdgeList list{hub + 1, {}};
  for (Vertex u = 0; u < ring; ++u) {
    const Vertex next = (u + 1) % ring;
    list.edges.insert(list.edges.end(), {{hub, u}, {u, next}, {u, ring + u}, {ring + u, ring + next}});
  }
  for (Vertex u = 0; u < ring; ++u) list.add(hub, ring + u);
  return list;
}

EdgeList delaunay_mesh(std::uint32_t size) {
  Random random(1);
  return graphs::delaunay(size, random);
}

EdgeList random_triangulation(std::uint32_t size) {
  Random random(1);
  return random_planar(size, 3 * size - 6, random);
}

}  // namespace

Workloads incremental_workloads() {
  const std::map<std::string, graphs::Family*> sequences{
      {"block-chain", block_chain},
      {"shuffled-block-chain", in_random_order<block_chain>},
      {"merged-chain", merged_chain},
      {"barred-chain", barred_chain},
      {"barred-ladder", barred_ladder},
      {"halved-cycle", halved_cycle},
      {"shuffled-halved-cycle", in_random_order<halved_cycle>},
      {"nested-chords", nested_chords},
      {"random-chords", with_random_pairs<graphs::cycle>},
      {"wheel", graphs::wheel},
      {"shuffled-wheel", in_random_order<graphs::wheel>},
      {"k2n", graphs::k2n},
      {"shuffled-k2n", in_random_order<graphs::k2n>},
      {"shuffled-k3n", in_random_order<graphs::k3n>},
      {"parted-hubs", parted_hubs},
      {"hub-and-face", hub_and_face},
      {"grid", graphs::grid},
      {"shuffled-grid", in_random_order<graphs::grid>},
      {"refusing-mesh", with_random_pairs<graphs::mesh>},
      {"shuffled-delaunay", in_random_order<delaunay_mesh>},
      {"shuffled-3n", in_random_order<random_triangulation>},
      {"random-pairs", with_random_pairs<no_edges>},
  };
  Workloads workloads;
  for (const auto& [key, sequence] : sequences) {
    workloads["add-" + key] = [generate = sequence](std::uint32_t size) { count_sequence(generate(size)); };
  }
  workloads["rotation-trees"] = count_rotation_trees;
  return workloads;
}

}  // namespace consec::bench
