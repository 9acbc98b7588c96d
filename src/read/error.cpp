#include "read/error.hpp"

#include <algorithm>

#include "read/options.hpp"
#include "read/text/encoding.hpp"

namespace consec::io {
namespace {

/// Paths, flags and the complaints of libraries come undecoded, so not every message is UTF-8 yet.
std::string fit_to_print(std::string text) {
  for (std::size_t at = 0; (at += check_utf8(std::string_view(text).substr(at)).length) < text.size();) {
    text[at] = '?';
  }
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return printable(text);
}

std::string message(std::string_view file, std::size_t line, std::string_view cause, std::string_view mend) {
  std::string text(file);
  if (line != 0) text.append(":").append(std::to_string(line));
  text.append(": ").append(cause);
  if (!mend.empty()) text.append("; ").append(mend);
  return fit_to_print(std::move(text));
}

}  // namespace

Error::Error(std::string_view file, std::size_t line, std::string_view cause, std::string_view mend)
    : std::runtime_error(message(file, line, cause, mend)), line_(line) {}

void warn(const ReadWatcher& watcher, std::string_view file, std::size_t line, std::string_view cause,
          std::string_view mend) {
  if (watcher.warned != nullptr) watcher.warned(Error(file, line, cause, mend).what());
}

Control leading_control(std::string_view text) {
  const auto byte = [&](std::size_t i) -> char32_t {
    return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
  };
  const char32_t lead = byte(0);
  if (lead < 0x80) return {lead, !text.empty() && (lead < ' ' || lead == 0x7F) ? 1U : 0U};
  if (lead == 0xC2 && 0x80 <= byte(1) && byte(1) < 0xA0) return {byte(1), 2};
  if (text.starts_with("\xD8\x9C")) return {0x61C, 2};
  if (lead != 0xE2 || check_utf8(text.substr(0, 3)).length != 3) return {};
  const char32_t code = 0x2000 | (byte(1) & 0x3F) << 6 | (byte(2) & 0x3F);
  const bool is_control = code == 0x200E || code == 0x200F || (0x2028 <= code && code <= 0x202E) ||
                          (0x2066 <= code && code <= 0x2069);
  return {code, is_control ? 3U : 0U};
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Control control = leading_control(text);
    if (control.length == 0) {
      result += text[0];
    } else {
      result += control.code < 0x100 ? "\\x" : "\\u";
      for (int shift = control.code < 0x100 ? 4 : 12; shift >= 0; shift -= 4)
        result += "0123456789abcdef"[control.code >> shift & 15];
    }
    text.remove_prefix(std::max<std::size_t>(control.length, 1));
  }
  return result;
}

std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 40);
  // Never cut inside a UTF-8 character.
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  std::string result = "'";
  result.append(text.substr(0, length)).append(length < text.size() ? "...'" : "'");
  return fit_to_print(std::move(result));
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
  std::string text = std::to_string(count).append(" ");
  if (count == 1) return text.append(noun);
  return plural.empty() ? text.append(noun).append("s") : text.append(plural);
}

}  // namespace consec::io
