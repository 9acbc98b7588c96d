#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/text/compression.hpp"

namespace consec::io {

/// Follows whether a table's text is inside a quoted cell. It knows no delimiter, so any will do.
class QuoteTracker {
 public:
  void pass(char c);
  [[nodiscard]] bool is_inside() const { return is_inside_; }

 private:
  bool is_inside_ = false;
  bool may_open_ = true;
};

/// The line ends of a text. Excel ends rows with CRLF, but lines within a cell with LF.
struct LineEnds {
  std::string_view outside_quotes;  // the first of each kind; empty until there is one
  std::string_view inside_quotes;

  /// Takes note of the next piece of the text.
  void learn(std::string_view text);

 private:
  QuoteTracker quotes_;
  bool is_open_ = false;  // the last character was a CR that is the first line end of its kind
};

/// How a text was stored.
struct Storage {
  Compression compression = Compression::none;
  std::optional<std::string> sheet;  // its name, if the text stands for a sheet of a workbook
  bool has_mark = false;
  std::string encoding;  // empty while all is ASCII
  LineEnds line_ends;    // known only with ReadOptions::keep_text

  /// What is worth telling, such as "Windows-1252, xz". Empty for plain UTF-8.
  [[nodiscard]] std::string description() const;
};

/// Turns UTF-8 with LF line ends back into the encoding and line ends of `storage`. Throws Fault.
std::string encode(std::string_view text, const Storage& storage);

}  // namespace consec::io
