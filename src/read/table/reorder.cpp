#include <numeric>

#include "read/table/csv.hpp"
#include "read/table/guard.hpp"

namespace consec::io {
namespace {

/// Appends a record in which cell i comes from cell source[i + shift] - shift.
void append_record(std::string& out, const Records& records, std::span<const std::size_t> source,
                   std::size_t shift, char delimiter) {
  for (std::size_t i = 0; i < records.size(); ++i) {
    std::size_t from = i + shift < source.size() ? source[i + shift] - shift : i;
    if (from >= records.size()) from = i;  // only in a short row of blanks
    if (i != 0) out.push_back(delimiter);
    append_guarded(out, records.raw(from), records[from]);
  }
  out.push_back('\n');
}

}  // namespace

std::string reorder_csv(Text& text, const TablePlaces& places, std::span<const Leaf> order, bool by_rows) {
  std::vector<std::size_t> source(places.columns.back() + 1);
  std::iota(source.begin(), source.end(), 0);
  for (std::size_t i = 0; !by_rows && i < order.size(); ++i)
    source[places.columns[i]] = places.columns[order[i]];

  const char delimiter = places.layout.delimiter;
  Records records(text, delimiter);
  Names rows;
  Names between;  // what stands before each row, and after the last
  std::string piece;
  for (std::string_view line; !text.peek(1).empty();) {
    if (rows.size() < places.row_lines.size() && text.line() + 1 == places.row_lines[rows.size()]) {
      between.add(piece);
      piece.clear();
      records.next();
      append_record(piece, records, source, 0, delimiter);
      rows.add(piece);
      piece.clear();
    } else if (text.line() + 1 == places.header_line) {
      records.next();
      append_record(piece, records, source, places.layout.lacks_corner ? 1 : 0, delimiter);
    } else {
      text.next_line(line);
      append_guarded_pieces(piece, line, delimiter);
      piece.push_back('\n');
    }
  }
  std::string out;
  for (std::size_t i = 0; i < rows.size(); ++i)
    out.append(between.text(i)).append(rows.text(by_rows ? order[i] : i));
  return out.append(piece);
}

}  // namespace consec::io
