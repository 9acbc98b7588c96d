#include <algorithm>
#include <numeric>

#include "draw/columns.hpp"
#include "draw/tree_figure.hpp"

namespace consec::draw {
namespace {

// Rows that do not fit, shown under those that do.
struct Misfits {
  std::string heading;
  Sets sets;
};

Sets all_but(std::size_t count, const std::vector<Misfits>& misfits) {
  std::vector<bool> left_out(count);
  for (const Misfits& block : misfits) {
    for (const std::size_t set : block.sets) left_out.at(set) = true;
  }
  Sets sets;
  for (std::size_t set = 0; set < count; ++set) {
    if (!left_out[set]) sets.push_back(set);
  }
  return sets;
}

constexpr std::string_view turned_note = "The table is turned: its rows run from left to right.";

void write_ordered(std::ostream& out, Page& page, const Table& table, const TreeView& tree,
                   std::vector<Misfits> misfits) {
  const std::size_t row_count = table.sets.size();
  const Columns columns(table, tree.shape.order());
  const Lines lines = columns.lines(row_count);
  Canvas matrix = column_names(lines, tree.is_circular() ? Side::above : Side::above_under_tree);
  if (tree.is_circular()) {
    page.figure = ring_tree(tree, lines.axis, table.element_name, page);
    page.say("The last " + TableWords(table).element + " is next to the first.");
  } else if (lines.axis.count() > 0) {
    matrix.place(upright_tree(tree, lines.axis, page), {0, std::floor(matrix.bounds().low.y) - 3});
  }

  bool in_full = lines.axis.in_full();
  double top = 0;
  const auto add_rows = [&](Sets sets, const CellStyle& style) {
    // A short block keeps its names however long the others are.
    const Axis axis(sets.size(), std::max(row_count, lines.axis.count()),
                    row_count <= Axis::most_in_full ? row_count : 50);
    columns.sort(sets, tree.is_circular());
    matrix.place(columns.rows(sets, axis, lines, style), {0, top});
    top += axis.length();
    in_full = in_full && axis.in_full();
  };
  add_rows(all_but(row_count, misfits), {});
  for (Misfits& block : misfits) {
    matrix.text({0, top + 16}, Label(block.heading), {.size = 11, .fill = colour::red, .bold = true});
    top += 26;
    add_rows(std::move(block.sets), {.fill = colour::red, .shows_gaps = !tree.is_circular()});
  }
  if (table.is_transposed) page.say(turned_note);
  if (!in_full) page.say(summary_note);
  page.figure.put_beside(matrix, 28);
  page.write(out);
}

void write_fitting(std::ostream& out, const Table& table, const Shape& shape) {
  Page page;
  const TreeView tree{shape};
  const TableWords words(table);
  page.title = "Every " + words.set + " is consecutive" + (tree.is_circular() ? " around the ring" : "");
  page.say(words.size_of(table.sets.size(), shape.leaf_count()) + ". The tree gives all such orders.");
  write_ordered(out, page, table, tree, {});
}

// Why the pattern has no order, where a sentence can say it.
std::string reason(const Conflict& conflict, const TableWords& words) {
  if (conflict.type == ConflictType::tucker_i)
    return "The " + words.set + "s chain the " + words.element + "s into a ring, which no line can hold.";
  return "Without any one of these " + words.set + "s or " + words.element +
         "s, the rest of them can be ordered.";
}

void write_conflict(std::ostream& out, const Table& table, const Conflict& conflict) {
  Page page;
  page.title = conflict.topology() == Topology::circular ? "No circular order" : "No order";
  const TableWords words(table);
  page.title += " makes every " + words.set + " consecutive";
  page.say(words.size_of(conflict.sets.size(), conflict.elements.size()) + " contradict each other.");
  page.say(reason(conflict, words));
  if (table.is_transposed) page.say(turned_note);

  const Columns few(table, conflict.elements);
  const Lines few_lines = few.lines(conflict.sets.size());
  const Axis few_rows(conflict.sets.size(), std::max(conflict.sets.size(), conflict.elements.size()));
  Canvas alone = column_names(few_lines, Side::above);
  alone.place(few.rows(conflict.sets, few_rows, few_lines, {.fill = colour::red}), {});
  page.figure = headed("The conflict, type " + std::string(to_string(conflict.type)), alone);

  std::vector<Leaf> as_given(table.sets.element_count());
  std::iota(as_given.begin(), as_given.end(), 0);
  const Columns all(table, as_given);
  Lines lines = all.lines(table.sets.size());
  lines.marked.assign(conflict.elements.begin(), conflict.elements.end());
  std::sort(lines.marked.begin(), lines.marked.end());
  Sets marked = conflict.sets;
  std::sort(marked.begin(), marked.end());
  const Axis rows(table.sets.size(), std::max(table.sets.size(), as_given.size()));
  Canvas whole = column_names(lines, Side::above);
  whole.place(all.rows(all_but(rows.count(), {}), rows, lines, {.fill = "#8fa9bd"}, marked), {});
  page.figure.put_beside(headed("In all " + words.size_of(rows.count(), as_given.size()), whole), 32);
  if (!rows.in_full() || !lines.axis.in_full()) page.say(summary_note);
  page.write(out);
}

}  // namespace

void write_svg(std::ostream& out, const Table& table, const OnesAnswer& answer) {
  answer.ok() ? write_fitting(out, table, answer.shape) : write_conflict(out, table, answer.conflict.value());
}

void write_svg(std::ostream& out, const Table& table, const KeepAnswer& answer) {
  if (answer.ok()) return write_fitting(out, table, answer.shape);
  const std::size_t kept = table.sets.size() - answer.dropped.size();
  Page page;
  const TableWords words(table);
  page.title = grouped(kept) + " of " + counted(table.sets.size(), words.set) + " are kept consecutive";
  page.say("The tree gives all the orders of the " + counted(answer.shape.leaf_count(), words.element) +
           " that suit the kept " + words.set + "s. None of them suits a dropped " + words.set + '.');
  write_ordered(out, page, table, {answer.shape},
                {{counted(answer.dropped.size(), "dropped " + words.set), answer.dropped}});
}

void write_svg(std::ostream& out, const Table& table, const PQRTree& tree) {
  if (tree.ok()) return write_fitting(out, table, tree.shape);
  constexpr std::size_t most_blocks = 12;
  const TableWords words(table);
  const std::size_t count = tree.groups.size();
  std::vector<Misfits> blocks(std::min(count, most_blocks));
  for (std::size_t i = 0; i < count; ++i) {
    Sets& sets = blocks[std::min(i, most_blocks - 1)].sets;
    sets.insert(sets.end(), tree.groups[i].sets.begin(), tree.groups[i].sets.end());
  }
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const std::string more =
        i + 1 == most_blocks && count > most_blocks ? " to R" + std::to_string(count) : "";
    blocks[i].heading = 'R' + std::to_string(i + 1) + more + ": " + counted(blocks[i].sets.size(), words.set);
  }
  Page page;
  page.title = counted(count, "part") + " of the table cannot be ordered";
  page.say(words.size_of(table.sets.size(), tree.shape.leaf_count()) + ". The " + words.set +
           "s of an R-node contradict each other; all other " + words.set + "s are consecutive.");
  write_ordered(out, page, table, {tree.shape, &tree}, std::move(blocks));
}

}  // namespace consec::draw
