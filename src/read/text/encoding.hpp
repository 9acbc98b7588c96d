#pragma once

#include <iconv.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace consec::io {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// How far a conversion got. It stops at invalid bytes, or before a character that is cut off.
struct Converted {
  std::size_t length;
  bool is_invalid;
};

/// Measures the valid UTF-8 at the start of `bytes`.
Converted check_utf8(std::string_view bytes);

/// The UTF-8 of a code point; empty for NUL and what is no character.
std::string utf8_of(char32_t code);

/// The character that "#233" or "#xE9" stands for between & and ; in XML and GML. Empty for other text.
std::string numbered_character(std::string_view name);

/// Converts between two encodings.
class Converter {
 public:
  /// Throws Fault if iconv does not know one of them.
  Converter(const std::string& from, const std::string& to);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() { iconv_close(handle_); }

  Converted append(std::string_view bytes, std::string& out);
  /// Appends what iconv holds back, such as a letter that an accent might still have followed.
  void finish(std::string& out);

 private:
  iconv_t handle_;
};

}  // namespace consec::io
