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

namespace {

/// Appends `line` with its names sorted by position, and all that stands between them left in place.
void append_sorted(std::string& out, std::string_view line, std::optional<char> delimiter,
                   const NameIndex& elements, std::span<const Leaf> positions) {
  std::vector<std::pair<Leaf, std::string_view>> names;
  for (SetLine split(trim(line), delimiter); split.next();) {
    names.emplace_back(positions[elements.find(split.name()).value()], split.raw());
  }
  auto sorted = names;
  std::sort(sorted.begin(), sorted.end());
  const char* done = line.data();
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string_view slot = names[i].second;
    out.append(done, slot.data()).append(sorted[i].second);
    done = slot.data() + slot.size();
  }
  out.append(done, line.data() + line.size());
}

}  // namespace

std::string reorder_sets(Text& text, const ReadOptions& options, const Names& elements,
                         std::span<const Leaf> order, bool by_rows) {
  const std::string_view all = text.peek(std::string_view::npos);
  text.skip_lines(options.skip);
  const std::optional<char> delimiter = given_delimiter(text, options);
  std::string out(all.substr(0, all.size() - text.peek(std::string_view::npos).size()));
  std::vector<std::string_view> lines;
  std::vector<std::string_view> sets;
  const auto is_set = [&](std::string_view line) {
    return !trim(line).starts_with('#') && SetLine(trim(line), delimiter).next();
  };
  for (std::string_view line; text.next_line(line);) {
    lines.push_back(line);
    if (is_set(line)) sets.push_back(line);
  }
  const NameIndex index = by_rows ? NameIndex() : NameIndex(elements);
  const std::vector<Leaf> positions = positions_in(order);
  std::size_t written = 0;
  for (const std::string_view line : lines) {
    if (!is_set(line)) {
      out.append(line);
    } else if (by_rows) {
      out.append(sets[order[written++]]);
    } else {
      append_sorted(out, line, delimiter, index, positions);
    }
    out.push_back('\n');
  }
  return out;
}

}  // namespace consec::io
