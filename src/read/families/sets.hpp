#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "read/read_family.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// One set a line, named by its label or else by its line number.
NamedFamily read_sets(Text& text, const ReadOptions& options);

/// The whole of `text` with its lines, or the names within each line, in `order`. Comments stay.
std::string reorder_sets(Text& text, const ReadOptions& options, const Names& elements,
                         std::span<const Leaf> order, bool by_rows);

/// What opens each line of a set file.
enum class SetLabels : std::uint8_t {
  none,
  spaced,  // "name: a b"
  tight,   // "name:a b"
  anges,   // "id|weight;species:1 2"
};

/// The labels of the first lines of `text`, which stays unread.
SetLabels find_labels(Text& text, std::string_view comment_marks = "#");

struct SetDialect {
  std::optional<char> delimiter{};  // without one, blanks and commas split names
  SetLabels labels = SetLabels::none;
};

/// What splits the names after such `labels`, where blanks and commas alike do not: a semicolon, or a tab or
/// a comma between names that hold blanks.
std::optional<char> delimiter_after_labels(Text& text, SetLabels labels);

/// Reads past a `sep=` line only.
SetDialect find_set_dialect(Text& text, const ReadOptions& options);

/// Splits a trimmed line of a set file.
class SetLine {
 public:
  SetLine(std::string_view line, const SetDialect& dialect) : rest_(line), delimiter_(dialect.delimiter) {
    if (dialect.labels != SetLabels::none) take_label(dialect.labels);
  }

  /// What stands before the colon; empty if the line has no label.
  [[nodiscard]] std::string_view label() const { return label_; }
  /// Once next() is false: the comment that ends the line, if any.
  [[nodiscard]] std::string_view comment() const { return rest_; }

  /// Moves to the next name; false at the end of the line or at a comment.
  bool next();
  [[nodiscard]] std::string_view name() const { return name_; }
  /// The name as the line has it, quotes included.
  [[nodiscard]] std::string_view raw() const { return raw_; }

 private:
  [[nodiscard]] bool splits(char c) const;
  bool take_quoted();
  void take_label(SetLabels labels);

  std::string_view rest_;
  std::optional<char> delimiter_;
  std::string_view label_;
  std::string_view name_;
  std::string_view raw_;
  std::string unquoted_;
};

}  // namespace consec::io
