#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include "consec/seriation.hpp"

namespace consec {
namespace {

struct ValueCell {
  double value;
  Leaf column;
};

void check_cell_values(const SetFamily& cells, std::span<const double> values) {
  if (values.size() != cells.entry_count()) {
    throw std::invalid_argument(std::to_string(values.size()) + " values were given for " +
                                std::to_string(cells.entry_count()) + " cells");
  }
  std::size_t entry = 0;
  double total = 0;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    for (const Leaf column : cells[row]) {
      const double value = values[entry++];
      total += value;
      if (value >= 0 && std::isfinite(value)) continue;
      throw std::invalid_argument("the value in row " + std::to_string(row) + " and column " +
                                  std::to_string(column) +
                                  (value < 0 ? " is negative" : " is not a finite number"));
    }
  }
  if (!std::isfinite(total)) throw std::invalid_argument("the values are too large to add up");
}

/// The positive cells of one row, each column once, by rising value.
std::vector<ValueCell> rising_cells(std::span<const Leaf> columns, std::span<const double> values) {
  std::vector<ValueCell> given;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (values[i] > 0) given.push_back({values[i], columns[i]});
  }
  std::ranges::stable_sort(given, {}, &ValueCell::column);
  std::vector<ValueCell> cells;
  for (const ValueCell& cell : given) {
    if (cells.empty() || cells.back().column != cell.column) cells.push_back({0, cell.column});
    cells.back().value += cell.value;
  }
  std::ranges::stable_sort(cells, {}, &ValueCell::value);
  return cells;
}

/// Calls visit(row, level below, the cells of the level set) for each level set.
void for_each_level(const SetFamily& cells, std::span<const double> values, const auto& visit) {
  for (std::size_t row = 0; row < cells.size(); ++row) {
    const std::vector<ValueCell> rising = rising_cells(cells[row], values);
    values = values.subspan(cells[row].size());
    double below = 0;
    for (std::size_t i = 0; i < rising.size(); ++i) {
      if (rising[i].value > below)
        visit(row, std::exchange(below, rising[i].value), std::span(rising).subspan(i));
    }
  }
}

/// By Neumaier's compensated summation, so that the error does not grow with the number of rows.
std::vector<double> column_totals(const SetFamily& cells, std::span<const double> values) {
  std::vector<double> totals(cells.element_count());
  std::vector<double> lost(cells.element_count());
  for (std::size_t entry = 0; entry < values.size(); ++entry) {
    const Leaf column = cells.entries()[entry];
    const double larger = std::max(totals[column], values[entry]);
    const double smaller = std::min(totals[column], values[entry]);
    totals[column] = larger + smaller;
    lost[column] += (larger - totals[column]) + smaller;
  }
  for (std::size_t column = 0; column < totals.size(); ++column) totals[column] += lost[column];
  return totals;
}

}  // namespace

LevelSets level_sets(const SetFamily& cells, std::span<const double> values, std::size_t most_entries) {
  check_cell_values(cells, values);
  std::uint64_t entry_count = 0;
  for_each_level(cells, values,
                 [&](std::size_t, double, std::span<const ValueCell> set) { entry_count += set.size(); });
  if (entry_count > most_entries) {
    throw std::length_error("the level sets would have " + std::to_string(entry_count) +
                            " entries, and the limit is " + std::to_string(most_entries));
  }
  LevelSets result;
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> entries;
  entries.reserve(static_cast<std::size_t>(entry_count));
  std::vector<ValueCell> remaining;  // of the present row, by column
  for_each_level(cells, values, [&](std::size_t row, double below, std::span<const ValueCell> set) {
    if (below == 0) {
      remaining.assign(set.begin(), set.end());
      std::ranges::sort(remaining, {}, &ValueCell::column);
    }
    std::erase_if(remaining, [&](const ValueCell& cell) { return cell.value <= below; });
    for (const ValueCell& cell : remaining) entries.push_back(cell.column);
    offsets.push_back(entries.size());
    result.weights.push_back(set[0].value - below);
    result.rows.push_back(row);
    result.levels.push_back(set[0].value);
  });
  result.sets = SetFamily(cells.element_count(), std::move(offsets), std::move(entries));
  return result;
}

// 0.1 of 0.3 and 1 of 3 are the same share, but not the same double. Left so, they would make a level of
// their own, and with it perhaps a conflict that the table does not have.
std::vector<double> column_shares(const SetFamily& cells, std::span<const double> values) {
  constexpr double rounding = 8 * std::numeric_limits<double>::epsilon();
  check_cell_values(cells, values);
  const std::vector<double> totals = column_totals(cells, values);
  std::vector<double> shares(values.size());
  std::vector<std::size_t> rising;
  for (std::size_t row = 0, entry = 0; row < cells.size(); ++row) {
    rising.clear();
    for (const Leaf column : cells[row]) {
      if (values[entry] > 0) shares[entry] = values[entry] / totals[column];
      rising.push_back(entry++);
    }
    std::ranges::sort(rising, {}, [&](std::size_t each) { return shares[each]; });
    for (std::size_t i = 1; i < rising.size(); ++i) {
      const double lower = shares[rising[i - 1]];
      if (shares[rising[i]] - lower <= rounding * lower) shares[rising[i]] = lower;
    }
  }
  return shares;
}

}  // namespace consec
