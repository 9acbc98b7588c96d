// Finds how adjacency lists are written, supposing that the lines are such lists: what splits the names, what
// closes a list, and which lines at the top are a title, a header or sizes.
#include <algorithm>
#include <array>
#include <span>

#include "read/graphs/adjacency.hpp"
#include "read/graphs/name_rows.hpp"
#include "read/table/labels.hpp"
#include "read/table/records.hpp"

namespace consec::io {
namespace {

constexpr std::string_view list_gaps = " \t;,|";

/// The dialect of lines `v: a b c`, if that is what they are.
std::optional<SetDialect> colon_dialect(Text& text, std::optional<char> given) {
  SetDialect dialect{given, find_labels(text, "#%")};
  if (given == ':' || (dialect.labels != SetLabels::spaced && dialect.labels != SetLabels::tight))
    return std::nullopt;
  if (!given) dialect.delimiter = delimiter_after_labels(text, dialect.labels);
  NameIndex heads;
  std::size_t lines = 0;
  std::size_t long_heads = 0;
  Text sample = text.sample();
  for (std::string_view line; sample.next_content(line, "#%"); ++lines) {
    const SetLine split(line, dialect);
    long_heads += line[0] != '"' && split.label().find_first_of(list_gaps) != std::string_view::npos ? 1 : 0;
    heads.intern(split.label());
  }
  if (long_heads == 0 && heads.size() == lines && dialect.labels == SetLabels::spaced) return dialect;
  // The names in an edge list may hold colons too. Then what follows a colon never comes before one.
  for (const std::optional<char> delimiter : {dialect.delimiter, std::optional(given.value_or(','))}) {
    Text again = text.sample();
    for (std::string_view line; again.next_content(line, "#%");) {
      for (SetLine split(line, {delimiter, dialect.labels}); split.next();) {
        if (heads.find(split.name())) return SetDialect{delimiter, dialect.labels};
      }
    }
  }
  return std::nullopt;
}

/// The first delimiter that most lines of more than one word have.
char list_delimiter(Text& text) {
  constexpr std::string_view marks = "\t;,|";
  std::array<std::size_t, marks.size()> counts{};
  std::size_t lines = 0;
  Text sample = text.sample();
  for (std::string_view line; lines < 200 && sample.next_content(line, "#%");) {
    line = line.substr(0, std::min(line.find(" # "), line.size() - (line.ends_with(';') ? 1 : 0)));
    lines += line.find_first_of(list_gaps) != std::string_view::npos ? 1 : 0;
    for (std::size_t i = 0; i < marks.size(); ++i) counts[i] += contains(line, marks.substr(i, 1)) ? 1 : 0;
  }
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (2 * counts[i] > lines) return marks[i];
  }
  return blanks;
}

/// Whether the first row gives the number of the others, and cannot be the list of a vertex itself.
bool opens_with_sizes(const NameRows& all, const NameRows& rest) {
  const std::vector<Vertex>& top = all.rows()[0].names;
  if (top.size() > 2 || whole_number(all.name(top[0])) != rest.rows().size() || !rest.is_closed())
    return false;
  if (!whole_number(all.name(top.back())) || *rest.widths().rbegin() < 3) return false;
  return rest.is_head(all.name(top[0])) || (top.size() == 2 && !rest.is_head(all.name(top[1])));
}

/// Whether the words of the first row come nowhere else, and differ in kind from the names below.
bool opens_with_title(const NameRows& all, const NameRows& rest) {
  if (!opens_with_strangers(all)) return false;
  const NameRows::Row& top = all.rows()[0];
  const bool stands_apart = rest.rows()[0].line > top.line + 1;
  if (titles_neighbours(all) || (has_only_words(all) && rest.are_numbers(0))) return true;
  if (top.names.size() > 1 && rest.is_closed() &&
      (stands_apart || (rest.rows().size() > 3 && rest.is_symmetric())))
    return true;
  std::set<std::string> patterns;
  for (const NameRows::Row& row : rest.rows()) {
    for (const Vertex id : row.names) patterns.insert(pattern_of(rest.name(id)));
  }
  return stands_apart && patterns.size() <= 2 && !patterns.contains(pattern_of(all.name(top.names[0])));
}

void find_heading(Text& text, const ReadOptions& options, ListDialect& dialect) {
  constexpr int most_lines = 4;
  for (int i = 0; i < most_lines && options.header != false; ++i) {
    const NameRows all(text, dialect);
    if (all.rows().size() < 2) return;
    const NameRows::Row& top = all.rows()[0];
    const bool is_told = (options.header == true && i == 0) || (dialect.has_colons() && !top.has_colon);
    if (!is_told && top.names.size() > 2 && !opens_with_strangers(all)) return;
    ListDialect below = dialect;
    below.heading_end = top.line;
    const NameRows rest(text, below);
    // A line that lost its colon is a fault to report, unless it has sizes or a title.
    const bool has_sizes =
        top.names.size() <= 2 && whole_number(all.name(top.names[0])) && !rest.rows().empty();
    const bool is_heading =
        is_told ? options.header || opens_with_strangers(all) || (has_sizes && all.name(top.names[0]) != "1")
                : !dialect.has_colons() && opens_with_sizes(all, rest);
    if (!is_heading && !opens_with_title(all, rest)) return;
    dialect = below;
  }
}

/// Programs in C close a list with -1, or with 0 if they count from 1. Only symmetry proves the second.
void find_terminator(Text& text, ListDialect& dialect) {
  const NameRows open(text, dialect);
  if (open.rows().empty() || open.repeats_head()) return;
  for (const std::string_view terminator : {"-1", "0"}) {
    const auto is_closed = [&](const NameRows::Row& row) {
      return open.name(row.names.back()) == terminator;
    };
    if (open.is_head(terminator) || !std::all_of(open.rows().begin(), open.rows().end(), is_closed)) continue;
    ListDialect closed = dialect;
    closed.terminator = terminator;
    const NameRows rows(text, closed);
    const bool is_plain_end = terminator == "-1" && (dialect.has_colons() || rows.widths().size() > 1);
    if (is_plain_end || (rows.is_symmetric() && *rows.widths().rbegin() > 2)) dialect = closed;
  }
}

}  // namespace

bool opens_with_strangers(const NameRows& all) {
  const auto rows = std::span(all.rows());
  if (rows.size() < 2 || whole_number(all.name(0))) return false;
  // Names get their ids in order, so those of the first row are the smallest.
  const Vertex last = *std::max_element(rows[0].names.begin(), rows[0].names.end());
  return std::none_of(rows.begin() + 1, rows.end(), [&](const NameRows::Row& row) {
    return std::any_of(row.names.begin(), row.names.end(),
                       [&](Vertex id) { return id <= last && !whole_number(all.name(id)); });
  });
}

bool has_only_words(const NameRows& all) {
  const std::vector<Vertex>& top = all.rows()[0].names;
  return std::none_of(top.begin(), top.end(),
                      [&](Vertex id) { return whole_number(all.name(id)).has_value(); });
}

bool titles_neighbours(const NameRows& all) {
  const std::vector<Vertex>& top = all.rows()[0].names;
  const auto names_neighbours = [&](Vertex id) {
    const std::string title = lower_case(all.name(id));
    return title.starts_with("neighbo") || title.starts_with("adjacen") ||
           is_one_of(pattern_of(title), "adj adj# nbrs nbr#");
  };
  const auto is_like_second = [&](Vertex id) {
    return pattern_of(all.name(id)) == pattern_of(all.name(top[1]));
  };
  const bool is_series = top.size() > 3 && is_one_of(all.name(top[0]), "node vertex") &&
                         std::all_of(top.begin() + 1, top.end(), is_like_second) &&
                         all.name(top[1]).size() > 1;
  return is_series || (top.size() > 1 && std::all_of(top.begin() + 1, top.end(), names_neighbours));
}

bool has_colon_lists(Text& text) { return colon_dialect(text, std::nullopt).has_value(); }

ListDialect plain_list_dialect(Text& text, std::optional<char> given) {
  const std::optional<SetDialect> colons = colon_dialect(text, given);
  return {.names = colons ? *colons : SetDialect{given ? *given : list_delimiter(text)}};
}

ListDialect with_heading_and_terminator(Text& text, const ReadOptions& options, ListDialect dialect) {
  find_heading(text, options, dialect);
  find_terminator(text, dialect);
  return dialect;
}

}  // namespace consec::io
