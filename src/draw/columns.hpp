#pragma once

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "draw/matrix_figure.hpp"

namespace consec::draw {

/// What captions call the sets and the elements: the words that fit the user's table, however it is drawn.
struct TableWords {
  explicit TableWords(const Table& table)
      : set(table.has_level_sets  ? "level set"
            : table.is_transposed ? "column"
                                  : "row"),
        element(table.is_transposed ? "row" : "column") {}

  /// "3 rows and 4 columns".
  [[nodiscard]] std::string size_of(std::size_t sets, std::size_t elements) const {
    return element == "row" ? counted(elements, element) + " and " + counted(sets, set)
                            : counted(sets, set) + " and " + counted(elements, element);
  }

  std::string set;
  std::string element;
};

using Sets = std::vector<std::size_t>;

/// Some of the elements of a table, in some order, as the columns of a picture.
class Columns {
 public:
  Columns(const Table& table, std::span<const Leaf> order)
      : table_(table), order_(order), places_(table.sets.element_count(), absent) {
    for (std::uint32_t place = 0; place < order.size(); ++place) places_.at(order[place]) = place;
  }

  [[nodiscard]] Lines lines(std::size_t row_count) const {
    return {Axis(order_.size(), std::max(order_.size(), row_count)),
            [this](std::uint32_t place) { return table_.element_name(order_[place]); }};
  }

  [[nodiscard]] std::vector<Run> runs(std::size_t set) const {
    std::vector<std::uint32_t> places;
    for (const Leaf element : table_.sets[set]) {
      if (places_[element] != absent) places.push_back(places_[element]);
    }
    std::sort(places.begin(), places.end());
    std::vector<Run> runs;
    for (const std::size_t place : places) {
      if (runs.empty() || runs.back().end < place) runs.push_back({place, place});
      runs.back().end = place + 1;
    }
    return runs;
  }

  /// Into a staircase: by where they start, which around a ring may be in their last run. A set with gaps
  /// counts from its middle run, which a stray element does not move. Empty sets go last.
  void sort(Sets& sets, bool circular) const {
    std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> keys;
    for (const std::size_t set : sets) {
      const std::vector<Run> ones = runs(set);
      if (ones.empty()) {
        keys.emplace_back(order_.size(), 0, set);
      } else if (circular && ones.size() == 2 && ones[0].first == 0 && ones[1].end == order_.size()) {
        keys.emplace_back(ones[1].first, order_.size() + ones[0].end, set);
      } else {
        keys.emplace_back(ones[(ones.size() - 1) / 2].first, ones.back().end, set);
      }
    }
    std::sort(keys.begin(), keys.end());
    for (std::size_t i = 0; i < sets.size(); ++i) sets[i] = std::get<2>(keys[i]);
  }

  [[nodiscard]] Canvas rows(const Sets& sets, const Axis& axis, const Lines& columns, const CellStyle& style,
                            Sets marked = {}) const {
    const auto name = [&](std::uint32_t row) {
      return table_.set_name(static_cast<std::uint32_t>(sets[row]));
    };
    return matrix_rows(
        {axis, name, std::move(marked)}, columns, [&](std::size_t row) { return runs(sets[row]); }, style);
  }

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  const Table& table_;
  std::span<const Leaf> order_;
  std::vector<std::uint32_t> places_;
};

}  // namespace consec::draw
