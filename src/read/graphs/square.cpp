#include "read/graphs/square.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "read/table/layout.hpp"
#include "read/table/number.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

constexpr double missing_cell = std::numeric_limits<double>::quiet_NaN();

/// Whether two mirrored cells differ by no more than rounding does, in a table whose values reach `largest`.
bool are_alike(double a, double b, double largest) {
  // Single precision, or the last of six decimals.
  const double scale = std::max({std::abs(a), std::abs(b), std::min(1.0, 10 * largest)});
  return std::abs(a - b) <= 1.5e-6 * scale;
}

class SquareReader {
 public:
  SquareReader(Text& text, const ReadOptions& options)
      : text_(text),
        options_(options),
        layout_(settle_layout(text, options).layout),
        records_(text, layout_.delimiter) {}

  EdgeList read() && {
    if (layout_.title_end > text_.line()) text_.skip_lines(layout_.title_end - text_.line());
    for (bool is_first = true; records_.next();) {
      if (records_.is_empty() || is_comment()) continue;
      if (is_first) read_top();
      if (!is_first || !has_header_) read_row();
      is_first = false;
    }
    check_square(text_, 0, rows_, size_);
    Names names = has_header_ || has_names_ ? std::move(index_).release() : Names::numbered(size_);
    EdgeList list = all_pairs(text_, std::move(names),
                              std::move(cells_).finish(text_, options_, layout_.delimiter), options_);
    list.details =
        "adjacency matrix, every pair, " + describe_table(layout_.delimiter, has_header_, has_names_);
    return list;
  }

 private:
  [[nodiscard]] bool is_comment() const {
    return !records_.is_quoted(0) && records_[0].starts_with('#') &&
           (rows_ == 0 ? records_.size() == 1 : records_.size() < left_ + size_);
  }
  [[nodiscard]] std::string_view cell(std::size_t index) const {
    return index < records_.size() ? records_[index] : "";
  }

  void add_name(std::string_view name) {
    const std::size_t before = index_.size();
    if (!name.empty() && index_.intern(unguarded(name)) == before) return;
    text_.fail_at(records_.line(),
                  name.empty() ? "a vertex has no name" : "the name " + excerpt(name) + " is repeated",
                  "give each its own");
  }

  void read_top() {
    const std::size_t first = layout_.lacks_corner && has_header_ ? layout_.margin : left_;
    std::size_t end = records_.size();
    while (has_header_ && end > first && records_[end - 1].empty()) --end;
    size_ = end - std::min(first, end);
    text_.check_size(size_, "vertices");
    for (std::size_t i = first; has_header_ && i < end; ++i) add_name(records_[i]);
  }

  void read_row() {
    const std::size_t row = rows_++;
    if (row >= size_) return;  // only counted, for the message
    // Growing would hold the cells twice. The header may lie, so an eighth of the rows must bear it out
    // first.
    if (row == size_ / 8) cells_.reserve(size_ * size_);
    const std::string_view name = cell(layout_.margin);
    if (has_names_ && has_header_)
      check_row_name(text_, records_.line(), unguarded(name), index_.names().text(row));
    if (has_names_ && !has_header_) add_name(name);
    for (std::size_t i = left_ + size_; i < records_.size(); ++i) {
      if (!records_[i].empty()) check_square(text_, records_.line(), size_, i + 1 - left_);
    }
    // A row of a lower triangle may end at the diagonal; so the cells held stay in proportion to the file.
    if (records_.size() < left_ + row) text_.fail_at(records_.line(), "this row is too short", "complete it");
    for (std::size_t column = 0; column < size_; ++column)
      read_cell(column == row ? "0" : cell(left_ + column));
  }

  void read_cell(std::string_view content) {
    if (cells_.add(content)) return;
    const Value value = classify(content);
    if (value.kind == Value::Kind::word) {
      cells_.add(value.is_one ? 1.0 : 0.0);
    } else if (value.is_blank() || value.kind == Value::Kind::missing) {
      cells_.add(missing_cell);
    } else {
      cells_.add_weight(text_, records_.line(), content);
    }
  }

  Text& text_;
  const ReadOptions& options_;
  Layout layout_;
  Records records_;
  bool has_header_ = options_.header.value_or(false);
  bool has_names_ = options_.names.value_or(false);
  std::size_t left_ = layout_.margin + (has_names_ ? 1 : 0);  // the first column of values
  std::size_t size_ = 0;
  std::size_t rows_ = 0;
  NameIndex index_;
  CellNumbers cells_;
};

}  // namespace

EdgeList all_pairs(const Text& text, Names names, std::vector<double> cells, const ReadOptions& options) {
  const std::size_t size = names.size();
  bool has_upper = false;
  bool has_lower = false;
  double largest = 0;
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < size; ++column) {
      if (row == column || std::isnan(cells[row * size + column])) continue;
      (row < column ? has_upper : has_lower) = true;
      largest = std::max(largest, std::abs(cells[row * size + column]));
    }
  }
  const auto weight = [&](Vertex row, Vertex column) {
    const double value = cells[row * size + column];
    if (!std::isnan(value)) return value;
    if (options.na) return *options.na ? 1.0 : 0.0;
    text.fail_at(
        0,
        "the weight in row " + excerpt(names[row]) + " and column " + excerpt(names[column]) + " is missing",
        "fill it in, or say what it counts as: --na 0 or --na 1");
  };
  EdgeList list;
  if (!options.keep_square) list.edges.reserve(size * (size - 1) / 2);
  list.weights.reserve(list.edges.capacity());
  for (Vertex u = 0; u < size; ++u) {
    cells[u * size + u] = 0;
    for (Vertex v = u + 1; v < size; ++v) {
      const double value = has_upper || !has_lower ? weight(u, v) : weight(v, u);
      if (has_upper && has_lower && !are_alike(value, weight(v, u), largest)) {
        text.fail_at(0,
                     fmt::format("the table is not symmetric: {} and {} have the weights {} and {}",
                                 excerpt(names[u]), excerpt(names[v]), value, weight(v, u)),
                     "give each pair one weight");
      }
      if (options.keep_square) {
        cells[u * size + v] = cells[v * size + u] = value;
      } else {
        list.edges.push_back({u, v});
        list.weights.push_back(value);
      }
    }
  }
  if (options.keep_square) list.square = std::move(cells);
  list.names = std::move(names);
  return list;
}

EdgeList read_square_of_weights(Text& text, const ReadOptions& options) {
  return SquareReader(text, options).read();
}

void check_square(const Text& text, std::size_t line, std::size_t rows, std::size_t columns) {
  if (rows == columns) return;
  text.fail_at(line,
               "a matrix of " + counted(rows, "row") + " and " + counted(columns, "column") +
                   " is no adjacency matrix",
               "a graph needs a square one, or an edge list");
}

void check_row_name(const Text& text, std::size_t line, std::string_view row, std::string_view column) {
  if (row == column) return;
  text.fail_at(line, "row " + excerpt(row) + " has no column of its name in its place",
               "give rows and columns the same names in the same order");
}

}  // namespace consec::io
