#include "read/error.hpp"

#include "read/options.hpp"

#include <algorithm>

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
  return text;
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
