#include "read/families/sets.hpp"

#include <algorithm>

#include "read/families/entries.hpp"
#include "read/table/records.hpp"

namespace consec::io {

bool SetLine::splits(char c) const {
  if (!delimiter_) return is_blank(c) || c == ',';
  return *delimiter_ == blanks ? is_blank(c) : c == *delimiter_;
}

/// A quote that does not enclose a whole name is an ordinary character.
bool SetLine::take_quoted() {
  unquoted_.clear();
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    if (rest_[at] == '"' && (++at == rest_.size() || rest_[at] != '"')) {
      if (at < rest_.size() && !splits(rest_[at]) && !is_blank(rest_[at])) return false;
      name_ = unquoted_;
      raw_ = rest_.substr(0, at);
      rest_.remove_prefix(at);
      return true;
    }
    unquoted_.push_back(rest_[at]);
  }
  return false;
}

bool SetLine::next() {
  do {
    while (!rest_.empty() && (splits(rest_[0]) || is_blank(rest_[0]))) rest_.remove_prefix(1);
    if (rest_.empty() || rest_[0] == '#') return false;
    if (rest_[0] == '"' && take_quoted()) continue;
    std::size_t length = 0;
    std::size_t gap = 0;
    for (; length < rest_.size() && !splits(rest_[length]); ++length) {
      const bool is_no_break_space = rest_[length] == '\xC2' && rest_.substr(length).starts_with("\u00A0");
      if (is_no_break_space && !delimiter_) {
        gap = 2;
        break;
      }
    }
    name_ = raw_ = trim(rest_.substr(0, length));
    rest_.remove_prefix(length + gap);
  } while (name_.empty());
  return true;
}

NamedFamily read_sets(Text& text, const ReadOptions& options) {
  const std::optional<char> delimiter = given_delimiter(text, options);
  NamedFamily family;
  NameIndex elements;
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> entries;
  NameQueue queue(elements, entries);
  std::size_t semicolon_line = 0;
  for (std::string_view line; text.next_content(line, "#");) {
    for (SetLine names(line, delimiter); names.next();) queue.push(names.name());
    if (queue.size() == offsets.back()) continue;
    if (semicolon_line == 0 && queue.size() == offsets.size() && line[0] != '"' && contains(line, ";")) {
      semicolon_line = text.line();
    }
    offsets.push_back(queue.size());
    family.set_names.add_number(text.line());
    text.check_size(elements.size(), "elements");
    text.check_size(family.set_names.size(), "sets");
  }
  queue.flush();
  text.check_size(elements.size(), "elements");
  if (semicolon_line != 0 && !delimiter && entries.size() == family.set_names.size()) {
    text.fail_at(semicolon_line, "no line has two names split by a blank or a comma",
                 "give --delimiter semicolon, or --delimiter blank if semicolons belong to the names");
  }
  family.sets = without_repeats(elements.size(), std::move(offsets), std::move(entries));
  family.element_names = std::move(elements).release();
  return family;
}

}  // namespace consec::io
