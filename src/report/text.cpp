#include "report/text.hpp"

#include <fmt/format.h>

namespace consec::io {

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
