#include <algorithm>

#include "read/families/entries.hpp"
#include "read/families/sets.hpp"
#include "read/table/guard.hpp"
#include "read/table/records.hpp"

namespace consec::io {
namespace {

/// Appends a name as the file has it, guarded unless it is already.
void append_name(std::string& out, std::string_view raw) {
  const bool is_quoted = raw.size() > 1 && raw.starts_with('"') && raw.ends_with('"');
  append_guarded(out, raw, is_quoted ? trim(raw.substr(1, raw.size() - 2)) : raw);
}

/// Appends `line` with its names sorted by position, and all that stands between them left in place.
/// Without `positions`, they keep their order.
void append_sorted(std::string& out, std::string_view line, const SetDialect& dialect,
                   const NameIndex& elements, std::span<const Leaf> positions) {
  std::vector<std::pair<Leaf, std::string_view>> names;
  for (SetLine split(trim(line), dialect); split.next();) {
    names.emplace_back(positions.empty() ? 0 : positions[elements.find(split.name()).value()], split.raw());
  }
  auto sorted = names;
  if (!positions.empty()) std::sort(sorted.begin(), sorted.end());
  const char* done = line.data();
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string_view slot = names[i].second;
    append_guarded_pieces(out, {done, slot.data()}, dialect.delimiter.value_or(','));
    append_name(out, sorted[i].second);
    done = slot.data() + slot.size();
  }
  append_guarded_pieces(out, {done, line.data() + line.size()}, dialect.delimiter.value_or(','));
}

}  // namespace

std::string reorder_sets(Text& text, const ReadOptions& options, const Names& elements,
                         std::span<const Leaf> order, bool by_rows) {
  const std::string_view all = text.peek(std::string_view::npos);
  text.skip_lines(options.skip);
  const SetDialect dialect = find_set_dialect(text, options);
  const char cell_delimiter = dialect.delimiter.value_or(',');
  std::string out;
  Text top(text.name(), all.substr(0, all.size() - text.peek(std::string_view::npos).size()), 0);
  for (std::string_view line; top.next_line(line); out.push_back('\n'))
    append_guarded_pieces(out, line, cell_delimiter);
  std::vector<std::string_view> lines;
  std::vector<std::string_view> sets;
  const auto is_set = [&](std::string_view line) {
    SetLine split(trim(line), dialect);
    return !trim(line).starts_with('#') &&
           (dialect.labels == SetLabels::none ? split.next() : !split.label().empty());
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
      append_guarded_pieces(out, line, cell_delimiter);
    } else if (by_rows) {
      append_sorted(out, sets[order[written++]], dialect, index, {});
    } else {
      append_sorted(out, line, dialect, index, positions);
    }
    out.push_back('\n');
  }
  return out;
}

}  // namespace consec::io
