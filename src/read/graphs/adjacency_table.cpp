#include <algorithm>
#include <cmath>
#include <span>

#include "read/graphs/table_shape.hpp"
#include "read/table/labels.hpp"
#include "read/table/layout.hpp"
#include "read/table/number.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

bool is_fraction(std::string cell) {
  std::replace(cell.begin(), cell.end(), ',', '.');
  const double value = plain_number(cell).value_or(0);
  return value != 0 && std::abs(value) < 1;
}

/// Whether the `size` cells from column `left` on are values and, if they `must_prove` it, such as an edge
/// list would hardly have: all 0 or 1, zeros down the diagonal, symmetric, or with fractions where its
/// vertices would stand.
bool is_square_of_values(Rows rows, std::size_t left, std::size_t size, bool must_prove) {
  bool is_binary = true;
  bool has_zero_diagonal = size > 3;
  bool is_symmetric = size > 3;
  bool has_fraction = false;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < size && left + column < rows[row].cells.size(); ++column) {
      const Value value = classify(rows[row].cells[left + column]);
      if (value.is_text()) return false;
      is_binary = is_binary && is_bit(rows[row].cells[left + column]);
      has_zero_diagonal = has_zero_diagonal && (row != column || !value.is_one);
      has_fraction = has_fraction || (left + column < 2 && is_fraction(rows[row].cells[left + column]));
      if (column >= row) continue;
      const auto& mirror = rows[column].cells;
      is_symmetric =
          is_symmetric && left + row < mirror.size() && mirror[left + row] == rows[row].cells[left + column];
    }
  }
  return !must_prove || is_binary || has_zero_diagonal || is_symmetric || has_fraction;
}

bool repeats_its_header(Rows rows, const Layout& layout) {
  const auto& header = rows[0].cells;
  const std::size_t first = layout.lacks_corner ? 0 : layout.margin + 1;
  if (rows.size() < 3 || header.size() < first + rows.size() - 1) return false;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (rows[i].cells.size() <= layout.margin || rows[i].cells[layout.margin] != header[first + i - 1])
      return false;
  }
  const Rows body = rows.subspan(1);
  if (layout.lacks_corner || !classify(header[layout.margin]).is_number()) {
    return is_square_of_values(body, layout.margin + 1, header.size() - first, false);
  }
  // Every bare symmetric matrix does the same, and so does the edge list "0 1 2", "1 2 5", "2 0 7".
  const std::vector<std::string_view> names(header.begin() + first, header.end());
  return names.size() > 2 && could_be_names(names) &&
         std::all_of(body.begin(), body.end(), [&](const SampleRow& row) {
           return row.cells.size() == header.size() &&
                  std::all_of(row.cells.begin() + first, row.cells.end(), is_bit);
         });
}

}  // namespace

bool is_bit(std::string_view cell) { return cell.empty() || classify(cell).is_binary; }

std::optional<MatrixLabels> adjacency_labels(Text& text, const ReadOptions& options) {
  Text sample = text.sample();
  const std::optional<char> given = given_delimiter(sample, options);
  const char delimiter = given ? *given : guess_delimiter(sample);
  std::vector<SampleRow> rows = sample_rows(sample, delimiter, "#%");
  const Layout layout = find_layout(rows, delimiter);
  std::erase_if(rows,
                [&](const SampleRow& row) { return row.line <= layout.title_end || row.filled() == 0; });
  if (rows.size() < 3) return std::nullopt;
  if (repeats_its_header(rows, layout)) return MatrixLabels{true, true};

  const auto is_text = [](const std::string& cell) { return classify(cell).is_text(); };
  const auto& top = rows[0].cells;
  const MatrixLabels labels{.has_header = top[0].empty() || std::any_of(top.begin() + 1, top.end(), is_text),
                            .has_names = top[0].empty() || is_text(rows.back().cells[0])};
  const Rows body = Rows(rows).subspan(labels.has_header ? 1 : 0);
  const std::size_t left = labels.has_names ? 1 : 0;
  const std::size_t size = body.back().cells.size() - left;
  // A sample may hold just the top of a wide matrix.
  const bool may_be_square = size == body.size() || (size > body.size() && size > 16);
  if (size < 3 || !may_be_square || is_end_title(top[0]) || (top.size() > 1 && is_end_title(top[1])))
    return std::nullopt;
  return is_square_of_values(body, left, size, true) ? std::optional(labels) : std::nullopt;
}

}  // namespace consec::io
