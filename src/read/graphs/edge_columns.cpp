#include <algorithm>
#include <set>
#include <span>

#include "read/detect/format.hpp"
#include "read/error.hpp"
#include "read/graphs/edge_doubts.hpp"
#include "read/graphs/list_line.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/fields.hpp"
#include "read/table/records.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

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

/// Whether " # " is part of names between delimiters, as in "Main St # 1,Main St # 2", and starts no comment.
bool has_hash_in_names(const Text& text, const std::vector<std::string_view>& lines) {
  const auto before_hash = [](std::string_view line) { return line.substr(0, line.find(" # ")); };
  if (std::none_of(lines.begin(), lines.end(), [](std::string_view line) { return contains(line, " # "); }))
    return false;
  for (const std::string_view delimiter : {"\t", ";", ",", "|"}) {
    std::array<std::set<std::string_view>, 2> columns;
    std::set<std::string_view> starts;
    std::size_t split = 0;
    bool is_sure = is_table_file(text);
    for (const std::string_view line : lines) {
      const std::size_t at = line.find(delimiter);
      if (at == std::string_view::npos) continue;
      ++split;
      const std::string_view first = trim(line.substr(0, at));
      const std::string_view second = trim(line.substr(at + 1, line.find(delimiter, at + 1) - at - 1));
      // Taken for an edge and a comment, the line would lack a name or repeat an edge.
      is_sure = is_sure || at < before_hash(line).size() || !contains(trim(before_hash(line)), " ") ||
                !starts.insert(before_hash(line)).second || columns[1].contains(first) ||
                columns[0].contains(second);
      columns[0].insert(first);
      columns[1].insert(second);
    }
    if (is_sure && 2 * split > lines.size()) return true;
  }
  return false;
}

/// The first lines without comments and without the attributes that NetworkX writes in braces.
std::string plain_lines(Text& text) {
  Text sample = text.sample();
  std::vector<std::string_view> lines;
  std::vector<std::string_view> filled;
  // Enough for sample_rows(), also where quoted cells hold line ends.
  for (std::string_view line; filled.size() < 1000 && sample.next_line(line);) {
    const bool is_comment = trim(line).starts_with('#') || trim(line).starts_with('%');
    lines.push_back(is_comment ? "" : line.substr(0, find_attributes(line) - 1));
    if (!lines.back().empty()) filled.push_back(lines.back());
  }
  const bool keeps_hash = has_hash_in_names(text, filled);
  std::string plain;
  for (const std::string_view line : lines)
    plain.append(keeps_hash ? line : line.substr(0, line.find(" # "))).push_back('\n');
  return plain;
}

std::vector<SampleRow> filled_rows(Text& text, char delimiter) {
  std::vector<SampleRow> rows = sample_rows(text, delimiter);
  std::erase_if(rows, [](const SampleRow& row) { return row.filled() == 0; });
  return rows;
}

/// "a b<tab>5" may be an edge and its weight, as well as the names "a b" and "5".
char weigh_rival(const Text& text, Rows rows, char delimiter) {
  if (is_table_file(text)) return delimiter;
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

void read_fields(const Text& text, const ReadOptions& options, Rows rows, EdgeColumns& columns) {
  Cells titles = rows[0].cells;
  if (columns.lacks_corner) titles.insert(titles.begin(), "");
  const Fields fields = find_fields(text, options, titles, 2);
  columns.ends = {fields.columns[0], fields.columns[1]};
  columns.has_header = columns.has_header || fields.has_titles;
}

/// A sentence above narrower rows, whose words are no vertices.
bool opens_with_sentence(Rows rows) {
  const Cells& top = rows[0].cells;
  const auto is_apart = [&](const Cells& cells) {
    const auto is_word_above = [&](const std::string& cell) {
      return cell == top[0] || (cell == top[1] && !whole_number(cell));
    };
    return cells.size() < top.size() && !is_word_above(cells[0]) && !is_word_above(cells[1]);
  };
  return top.size() > 2 && rows.size() > 2 && classify(top[0]).is_text() && classify(top[2]).is_text() &&
         !std::any_of(top.begin(), top.end(), is_end_title) && all_rows(rows.subspan(1), is_apart);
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

std::string konect_kind(Text& text) {
  Text sample = text.sample();
  std::string_view line;
  if (!sample.next_content(line, "") || !take(line, "%")) return "";
  const std::string_view kind = take_word(line);
  return is_one_of(kind, "sym asym bip") ? lower_case(kind) : "";
}

EdgeColumns find_edge_columns(Text& text, const ReadOptions& options) {
  const std::optional<char> given = given_delimiter(text, options);
  const std::string plain = plain_lines(text);
  Text lines(text.name(), plain, text.line());
  EdgeColumns columns{.delimiter = given ? *given : guess_edge_delimiter(lines)};
  columns.is_bipartite = konect_kind(text) == "bip";
  const std::vector<SampleRow> sampled = filled_rows(lines, columns.delimiter);
  Rows rows = sampled;
  // A lone name may be an edge that lost its other end. A title has several words, or stands above a header.
  const auto is_heading = [&] {
    const auto& [line, cells] = rows[0];
    const bool is_header_next = rows[1].cells.size() > 1 && is_end_title(rows[1].cells[1]);
    const bool is_sentence = cells.size() > 2 && columns.delimiter == blanks;
    if (is_header_next && is_end_title(rows[1].cells[0]) && (is_sentence || rows[1].line > line + 1))
      return true;
    if (columns.delimiter == blanks && !options.header && opens_with_sentence(rows)) return true;
    return rows[0].filled() == 1 && (is_header_next || (contains(cells[0], " ") && rows[1].line > line + 1));
  };
  while (rows.size() > 1 && is_heading()) rows = rows.subspan(1);
  if (rows.empty()) return columns;
  if (rows.size() != sampled.size()) columns.first_line = rows[0].line;
  if (!same_word(options.format, "edges") && options.fields.empty()) refuse_table_of_values(text, rows);
  if (all_rows(rows, [](const Cells& cells) { return cells.size() > 2 && is_arrow(cells[1]); })) {
    columns.ends = {0, 2};
  } else if (options.header.value_or(true)) {
    read_header(rows, columns);
  }
  if (options.fields.empty()) {
    if (!given) refuse_edge_notations(text, options, rows, columns);
    if (konect_kind(text).empty()) check_ends(text, options, rows, columns);
  } else {
    read_fields(text, options, rows, columns);
  }
  columns.has_titled_weights = has_titled_weights(rows);
  if (options.weight) {
    columns.weight = find_weight(text, rows[0], columns, *options.weight);
    columns.has_header = columns.has_header || columns.weight->is_titled;
  }
  columns.top_stands_apart = rows.size() > 3 && rows[1].line > rows[0].line + 1 &&
                             rows.back().line + 2 == rows[1].line + rows.size();
  if (rows[0].cells.size() == 3) columns.third_of_top = whole_number(rows[0].cells[2]);
  columns.has_more = std::any_of(rows.begin(), rows.end(), [&](const SampleRow& row) {
    return row.filled() > columns.ends[1] + 1 && row.filled() > 2;
  });
  return columns;
}

}  // namespace consec::io
