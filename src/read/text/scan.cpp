#include "read/text/scan.hpp"

#include <array>

namespace consec::io {

bool is_one_of(std::string_view text, std::string_view words) {
  while (!words.empty()) {
    if (same_word(text, take_word(words))) return true;
  }
  return false;
}

std::string_view trim_slowly(std::string_view text) {
  // \x1A ends DOS files.
  constexpr std::array<std::string_view, 10> invisible{" ",      "\t",     "\n",     "\f",     "\x1A",
                                                       "\u00A0", "\u200B", "\u202F", "\u3000", "\uFEFF"};
  const auto is_visible = [](char c) { return static_cast<signed char>(c) > ' '; };
  for (std::size_t before = 0; before != text.size();) {
    skip_blanks(text);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    if (text.empty() || (is_visible(text.front()) && is_visible(text.back()))) break;
    before = text.size();
    for (const std::string_view space : invisible) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

}  // namespace consec::io
