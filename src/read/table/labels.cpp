#include "read/table/labels.hpp"

#include <algorithm>

#include "read/names.hpp"
#include "read/table/value.hpp"
#include "read/text/scan.hpp"

namespace consec::io {
namespace {

struct Census {
  std::size_t size = 0;
  std::size_t blanks = 0;
  std::size_t texts = 0;
  std::size_t letters = 0;  // x, y, n, t, f: names as well as values
  std::size_t zeros = 0;
  std::size_t counts = 0;  // numbers other than 0 and 1
  std::size_t distinct = 0;
  bool ascends = true;       // whole numbers in rising order
  bool is_numbering = true;  // whole numbers below `size`
};

std::size_t count_distinct(std::span<const std::string_view> cells) {
  NameIndex index;
  for (const std::string_view cell : cells) index.intern(cell);
  return index.size();
}

Census census_of(std::span<const std::string_view> cells) {
  Census census{.size = cells.size(), .distinct = count_distinct(cells)};
  std::optional<std::uint64_t> previous;
  for (const std::string_view cell : cells) {
    const Value value = classify(cell);
    if (value.is_blank()) ++census.blanks;
    if (value.is_text()) ++census.texts;
    if (value.kind == Value::Kind::word && cell.size() == 1) ++census.letters;
    if (value.is_number() && !value.is_one) ++census.zeros;
    if (value.is_number() && !value.is_binary) ++census.counts;
    const auto number = whole_number(cell);
    census.ascends = census.ascends && number && previous < number;
    census.is_numbering = census.is_numbering && number && *number < cells.size();
    previous = number;
  }
  return census;
}

/// For cells of which some are numbers other than 0 and 1, and none is text.
Role judge_numbers(const Census& census, const Body& body) {
  const bool is_distinct = census.distinct == census.size && census.blanks == 0;
  const bool lacks_zero = census.zeros + census.blanks == 0;
  if (body.is_binary && body.filled > 0) {
    const bool stands_out =
        census.counts >= 2 && (census.ascends || census.counts >= 3 || census.counts == census.size);
    if (is_distinct && stands_out && body.filled > census.size) return Role::names;
    return is_distinct || 2 * census.counts > census.size ? Role::unclear : Role::data;
  }
  if (lacks_zero) return 4 * census.distinct >= 3 * census.size ? Role::unclear : Role::data;
  constexpr std::size_t beyond_chance = 8;
  const bool is_suspect = census.ascends || census.is_numbering || census.size >= beyond_chance;
  return is_distinct && is_suspect ? Role::unclear : Role::data;
}

}  // namespace

std::string pattern_of(std::string_view name) {
  if (name.size() == 1 && !is_digit(name[0])) return "a";
  std::string pattern;
  for (const char c : name) {
    if (!is_digit(c) || !pattern.ends_with('#')) pattern.push_back(is_digit(c) ? '#' : c);
  }
  return pattern;
}

bool could_be_names(std::span<const std::string_view> cells) {
  return std::find(cells.begin(), cells.end(), "") == cells.end() && count_distinct(cells) == cells.size();
}

Role judge_labels(std::span<const std::string_view> cells, bool all_quoted, const Body& body) {
  if (cells.empty()) return Role::data;
  const Census census = census_of(cells);
  const bool is_distinct = census.distinct == census.size && census.blanks == 0;
  if (census.texts > 0) {
    const bool is_wordy = 2 * (census.texts + census.letters) >= census.size - census.blanks;
    return is_wordy || (is_distinct && census.zeros == 0) ? Role::names : Role::unclear;
  }
  if (is_distinct && all_quoted && body.has_unquoted) return Role::names;
  if (is_distinct && census.letters == census.size && body.filled > 0 && !body.has_words) return Role::names;
  return census.counts == 0 ? Role::data : judge_numbers(census, body);
}

}  // namespace consec::io
