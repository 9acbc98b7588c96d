#pragma once

#include <cstdint>
#include <pugixml.hpp>
#include <string>
#include <vector>

#include "read/names.hpp"
#include "read/text/limit.hpp"
#include "read/workbook/dates.hpp"

namespace consec::io {

/// What the sheets of a workbook have in common.
struct Book {
  /// The shared strings, which cells refer to by number, then the texts of all other cells that were read.
  /// Each is in the form that it has in CSV.
  Names texts;
  std::size_t shared_count = 0;
  Dates dates;
};

/// Takes the shared strings from the root of their part. Call it before any sheet is read.
void read_shared_strings(pugi::xml_node root, Book& book);

/// The cells of a worksheet that are not blank.
struct Sheet {
  struct Cell {
    std::uint32_t row;  // these two count from 0
    std::uint32_t column;
    std::size_t text;  // in Book::texts
  };
  std::vector<Cell> cells;  // by rows, and from left to right

  // Each of these three is the address of the first such cell, or empty.
  std::string uncomputed;    // a formula without a saved value
  std::string zero_formula;  // a formula, if all of them have the value 0
  std::string merged_value;  // a number or a mark that is merged with other cells

  /// Whether two rows have two cells each, which a sheet of notes rarely has.
  [[nodiscard]] bool holds_table() const;
};

/// Reads the root of a worksheet's part. Throws Fault.
Sheet read_sheet(pugi::xml_node root, Book& book);

/// The sheet as Excel would save it in CSV, but without empty columns at the left. Throws Fault.
std::string csv_of(const Sheet& sheet, const Book& book, const Limit& bytes);

}  // namespace consec::io
