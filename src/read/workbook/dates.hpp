#pragma once

#include <optional>
#include <pugixml.hpp>
#include <string>
#include <vector>

namespace consec::io {

/// A workbook stores a date as a number of days. Only the style of its cell tells that it is one.
class Dates {
 public:
  Dates() = default;
  /// `styles` is the root of the styles part. Workbooks from old Macs count from 1904, others from 1900.
  Dates(pugi::xml_node styles, bool counts_from_1904);

  /// "2024-03-01", "2024-03-01 12:30:00" or "12:30:00" if a cell of this `style` shows `days` as such.
  [[nodiscard]] std::optional<std::string> text_of(std::size_t style, double days) const;

 private:
  std::vector<bool> is_date_;  // by style
  bool counts_from_1904_ = false;
};

}  // namespace consec::io
