#include "read/families/mtx.hpp"
#include "read/graphs/readers.hpp"
#include "read/graphs/square.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/csv.hpp"

namespace consec::io {
namespace {

EdgeList read_mtx_array(const Text& text, const ReadOptions& options, MtxReader& reader) {
  const MtxReader::Header& header = reader.header();
  // The size line may lie, so the square is made only once its values are there.
  std::vector<double> stored;
  for (MtxReader::Entry entry; reader.next(entry);) {
    stored.push_back(entry.row == entry.column ? 0 : reader.value_of(entry));
  }
  const std::size_t size = header.rows;
  const bool is_general = header.symmetry == MtxReader::Symmetry::general;
  const bool is_skew = header.symmetry == MtxReader::Symmetry::skew;
  std::vector<double> cells(size * size);
  auto next = stored.begin();
  for (std::size_t column = 0; column < size; ++column) {
    for (std::size_t row = is_general ? 0 : column + (is_skew ? 1 : 0); row < size; ++row, ++next) {
      cells[row * size + column] = *next;
      if (!is_general) cells[column * size + row] = is_skew ? -*next : *next;
    }
  }
  EdgeList list = all_pairs(text, Names::numbered(size), std::move(cells), options);
  list.details = reader.account() + ", every pair";
  return list;
}

}  // namespace

EdgeList read_mtx_graph(Text& text, const ReadOptions& options) {
  MtxReader reader(text, options);
  check_square(text, text.line(), reader.header().rows, reader.header().columns);
  const bool is_weighted = wants_unnamed_weights(text, options) && reader.header().field != "pattern";
  if (is_weighted && reader.header().is_array) return read_mtx_array(text, options, reader);
  EdgeList list;
  for (MtxReader::Entry entry; reader.next(entry);) {
    if (list.edges.size() == list.edges.capacity())
      list.edges.reserve(reader.room_beyond(list.edges.size(), 1));
    if (!entry.is_one) continue;
    list.edges.push_back({entry.row, entry.column});
    if (is_weighted) list.weights.push_back(reader.value_of(entry));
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
  if (wants_unnamed_weights(text, options)) return read_square_of_weights(text, settled);
  TablePlaces places;
  NamedFamily table = read_csv(text, settled, places);
  check_square(text, 0, table.sets.size(), table.sets.element_count());
  EdgeList list;
  for (Vertex row = 0; row < table.sets.size(); ++row) {
    if (*settled.header && *settled.names) {
      check_row_name(text, places.row_lines[row], table.set_names[row], table.element_names[row]);
    }
    for (const Leaf column : table.sets[row]) list.edges.push_back({row, column});
  }
  list.names = std::move(*settled.header ? table.element_names : table.set_names);
  list.details = "adjacency matrix, " + table.account;
  return list;
}

}  // namespace consec::io
