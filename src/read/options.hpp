#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace consec::io {

/// The values of --format, as messages list them.
extern const std::string family_formats;
extern const std::string graph_formats;

/// Is told how far the reading of a file has come, and what is doubtful about it.
struct ReadWatcher {
  /// `size` is in bytes, and 0 if unknown. `is_typed`: the input is a terminal.
  void (*opened)(std::uint64_t size, bool is_typed) = nullptr;
  void (*reached)(std::uint64_t bytes) = nullptr;
  /// `message` has the form of an Error.
  void (*warned)(const std::string& message) = nullptr;
};

/// What the user can say about an input file. Error messages name the flags given here.
/// The readers check the strings, and throw an Error that lists the valid values.
struct ReadOptions {
  /// --format NAME. Empty: from the extension, else from the content.
  std::string format;
  /// --encoding NAME, any that iconv knows. Empty: UTF-8, UTF-16, UTF-32 or Windows-1252, by content.
  std::string encoding;
  /// --delimiter comma|semicolon|tab|blank, or one character. Empty: by content.
  std::string delimiter;
  /// --header, --no-header: whether the first row of a table or an edge list names the columns.
  std::optional<bool> header;
  /// --names, --no-names: whether the first column of a table names the rows.
  std::optional<bool> names;
  /// --na 0|1: what a missing value (NA, NaN, ?) counts as. Unset: it is an error.
  std::optional<bool> na;
  /// --skip N: lines to pass over at the top of the file.
  std::size_t skip = 0;
  /// --max-size N: the most elements, sets or vertices that a file may have.
  std::size_t max_size = 100'000'000;
  /// --sheet NAME: the sheet of a workbook. Empty: the only one that holds a table.
  std::string sheet;
  /// --fields A,B[,C]: the columns, by title or from 1, of the two ends of an edge, or of the set, the
  /// element and the value in a long table. Empty: by their titles, else the first.
  std::string fields;
  /// --weight NAME: read a weight for every edge from this column or attribute. Empty: from `weight`, else
  /// the third column, or a matrix's value. Unset: read none.
  std::optional<std::string> weight;
  /// Without `weight`: take the default weights too, if every edge has one. The text is then read twice.
  bool weights_if_any = false;
  /// With `weight`: give a full square table as NamedGraph::square, and not as an edge for every pair.
  bool keep_square = false;
  /// Keep the value of each cell of a table, not just whether it is zero.
  bool keep_values = false;
  /// Keep the text in memory, as write_reordered() needs. Set it for --write.
  bool keep_text = false;
  ReadWatcher watcher;
};

}  // namespace consec::io
