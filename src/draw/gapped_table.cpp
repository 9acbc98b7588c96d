// A table in an order that is not perfect. The sets are sorted into a staircase, and the cells that interrupt
// a set are coloured.
#include "draw/columns.hpp"
#include "draw/search_words.hpp"
#include "draw/seriation.hpp"

namespace consec::draw {
namespace {

// The holes between the runs, but for the one outside the set: beyond its ends, or on a circle the widest.
std::vector<Run> gaps_among(const std::vector<Run>& ones, std::size_t length, Topology topology) {
  std::vector<Run> holes;
  for (std::size_t i = 1; i < ones.size(); ++i) holes.push_back({ones[i - 1].end, ones[i].first});
  if (topology == Topology::linear || holes.empty()) return holes;
  const auto widest = std::ranges::max_element(holes, {}, [](Run hole) { return hole.end - hole.first; });
  if (widest->end - widest->first <= ones.front().first + length - ones.back().end) return holes;
  *widest = {0, ones.front().first};
  holes.push_back({ones.back().end, length});
  std::erase_if(holes, [](Run hole) { return hole.first == hole.end; });
  return holes;
}

// By the middle of the stretch that each covers, so that the ones gather along the diagonal. Empty sets go
// last.
Sets along_diagonal(const Columns& columns, std::size_t set_count, std::size_t length, Topology topology) {
  std::vector<std::pair<std::size_t, std::size_t>> keys;
  for (std::size_t set = 0; set < set_count; ++set) {
    const std::vector<Run> ones = columns.runs(set);
    std::size_t first = ones.empty() ? length : ones.front().first;
    std::size_t end = ones.empty() ? length : ones.back().end;
    for (std::size_t i = 1; topology == Topology::circular && i < ones.size(); ++i) {
      if (ones[i - 1].end + length - ones[i].first >= end - first) continue;
      first = ones[i].first;
      end = ones[i - 1].end + length;
    }
    keys.emplace_back(ones.empty() ? 2 * length : (first + end) % (2 * length), set);
  }
  std::ranges::sort(keys);
  Sets sets;
  for (const auto& [middle, set] : keys) sets.push_back(set);
  return sets;
}

}  // namespace

void write_svg(std::ostream& out, const Table& table, const BestOrder& answer) {
  if (answer.ok() && answer.shape) return write_svg(out, table, KeepAnswer{*answer.shape, {}});
  const std::size_t length = answer.order.size();
  const Columns columns(table, answer.order);
  const Sets sets = along_diagonal(columns, table.sets.size(), length, answer.topology);
  const Lines element_lines = columns.lines(sets.size());
  Lines set_lines{Axis(sets.size(), std::max(sets.size(), length)),
                  [&](std::uint32_t line) { return table.set_name(static_cast<std::uint32_t>(sets[line])); }};
  for (std::size_t line = 0; answer.fewest == Fewest::dropped && line < sets.size(); ++line) {
    if (std::ranges::binary_search(answer.dropped, sets[line])) set_lines.marked.push_back(line);
  }
  const Lines& down = table.is_transposed ? element_lines : set_lines;
  const Lines& across = table.is_transposed ? set_lines : element_lines;

  const TableWords words(table);
  Page page;
  page.title = std::string("The best ") +
               (answer.topology == Topology::circular ? "circular order" : "order") +
               (answer.is_proven() ? " of the " : " found for the ") + words.element + 's';
  describe_search(page, answer, words.set);
  page.say("Of the " + counted(sets.size(), words.set) + ", " + grouped(sets.size() - answer.dropped.size()) +
           (sets.size() - answer.dropped.size() == 1 ? " has" : " have") + " no gap" +
           (set_lines.marked.empty() ? "." : "; the names of the others are red."));
  if (answer.topology == Topology::circular) page.say("The last " + words.element + " is next to the first.");
  if (!down.axis.in_full() || !across.axis.in_full()) page.say(summary_note);
  page.figure = column_names(across, Side::above);
  const GappedRuns runs{
      [&](std::size_t line) { return columns.runs(sets[line]); },
      [&](const std::vector<Run>& ones) { return gaps_among(ones, length, answer.topology); },
      table.is_transposed};
  page.figure.place(matrix_with_gaps(down, across, runs), {});
  add_swatch(page, colour::blue, "present");
  add_swatch(page, gap_colour, "gap in a " + words.set);
  page.write(out);
}

}  // namespace consec::draw
