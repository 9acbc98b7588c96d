#include "read/table/csv.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/table/grid.hpp"
#include "read/table/totals.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

using CellViews = std::vector<std::string_view>;

/// Decides what in a Grid is header, names and data, and builds the family.
class TableBuilder {
 public:
  TableBuilder(Text& text, const ReadOptions& options, TablePlaces& places)
      : text_(text), options_(options), places_(places), grid_(read_grid(text, places.layout, options)) {}

  NamedFamily build() {
    if (grid_.rows.empty()) text_.fail_at(0, "the table is empty");
    collect_edges();
    has_header_ = options_.header ? *options_.header : find_header();
    has_names_ = options_.names ? *options_.names : find_names();
    if (places_.layout.lacks_corner && !(has_header_ && has_names_)) fail_short_top();
    if (has_header_) places_.header_line = top_line();
    NamedFamily family;
    family.element_names = choose_columns();
    family.set_names = choose_rows();
    family.sets = gather_ones();
    if (options_.keep_values) family.values = gather_values();
    family.account = describe_table(places_.layout.delimiter, has_header_, has_names_);
    if (places_.layout.title_end != 0) family.account += ", starting on line " + std::to_string(top_line());
    return family;
  }

 private:
  [[nodiscard]] std::size_t top_line() const { return grid_.rows[grid_.top_row].line; }
  [[nodiscard]] std::string_view corner() const { return top_[0]; }
  [[nodiscard]] bool blank_means_zero() const {
    const auto has_blank = [](const CellViews& cells) {
      return std::find(cells.begin(), cells.end(), "") != cells.end();
    };
    return grid_.first_gap < top_.size() || (!has_header_ && has_blank(top_)) ||
           (!has_names_ && has_blank(left_));
  }

  /// top_ and left_ both start with the corner, and leave out empty rows and trailing empty columns.
  void collect_edges() {
    std::size_t width = grid_.top.size();
    while (width > 1 && grid_.top.text(width - 1).empty() && !grid_.is_used[width - 1]) --width;
    for (std::size_t column = 0; column < width; ++column) top_.push_back(grid_.top.text(column));
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      if (!grid_.rows[row].is_empty) left_.push_back(grid_.left.text(row));
    }
  }

  /// A blank corner marks names on both sides, unless it is a zero among ones.
  [[nodiscard]] bool corner_marks_names() const {
    if (!corner().empty() || top_.size() == 1 || left_.size() == 1) return false;
    const auto top = std::span(top_).subspan(1);
    const auto left = std::span(left_).subspan(1);
    if (grid_.first_gap >= top_.size() && !grid_.body.has_words && could_be_names(top)) return true;
    const bool is_tiny = top.size() == 1 && left.size() == 1 && top[0] == left[0];
    return !is_tiny && could_be_names(top) && could_be_names(left);
  }

  [[nodiscard]] bool find_header() const {
    const Value value = classify(corner());
    if (places_.layout.lacks_corner) {
      const Role role = judge_labels(std::span(top_).subspan(1), grid_.top_is_quoted, grid_.body);
      if (role == Role::data) fail_short_top();
      return settle_header(role);
    }
    if (corner_marks_names() || (top_.size() == 1 && value.is_text()) || names_an_index()) return true;
    const bool corner_is_value = value.is_number() || value.kind == Value::Kind::word;
    const bool skips_corner = options_.names.value_or(!corner_is_value);
    const auto cells = std::span(top_).subspan(skips_corner ? 1 : 0);
    const Role role = judge_labels(cells, grid_.top_is_quoted, grid_.body);
    if (role != Role::data || !value.is_text()) return settle_header(role);
    // A word, then values: a named row, if the cells below it are names too.
    const bool rows_are_named = options_.names.value_or(left_.size() == 1 || judge_left(1) != Role::data);
    return settle_header(rows_are_named ? Role::data : Role::unclear);
  }

  [[nodiscard]] bool settle_header(Role role) const {
    if (role != Role::unclear) return role == Role::names;
    text_.fail_at(top_line(), "cannot tell whether the first row is a header or data",
                  "give --header or --no-header");
  }

  [[nodiscard]] bool names_an_index() const {
    return is_one_of(corner(), "id name names index label") || corner() == "Unnamed: 0";
  }

  [[nodiscard]] Role judge_left(std::size_t from) const {
    return judge_labels(std::span(left_).subspan(from), grid_.left_is_quoted, grid_.body);
  }

  [[nodiscard]] bool find_names() const {
    if (has_header_ && (corner().empty() || names_an_index())) return true;
    const Role role = judge_left(has_header_ ? 1 : 0);
    if (role != Role::unclear) return role == Role::names;
    text_.fail_at(top_line(), "cannot tell whether the first column holds row names or data",
                  "give --names or --no-names");
  }

  [[noreturn]] void fail_short_top() const {
    text_.fail_at(top_line(),
                  "this row has " + counted(grid_.top.size() - 1, "cell") + ", one fewer than those below",
                  "add the missing cell, or give --header and --names if it is a header without a corner");
  }

  void add_name(NameIndex& index, std::string_view cell, std::size_t line, bool is_row) const {
    const std::string kind = is_row ? "row" : "column";
    const std::string other =
        is_row ? "give --no-names if the first column is data" : "give --no-header if this row is data";
    if (cell.empty()) text_.fail_at(line, "a " + kind + " has no name", "name it, or " + other);
    const std::size_t before = index.size();
    if (index.intern(unguarded(cell)) == before) return;
    text_.fail_at(line, "the " + kind + " name " + excerpt(cell) + " is repeated", "rename one, or " + other);
  }

  Names choose_columns() {
    const std::size_t width = !has_header_ && blank_means_zero() ? grid_.top.size() : top_.size();
    if (grid_.shortest_width < width) fail_ragged(text_, grid_.shortest_line, grid_.shortest_width, grid_);
    NameIndex index;
    element_of_.resize(grid_.top.size());
    for (std::size_t column = has_names_ ? 1 : 0; column < width; ++column) {
      if (has_header_ && top_[column].empty() && !grid_.is_used[column]) continue;
      if (has_header_) add_name(index, top_[column], top_line(), false);
      element_of_[column] = static_cast<Leaf>(places_.columns.size());
      places_.columns.push_back(places_.layout.margin + column);
    }
    if (places_.columns.empty()) {
      text_.fail_at(top_line(), "the table has no column of values",
                    "give the --delimiter, or --format sets for lists of names");
    }
    text_.check_size(places_.columns.size(), "columns");
    return has_header_ ? std::move(index).release() : Names::numbered(places_.columns.size());
  }

  Names choose_rows() {
    // Without names, and with blanks for zeros, a row of blanks is a row of zeros and has its number.
    const bool keeps_empty = !has_names_ && blank_means_zero();
    NameIndex index;
    for (std::size_t row = has_header_ ? grid_.top_row + 1 : 0; row < grid_.rows.size(); ++row) {
      if (grid_.rows[row].is_empty && !keeps_empty) continue;
      if (has_names_) add_name(index, grid_.left.text(row), grid_.rows[row].line, true);
      rows_.push_back(row);
      places_.row_lines.push_back(grid_.rows[row].line);
    }
    if (rows_.empty()) {
      text_.fail_at(top_line(), "the table has a header but no rows",
                    "give --format sets if this is a list of names");
    }
    text_.check_size(rows_.size(), "rows");
    return has_names_ ? std::move(index).release() : Names::numbered(rows_.size());
  }

  SetFamily gather_ones() const {
    std::vector<std::size_t> offsets{0};
    std::vector<Leaf> entries;
    entries.reserve(grid_.ones.size() + rows_.size() + top_.size());
    for (const std::size_t row : rows_) {
      const auto add_if_one = [&](std::string_view cell, std::size_t column) {
        if (read_value(cell, text_, grid_.rows[row].line, places_.layout.margin + column + 1, options_)) {
          entries.push_back(element_of_[column]);
        }
      };
      if (!has_names_) add_if_one(grid_.left.text(row), 0);
      for (std::size_t column = 1; row == grid_.top_row && column < top_.size(); ++column)
        add_if_one(top_[column], column);
      for (std::size_t i = row == 0 ? 0 : grid_.rows[row - 1].ones_end; i < grid_.rows[row].ones_end; ++i) {
        entries.push_back(element_of_[grid_.ones[i]]);
      }
      offsets.push_back(entries.size());
    }
    return {places_.columns.size(), std::move(offsets), std::move(entries)};
  }

  /// The values in the order of gather_ones(). Those of the first row and column join the grid's only now.
  std::vector<double> gather_values() {
    std::vector<std::size_t> sources;
    for (const std::size_t row : rows_) {
      const auto add_if_one = [&](std::string_view cell) {
        if (!read_value(cell, text_, grid_.rows[row].line, 0, options_)) return;
        sources.push_back(grid_.values.size());
        add_value(grid_.values, cell, true, text_, grid_.rows[row].line);
      };
      if (!has_names_) add_if_one(grid_.left.text(row));
      if (row == grid_.top_row) std::for_each(top_.begin() + 1, top_.end(), add_if_one);
      for (std::size_t i = row == 0 ? 0 : grid_.rows[row - 1].ones_end; i < grid_.rows[row].ones_end; ++i) {
        sources.push_back(i);
      }
    }
    const std::vector<double> read =
        std::move(grid_.values).finish(text_, options_, places_.layout.delimiter);
    std::vector<double> values(sources.size());
    std::transform(sources.begin(), sources.end(), values.begin(), [&](std::size_t i) { return read[i]; });
    return values;
  }

  Text& text_;
  const ReadOptions& options_;
  TablePlaces& places_;
  Grid grid_;
  CellViews top_;
  CellViews left_;
  bool has_header_ = false;
  bool has_names_ = false;
  std::vector<Leaf> element_of_;   // by column of the grid
  std::vector<std::size_t> rows_;  // the rows of the grid that are sets
};

}  // namespace

NamedFamily read_csv(Text& text, const ReadOptions& options, TablePlaces& places) {
  const auto [layout, sample] = settle_layout(text, options);
  places.layout = layout;
  NamedFamily table = TableBuilder(text, options, places).build();
  warn_of_totals(text, options, table, places, sample);
  const SetFamily& sets = table.sets;
  // Every order fits a table without a zero, so that is hardly the question.
  const bool is_full =
      sets.size() > 3 && sets.element_count() > 2 && sets.entry_count() == sets.size() * sets.element_count();
  if (is_full && options.format.empty() && !options.keep_values && !options.names &&
      places.columns[0] == layout.margin) {
    warn(options.watcher, text.name(), 0, "no cell is zero, so every order fits",
         "if a row is a set and an element, give --format long");
  }
  return table;
}

}  // namespace consec::io
