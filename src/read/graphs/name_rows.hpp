#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <string_view>
#include <vector>

#include "consec/graph.hpp"
#include "read/graphs/list_line.hpp"
#include "read/names.hpp"

namespace consec::io {

/// The first lines of a file as rows of names, and the signs in them that speak for or against adjacency
/// lists. The first name of a row is its head, and those after the second are its further names.
class NameRows {
 public:
  /// `text` stays unread.
  NameRows(Text& text, const ListDialect& dialect);

  struct Row {
    std::vector<Vertex> names;
    std::size_t line;
    bool has_colon;
  };
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] std::string_view name(Vertex id) const { return index_.names().text(id); }
  /// Whether these are all the rows of the file.
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  /// The lengths of the rows from `first_row` on.
  [[nodiscard]] std::set<std::size_t> widths(std::size_t first_row = 0) const;

  [[nodiscard]] bool repeats_head() const { return repeats_head_; }
  [[nodiscard]] bool is_head(std::string_view name) const;
  /// Whether every name is the head of one row.
  [[nodiscard]] bool is_closed() const {
    return is_whole_ && !repeats_head_ && rows_.size() == index_.size();
  }
  /// Whether every vertex lists those that list it, more often than chance would have it.
  [[nodiscard]] bool is_symmetric() const;
  /// Likewise, if row i holds just the neighbours of vertex i, perhaps after their number.
  [[nodiscard]] bool is_symmetric_by_place() const;
  /// Whether the second name of each row is the number of those after it.
  [[nodiscard]] bool has_degrees() const;
  /// Whether the first two columns join up, as the edges of a tree or a cycle do.
  [[nodiscard]] bool is_chain() const;
  [[nodiscard]] bool repeats_within_rows() const;

  /// Whether all names from `column` on are whole numbers, or none is a number.
  [[nodiscard]] bool are_numbers(std::size_t column = 1) const;
  [[nodiscard]] bool are_words(std::size_t column = 1) const;
  /// Whether half of the further names also stand in the first two columns.
  [[nodiscard]] bool further_are_vertices() const;
  /// Whether they are spelled like the names there: all v1, v2, ..., all single letters, or numbers of about
  /// the same size.
  [[nodiscard]] bool further_look_alike() const;
  /// Whether all numbers could number the vertices: they leave no gap.
  [[nodiscard]] bool is_one_numbering() const;

 private:
  void add(Row row);
  /// The share of the names from `column` on that pass `test`.
  template <class Test>
  [[nodiscard]] double share(std::size_t column, Test test) const;
  [[nodiscard]] bool mirrors_by_place(std::size_t first_row, std::size_t column, std::uint64_t base) const;

  NameIndex index_;
  std::vector<Row> rows_;
  std::vector<bool> is_head_;
  std::vector<bool> is_end_;  // it stands in one of the first two columns
  bool repeats_head_ = false;
  bool is_whole_ = false;
};

}  // namespace consec::io
