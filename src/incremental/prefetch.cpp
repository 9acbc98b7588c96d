// Fetches into the cache what the next edges will need. It changes no answer.
//
// In a large graph nearly all the time of an edge goes into waiting for memory: each step up a tree needs the
// result of the step before. But the steps of different edges are independent. So a batch of edges climbs
// together, each asking for its next record and then letting the others go on. The climbs are only a guess at
// the real ones: of two ends, the one in the smaller block or node moves, since paths mostly turn at the
// largest.

#include <algorithm>
#include <array>

#include "incremental/block_forest.hpp"
#include "support/buffer.hpp"

namespace consec::detail {
namespace {

constexpr int most_prefetch_rounds = 24;

/// Keeps those of `items` for which goes_on(item) holds, which may change them.
template <class T>
void keep_going(std::span<T>& items, const auto& goes_on) {
  std::size_t count = 0;
  for (T item : items) {
    if (goes_on(item)) items[count++] = item;
  }
  items = items.first(count);
}

}  // namespace

void BlockForest::prefetch(std::span<const Edge> coming) {
  std::array<std::array<Vertex, 2>, prefetch_size> pair_room;
  std::array<std::array<spqr::Dart, 2>, 4 * prefetch_size> legs;
  std::size_t leg_count = 0;
  const auto add_leg = [&](spqr::Dart from, spqr::Dart to) {
    if (leg_count < legs.size()) legs[leg_count++] = {from, to};
  };
  const auto fetch_vertex = [this](Vertex vertex) {
    detail::prefetch(&vertices_[vertex]);
    detail::prefetch(&trees_.home(vertex));
    return vertex;
  };

  std::span pairs(pair_room.data(), std::min(coming.size(), prefetch_size));
  for (std::size_t i = 0; i < pairs.size(); ++i)
    pairs[i] = {fetch_vertex(coming[i].u), fetch_vertex(coming[i].v)};
  for (const auto& pair : pairs) {
    for (const Vertex end : pair) {
      detail::prefetch(&vertices_[vertices_[end].component]);
      detail::prefetch(&blocks_[vertices_[end].block]);
    }
  }
  keep_going(pairs, [this](const auto& pair) { return are_connected(pair[0], pair[1]); });

  for (int round = 0; round < most_prefetch_rounds && !pairs.empty(); ++round) {
    keep_going(pairs, [&](std::array<Vertex, 2>& pair) {
      if (pair[0] == pair[1]) return false;
      const std::array blocks{block_of(pair[0]), block_of(pair[1])};
      if (blocks[0] == blocks[1]) {
        add_leg(trees_.home(pair[0]), trees_.home(pair[1]));
        return false;
      }
      const auto weight = [&](int side) {
        return blocks[side] == ground ? spqr::none : blocks_[blocks[side]].size;
      };
      const std::uint32_t lighter = std::min(weight(0), weight(1));
      for (const int side : {0, 1}) {
        if (weight(side) != lighter) continue;
        const BlockData& block = blocks_[blocks[side]];
        if (block.size > 1) add_leg(trees_.home(pair[side]), block.head_home);
        pair[side] = fetch_vertex(block.head);
      }
      return true;
    });
    for (const auto& pair : pairs) {
      for (const Vertex end : pair) detail::prefetch(&blocks_[vertices_[end].block]);
    }
  }
  trees_.prefetch({legs.data(), leg_count});
}

void spqr::SpqrForest::prefetch(std::span<std::array<Dart, 2>> pairs) const {
  for (const auto& pair : pairs) {
    for (const Dart dart : pair) prefetch_edge(dart);
  }
  for (int round = 0; round < most_prefetch_rounds && !pairs.empty(); ++round) {
    for (const auto& pair : pairs) {
      for (const Dart dart : pair) {
        detail::prefetch(&nodes_[node(dart)]);
        if (round == 0) {
          prefetch_edge(next(dart));
          prefetch_edge(previous(dart));
        }
      }
    }
    keep_going(pairs, [this](const auto& pair) {
      if (node(pair[0]) == node(pair[1])) return false;
      for (const Dart dart : pair) {
        if (const Dart up = nodes_[node(dart)].up; up != none) prefetch_edge(up);
      }
      return true;
    });
    keep_going(pairs, [this](std::array<Dart, 2>& pair) {
      const auto weight = [&](int side) {
        const NodeData& data = nodes_[node(pair[side])];
        return data.up == none ? none : data.kind == Kind::rigid ? data.size : 0;
      };
      const std::array weights{weight(0), weight(1)};
      for (const int side : {0, 1}) {
        if (weights[side] > weights[1 - side]) continue;
        pair[side] = twin(nodes_[node(pair[side])].up);
        prefetch_edge(pair[side]);
      }
      return true;
    });
  }
}

}  // namespace consec::detail
