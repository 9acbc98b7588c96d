#include "read/graphs/edge_weights.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/graphs/list_line.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// Removes a Python expression up to the next comma, colon or closing brace that is not inside it.
std::string_view take_expression(std::string_view& rest) {
  std::size_t depth = 0;
  std::size_t at = 0;
  for (char quote = 0; at < rest.size(); ++at) {
    const char c = rest[at];
    if (quote != 0) {
      if (c == '\\') ++at;
      if (c == quote) quote = 0;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (depth == 0 && (c == ',' || c == ':' || c == '}')) {
      break;
    } else if (depth != 0 && (c == ')' || c == ']' || c == '}')) {
      --depth;
    }
  }
  const std::string_view expression = trim(rest.substr(0, at));
  rest.remove_prefix(std::min(at + 1, rest.size()));
  return expression;
}

/// 'a' is a, and np.float64(0.5) is 0.5.
std::string_view unwrapped(std::string_view value) {
  if (value.ends_with(')') && (value.starts_with("np.") || value.starts_with("Decimal("))) {
    value.remove_suffix(1);
    value.remove_prefix(value.find('(') + 1);
  }
  const bool is_quoted =
      value.size() > 1 && (value[0] == '\'' || value[0] == '"') && value.back() == value[0];
  return is_quoted ? value.substr(1, value.size() - 2) : value;
}

std::size_t column_titled(std::span<const std::string> titles, const EdgeColumns& columns,
                          const std::string& name) {
  for (const bool is_exact : {true, false}) {
    for (std::size_t i = 0; i < titles.size(); ++i) {
      const bool fits = is_exact ? titles[i] == name : same_word(titles[i], lower_case(name));
      if (fits && i != columns.ends[0] && i != columns.ends[1]) return i;
    }
  }
  return SIZE_MAX;
}

}  // namespace

std::size_t find_attributes(std::string_view line) {
  if (!trim(line).ends_with('}')) return std::string_view::npos;
  const std::size_t brace = std::min({line.find("{'"), line.find("{\""), line.find("{}")});
  return brace != std::string_view::npos && brace > 0 && line[brace - 1] != '"' ? brace
                                                                                : std::string_view::npos;
}

std::string_view dictionary_entry(std::string_view line, std::string_view key) {
  const std::size_t start = find_attributes(line);
  for (line = start == std::string_view::npos ? "" : line.substr(start + 1); !line.empty();) {
    const bool is_wanted = unwrapped(take_expression(line)) == key;
    const std::string_view value = take_expression(line);
    if (is_wanted) return unwrapped(value);
  }
  return "";
}

WeightPlace find_weight(Text& text, const SampleRow& top, const EdgeColumns& columns,
                        const std::string& name) {
  const std::string wanted = name.empty() ? "weight" : name;
  const std::size_t after_ends = std::max(columns.ends[0], columns.ends[1]) + 1;
  std::string comment;
  std::string_view line;
  for (Text sample = text.sample(); sample.next_content(line, "") && sample.line() < top.line;) {
    comment.assign(line.substr(1)).push_back('\n');
  }
  std::vector<std::string> titles = top.cells;
  if (columns.lacks_corner) titles.insert(titles.begin(), "");
  if (const std::size_t column = column_titled(titles, columns, wanted); column != SIZE_MAX) {
    if (classify(wanted).is_text()) return {column, true, ""};
  }
  for (Text sample = text.sample(); sample.next_content(line, "#%") && sample.line() <= top.line + 1;) {
    if (find_attributes(line) != std::string_view::npos) return {after_ends, false, wanted};
  }
  // Titles may also stand in the last comment above the edges.
  Text above(text.name(), comment, 0);
  for (const SampleRow& row : sample_rows(above, columns.delimiter)) {
    const std::size_t column = column_titled(row.cells, columns, wanted);
    if (column != SIZE_MAX && row.cells.size() == titles.size()) return {column, false, ""};
  }
  if (const auto number = whole_number(name); number && *number - 1 < titles.size())
    return {*number - 1, false, ""};
  if (!name.empty() && (columns.has_header || columns.has_titled_weights || !same_word(name, "weight"))) {
    std::string listed;
    for (std::size_t i = 0; i < std::min<std::size_t>(top.cells.size(), 12); ++i)
      listed += " " + excerpt(top.cells[i]);
    text.fail_at(top.line, "no column is called " + excerpt(name) + ": the first row is" + listed,
                 "give --weight a title, or the number of a column");
  }
  // The third column, not counting an index or an arrow.
  if (after_ends == 3 && titles.size() == 3 && columns.ends[0] + columns.ends[1] == 2 && !is_arrow(titles[1]))
    return {1, false, ""};
  const bool is_before_ends = after_ends >= titles.size() &&
                              std::min(columns.ends[0], columns.ends[1]) == 1 && !titles[0].empty() &&
                              !is_one_of(titles[0], "id index edge edge_id");
  return {is_before_ends ? 0 : after_ends, false, ""};
}

std::string_view weight_cell(const Records& records, const WeightPlace& place) {
  if (!place.key.empty()) return dictionary_entry(records.whole(), place.key);
  return place.column < records.size() ? records[place.column] : "";
}

}  // namespace consec::io
