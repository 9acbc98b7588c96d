#include <algorithm>
#include <functional>
#include <set>
#include <span>

#include "read/detect/sniff.hpp"
#include "read/table/layout.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// What speaks for a table. The body is all but the first row and the first column.
struct Evidence {
  std::size_t rows = 0;
  std::size_t body_values = 0;
  std::size_t body_names = 0;
  std::size_t rows_with_repeats = 0;  // or with a gap: a set has no need of either
  std::size_t named_rows = 0;
  std::set<std::size_t> zero_columns;
  std::vector<bool> is_bit_column;
  bool is_rectangular = true;
  bool has_header = false;
  bool has_counts = false;
  bool has_fractions = false;
};

/// Letters such as y and n are more often names than values.
bool is_name(std::string_view cell) {
  const Value value = classify(cell);
  return value.is_text() || (value.kind == Value::Kind::word && cell.size() == 1);
}

bool has_repeat(std::span<const std::string> cells) {
  while (!cells.empty() && cells.back().empty()) cells = cells.first(cells.size() - 1);
  std::set<std::string_view> seen;
  return std::any_of(cells.begin(), cells.end(),
                     [&](const std::string& cell) { return cell.empty() || !seen.insert(cell).second; });
}

void weigh_cell(Evidence& evidence, std::string_view cell, std::size_t column, bool has_gaps) {
  const Value value = classify(cell);
  const bool is_bit = value.is_number() && value.is_binary;
  if (value.is_number() && !value.is_binary) evidence.has_counts = true;
  if (evidence.rows == 0) return;
  if (column < evidence.is_bit_column.size() && !is_bit) evidence.is_bit_column[column] = false;
  if (value.is_number() && !value.is_one) evidence.zero_columns.insert(column);
  if (column == 0 || value.is_blank()) return;
  if (value.is_number() && cell.find_first_of(".,") != std::string_view::npos) evidence.has_fractions = true;
  ++((has_gaps ? value.is_text() : is_name(cell)) ? evidence.body_names : evidence.body_values);
}

Evidence weigh(const std::vector<SampleRow>& rows, const Layout& layout) {
  Evidence evidence;
  const bool has_gaps =
      std::any_of(rows.begin(), rows.end(), [](const SampleRow& row) { return has_repeat(row.cells); });
  for (const SampleRow& row : rows) {
    const auto cells = std::span(row.cells).subspan(std::min(layout.margin, row.cells.size()));
    if (row.line <= layout.title_end ||
        std::all_of(cells.begin(), cells.end(), std::mem_fn(&std::string::empty)))
      continue;
    if (evidence.rows == 0) {
      const auto names = std::count_if(cells.begin() + 1, cells.end(), is_name);
      evidence.has_header = cells[0].empty() ||
                            2 * static_cast<std::size_t>(names) >= std::max<std::size_t>(cells.size() - 1, 1);
      evidence.is_bit_column.assign(cells.size() + (layout.lacks_corner ? 1 : 0), true);
    } else if (cells.size() != evidence.is_bit_column.size()) {
      evidence.is_rectangular = false;
    }
    if (has_repeat(cells)) ++evidence.rows_with_repeats;
    if (is_name(cells[0])) ++evidence.named_rows;
    for (std::size_t i = 0; i < cells.size(); ++i) weigh_cell(evidence, cells[i], i, has_gaps);
    ++evidence.rows;
  }
  return evidence;
}

bool is_table(const Evidence& evidence) {
  if (evidence.rows == 1) return evidence.rows_with_repeats == 1 && !evidence.has_counts;
  if (evidence.body_values <= 3 * evidence.body_names) return false;
  const bool has_bits_only = !evidence.has_counts && evidence.body_names == 0;
  if (has_bits_only || (evidence.has_header && evidence.body_names == 0)) return true;
  if (evidence.is_rectangular && evidence.has_header) return true;
  return 2 * evidence.rows_with_repeats >= evidence.rows &&
         (evidence.is_rectangular || evidence.zero_columns.size() > 1);
}

bool could_be_table(const Evidence& evidence) {
  if (evidence.rows < 2 || !evidence.is_rectangular) return false;
  const auto& bits = evidence.is_bit_column;
  if (bits.size() > 2 && evidence.rows_with_repeats > 1 && 2 * evidence.rows_with_repeats >= evidence.rows)
    return true;
  if (evidence.body_names > 0)
    return std::find(bits.begin(), bits.end(), true) != bits.end() && evidence.rows > 2;
  const bool has_scattered_zeros = bits.size() > 2 && evidence.zero_columns.size() > 1;
  return evidence.body_values > 0 &&
         (evidence.rows_with_repeats > 0 || evidence.named_rows == evidence.rows || evidence.has_fractions ||
          has_scattered_zeros);
}

void refuse_brackets(Text& text) {
  Text sample = text.sample();
  std::size_t list_line = 0;
  for (std::string_view line; sample.next_content(line, "#");) {
    if (line.ends_with(',')) line.remove_suffix(1);
    if (line.empty() || !is_one_of(std::string{line.front(), line.back()}, "{} [] ()")) return;
    const bool is_one_list = line.find(line.back()) == line.size() - 1;
    if (list_line == 0 && is_one_list && line.find_first_of(", ") != std::string_view::npos)
      list_line = sample.line();
  }
  if (list_line == 0) return;
  text.fail_at(list_line, "the sets stand in brackets",
               "remove them, or give --format sets if they belong to the names");
}

}  // namespace

Format table_or_sets(Text& text, const ReadOptions& options) {
  if (options.header || options.names || options.na) return Format::csv;
  Text sample = text.sample();
  const std::optional<char> given = given_delimiter(sample, options);
  if (sample.line() != text.line()) return Format::csv;  // a `sep=` line
  refuse_brackets(text);
  const char delimiter = given ? *given : guess_delimiter(sample);
  const std::vector<SampleRow> rows = sample_rows(sample, delimiter, "#");
  const Evidence evidence = weigh(rows, find_layout(rows, delimiter));
  if (is_table(evidence)) return Format::csv;
  if (could_be_table(evidence)) {
    text.fail_at(0, "cannot tell whether this is a table of values or one set a line",
                 "give --format csv or --format sets");
  }
  if (!given && (delimiter == ';' || delimiter == '|') && evidence.is_rectangular &&
      evidence.is_bit_column.size() > 1) {
    text.fail_at(0, "the lines are " + describe_delimiter(delimiter) + " but are no table of values",
                 "give the --delimiter that splits the names of a set");
  }
  return Format::sets;
}

}  // namespace consec::io
