#include "read/graphs/list_line.hpp"

#include <algorithm>
#include <utility>

namespace consec::io {
namespace {

std::string loosened(std::string_view line) {
  std::string plain(line);
  std::replace_if(
      plain.begin(), plain.end(),
      [](char c) {
        return contains("\"[]{};|", {&c, 1});
      },
      ' ');
  return plain;
}

std::string_view without_last_semicolon(std::string_view line) {
  return line.ends_with(';') ? line.substr(0, line.size() - 1) : line;
}

/// Python prints strings in single quotes.
std::string_view without_single_quotes(std::string_view name) {
  return name.size() > 2 && name[0] == '\'' && name.back() == '\'' ? name.substr(1, name.size() - 2) : name;
}

}  // namespace

bool is_arrow(std::string_view cell) {
  const bool may_be_one =
      !cell.empty() && (cell[0] == '-' || ('<' <= cell[0] && cell[0] <= '>') || cell[0] == '\xE2');
  return may_be_one &&
         is_one_of(cell, "- -- --- -> --> <- <-- <-> <--> = => <=> \u2013 \u2014 \u2190 \u2192 \u2194");
}

ListLine::ListLine(std::string_view line, const ListDialect& dialect)
    : loosened_(dialect.is_loose ? loosened(line) : ""),
      split_(dialect.is_loose ? trim(loosened_) : without_last_semicolon(line), dialect.names),
      terminator_(dialect.terminator) {}

bool ListLine::next() {
  const bool is_vertex = std::exchange(is_first_, false);
  if (is_vertex && has_colon()) {
    name_ = without_single_quotes(split_.label());
    return true;
  }
  while (split_.next()) {
    name_ = without_single_quotes(split_.name());
    if (is_vertex || (name_ != terminator_ && !is_arrow(split_.raw()))) return true;
  }
  return false;
}

}  // namespace consec::io
