#include "read/families/entries.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "support/buffer.hpp"

namespace consec::io {
namespace {

struct Coordinate {
  Leaf row;
  Leaf column;
};

/// The entries, stably sorted into a few bands of neighbouring rows. Sorting them by row at once would miss
/// the cache twice for each, which costs more than reading the text.
detail::Buffer<Coordinate> in_bands(std::size_t row_count, std::span<const Leaf> rows,
                                    std::span<const Leaf> columns) {
  constexpr std::size_t bands = 128;
  const auto shift = std::bit_width(row_count / bands);
  std::array<std::size_t, bands + 1> next{};
  for (const Leaf row : rows) ++next[(row >> shift) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  detail::Buffer<Coordinate> banded(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::size_t at = next[rows[i] >> shift]++;
    banded[at] = {rows[i], columns[i]};
    detail::prefetch(&banded[std::min(at + 16, rows.size() - 1)]);
  }
  return banded;
}

/// Whether the entries rise within each set. Counting the falls takes no branch that depends on a set's size.
bool all_ascend(std::span<const std::size_t> offsets, std::span<const Leaf> entries) {
  std::size_t falls = 0;
  for (std::size_t i = 1; i < entries.size(); ++i) falls += entries[i - 1] >= entries[i] ? 1 : 0;
  for (std::size_t set = 1; set + 1 < offsets.size(); ++set) {
    const std::size_t start = offsets[set];
    if (start != 0 && start != offsets[set + 1]) falls -= entries[start - 1] >= entries[start] ? 1 : 0;
  }
  return falls == 0;
}

}  // namespace

SetFamily without_repeats(std::size_t element_count, std::vector<std::size_t> offsets,
                          std::vector<Leaf> entries) {
  if (all_ascend(offsets, entries)) return {element_count, std::move(offsets), std::move(entries)};
  std::vector<bool> is_seen(element_count);  // bits, to stay in the cache
  std::size_t kept = 0;
  std::size_t next = 0;
  for (std::size_t set = 1; set < offsets.size(); ++set) {
    for (; next < offsets[set]; ++next) {
      const Leaf element = entries[next];
      if (is_seen[element]) continue;
      is_seen[element] = true;
      entries[kept++] = element;
    }
    offsets[set] = kept;
    for (std::size_t i = offsets[set - 1]; i < kept; ++i) is_seen[entries[i]] = false;
  }
  entries.resize(kept);
  return {element_count, std::move(offsets), std::move(entries)};
}

SetFamily from_coordinates(std::size_t row_count, std::size_t column_count, std::span<const Leaf> rows,
                           std::vector<Leaf> columns) {
  std::vector<std::size_t> offsets;
  detail::reserve_large(offsets, row_count + 1);
  offsets.resize(row_count + 1);
  if (std::is_sorted(rows.begin(), rows.end())) {
    for (const Leaf row : rows) ++offsets[row + 1];
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    return without_repeats(column_count, std::move(offsets), std::move(columns));
  }
  const detail::Buffer<Coordinate> banded = in_bands(row_count, rows, columns);
  // Each offset starts at the end of its row and moves to its start as the row fills.
  for (std::size_t i = 0; i < rows.size(); ++i) ++offsets[banded[i].row];
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  for (std::size_t i = rows.size(); i-- > 0;) columns[--offsets[banded[i].row]] = banded[i].column;
  return without_repeats(column_count, std::move(offsets), std::move(columns));
}

std::vector<double> values_of_entries(const SetFamily& sets, std::span<const Leaf> rows,
                                      std::span<const Leaf> columns, std::span<const double> values,
                                      Repeats repeats) {
  std::vector<std::size_t> starts(sets.size() + 1);
  for (const Leaf row : rows) ++starts[row];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::size_t> by_row(rows.size());
  for (std::size_t i = rows.size(); i-- > 0;) by_row[--starts[rows[i]]] = i;
  std::vector<double> result;
  result.reserve(sets.entry_count());
  std::vector<double> cells(sets.element_count());  // of one row
  for (std::size_t row = 0; row < sets.size(); ++row) {
    for (std::size_t at = starts[row + 1]; at-- > starts[row];) {
      double& cell = cells[columns[by_row[at]]];
      cell = values[by_row[at]] + (repeats == Repeats::add_up ? cell : 0);
    }
    for (const Leaf column : sets[row]) result.push_back(std::exchange(cells[column], 0));
  }
  return result;
}

std::vector<Leaf> positions_in(std::span<const Leaf> order) {
  std::vector<Leaf> positions(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) positions[order[i]] = static_cast<Leaf>(i);
  return positions;
}

}  // namespace consec::io
