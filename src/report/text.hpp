#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <span>
#include <string>
#include <string_view>

#include "read/error.hpp"
#include "read/names.hpp"

namespace consec::io {

/// The text answers show at most this many names in one list.
inline constexpr std::size_t most_names_shown = 1000;
/// At most this many where the list is one of several, each on its own line.
inline constexpr std::size_t most_names_in_line = 30;
/// And at most this many lines about single things.
inline constexpr std::size_t most_lines_shown = 30;

/// A name as it stands in a list: in double quotes if it is empty or holds a blank or punctuation of the
/// list.
std::string display_name(std::string_view name);

/// The shortest text that reads back as `value`. A whole number below 10^16 has no point and no exponent.
std::string decimal_text(double value);

/// What stands for the `count` items that a text answer leaves out.
std::string omitted(std::size_t count);

/// The names of the first `limit` of `ids`, with blanks between them.
std::string name_list(const auto& ids, const Names& names, std::size_t limit = most_names_shown) {
  std::string list;
  for (std::size_t i = 0; i < std::min(ids.size(), limit); ++i) {
    if (i > 0) list += ' ';
    list += display_name(names[ids[i]]);
  }
  if (ids.size() > limit) list += ' ' + omitted(ids.size() - limit);
  return list;
}

/// As name_list for one line, but always with the last vertex.
std::string path_list(std::span<const std::uint32_t> path, const Names& names);

/// Writes line_of(0) to line_of(count - 1), indented, or the first few of them.
void write_lines(std::ostream& out, std::size_t count, const auto& line_of) {
  for (std::size_t i = 0; i < std::min(count, most_lines_shown); ++i) out << "  " << line_of(i) << '\n';
  if (count > most_lines_shown) out << "  " << omitted(count - most_lines_shown) << '\n';
}

/// The first line of every text answer.
void write_account(std::ostream& out, std::string_view account);

}  // namespace consec::io
