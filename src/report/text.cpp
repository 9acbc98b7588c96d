#include "report/text.hpp"

#include <fmt/format.h>

namespace consec::io {

std::string printable(std::string_view text) {
  std::string result;
  unsigned char previous = 0;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_c1_control = previous == 0xc2 && byte >= 0x80 && byte < 0xa0;
    if (is_c1_control) result.pop_back();
    if (is_c1_control || byte < ' ' || byte == 0x7f) {
      constexpr std::string_view digits = "0123456789abcdef";
      result += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
    } else {
      result += c;
    }
    previous = byte;
  }
  return result;
}

std::string display_name(std::string_view name) {
  if (!name.empty() && name.find_first_of(" \t\n\r\"\\()[]{},") == std::string_view::npos)
    return printable(name);
  std::string quoted = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return printable(quoted) + '"';
}

std::string decimal_text(double value) { return fmt::format("{}", value); }

std::string omitted(std::size_t count) {
  return "... (" + std::to_string(count) + " more; --json gives all)";
}

std::string path_list(std::span<const std::uint32_t> path, const Names& names) {
  if (path.size() <= most_names_in_line) return name_list(path, names);
  return name_list(path.first(path.size() - 1), names, most_names_in_line) + ' ' +
         display_name(names[path.back()]);
}

void write_account(std::ostream& out, std::string_view account) {
  out << "Read as " << printable(account) << ".\n";
}

}  // namespace consec::io
