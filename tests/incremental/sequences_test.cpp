// Sequences of edges against a test of the whole graph after each.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <vector>

#include "incremental/retested.hpp"
#include "support/all_graphs.hpp"
#include "support/drafts.hpp"

namespace consec::test {
namespace {

/// Offers the edges of `graph` in order, with some questions in between, and returns how many fitted. The
/// structure is checked about `checks` times.
std::size_t offer(const Graph& graph, std::size_t checks, Random& random) {
  const auto any_vertex = [&] { return static_cast<Vertex>(random.below(graph.vertex_count())); };
  const std::size_t which = random.below(all_limits.size());
  Retested subject(graph.vertex_count(), all_limits[which]);
  try {
    for (const auto [u, v] : graph.edges()) {
      if (random.one_in(2)) subject.can_add_edge(any_vertex(), any_vertex());
      if (random.one_in(4)) subject.can_add_edge(v, u);
      if (random.one_in(8)) subject.forest.prefetch(graph.edges().subspan(random.below(graph.edge_count())));
      subject.add_edge(u, v);
      if (random.below(graph.edge_count()) >= checks) continue;
      subject.check_structure();
      if (random.one_in(3)) subject.check_partners(any_vertex());
      if (random.one_in(8)) subject.forest = detail::BlockForest(subject.forest);
    }
    subject.check_structure();
  } catch (const std::exception& error) {
    ADD_FAILURE() << error.what() << ", with limits " << which << " on " << describe(graph);
  }
  return subject.forest.edges().size();
}

/// `make` gives a sequence on about as many vertices as it is asked for. Some of its edges must be refused.
void try_sequences(const auto& make) {
  struct Batch {
    Vertex size;
    unsigned rounds;
    std::size_t checks;
  };
  Random random(17);
  std::size_t refused = 0;
  for (const Batch batch : {Batch{9, 300, 100}, Batch{25, 120, 10}, Batch{80, 40, 4}, Batch{300, 10, 2}}) {
    for (unsigned round = 0; round < batch.rounds / slowdown && !testing::Test::HasFailure(); ++round) {
      const Graph graph = make(batch.size, random);
      refused += graph.edge_count() - offer(graph, batch.checks, random);
    }
  }
  EXPECT_GT(refused, 100);
}

void add_random_pairs(Draft& draft, std::size_t count, Random& random) {
  for (; count > 0; --count) {
    const Vertex u = draft.any_vertex(random);
    draft.join(u, draft.any_vertex(random));
  }
}

void add_near_pairs(Draft& draft, std::size_t count, std::size_t reach, Random& random) {
  for (; count > 0; --count) {
    const Vertex u = draft.any_vertex(random);
    draft.join(u, static_cast<Vertex>((u + 1 + random.below(reach)) % draft.size));
  }
}

TEST(IncrementalSequences, SparseAndGlobal) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft{size};
    add_random_pairs(draft, 2 * size, random);
    return draft.graph();
  });
}

TEST(IncrementalSequences, DenseAndGlobal) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft{size / 3 + 4};
    add_random_pairs(draft, std::min(draft.size, Vertex{40}) * draft.size, random);
    return draft.graph();
  });
}

// Long chains of small rigid nodes and blocks, which the last edges try to cross.
TEST(IncrementalSequences, LocalThenGlobal) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft = random.one_in(2) ? path(size) : Draft{size};
    const std::size_t count = size * (1 + random.below(4));
    add_near_pairs(draft, count, 2 + random.below(5), random);
    add_near_pairs(draft, size / 4, 15, random);
    add_random_pairs(draft, size / 2, random);
    return draft.graph();
  });
}

TEST(IncrementalSequences, CyclesWithChords) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft = cycle(size);
    for (std::size_t reach = 2; reach < size; reach *= 2) add_near_pairs(draft, size / reach, reach, random);
    add_random_pairs(draft, size, random);
    return draft.graph();
  });
}

TEST(IncrementalSequences, GridsInRandomOrderWithStrayEdges) {
  try_sequences([](Vertex size, Random& random) {
    const auto rows = static_cast<Vertex>(2 + random.below(std::min(size / 3, Vertex{12})));
    Draft draft = grid(rows, size / rows + 1);
    add_random_pairs(draft, size / 3 + 5, random);
    draft.add_loops_and_repeats(size / 5, random);
    return draft.relabeled(random);
  });
}

TEST(IncrementalSequences, Hubs) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft{size};
    const std::size_t hubs = 1 + random.below(4);
    for (Vertex i = 0; i < 2 * size; ++i) {
      const auto hub = static_cast<Vertex>(random.below(hubs));
      draft.join(hub, draft.any_vertex(random));
    }
    add_near_pairs(draft, 2 * size, 2, random);
    return random.one_in(2) ? draft.graph() : draft.relabeled(random);
  });
}

// Each step puts a path or a K4 beside an edge, or hangs one on a vertex: deep trees of all kinds of node.
TEST(IncrementalSequences, NestedParts) {
  try_sequences([](Vertex size, Random& random) {
    Draft draft = cycle(3);
    while (draft.size < size) {
      const std::size_t back = random.below(std::min<std::size_t>(draft.edges.size(), 6));
      auto [u, v] = draft.edges[draft.edges.size() - 1 - back];
      if (random.one_in(6)) v = draft.add_tail(u, 1);
      const Vertex first = draft.size;
      draft.join(draft.add_tail(u, 1 + static_cast<Vertex>(random.below(2))), v);
      if (draft.size == first + 2 && random.one_in(2))
        draft.edges.insert(draft.edges.end(), {{first, v}, {u, first + 1}});
    }
    if (random.one_in(2)) draft.edges = random.shuffled(draft.edges);
    add_near_pairs(draft, size / 2, 8, random);
    add_random_pairs(draft, size, random);
    return draft.graph();
  });
}

TEST(IncrementalSequences, AllSmallGraphsInSeveralOrders) {
  Random random(7);
  const auto fits_whole = [&](const Graph& graph) { return offer(graph, 3, random) == graph.edge_count(); };
  const std::vector<std::size_t> planar_counts{1, 2, 4, 11, 33, 142, 822};  // OEIS A005470
  for (Vertex size = 1; size <= 7; ++size)
    EXPECT_EQ(count_among_all_graphs(size, scaled(12, 2), fits_whole), planar_counts[size - 1]);
}

}  // namespace
}  // namespace consec::test
