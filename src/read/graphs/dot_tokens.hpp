#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "read/text/text.hpp"

namespace consec::io {

struct DotToken {
  enum class Kind : std::uint8_t { end, name, edge_operator, sign };

  Kind kind = Kind::end;
  std::string_view text;  // as in the file; for "a" + "b" all of that
  std::size_t line = 0;

  [[nodiscard]] bool is(char sign) const { return kind == Kind::sign && text[0] == sign; }
};

/// Splits DOT into names, edge operators and single signs, and passes over spaces and comments. It need not
/// tell good names from bad, since cgraph sees them all again. Fails for a string or comment left open.
class DotTokens {
 public:
  /// `dot` starts on `line` of `text`.
  DotTokens(const Text& text, std::string_view dot, std::size_t line)
      : text_(&text), rest_(dot), line_(line) {}

  DotToken next();
  /// Whether the next token is this sign.
  bool comes(char sign);
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  void skip_spaces();
  void skip_string();
  void skip_word();
  void skip_lines(std::size_t length);
  [[nodiscard]] std::size_t closed(std::size_t end, std::string_view what) const;

  const Text* text_;
  std::string_view rest_;
  std::size_t line_;
};

/// What a name token stands for, without its quotes.
std::string dot_value(const Text& text, std::string_view name);

}  // namespace consec::io
