#pragma once

#include <span>
#include <string>

#include "read/read_family.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// One set a line, named by its line number.
NamedFamily read_sets(Text& text, const ReadOptions& options);

/// The whole of `text` with its lines, or the names within each line, in `order`. Comments stay.
std::string reorder_sets(Text& text, const ReadOptions& options, const Names& elements,
                         std::span<const Leaf> order, bool by_rows);

/// Splits a line of a set file.
class SetLine {
 public:
  /// Without a `delimiter`, blanks and commas split names.
  SetLine(std::string_view line, std::optional<char> delimiter) : rest_(line), delimiter_(delimiter) {}

  /// Moves to the next name; false at the end of the line or at a comment.
  bool next();
  [[nodiscard]] std::string_view name() const { return name_; }
  /// The name as the line has it, quotes included.
  [[nodiscard]] std::string_view raw() const { return raw_; }

 private:
  [[nodiscard]] bool splits(char c) const;
  bool take_quoted();

  std::string_view rest_;
  std::optional<char> delimiter_;
  std::string_view name_;
  std::string_view raw_;
  std::string unquoted_;
};

}  // namespace consec::io
