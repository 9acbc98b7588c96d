#include "read/graphs/edge_doubts.hpp"

#include <algorithm>
#include <set>

#include "read/error.hpp"
#include "read/graphs/list_line.hpp"
#include "read/table/labels.hpp"
#include "read/table/value.hpp"
#include "read/table/wide_rows.hpp"

namespace consec::io {
namespace {

using ColumnNames = std::set<std::string_view>;
using ColumnPair = std::array<std::size_t, 2>;

bool is_text_cell(std::string_view cell) { return classify(cell).is_text(); }
bool is_whole_cell(std::string_view cell) { return whole_number(cell).has_value(); }

bool is_table_of_values(Rows rows) {
  const Cells& top = rows[0].cells;
  if (rows.size() < 3 || std::any_of(top.begin(), top.end(), is_end_title)) return false;
  const auto is_measure = [](const std::string& cell) { return cell.empty() || classify(cell).is_number(); };
  const Rows body = rows.subspan(1);
  const auto has_bits = [&](const Cells& cells) {
    const bool is_enough = cells.size() > 3 || (cells.size() == 3 && rows.size() > 3 &&
                                                classify(cells[0]).is_number() && is_bit(cells[0]));
    return is_enough && std::all_of(cells.begin() + 1, cells.end(), is_bit);
  };
  if (all_rows(body, has_bits)) return true;
  if (top.size() < 3) return false;
  const auto is_named_last = [&](const Cells& cells) {
    return cells.size() == top.size() && is_text_cell(cells.back()) &&
           std::all_of(cells.begin(), cells.end() - 1, is_measure);
  };
  const bool has_corner_last = top.size() > 3 && top.back().empty() && is_text_cell(top[0]);
  if (has_corner_last && all_rows(body, is_named_last)) return true;
  const auto is_named_row = [&](const SampleRow& row) {
    const Cells& cells = row.cells;
    return cells.size() > 2 && is_text_cell(cells[0]) &&
           (top[0].empty() || (is_measure(cells[1]) && is_measure(cells[2])));
  };
  const auto named = static_cast<std::size_t>(std::count_if(body.begin(), body.end(), is_named_row));
  return (top[0].empty() || (is_text_cell(top[1]) && is_text_cell(top[2]))) && 2 * named > body.size();
}

/// The first line whose dictionary, as NetworkX writes it, follows more than two names; 0 if there is none.
std::size_t line_with_split_names(Text& text, Rows rows) {
  Text sample = text.sample();
  std::string_view line;
  for (const SampleRow& row : rows) {
    if (row.cells.size() <= 2) continue;
    while (sample.line() < row.line && sample.next_line(line)) continue;
    const auto is_word = [](const std::string& cell) { return !classify(cell).is_number(); };
    if (find_attributes(line) != std::string_view::npos &&
        std::any_of(row.cells.begin(), row.cells.end(), is_word))
      return row.line;
  }
  return 0;
}

/// "0 1  0 2": one blank within each pair of numbers, and two between pairs.
bool has_spaced_pairs(Text& text, Rows rows) {
  Text sample = text.sample();
  std::string_view line;
  for (std::size_t i = 0; i < rows.size() && sample.next_content(line, "#%"); ++i) {
    do {
      if (!take_digits(line) || !take(line, " ") || !take_digits(line)) return false;
    } while (take(line, "  "));
    if (!line.empty()) return false;
  }
  return rows[0].cells.size() > 2;
}

ColumnNames names_in(Rows rows, std::size_t column) {
  ColumnNames names;
  for (const SampleRow& row : rows) names.insert(row.cells[column]);
  return names;
}

std::size_t count_shared(const ColumnNames& a, const ColumnNames& b) {
  return std::count_if(a.begin(), a.end(), [&](std::string_view name) { return b.contains(name); });
}

/// Two columns other than the first two that share a third of their names, though never within a row.
std::optional<ColumnPair> find_other_ends(Rows rows, std::size_t width) {
  for (const ColumnPair pair : {ColumnPair{1, 2}, ColumnPair{0, 2}, ColumnPair{2, 3}}) {
    if (pair[1] >= width) continue;
    const ColumnNames a = names_in(rows, pair[0]);
    const ColumnNames b = names_in(rows, pair[1]);
    const std::size_t shared = count_shared(a, b);
    const auto is_edge = [&](const Cells& cells) {
      return cells[pair[0]] != cells[pair[1]] && !cells[pair[1]].empty();
    };
    if (shared > 1 && 4 * shared >= a.size() + b.size() && all_rows(rows, is_edge)) return pair;
  }
  return std::nullopt;
}

/// "u" and "v", "gene1" and "gene2", "Protein A" and "Protein B".
bool are_twin_titles(std::string_view a, std::string_view b) {
  if (a.empty() || a.size() != b.size() || a.substr(0, a.size() - 1) != b.substr(0, b.size() - 1))
    return false;
  return is_one_of(std::string{a.back(), b.back()}, a.size() == 1 ? "uv ij" : "12 ab uv ij") &&
         is_text_cell(a);
}

bool counts_up(Rows rows) {
  std::optional<std::uint64_t> next = whole_number(rows[0].cells[0]);
  return next && all_rows(rows, [&](const Cells& cells) { return whole_number(cells[0]) == (*next)++; });
}

/// Returns whether it has dealt with the matter.
bool check_other_ends(const Text& text, const ReadOptions& options, Rows rows, std::size_t width,
                      EdgeColumns& columns) {
  const Rows body = rows.subspan(1);  // the first row may be a header
  const std::optional<ColumnPair> pair = find_other_ends(rows, width);
  if (!pair) return false;
  const auto [left, right] = *pair;
  const ColumnNames first = names_in(body, 0);
  const ColumnNames second = names_in(body, 1);
  const std::size_t shared = count_shared(first, second);
  const Cells& top = rows[0].cells;
  if (shared <= 1 && options.header != false && right < top.size() &&
      are_twin_titles(top[left], top[right]) && !names_in(body, left).contains(top[left]) &&
      !are_twin_titles(top[0], top[1])) {
    columns.ends = *pair;
    columns.has_header = true;
    return true;
  }
  const bool has_index = left == 1 && body.size() > 4 && counts_up(body) &&
                         second.size() + names_in(body, 2).size() <= body.size() + 1;
  const std::string_view other = body[0].cells[left == 0 ? 1 : 0];  // from the column that would be left out
  const bool is_sorted_start =
      first.size() < 4 && is_whole_cell(body[0].cells[0]) && is_whole_cell(body[0].cells[1]);
  if ((shared > 0 && !has_index) || is_sorted_start || (left == 2 && !is_text_cell(body[0].cells[2])))
    return false;
  const std::string cause = "the columns " + std::to_string(left + 1) + " and " + std::to_string(right + 1) +
                            " share their names, as the ends of edges do";
  const std::string mend =
      "give --fields " + std::to_string(left + 1) + "," + std::to_string(right + 1) + " if they are the ends";
  const bool is_tag = left == 0 ? second.size() == 1 && is_text_cell(other)
                                : first.size() == 1 && is_one_of(other, "e a edge");
  const bool is_measure = classify(other).is_number() && !is_whole_cell(other);
  const bool is_clear = is_tag || is_measure || (left < 2 && is_text_cell(body[0].cells[right]));
  if (is_clear && options.format.empty()) text.fail_at(0, cause, mend);
  warn(options.watcher, text.name(), 0, "the first two columns are read, though " + cause,
       mend + ", or else --fields 1,2");
  return true;
}

/// Whether what follows the ends are vertices too: words that are ends elsewhere, or two or more numbers
/// that fill the same range.
bool has_further_vertices(Rows rows) {
  ColumnNames heads;
  ColumnNames ends;
  std::vector<std::string_view> further;
  for (const SampleRow& row : rows) {
    heads.insert(row.cells[0]);
    ends.insert(row.cells.begin(), row.cells.begin() + 2);
    std::copy_if(row.cells.begin() + 2, row.cells.end(), std::back_inserter(further),
                 [](const std::string& cell) { return !cell.empty(); });
  }
  // Rows with distinct heads have been weighed as adjacency lists.
  if (heads.size() == rows.size() || further.size() < 2) return false;
  const auto known = static_cast<std::size_t>(
      std::count_if(further.begin(), further.end(), [&](auto name) { return ends.contains(name); }));
  if (std::none_of(further.begin(), further.end(), [](auto name) { return classify(name).is_number(); }))
    return 2 * known >= further.size();
  const std::size_t distinct = ColumnNames(further.begin(), further.end()).size();
  return further.size() >= 2 * rows.size() && 10 * known >= 9 * further.size() &&
         3 * distinct >= 2 * ends.size() && ends.size() > 4;
}

/// Under titles such as "actor" and "film", the same number may stand for two things. Loops betray that.
bool may_number_two_kinds(Rows rows) {
  const Cells& top = rows[0].cells;
  if (!is_text_cell(top[0]) || !is_text_cell(top[1]) || are_twin_titles(top[0], top[1]) || top[0].size() < 3)
    return false;
  const Rows body = rows.subspan(1);
  return all_rows(body,
                  [](const Cells& cells) { return is_whole_cell(cells[0]) && is_whole_cell(cells[1]); }) &&
         !all_rows(body, [](const Cells& cells) { return cells[0] != cells[1]; });
}

}  // namespace

void refuse_table_of_values(const Text& text, Rows rows) {
  if (!is_table_of_values(rows)) return;
  const bool may_be_edges = all_rows(rows.subspan(1), [](const Cells& cells) {
    return cells.size() == 3 && classify(cells[1]).is_one && !is_bit(cells[0]);
  });
  text.fail_at(rows[0].line, "this looks like a table of values, but is no adjacency matrix",
               std::string("make it square, with the same names along both sides") +
                   (may_be_edges ? ", or give --format edges if a row is an edge and its weight" : ""));
}

void refuse_edge_notations(Text& text, const ReadOptions& options, Rows rows, const EdgeColumns& columns) {
  const auto refuse = [&](std::size_t line, std::string_view notation, std::string_view mend) {
    text.fail_at(line, std::string("these lines look like ").append(notation), mend);
  };
  const auto refuse_if = [&](auto test, std::string_view notation, std::string_view mend) {
    if (all_rows(rows, test)) refuse(rows[0].line, notation, mend);
  };
  constexpr std::string_view plain_mend = "write two plain names a line, with a tab between them";
  const std::size_t second = columns.has_header ? 1 : std::max(columns.ends[0], columns.ends[1]);
  refuse_if([](const Cells& cells) { return cells[0].ends_with(':') || cells[1] == ":"; }, "adjacency lists",
            "give --format adjacency");
  refuse_if(
      [&](const Cells& cells) {
        return second < cells.size() && cells[second].ends_with(';') && !cells[0].ends_with(';');
      },
      "statements that end in semicolons", "remove those, or put the names in double quotes");
  refuse_if([](const Cells& cells) { return has_open_bracket(cells[0]); }, "tuples in brackets", plain_mend);
  if (!options.format.empty()) return;
  refuse_if([](const Cells& cells) { return cells[1].ends_with(':') && cells.size() > 3; }, "adjacency lists",
            "leave only the vertex before each colon");
  const auto all_like = [](std::span<const std::string> cells, std::string_view patterns) {
    return std::all_of(cells.begin(), cells.end(),
                       [&](const std::string& cell) { return is_one_of(pattern_of(cell), patterns); });
  };
  refuse_if(
      [&](const Cells& cells) {
        return is_whole_cell(cells[0]) && all_like(std::span(cells).subspan(1), "#,# #:# #:#.#") &&
               rows[0].cells.size() > 2;
      },
      "adjacency lists with weights", plain_mend);
  const auto has_late_arrow = [](const Cells& cells) {
    // A lone dash or equals sign may be the sign of an edge, or belong to its notes.
    const auto is_long_arrow = [](const std::string& cell) { return cell.size() > 1 && is_arrow(cell); };
    return cells.size() > 3 && std::any_of(cells.begin() + 2, cells.end() - 1, is_long_arrow);
  };
  const auto has_dash_between_words = [](const Cells& cells) {
    return cells.size() > 4 && cells[2] == "-" && is_text_cell(cells[3]);
  };
  if (columns.delimiter == blanks) {
    refuse_if([&](const Cells& cells) { return has_late_arrow(cells) || has_dash_between_words(cells); },
              "paths, or names with blanks", plain_mend);
    if (const std::size_t line = columns.ends[1] == 1 ? line_with_split_names(text, rows) : 0) {
      text.fail_at(line, "more than two words stand before the attributes, so a name holds a blank",
                   plain_mend);
    }
  }
  const auto is_long_run = [&](const Cells& cells) {
    return rows.size() <= 2 && cells.size() > 5 && all_like(cells, "#");
  };
  const auto is_dashed = [&](const Cells& cells) {
    return rows[0].cells.size() > 2 && all_like(cells, "#-# #--# #->#");
  };
  if (all_rows(rows, is_long_run) || all_rows(rows, is_dashed) ||
      (columns.delimiter == blanks && has_spaced_pairs(text, rows))) {
    Text sample = text.sample();
    for (std::string_view line; sample.next_line(line);) check_row_width(sample, line, columns.delimiter);
    refuse(rows[0].line, "several edges each", plain_mend);
  }
}

void check_ends(const Text& text, const ReadOptions& options, Rows rows, EdgeColumns& columns) {
  std::size_t width = SIZE_MAX;
  for (const SampleRow& row : rows) width = std::min(width, row.cells.size());
  if (rows.size() < 3 || width < 2 || columns.ends != ColumnPair{0, 1}) return;
  if (is_end_title(rows[0].cells[0]) && is_end_title(rows[0].cells[1])) return;
  if (check_other_ends(text, options, rows, width, columns) || !options.format.empty()) return;
  if (has_further_vertices(rows)) {
    warn(options.watcher, text.name(), 0,
         "only two names of each line are read, but those after them are vertices too",
         "write one edge a line, with a tab between names that hold blanks, or give --fields 1,2 if the rest "
         "does not count");
  } else if (may_number_two_kinds(rows)) {
    warn(options.watcher, text.name(), rows[0].line, "the same number in both columns is read as one vertex",
         "if they number two kinds of things, put a letter before those of one kind");
  }
}

}  // namespace consec::io
