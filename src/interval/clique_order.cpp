#include "interval/clique_order.hpp"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <numeric>
#include <utility>

#include "ones/first_misfit.hpp"

namespace consec::detail {
namespace {

// Each vertex makes a clique with its earlier neighbours. That is maximal unless a child has all of it as its
// own earlier neighbours.
std::vector<Rank> last_of_each_maximal_clique(const LexBfs& search, Rank size) {
  std::vector<bool> is_extended(size);
  for (Rank rank = 0; rank < size; ++rank) {
    const Rank parent = search.parent(rank);
    if (parent != no_rank && search.earlier(rank).size() > search.earlier(parent).size()) {
      is_extended[parent] = true;
    }
  }
  std::vector<Rank> lasts;
  lasts.reserve(size);
  for (Rank rank = 0; rank < size; ++rank) {
    if (!is_extended[rank]) lasts.push_back(rank);
  }
  return lasts;
}

SetFamily cliques_by_rank(const LexBfs& search, Rank size) {
  assert(size <= search.size());
  const std::vector<Rank> lasts = last_of_each_maximal_clique(search, size);
  std::vector<std::size_t> offsets(size + std::size_t{1});
  for (const Rank last : lasts) {
    ++offsets[last];
    for (const Rank member : search.earlier(last)) ++offsets[member];
  }
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  std::vector<Leaf> entries(offsets.back());
  for (auto clique = static_cast<Leaf>(lasts.size()); clique-- > 0;) {
    entries[--offsets[lasts[clique]]] = clique;
    for (const Rank member : search.earlier(lasts[clique])) entries[--offsets[member]] = clique;
  }
  return {lasts.size(), std::move(offsets), std::move(entries)};
}

}  // namespace

CliqueOrder::CliqueOrder(const LexBfs& search, Rank size)
    : cliques_(cliques_by_rank(search, size)),
      tree_(cliques_.element_count(), Topology::linear),
      misfit_(first_misfit(cliques_, tree_)) {}

std::vector<Interval> CliqueOrder::intervals() const {
  assert(exists());
  const std::vector<Leaf> order = tree_.order();
  std::vector<std::uint32_t> point(order.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) point[order[i]] = i;
  std::vector<Interval> result(cliques_.size());
  for (Rank rank = 0; rank < cliques_.size(); ++rank) {
    std::uint32_t left = UINT32_MAX;
    for (const Leaf clique : cliques_[rank]) left = std::min(left, point[clique]);
    result[rank] = {left, left + std::ssize(cliques_[rank]) - 1};
  }
  return result;
}

}  // namespace consec::detail
