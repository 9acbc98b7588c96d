#include "read/table/fields.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/table/records.hpp"

namespace consec::io {

Fields find_fields(const Text& text, const ReadOptions& options, std::span<const std::string> top,
                   std::size_t most) {
  const std::string line = options.fields + "\n";
  Text given(text.name(), line, 0);
  const std::vector<SampleRow> rows = sample_rows(given, ',');
  if (rows.size() != 1 || rows[0].cells.size() < 2 || rows[0].cells.size() > most) {
    text.fail_at(
        0,
        "--fields " + excerpt(options.fields) + " does not name two columns" + (most > 2 ? " or three" : ""),
        "give titles or numbers with commas between them, such as 1,3");
  }
  Fields fields;
  for (const std::string& field : rows[0].cells) {
    const std::optional<std::uint64_t> number = whole_number(field);
    auto titled = std::find(top.begin(), top.end(), field);
    if (titled == top.end())
      titled = std::find_if(top.begin(), top.end(),
                            [&](const std::string& cell) { return same_word(cell, lower_case(field)); });
    const std::uint64_t column = number ? *number - 1 : titled - top.begin();
    if (column >= top.size())
      text.fail_at(0, "there is no column " + excerpt(field),
                   "give --fields titles of the first row, or numbers from 1");
    if (std::count(fields.columns.begin(), fields.columns.end(), column) != 0)
      text.fail_at(0, "--fields names a column twice");
    fields.columns.push_back(static_cast<std::size_t>(column));
    fields.has_titles = fields.has_titles || !number;
  }
  return fields;
}

}  // namespace consec::io
