#include "report/order/conflict_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "report/text.hpp"

namespace consec::io {
namespace {

using TextTable = std::vector<std::vector<std::string>>;

constexpr std::size_t widest_table = 110;

/// The columns that `text` takes in a terminal, as fmt reckons them when it pads.
std::size_t display_width(const std::string& text) {
  const std::size_t field = text.size();
  return field - (fmt::formatted_size("{:{}}", text, field) - text.size());
}

/// The names of the elements, then a row for each set.
TextTable cells_of(const Conflict& conflict, const NamedFamily& family) {
  TextTable cells{{""}};
  for (const Leaf element : conflict.elements)
    cells[0].push_back(display_name(family.element_names[element]));
  for (const std::size_t set : conflict.sets) {
    const std::span<const Leaf> members = family.sets[set];
    cells.push_back({display_name(family.set_names[set])});
    for (const Leaf element : conflict.elements) {
      cells.back().emplace_back(std::find(members.begin(), members.end(), element) != members.end() ? "x"
                                                                                                    : ".");
    }
  }
  return cells;
}

/// The names of the elements, then the values of each row that has a level set in the conflict.
TextTable values_of(const Conflict& conflict, const std::vector<std::size_t>& rows, const Levels& levels) {
  const NamedFamily& table = levels.cells;
  TextTable cells{{""}};
  for (const Leaf element : conflict.elements) cells[0].push_back(display_name(table.element_names[element]));
  for (const std::size_t row : rows) {
    const std::span<const Leaf> members = table.sets[row];
    cells.push_back({display_name(table.set_names[row])});
    for (const Leaf element : conflict.elements) {
      const auto member = std::ranges::find(members, element);
      std::optional<std::size_t> level;
      if (member != members.end())
        level = levels.find(row, table.values[&*member - table.sets.entries().data()]);
      cells.back().push_back(level ? levels.value_texts[*level] : "0");
    }
  }
  return cells;
}

TextTable transposed(const TextTable& cells) {
  TextTable result(cells[0].size());
  for (const auto& row : cells) {
    for (std::size_t i = 0; i < row.size(); ++i) result[i].push_back(row[i]);
  }
  return result;
}

/// Writes nothing and returns false if the table is too wide to read.
bool write_table(const TextTable& cells, std::ostream& out) {
  std::vector<std::size_t> widths(cells[0].size());
  std::size_t total = 0;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    for (const auto& row : cells) widths[i] = std::max(widths[i], display_width(row[i]));
    total += 2 + widths[i];
  }
  if (total > widest_table) return false;
  for (const auto& row : cells) {
    std::string line = fmt::format("  {:<{}}", row[0], widths[0]);
    for (std::size_t i = 1; i < row.size(); ++i) line += fmt::format("  {:^{}}", row[i], widths[i]);
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
  return true;
}

/// For a conflict that no table can hold: each set with its elements.
void write_sets(const Conflict& conflict, const NamedFamily& family, const Nouns& nouns, std::ostream& out) {
  std::vector<bool> takes_part(family.sets.element_count());
  for (const Leaf element : conflict.elements) takes_part[element] = true;
  out << "  among " << name_list(conflict.elements, family.element_names, most_names_in_line) << '\n';
  write_lines(out, conflict.sets.size(), [&](std::size_t i) {
    std::vector<Leaf> members;
    for (const Leaf element : family.sets[conflict.sets[i]]) {
      if (takes_part[element]) members.push_back(element);
    }
    return nouns.kept_together + ' ' + display_name(family.set_names[conflict.sets[i]]) + " has " +
           name_list(members, family.element_names, most_names_in_line);
  });
}

}  // namespace

Nouns::Nouns(const NamedFamily& family, bool is_unimodal)
    : element(family.is_table ? "column" : "element"), set(family.is_table ? "row" : "set") {
  if (family.is_transposed) std::swap(element, set);
  kept_together = is_unimodal ? "level set" : set;
  aim = is_unimodal ? "lets every " + set + " rise and then fall" : "keeps every " + set + " together";
}

void write_conflict(const Conflict& conflict, const NamedFamily& family, std::ostream& out) {
  const Nouns nouns(family);
  out << "These " << counted(conflict.elements.size(), nouns.element) << " and "
      << counted(conflict.sets.size(), nouns.set) << " contradict each other (type "
      << to_string(conflict.type) << "):\n\n";
  bool is_written = false;
  if (conflict.sets.size() <= most_lines_shown) {
    const TextTable cells = cells_of(conflict, family);
    is_written = write_table(family.is_transposed ? transposed(cells) : cells, out);
  }
  if (!is_written) write_sets(conflict, family, nouns, out);
  out << "\nHowever you arrange these " << nouns.element << 's'
      << (conflict.topology() == Topology::circular ? " in a circle" : "") << ", one of these " << nouns.set
      << "s has a gap.\nLeave out any one " << nouns.element << " or " << nouns.set
      << ", and the rest of them can be ordered.\n";
}

void write_conflict(const Conflict& conflict, const NamedFamily& family, const Levels& levels,
                    std::ostream& out) {
  const Nouns nouns(family, true);
  std::vector<std::size_t> sets = conflict.sets;
  std::ranges::sort(sets);
  std::vector<std::size_t> rows;
  for (const std::size_t set : sets) {
    if (rows.empty() || rows.back() != levels.rows[set]) rows.push_back(levels.rows[set]);
  }
  out << "These " << counted(conflict.elements.size(), nouns.element) << " and "
      << counted(rows.size(), nouns.set) << " contradict each other (type " << to_string(conflict.type)
      << "):\n\n";
  bool is_written = false;
  if (sets.size() <= most_lines_shown) {
    const TextTable cells = values_of(conflict, rows, levels);
    is_written = write_table(family.is_transposed ? transposed(cells) : cells, out);
  }
  if (!is_written) write_sets(conflict, family, nouns, out);
  out << "\nHowever you arrange these " << nouns.element << 's'
      << (conflict.topology() == Topology::circular
              ? " in a circle, one of these " + nouns.set + "s has two peaks"
              : ", one of these " + nouns.set + "s falls and rises again")
      << ".\nThe " << nouns.element << "s cannot stand side by side for all of these level sets at once: "
      << name_list(sets, family.set_names, most_names_in_line) << '\n';
}

}  // namespace consec::io
