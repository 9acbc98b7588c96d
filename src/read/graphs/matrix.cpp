#include "read/families/mtx.hpp"
#include "read/graphs/readers.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/csv.hpp"

namespace consec::io {
namespace {

void check_square(const Text& text, std::size_t line, std::size_t rows, std::size_t columns) {
  if (rows == columns) return;
  text.fail_at(line,
               "a matrix of " + counted(rows, "row") + " and " + counted(columns, "column") +
                   " is no adjacency matrix",
               "a graph needs a square one, or an edge list (--format edges)");
}

}  // namespace

EdgeList read_mtx_graph(Text& text, const ReadOptions& options) {
  MtxReader reader(text, options);
  check_square(text, text.line(), reader.header().rows, reader.header().columns);
  EdgeList list;
  for (MtxReader::Entry entry; reader.next(entry);) {
    if (list.edges.size() == list.edges.capacity())
      list.edges.reserve(reader.room_beyond(list.edges.size(), 1));
    if (entry.is_one) list.edges.push_back({entry.row, entry.column});
  }
  list.names = Names::numbered(reader.header().rows);
  list.details = reader.account();
  return list;
}

EdgeList read_adjacency_table(Text& text, const ReadOptions& options) {
  const MatrixLabels labels = adjacency_labels(text, options).value_or(MatrixLabels());
  ReadOptions settled = options;
  settled.header = options.header.value_or(labels.has_header);
  settled.names = options.names.value_or(labels.has_names);
  TablePlaces places;
  NamedFamily table = read_csv(text, settled, places);
  check_square(text, 0, table.sets.size(), table.sets.element_count());
  EdgeList list;
  for (Vertex row = 0; row < table.sets.size(); ++row) {
    if (*settled.header && *settled.names && table.set_names[row] != table.element_names[row]) {
      text.fail_at(places.row_lines[row],
                   "row " + excerpt(table.set_names[row]) + " has no column of its name in its place",
                   "give rows and columns the same names in the same order");
    }
    for (const Leaf column : table.sets[row]) list.edges.push_back({row, column});
  }
  list.names = std::move(*settled.header ? table.element_names : table.set_names);
  list.details = "adjacency matrix, " + table.account;
  return list;
}

}  // namespace consec::io
