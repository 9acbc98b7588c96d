#include "ones/overlap_search.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace consec::detail {

OverlapSearch::OverlapSearch(std::span<const Range> intervals, std::uint32_t length) {
  forwards_.intervals.assign(intervals.begin(), intervals.end());
  backwards_.intervals.reserve(intervals.size());
  for (const auto [begin, end] : intervals) {
    assert(begin <= end && end <= length);
    backwards_.intervals.push_back({length - end, length - begin});
  }
  forwards_.sort(length);
  backwards_.sort(length);
}

void OverlapSearch::View::sort(std::uint32_t length) {
  first.assign(length + std::size_t{2}, 0);
  for (const Range interval : intervals) ++first[interval.begin];
  std::partial_sum(first.begin(), first.end(), first.begin());
  sorted.resize(intervals.size());
  for (std::size_t i = 0; i < intervals.size(); ++i) sorted[--first[intervals[i].begin]] = i;
  for (std::size_t position = 0; position < length; ++position) {
    std::sort(sorted.data() + first[position], sorted.data() + first[position + 1],
              [&](std::size_t a, std::size_t b) {
                return intervals[a].end != intervals[b].end ? intervals[a].end > intervals[b].end : a < b;
              });
  }
}

std::vector<std::size_t> OverlapSearch::paths_to(std::size_t start) const {
  assert(start < forwards_.intervals.size());
  std::vector<std::size_t> next(forwards_.intervals.size(), unreached);
  std::vector<std::size_t> queue{start};
  next[start] = start;

  // Takes those that begin inside interval `from` and end after it. Each is taken once in each view.
  const auto reach = [&](const View& view, std::vector<std::size_t>& untaken, std::size_t from) {
    const auto [begin, end] = view.intervals[from];
    for (std::size_t position = begin + std::size_t{1}; position < end; ++position) {
      for (std::size_t& i = untaken[position]; i < view.first[position + 1]; ++i) {
        const std::size_t found = view.sorted[i];
        if (view.intervals[found].end <= end) break;
        if (next[found] != unreached) continue;
        next[found] = from;
        queue.push_back(found);
      }
    }
  };
  std::vector<std::size_t> untaken_forwards = forwards_.first;
  std::vector<std::size_t> untaken_backwards = backwards_.first;
  for (std::size_t done = 0; done < queue.size();) {
    const std::size_t from = queue[done++];
    reach(forwards_, untaken_forwards, from);
    reach(backwards_, untaken_backwards, from);
  }
  return next;
}

}  // namespace consec::detail
