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
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : invisible) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

}  // namespace consec::io
