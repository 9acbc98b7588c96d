#include "report/order/levels.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "consec/seriation.hpp"
#include "report/order/conflict_text.hpp"
#include "report/order/rounding.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

void refuse_negative_values(const NamedFamily& family, const std::string& file) {
  const Nouns nouns(family);
  for (std::size_t set = 0, entry = 0; set < family.sets.size(); ++set) {
    for (const Leaf element : family.sets[set]) {
      const double value = family.values[entry++];
      if (value >= 0) continue;
      throw Error(file, 0,
                  "the value in " + nouns.set + ' ' + excerpt(family.set_names[set]) + " and " +
                      nouns.element + ' ' + excerpt(family.element_names[element]) + " is negative, " +
                      decimal_text(value),
                  "--unimodal needs values of 0 or more");
    }
  }
}

Names texts_of_values(const Levels& levels) {
  constexpr int usual_digits = 3;
  Names texts;
  for (std::size_t first = 0, end = 0; first < levels.rows.size(); first = end) {
    std::vector<double> percentages;
    for (; end < levels.rows.size() && levels.rows[end] == levels.rows[first]; ++end) {
      levels.are_shares ? percentages.push_back(100 * levels.values[end])
                        : texts.add(decimal_text(levels.values[end]));
    }
    for (const std::string& text : rounded_apart(percentages, usual_digits)) texts.add(text + '%');
  }
  return texts;
}

}  // namespace

std::optional<std::size_t> Levels::find(std::size_t row, double value) const {
  const auto [first, end] = std::equal_range(rows.begin(), rows.end(), row);
  if (first == end) return std::nullopt;
  const auto lowest = values.begin() + (first - rows.begin());
  auto nearest = std::lower_bound(lowest, lowest + (end - first) - 1, value);
  if (nearest != lowest && value - nearest[-1] < *nearest - value) --nearest;
  if (!(std::abs(*nearest - value) <= 1e-9 * *nearest)) return std::nullopt;
  return static_cast<std::size_t>(nearest - values.begin());
}

Levels replace_by_level_sets(NamedFamily& family, bool as_shares, const std::string& file,
                             std::size_t most_entries) {
  const std::string source = file.empty() || file == "-" ? "standard input" : file;
  refuse_negative_values(family, source);
  Levels levels{family, as_shares, {}, {}, {}};
  NamedFamily& cells = levels.cells;
  LevelSets found;
  try {
    if (as_shares) cells.values = column_shares(cells.sets, cells.values);
    found = level_sets(cells.sets, cells.values, most_entries);
  } catch (const std::length_error& too_large) {
    throw Error(source, 0, too_large.what(), "round the values, so that fewer differ, or raise --max-size");
  } catch (const std::invalid_argument& bad_values) {
    throw Error(source, 0, bad_values.what());
  }
  levels.rows = std::move(found.rows);
  levels.values = std::move(found.levels);
  levels.value_texts = texts_of_values(levels);

  family.sets = std::move(found.sets);
  family.weights = std::move(found.weights);
  family.values.clear();
  family.set_names = {};
  for (std::size_t set = 0; set < levels.rows.size(); ++set) {
    const std::size_t row = levels.rows[set];
    family.set_names.add(cells.set_names[row] + ">=" + levels.value_texts[set]);
    if (!cells.weights.empty()) family.weights[set] *= cells.weights[row];
  }
  return levels;
}

}  // namespace consec::io
