#include <algorithm>
#include <functional>
#include <set>
#include <span>
#include <utility>

#include "read/detect/sniff.hpp"
#include "read/families/set_notations.hpp"
#include "read/families/sets.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/layout.hpp"
#include "read/table/long_table.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// What speaks for a table. The body is all but the first row and the first column.
struct TableSigns {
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

void weigh_cell(TableSigns& signs, std::string_view cell, std::size_t column, bool has_gaps) {
  const Value value = classify(cell);
  const bool is_bit = value.is_number() && value.is_binary;
  if (value.is_number() && !value.is_binary) signs.has_counts = true;
  if (signs.rows == 0) return;
  if (column < signs.is_bit_column.size() && !is_bit) signs.is_bit_column[column] = false;
  if (value.is_number() && !value.is_one) signs.zero_columns.insert(column);
  if (column == 0 || value.is_blank()) return;
  if (value.is_number() && cell.find_first_of(".,") != std::string_view::npos) signs.has_fractions = true;
  ++((has_gaps ? value.is_text() : is_name(cell)) ? signs.body_names : signs.body_values);
}

TableSigns survey_table(const std::vector<SampleRow>& rows, const Layout& layout) {
  TableSigns signs;
  const bool has_gaps =
      std::any_of(rows.begin(), rows.end(), [](const SampleRow& row) { return has_repeat(row.cells); });
  for (const SampleRow& row : rows) {
    const auto cells = std::span(row.cells).subspan(std::min(layout.margin, row.cells.size()));
    if (row.line <= layout.title_end ||
        std::all_of(cells.begin(), cells.end(), std::mem_fn(&std::string::empty)))
      continue;
    if (signs.rows == 0) {
      const auto names = std::count_if(cells.begin() + 1, cells.end(), is_name);
      signs.has_header = cells[0].empty() ||
                         2 * static_cast<std::size_t>(names) >= std::max<std::size_t>(cells.size() - 1, 1);
      signs.is_bit_column.assign(cells.size() + (layout.lacks_corner ? 1 : 0), true);
    } else if (cells.size() != signs.is_bit_column.size()) {
      signs.is_rectangular = false;
    }
    if (has_repeat(cells)) ++signs.rows_with_repeats;
    if (is_name(cells[0])) ++signs.named_rows;
    for (std::size_t i = 0; i < cells.size(); ++i) weigh_cell(signs, cells[i], i, has_gaps);
    ++signs.rows;
  }
  return signs;
}

bool is_table(const TableSigns& signs) {
  if (signs.rows == 1) return signs.rows_with_repeats == 1 && !signs.has_counts;
  if (signs.body_values <= 3 * signs.body_names) return false;
  const bool has_bits_only = !signs.has_counts && signs.body_names == 0;
  if (has_bits_only || (signs.has_header && signs.body_names == 0)) return true;
  if (signs.is_rectangular && signs.has_header) return true;
  return 2 * signs.rows_with_repeats >= signs.rows && (signs.is_rectangular || signs.zero_columns.size() > 1);
}

bool could_be_table(const TableSigns& signs) {
  if (signs.rows < 2 || !signs.is_rectangular) return false;
  const auto& bits = signs.is_bit_column;
  if (bits.size() > 2 && signs.rows_with_repeats > 1 && 2 * signs.rows_with_repeats >= signs.rows)
    return true;
  if (signs.body_names > 0) return std::find(bits.begin(), bits.end(), true) != bits.end() && signs.rows > 2;
  const bool has_scattered_zeros = bits.size() > 2 && signs.zero_columns.size() > 1;
  return signs.body_values > 0 && (signs.rows_with_repeats > 0 || signs.named_rows == signs.rows ||
                                   signs.has_fractions || has_scattered_zeros);
}

/// A first line "ROWS COLUMNS" would be taken for a header or for a set.
void refuse_table_sizes(Text& text) {
  const bool is_whole = text.is_sampled_whole();
  Text sample = text.sample();
  std::vector<std::uint64_t> sizes;
  std::string_view line;
  if (!sample.next_content(line, "#")) return;
  const std::size_t first_line = sample.line();
  for (SetLine split(line, {}); split.next();) {
    const std::optional<std::uint64_t> size = whole_number(split.name());
    if (size < 2 || sizes.size() == 2) return;
    sizes.push_back(size.value_or(0));
  }
  std::uint64_t rows = 0;
  for (; !sizes.empty() && sample.next_content(line, "#"); ++rows) {
    std::uint64_t cells = 0;
    for (SetLine split(line, {}); split.next(); ++cells) {
      if (!classify(split.name()).is_binary) return;
    }
    if (cells != sizes.back()) return;
  }
  if (rows == 0 || (is_whole ? rows != sizes[0] : rows > sizes[0] || sizes.back() == sizes.size())) return;
  text.fail_at(first_line, "this line seems to give the size of the table",
               "pass over it with --skip " + std::to_string(first_line));
}

Probe::Lines judge_lines(Text& text, const ReadOptions& options) {
  using Lines = Probe::Lines;
  if (options.header || options.names || options.na || !options.fields.empty()) return Lines::table;
  Text sample = text.sample();
  const std::optional<char> given = given_delimiter(sample, options);
  if (sample.line() != text.line()) return Lines::table;  // a `sep=` line
  refuse_set_notations(text);
  const char delimiter = given ? *given : guess_delimiter(sample);
  const std::vector<SampleRow> rows = sample_rows(sample, delimiter, "#");
  const TableSigns signs = survey_table(rows, find_layout(rows, delimiter));
  const bool has_labels = find_labels(text) != SetLabels::none;
  if (is_table(signs) && !(has_labels && signs.rows_with_repeats == 0 && !signs.is_rectangular))
    return Lines::table;
  if (has_labels) return Lines::sets;
  if (could_be_table(signs)) return Lines::either;
  const bool has_odd_delimiter = !given && (delimiter == ';' || delimiter == '|') && signs.is_rectangular &&
                                 signs.is_bit_column.size() > 1;
  if (has_odd_delimiter && weigh_long_table(text, options, false) == Evidence::no) {
    text.fail_at(0, "the lines are " + describe_delimiter(delimiter) + " but are no table of values",
                 "give the --delimiter if each line is a set and nothing else");
  }
  return has_odd_delimiter ? Lines::table : Lines::sets;
}

}  // namespace

void refuse_packed_rows(Text& text) {
  Text sample = text.sample();
  std::size_t rows = 0;
  std::size_t width = 0;
  bool is_no_number = false;
  bool has_names = false;
  bool is_first = true;
  for (std::string_view line; sample.next_content(line, "#");) {
    std::string_view bits = take_word(line);
    const bool gives_sizes = whole_number(bits) > 1 &&
                             bits.find_first_not_of("01") != std::string_view::npos &&
                             whole_number(trim(line));
    if (std::exchange(is_first, false) && gives_sizes) continue;
    if (!line.empty() && classify(bits).is_text()) {
      has_names = true;
      bits = take_word(line);
    }
    const auto has_only = [&](std::string_view signs) {
      return bits.find_first_not_of(signs) == std::string_view::npos;
    };
    if (!line.empty() || !(has_only("01") || has_only("xX.")) || (rows++ > 0 && bits.size() != width)) return;
    width = bits.size();
    is_no_number = is_no_number || bits[0] == '0' || contains(bits, ".");
  }
  if (rows < 2 || width < 2 || (!is_no_number && (width < 3 || has_names))) return;
  text.fail_at(0, "the rows are strings of 0 and 1 without a delimiter",
               "put a comma or a blank between the cells");
}

Probe::Lines Probe::table_or_sets() {
  if (!lines_) {
    refuse_packed_rows(text);
    if (!options.header) refuse_table_sizes(text);
    lines_ = is_delimited ? Lines::table : judge_lines(text, options);
  }
  return *lines_;
}

Evidence weigh_wide(Probe& probe) {
  return probe.table_or_sets() == Probe::Lines::sets ? Evidence::no : Evidence::perhaps;
}

Evidence weigh_sets(Probe& probe) {
  return probe.table_or_sets() == Probe::Lines::table ? Evidence::no : Evidence::perhaps;
}

Evidence weigh_long(Probe& probe) {
  if (!probe.options.fields.empty() || konect_kind(probe.text) == "bip") return Evidence::surely;
  const bool may_be_sets = probe.table_or_sets() == Probe::Lines::sets;
  if (may_be_sets && find_labels(probe.text) != SetLabels::none) return Evidence::no;
  return weigh_long_table(probe.text, probe.options, may_be_sets);
}

}  // namespace consec::io
