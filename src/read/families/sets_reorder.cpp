#include <algorithm>

#include "read/families/entries.hpp"
#include "read/families/sets.hpp"
#include "read/table/records.hpp"

namespace consec::io {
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
