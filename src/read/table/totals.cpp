#include "read/table/totals.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "read/table/number.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

using Lines = std::vector<std::vector<double>>;

/// "Total", "Grand total", "RowTotal", "row_sums", "All", ...
bool names_totals(std::string name) {
  std::replace_if(
      name.begin(), name.end(),
      [](char c) {
        return contains("_.:()", {&c, 1});
      },
      ' ');
  if (same_word(trim(name), "all") || contains(lower_case(name), "total")) return true;
  for (std::string_view rest = trim(name); !rest.empty();) {
    if (is_one_of(take_word(rest),
                  "sum sums rowsum rowsums colsum colsums summe gesamt insgesamt gesamtergebnis "
                  "somme suma soma totaal \u03A3 \u2211"))
      return true;
  }
  return false;
}

/// The rows, and the columns, that have a value wherever another has one. Only these can be totals.
struct FullLines {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
};

FullLines find_full_lines(const SetFamily& sets) {
  std::vector<std::size_t> counts(sets.element_count());
  for (const Leaf column : sets.entries()) ++counts[column];
  const auto used_columns =
      counts.size() - static_cast<std::size_t>(std::count(counts.begin(), counts.end(), 0));
  FullLines full;
  std::size_t used_rows = 0;
  for (std::size_t row = 0; row < sets.size() && used_columns > 1; ++row) {
    used_rows += sets[row].empty() ? 0 : 1;
    if (sets[row].size() == used_columns) full.rows.push_back(row);
  }
  for (std::size_t column = 0; column < counts.size() && used_rows > 1; ++column) {
    if (counts[column] == used_rows) full.columns.push_back(column);
  }
  return full;
}

/// The values of the rows of data that the sample holds.
Lines sampled_values(const TablePlaces& places, const std::vector<SampleRow>& sample) {
  Lines rows;
  for (const SampleRow& row : sample) {
    if (rows.size() == places.row_lines.size() || row.line != places.row_lines[rows.size()]) continue;
    std::vector<double>& values = rows.emplace_back();
    for (const std::size_t column : places.columns) {
      std::string cell = column < row.cells.size() ? row.cells[column] : "";
      std::replace(cell.begin(), cell.end(), ',', '.');
      values.push_back(plain_number(cell).value_or(classify(cell).is_one ? 1 : 0));
    }
  }
  return rows;
}

Lines turned(const Lines& rows) {
  Lines columns(rows.empty() ? 0 : rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) columns[i].push_back(row[i]);
  }
  return columns;
}

/// Whether value `at` of every line is the sum of those from `begin` to `end`, in more lines than chance
/// would explain.
bool is_sum_of(const Lines& lines, std::size_t at, std::size_t begin, std::size_t end) {
  if (end < begin + 2 || lines.size() < 3) return false;
  std::size_t telling = 0;
  for (const auto& line : lines) {
    const double sum = std::accumulate(line.data() + begin, line.data() + end, 0.0);
    if (std::abs(sum - line[at]) > 1e-6 * std::abs(sum)) return false;
    telling += sum != 0 && sum != 1 ? 1 : 0;
  }
  return telling > 1;
}

/// The first of the `full` lines that has a name or the values of totals. `values` gives the lines across
/// them, or none.
template <class Values>
std::optional<std::size_t> find_totals(const std::vector<std::size_t>& full, const Names& names,
                                       Values values) {
  // Totals stand near an edge, and a table of measurements has only full lines.
  constexpr std::size_t most_from_edge = 4;
  std::optional<Lines> lines;
  for (const std::size_t at : full) {
    if (full.size() > 2 * most_from_edge && at >= most_from_edge && at + most_from_edge < names.size())
      continue;
    if (names_totals(names[at])) return at;
    if (!lines) lines = values();
    if (is_sum_of(*lines, at, 0, at) || is_sum_of(*lines, at, at + 1, names.size())) return at;
  }
  return std::nullopt;
}

}  // namespace

void warn_of_totals(const Text& text, const ReadOptions& options, const NamedFamily& table,
                    const TablePlaces& places, const std::vector<SampleRow>& sample) {
  const FullLines full = find_full_lines(table.sets);
  const auto rows = [&] { return sampled_values(places, sample); };
  const auto columns = [&] {
    const Lines all = table.sets.size() <= sample.size() ? rows() : Lines();
    return all.size() == table.sets.size() ? turned(all) : Lines();
  };
  const auto report = [&](const std::string& what, std::size_t line) {
    warn(options.watcher, text.name(), line, what + " looks like totals, but is read as data",
         "remove it if it is");
  };
  if (const auto column = find_totals(full.columns, table.element_names, rows))
    report("the column " + excerpt(table.element_names[*column]), places.header_line);
  if (const auto row = find_totals(full.rows, table.set_names, columns))
    report("the row " + excerpt(table.set_names[*row]), places.columns.empty() ? 0 : places.row_lines[*row]);
}

}  // namespace consec::io
