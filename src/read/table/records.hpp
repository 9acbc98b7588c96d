#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/dropped_comments.hpp"
#include "read/options.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// The delimiter that stands for any run of blanks and tabs.
inline constexpr char blanks = ' ';

/// The delimiter that --delimiter or else Excel's `sep=` line gives. Reads past that line.
std::optional<char> given_delimiter(Text& text, const ReadOptions& options);
/// "comma-separated" and so on.
std::string describe_delimiter(char delimiter);

/// Whether a spreadsheet would run a cell that starts with `c`.
constexpr bool starts_formula(char c) { return c == '=' || c == '+' || c == '-' || c == '@'; }
/// A name without the apostrophe that keeps a spreadsheet from running it.
inline std::string_view unguarded(std::string_view name) {
  return name.size() > 1 && name[0] == '\'' && starts_formula(name[1]) ? name.substr(1) : name;
}

/// Splits lines into cells as RFC 4180 does: a quoted cell may hold delimiters, line ends and doubled quotes.
class Records {
 public:
  /// Between blanks, a quote ends on its line, and what follows the first `wanted` cells may be anything.
  Records(Text& text, char delimiter, std::size_t wanted = SIZE_MAX)
      : text_(text), delimiter_(delimiter), wanted_(wanted) {}

  /// Reads the next record that is not a blank line and does not start with one of `comment_marks`.
  bool next(std::string_view comment_marks = {});

  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  /// The content of a cell, unquoted and trimmed. It lasts until the next record.
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const Cell& cell = cells_[index];
    return trim({(cell.is_quoted ? unquoted_.data() : record_.data()) + cell.begin, cell.end - cell.begin});
  }
  [[nodiscard]] bool is_quoted(std::size_t index) const { return cells_[index].is_quoted; }
  [[nodiscard]] bool is_empty() const {
    for (std::size_t i = 0; i < size(); ++i) {
      if (!(*this)[i].empty()) return false;
    }
    return true;
  }
  /// A cell as the file has it.
  [[nodiscard]] std::string_view raw(std::size_t index) const {
    return record_.substr(cells_[index].raw_begin, cells_[index].raw_end - cells_[index].raw_begin);
  }
  /// The record as the file has it.
  [[nodiscard]] std::string_view whole() const { return record_; }
  /// The comments that next() has passed over.
  [[nodiscard]] const DroppedComments& comments() const { return comments_; }
  /// The line on which the record starts.
  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  struct Cell {
    std::size_t raw_begin;
    std::size_t raw_end;
    std::size_t begin;  // in unquoted_ if quoted, else in record_
    std::size_t end;
    bool is_quoted;
  };

  void split();
  [[nodiscard]] std::size_t skip_padding(std::size_t at) const;
  std::size_t read_quoted(std::size_t begin, std::size_t quote);
  void join_next_line();

  Text& text_;
  char delimiter_;
  std::size_t wanted_;
  std::size_t line_ = 0;
  std::string_view record_;
  std::string joined_;  // holds a record of several lines
  std::string unquoted_;
  std::vector<Cell> cells_;
  DroppedComments comments_;
};

/// A record of a sample, kept for a closer look.
struct SampleRow {
  std::size_t line;
  std::vector<std::string> cells;

  [[nodiscard]] std::size_t filled() const {
    return cells.size() - std::count(cells.begin(), cells.end(), "");
  }
};

/// The first records of `text`, which stays unread. They end early where quotes do not fit the delimiter.
std::vector<SampleRow> sample_rows(Text& text, char delimiter, std::string_view comment_marks = {});

}  // namespace consec::io
