#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/options.hpp"

namespace consec::io {

/// Whether a file that starts with `head` is a zip archive or an old Office file, as workbooks are.
bool may_be_workbook(std::string_view head);

struct SheetText {
  std::string name;
  std::string csv;                  // UTF-8, comma-separated, a record for each row from the first
  std::vector<std::string> doubts;  // to warn of
};

/// The sheet of an .xlsx or .xlsm `file` that ReadOptions::sheet names, or else the only one with a table.
/// Throws Fault, which for any other kind of workbook or archive says what that is.
SheetText read_workbook(std::string_view file, const ReadOptions& options);

}  // namespace consec::io
