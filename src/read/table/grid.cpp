#include "read/table/grid.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

class GridReader {
 public:
  GridReader(Text& text, const Layout& layout, const ReadOptions& options)
      : text_(text), layout_(layout), options_(options), records_(text, layout.delimiter) {}

  Grid read() && {
    while (records_.next()) {
      if (records_.is_empty()) {
        add_row("", true);
      } else if (grid_.top.size() == 0) {
        read_top();
      } else if (!is_comment()) {
        read_row();
      }
    }
    while (!grid_.rows.empty() && grid_.rows.back().is_empty) grid_.rows.pop_back();
    return std::move(grid_);
  }

 private:
  /// A row may well be named #1, so a comment must also fail to look like a row.
  [[nodiscard]] bool is_comment() const {
    if (records_.is_quoted(0) || !records_[0].starts_with('#') || !classify(records_[0]).is_text())
      return false;
    const bool is_bare_mark = records_[0] == "#" && layout_.delimiter == blanks;
    return records_.size() == 1 || is_bare_mark || classify(records_[1]).is_text();
  }

  void add_row(std::string_view first_cell, bool is_empty) {
    grid_.rows.push_back({records_.line(), grid_.ones.size(), is_empty});
    grid_.left.add(first_cell);
    text_.check_size(grid_.rows.size() - 1, "rows");  // the exact check waits until the header is known
  }

  void check_margin() const {
    for (std::size_t i = 0; i < std::min(layout_.margin, records_.size()); ++i) {
      if (records_[i].empty()) continue;
      text_.fail_at(records_.line(), excerpt(records_[i]) + " stands left of the table", "remove it");
    }
  }

  void read_top() {
    check_margin();
    if (layout_.lacks_corner) grid_.top.add("");
    for (std::size_t i = layout_.margin; i < records_.size(); ++i) {
      if (grid_.top.size() > 0 && !records_.is_quoted(i)) grid_.top_is_quoted = false;
      grid_.top.add(records_[i]);
    }
    grid_.is_used.resize(grid_.top.size());
    grid_.top_row = grid_.rows.size();
    add_row(grid_.top.text(0), false);
  }

  void read_row() {
    check_margin();
    const std::size_t margin = layout_.margin;
    const std::size_t width = records_.size() - margin;
    for (std::size_t column = grid_.top.size(); column < width; ++column) {
      if (!records_[margin + column].empty()) fail_ragged(text_, records_.line(), width, grid_);
    }
    if (width < grid_.shortest_width) {
      grid_.shortest_width = width;
      grid_.shortest_line = records_.line();
    }
    for (std::size_t column = 1; column < std::min(width, grid_.top.size()); ++column) read_cell(column);
    grid_.left_is_quoted = grid_.left_is_quoted && records_.is_quoted(margin);
    if (!records_[margin].empty()) grid_.is_used[0] = true;
    add_row(records_[margin], false);
  }

  void read_cell(std::size_t column) {
    const std::size_t index = layout_.margin + column;
    const std::string_view cell = records_[index];
    const Value value = classify(cell);
    if (value.is_blank()) {
      grid_.first_gap = std::min(grid_.first_gap, column);
      return;
    }
    grid_.is_used[column] = true;
    Body& body = grid_.body;
    ++body.filled;
    body.has_unquoted = body.has_unquoted || !records_.is_quoted(index);
    body.has_words = body.has_words || value.kind == Value::Kind::word;
    body.is_binary = body.is_binary && (value.is_binary || !value.is_number());
    has_numbers_ |= value.is_number();
    const bool is_plain = value.is_number() || value.kind == Value::Kind::word;
    if (is_plain ? value.is_one
                 : read_value(cell, text_, records_.line(), index + 1, options_, !has_numbers_)) {
      grid_.ones.push_back(static_cast<Leaf>(column));
      if (options_.keep_values) add_value(grid_.values, cell, true, text_, records_.line());
    }
  }

  Text& text_;
  const Layout& layout_;
  const ReadOptions& options_;
  Records records_;
  Grid grid_;
  bool has_numbers_ = false;  // among the values so far
};

}  // namespace

Grid read_grid(Text& text, const Layout& layout, const ReadOptions& options) {
  if (layout.title_end > text.line()) text.skip_lines(layout.title_end - text.line());
  return GridReader(text, layout, options).read();
}

bool read_value(std::string_view cell, const Text& text, std::size_t line, std::size_t column,
                const ReadOptions& options, bool may_be_names) {
  const Value value = classify(cell);
  if (value.kind != Value::Kind::missing && !value.is_text()) return value.is_one;
  if (!value.is_text() && options.na) return *options.na;
  const std::string place = excerpt(cell) + " in column " + std::to_string(column);
  if (!value.is_text())
    text.fail_at(line, place + " is a missing value", "say what it counts as: --na 0 or --na 1");
  text.fail_at(
      line, place + " is not a number, yes/no or x",
      may_be_names
          ? "correct it, or see --skip and --delimiter; --format sets reads lines that are lists of names"
          : "correct it, or remove its row or column");
}

void add_value(CellNumbers& values, std::string_view cell, bool is_one, const Text& text, std::size_t line) {
  if (values.add(cell)) return;
  if (classify(cell).is_number()) text.fail_at(line, excerpt(cell) + " is not a finite number", "correct it");
  values.add(is_one ? 1.0 : 0.0);
}

void fail_ragged(const Text& text, std::size_t line, std::size_t width, const Grid& grid) {
  text.fail_at(
      line,
      "this row has " + counted(width, "cell") + ", but line " +
          std::to_string(grid.rows[grid.top_row].line) + " calls for " + std::to_string(grid.top.size()),
      "give all rows the same number, or see --delimiter, --skip, and --format sets for lists of names");
}

}  // namespace consec::io
