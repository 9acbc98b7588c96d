#pragma once

#include <cstdint>
#include <string_view>

namespace consec::io {

/// What a cell of a table says.
struct Value {
  enum class Kind : std::uint8_t { blank, number, word, missing, text };

  Kind kind;
  bool is_one = false;     // a number other than zero, or a word such as "yes"
  bool is_binary = false;  // a word, or a number equal to 0 or 1

  [[nodiscard]] bool is_text() const { return kind == Kind::text; }
  [[nodiscard]] bool is_blank() const { return kind == Kind::blank; }
  [[nodiscard]] bool is_number() const { return kind == Kind::number; }
};

Value classify_slowly(std::string_view cell);

/// Reads a trimmed cell. Only whether a number is zero matters, so 1,234 need not be told from 1.234,
/// and nothing underflows.
inline Value classify(std::string_view cell) {
  if (cell.size() == 1 && '0' <= cell[0] && cell[0] <= '9') {
    return {Value::Kind::number, cell[0] != '0', cell[0] <= '1'};
  }
  return cell.empty() ? Value{Value::Kind::blank} : classify_slowly(cell);
}

}  // namespace consec::io
