#include <algorithm>
#include <set>
#include <span>

#include "read/detect/format.hpp"
#include "read/error.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/records.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

using Rows = std::span<const SampleRow>;
using Cells = std::vector<std::string>;

constexpr std::string_view source_titles = "source from src origin tail start parent sender";
constexpr std::string_view target_titles = "target to dst dest tgt destination head end child receiver sink";

/// "From_Node_Id" is "from".
bool is_title(std::string_view cell, std::string_view titles) {
  std::string letters = lower_case(cell);
  std::erase_if(letters, [](char c) { return contains(" _-.:#", {&c, 1}); });
  std::string_view word = letters;
  for (const std::string_view filler : {"id", "name", "node", "vertex"}) {
    if (word.ends_with(filler)) word.remove_suffix(filler.size());
    take(word, filler);
  }
  return is_one_of(word, titles);
}

template <class Test>
bool all_rows(Rows rows, Test test) {
  return !rows.empty() && std::all_of(rows.begin(), rows.end(), [&](const SampleRow& row) {
    return row.cells.size() > 1 && test(row.cells);
  });
}

/// The first lines without comments and without the attributes that NetworkX writes in braces.
std::string plain_lines(Text& text) {
  Text sample = text.sample();
  std::string lines;
  for (std::string_view line; sample.next_line(line); lines.push_back('\n')) {
    if (trim(line).starts_with('#') || trim(line).starts_with('%')) continue;
    const std::size_t end = std::min(find_attributes(line) - 1, line.find(" # "));
    lines.append(line.substr(0, end));
  }
  return lines;
}

std::vector<SampleRow> filled_rows(Text& text, char delimiter) {
  std::vector<SampleRow> rows = sample_rows(text, delimiter);
  std::erase_if(rows, [](const SampleRow& row) { return row.filled() == 0; });
  return rows;
}

/// "a b<tab>5" may be an edge and its weight, as well as the names "a b" and "5".
char weigh_rival(const Text& text, Rows rows, char delimiter) {
  if (is_one_of(extension_of(text.name()), "csv tsv")) return delimiter;
  for (const std::string_view rival : {",", " "}) {
    const auto splits_first_only = [&](const Cells& cells) {
      return contains(cells[0], rival) && !contains(cells[1], rival);
    };
    if (!all_rows(rows, splits_first_only)) continue;
    const auto is_numbers = [](const Cells& cells) {
      return cells[0].find_first_not_of("0123456789 ") == std::string::npos;
    };
    if (all_rows(rows, is_numbers)) return blanks;
    text.fail_at(rows[0].line, "cannot tell whether " + excerpt(rows[0].cells[0]) + " is one name or more",
                 "give the --delimiter");
  }
  return delimiter;
}

char guess_edge_delimiter(Text& lines) {
  const std::size_t blank_rows = filled_rows(lines, blanks).size();
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    const std::vector<SampleRow> rows = filled_rows(lines, delimiter);
    const auto is_split = [&](const SampleRow& row) {
      return row.filled() > 1 && (delimiter != '\t' || !row.cells[1].empty());
    };
    const auto table = Rows(std::find_if(rows.begin(), rows.end(), is_split), rows.end());
    const auto split = static_cast<std::size_t>(std::count_if(table.begin(), table.end(), is_split));
    // Tabs mixed with blanks are just blanks. Of the other delimiters, a row without is a fault to report.
    const bool fits = delimiter == '\t' ? split == table.size() : 2 * split >= table.size();
    const bool is_stray = table.size() < rows.size() - table.size() && blank_rows > 2;
    if (split > 0 && fits && !is_stray) return weigh_rival(lines, table, delimiter);
  }
  return blanks;
}

/// Each vertex opens one line and is followed by its neighbours. Where the sample does not reach the lines of
/// all vertices, the lengths of the lines give it away.
bool is_adjacency_list(Rows rows) {
  std::set<std::string_view> heads;
  std::set<std::string_view> names;
  std::set<std::size_t> widths;
  for (const SampleRow& row : rows) {
    std::set<std::string_view> cells(row.cells.begin(), row.cells.end());
    cells.erase("");
    if (cells.size() != row.filled() || !heads.insert(row.cells[0]).second) return false;
    widths.insert(cells.size());
    names.merge(cells);
  }
  return *widths.rbegin() > 3 && (names == heads || (rows.size() > 100 && widths.size() > 3));
}

void refuse_other_notations(const Text& text, Rows rows) {
  const auto refuse = [&](std::string_view notation) {
    text.fail_at(rows[0].line, std::string("these lines look like ").append(notation),
                 "write two plain names a line, or give the --delimiter to take them as they are");
  };
  const auto refuse_if = [&](auto test, std::string_view notation) {
    if (all_rows(rows, test)) refuse(notation);
  };
  if (is_adjacency_list(rows)) refuse("adjacency lists");
  refuse_if([](const Cells& cells) { return cells[0].ends_with(':') || cells[1] == ":"; }, "adjacency lists");
  refuse_if([](const Cells& cells) { return cells[1].ends_with(';') && !cells[0].ends_with(';'); },
            "statements that end in ;");
  refuse_if(
      [](const Cells& cells) {
        return cells[0].find_first_of("([{") == 0 && cells[0].find_first_of(")]}") == std::string::npos;
      },
      "tuples in brackets");
}

/// A table of values that is no adjacency matrix, or one with a fault, whose first values would become
/// vertices.
bool is_table_of_values(Rows rows) {
  const Cells& top = rows[0].cells;
  if (rows.size() < 3 || top.size() < 3 || std::any_of(top.begin(), top.end(), is_end_title)) return false;
  const auto is_text = [](const std::string& cell) { return classify(cell).is_text(); };
  const auto is_measure = [](const std::string& cell) { return cell.empty() || classify(cell).is_number(); };
  const Rows body = rows.subspan(1);
  const auto has_bits = [](const Cells& cells) {
    return cells.size() > 3 && std::all_of(cells.begin() + 1, cells.end(), is_bit);
  };
  const auto is_named_last = [&](const Cells& cells) {
    return cells.size() == top.size() && is_text(cells.back()) &&
           std::all_of(cells.begin(), cells.end() - 1, is_measure);
  };
  const bool has_corner_last = top.size() > 3 && top.back().empty() && is_text(top[0]);
  if (all_rows(body, has_bits) || (has_corner_last && all_rows(body, is_named_last))) return true;
  const auto is_named_row = [&](const SampleRow& row) {
    const Cells& cells = row.cells;
    return cells.size() > 2 && is_text(cells[0]) &&
           (top[0].empty() || (is_measure(cells[1]) && is_measure(cells[2])));
  };
  const auto named = static_cast<std::size_t>(std::count_if(body.begin(), body.end(), is_named_row));
  return (top[0].empty() || (is_text(top[1]) && is_text(top[2]))) && 2 * named > body.size();
}

/// Where a header names the two ends, or shows that an index comes before them.
void read_header(Rows rows, EdgeColumns& columns) {
  const Cells& top = rows[0].cells;
  const auto find = [&](std::string_view titles) -> std::size_t {
    return std::find_if(top.begin(), top.end(),
                        [&](const std::string& cell) { return is_title(cell, titles); }) -
           top.begin();
  };
  const std::size_t source = find(source_titles);
  const std::size_t target = find(target_titles);
  const bool has_index = top.size() > 2 && (top[0].empty() || is_one_of(top[0], "id index edge edge_id"));
  // R leaves out the title of the row numbers.
  std::size_t number = 0;
  const bool lacks_corner =
      rows.size() > 1 && classify(top[0]).is_text() && all_rows(rows.subspan(1), [&](const Cells& cells) {
        return cells.size() == top.size() + 1 && cells[0] == std::to_string(++number);
      });
  // Further down the row, "start" and "end" are times.
  const bool is_titled = std::max(source, target) < top.size() &&
                         (std::max(source, target) < 2 || !is_title(top[source], "start"));
  if (is_titled) {
    columns.ends = {source, target};
  } else if (has_index) {
    columns.ends = {1, 2};
  }
  columns.has_header = lacks_corner || std::max(columns.ends[0], columns.ends[1]) > 1;
  columns.lacks_corner = lacks_corner;
  if (lacks_corner) columns.ends = {columns.ends[0] + 1, columns.ends[1] + 1};
}

bool has_titled_weights(Rows rows) {
  for (std::size_t i = 2; i < rows[0].cells.size(); ++i) {
    const auto is_weight = [&](const Cells& cells) {
      return i < cells.size() && classify(cells[i]).is_number();
    };
    if (classify(rows[0].cells[i]).is_text() && all_rows(rows.subspan(1), is_weight)) return true;
  }
  return false;
}

}  // namespace

bool is_end_title(std::string_view cell) {
  return is_title(cell, source_titles) || is_title(cell, target_titles);
}

EdgeColumns find_edge_columns(Text& text, const ReadOptions& options) {
  const std::optional<char> given = given_delimiter(text, options);
  const std::string plain = plain_lines(text);
  Text lines(text.name(), plain, text.line());
  EdgeColumns columns{.delimiter = given ? *given : guess_edge_delimiter(lines)};
  const std::vector<SampleRow> sampled = filled_rows(lines, columns.delimiter);
  Rows rows = sampled;
  // A lone name may be an edge that lost its other end. A title has several words, or stands above a header.
  const auto is_heading = [&] {
    const auto& [line, cells] = rows[0];
    const bool is_header_next = rows[1].cells.size() > 1 && is_end_title(rows[1].cells[1]);
    const bool is_sentence = cells.size() > 2 && columns.delimiter == blanks;
    if (is_header_next && is_end_title(rows[1].cells[0]) && (is_sentence || rows[1].line > line + 1))
      return true;
    return rows[0].filled() == 1 && (is_header_next || (contains(cells[0], " ") && rows[1].line > line + 1));
  };
  while (rows.size() > 1 && is_heading()) rows = rows.subspan(1);
  if (rows.empty()) return columns;
  if (rows.size() != sampled.size()) columns.first_line = rows[0].line;
  if (!given) refuse_other_notations(text, rows);
  if (!same_word(options.format, "edges") && is_table_of_values(rows)) {
    text.fail_at(rows[0].line, "this looks like a table of values, but is no adjacency matrix",
                 "make it square, with the same names along both sides, or give --format edges");
  }
  const auto is_arrow = [](const Cells& cells) {
    return cells.size() > 2 && is_one_of(cells[1], "- -- -> --> <-> => \u2192");
  };
  if (all_rows(rows, is_arrow)) {
    columns.ends = {0, 2};
  } else if (options.header.value_or(true)) {
    read_header(rows, columns);
  }
  columns.has_titled_weights = has_titled_weights(rows);
  if (options.weight) {
    columns.weight = find_weight(text, rows[0], columns, *options.weight);
    columns.has_header = columns.has_header || columns.weight->is_titled;
  }
  columns.has_more = std::any_of(rows.begin(), rows.end(), [&](const SampleRow& row) {
    return row.filled() > columns.ends[1] + 1 && row.filled() > 2;
  });
  return columns;
}

}  // namespace consec::io
