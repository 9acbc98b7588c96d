// After Lindzey and McConnell, "Linear-Time Algorithms for Finding Tucker Submatrices and Lekkerkerker-Boland
// Subgraphs".
//
// The first misfit of a list is in every conflict among the sets up to it: it is essential. Moving it to the
// front and asking again finds another, and so on. If there are five, each conflict is of type I, II or III,
// whose sets overlap in a cycle; and the rest of such a cycle is a shortest path.

#include "ones/tucker.hpp"

#include <algorithm>
#include <cassert>
#include <memory>
#include <numeric>
#include <stdexcept>

#include "ones/first_misfit.hpp"
#include "ones/overlap_search.hpp"

namespace consec::detail {
namespace {

// All but at most four sets of a cycle have neighbours that cycle_through() can recognise.
constexpr std::size_t essential_sets = 5;

/// Cuts the list after its first misfit. Returns the tree of the sets before that.
std::unique_ptr<Tree> cut_after_misfit(const SetFamily& sets, SetIds& ids) {
  SetFamily listed(sets.element_count());
  for (const std::size_t id : ids) listed.add(sets[id]);
  auto tree = std::make_unique<Tree>(sets.element_count(), Topology::linear);
  const std::optional<std::size_t> misfit = first_misfit(listed, *tree);
  if (!misfit) throw std::logic_error("a conflict was asked of sets that have a valid order");
  ids.resize(*misfit + 1);
  return tree;
}

/// Where the listed sets lie in `order`. The one at `skipped` gets an empty interval.
std::vector<Range> intervals_of(const SetFamily& sets, const SetIds& ids, std::size_t skipped,
                                std::span<const std::uint32_t> positions) {
  std::vector<Range> intervals(ids.size());
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (i == skipped) continue;
    std::uint32_t begin = UINT32_MAX;
    for (const Leaf element : sets[ids[i]]) begin = std::min(begin, positions[element]);
    intervals[i] = {begin, begin + static_cast<std::uint32_t>(sets[ids[i]].size())};
  }
  return intervals;
}

/// `order` suits all the sets but ids[pivot]. Looks for two that meet the pivot, are joined by overlaps, and
/// have an element between them that the pivot lacks. Returns the pivot and a shortest path between the two,
/// which have no valid order; or nothing.
SetIds cycle_through(const SetFamily& sets, const SetIds& ids, std::size_t pivot,
                     std::span<const Leaf> order) {
  const auto length = static_cast<std::uint32_t>(order.size());
  std::vector<std::uint32_t> positions(length);
  for (std::uint32_t position = 0; position < length; ++position) positions[order[position]] = position;
  std::vector<std::uint32_t> held_before(length + std::size_t{1});
  for (const Leaf element : sets[ids[pivot]]) held_before[positions[element] + 1] = 1;
  std::partial_sum(held_before.begin(), held_before.end(), held_before.begin());

  const std::vector<Range> intervals = intervals_of(sets, ids, pivot, positions);
  const OverlapSearch search(intervals, length);
  std::vector<std::size_t> next = search.paths_to(pivot == 0 ? 1 : 0);  // another essential set

  Range between{length, 0};
  std::size_t left = 0;
  std::size_t right = 0;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const auto [begin, end] = intervals[i];
    if (next[i] == OverlapSearch::unreached || held_before[begin] == held_before[end]) continue;
    if (end < between.begin) left = i;
    if (begin > between.end) right = i;
    between = {std::min(between.begin, end), std::max(between.end, begin)};
  }
  if (between.begin >= between.end) return {};
  if (held_before[between.end] - held_before[between.begin] == between.end - between.begin) return {};

  next = search.paths_to(right);
  SetIds cycle{ids[pivot], ids[left]};
  for (std::size_t i = left; i != right; i = next[i]) cycle.push_back(ids[next[i]]);
  return cycle;
}

}  // namespace

Conflict tucker_submatrix(const SetFamily& sets, std::size_t misfit) {
  assert(misfit < sets.size());
  SetIds ids{misfit};
  for (std::size_t id = 0; id < misfit; ++id) {
    if (sets[id].size() > 1) ids.push_back(id);
  }
  std::vector<std::vector<Leaf>> orders;  // orders[i] suits all but the essential set ids[i]
  while (orders.size() < essential_sets) {
    orders.insert(orders.begin(), cut_after_misfit(sets, ids)->order());
    std::rotate(ids.begin(), ids.end() - 1, ids.end());
    const bool is_minimal = ids.size() == 3 || ids.size() <= orders.size() + 1;
    if (is_minimal && ids.size() < essential_sets) return match_pattern(sets, ids).value();
    if (orders.size() > 1) continue;
    // The first path is often a pattern already, and a pattern needs no further proof.
    const SetIds cycle = cycle_through(sets, ids, 0, orders[0]);
    if (cycle.empty()) continue;
    if (std::optional<Conflict> conflict = match_pattern(sets, cycle)) return *std::move(conflict);
  }
  for (std::size_t pivot = 0; pivot < essential_sets; ++pivot) {
    SetIds cycle = cycle_through(sets, ids, pivot, orders[pivot]);
    if (cycle.empty()) continue;
    // The path has no chord, so a conflict takes a stretch of it: only its ends can be spare.
    cut_after_misfit(sets, cycle);
    std::reverse(cycle.begin() + 1, cycle.end());
    cut_after_misfit(sets, cycle);
    return match_pattern(sets, cycle).value();
  }
  throw std::logic_error("no essential set lies on a cycle");
}

}  // namespace consec::detail
