// A worksheet lists only the cells that are in use: <row r="2"><c r="B2" t="s"><v>7</v></c></row>. The type
// t says whether v is a number, the number of a shared string, and so on (ECMA-376, part 1, 18.3.1.4).
#include "read/workbook/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <span>

#include "read/error.hpp"
#include "read/table/number.hpp"
#include "read/table/value.hpp"
#include "read/text/encoding.hpp"
#include "read/text/xml.hpp"
#include "read/workbook/package.hpp"

namespace consec::io {
namespace {

using SheetCell = Sheet::Cell;

constexpr std::uint32_t most_sheet_rows = 1 << 20;
constexpr std::uint32_t most_sheet_columns = 1 << 14;

bool comes_before(const SheetCell& a, const SheetCell& b) {
  return a.row != b.row ? a.row < b.row : a.column < b.column;
}

/// "B2" for row 1 and column 1.
std::string address_of(const SheetCell& cell) {
  std::string address = std::to_string(cell.row + 1);
  for (std::uint32_t left = cell.column + 1; left > 0; left = (left - 1) / 26)
    address.insert(address.begin(), static_cast<char>('A' + (left - 1) % 26));
  return address;
}

SheetCell cell_at(std::string_view address) {
  std::string_view rest = address;
  std::uint32_t column = 0;
  for (; !rest.empty() && 'A' <= rest[0] && rest[0] <= 'Z' && column <= most_sheet_columns;
       rest.remove_prefix(1))
    column = 26 * column + (rest[0] - 'A' + 1);
  const std::uint64_t row = whole_number(rest).value_or(0);
  if (column - 1 >= most_sheet_columns || row - 1 >= most_sheet_rows)
    fail_damaged("no cell is called " + excerpt(address));
  return {static_cast<std::uint32_t>(row - 1), column - 1, 0};
}

/// Characters that XML cannot hold are written like _x000D_.
void append_unescaped(std::string& out, std::string_view text) {
  while (!text.empty()) {
    const bool is_escape = text.size() >= 7 && text.starts_with("_x") && text[6] == '_';
    const std::string character = is_escape ? numbered_character("#" + std::string(text.substr(1, 5))) : "";
    out.append(character.empty() ? text.substr(0, 1) : character);
    text.remove_prefix(character.empty() ? 1 : 7);
  }
}

/// Text may come in runs of different fonts. Its pronunciation, in rPh, is no part of it.
std::string rich_text(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node child : element) {
    const std::string_view name = local_name(child.name());
    if (name == "t") append_unescaped(text, child.text().get());
    if (name == "r") append_unescaped(text, child_of(child, "t").text().get());
  }
  return text;
}

/// Quotes what could be taken apart or for a comment, and numbers that are stored as text, as R does with
/// names.
std::string csv_cell(std::string_view text) {
  text = trim(text);
  const Value value = classify(text);
  const bool needs_quotes = text.find_first_of(",;| \t\r\n\"#%") != std::string_view::npos ||
                            contains(text, "\u00A0") || (value.is_number() && !value.is_binary);
  if (!needs_quotes) return std::string(text);
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

class SheetReader {
 public:
  explicit SheetReader(Book& book) : book_(book) {}

  Sheet read(pugi::xml_node root) && {
    SheetCell next{};  // where a cell stands that does not say so
    for (const pugi::xml_node row : child_of(root, "sheetData")) {
      if (local_name(row.name()) != "row") continue;
      if (const std::string_view number = attribute_of(row, "r"); !number.empty())
        next = cell_at(std::string("A").append(number));
      for (const pugi::xml_node element : row) {
        if (local_name(element.name()) != "c") continue;
        if (const std::string_view address = attribute_of(element, "r"); !address.empty())
          next = cell_at(address);
        read_cell(element, next);
        ++next.column;
      }
      next = {next.row + 1, 0, 0};
    }
    sort_cells();
    if (has_other_result_) sheet_.zero_formula.clear();
    for (const pugi::xml_node merged : child_of(root, "mergeCells")) note_merged(attribute_of(merged, "ref"));
    return std::move(sheet_);
  }

 private:
  void read_cell(pugi::xml_node element, SheetCell cell) {
    const std::string_view type = attribute_of(element, "t");
    const pugi::xml_node saved = child_of(element, "v");
    const std::string_view value = trim(saved.text().get());
    const bool is_formula = !child_of(element, "f").empty();
    const bool lacks_value =
        is_formula && type != "inlineStr" && (type == "str" ? saved.empty() : value.empty());
    if (lacks_value && sheet_.uncomputed.empty()) sheet_.uncomputed = address_of(cell);
    if (is_formula && sheet_.zero_formula.empty()) sheet_.zero_formula = address_of(cell);
    if (is_formula && value != "0") has_other_result_ = true;
    if (type == "s" && !value.empty()) {
      const std::uint64_t index = whole_number(value).value_or(book_.shared_count);
      if (index >= book_.shared_count) fail_damaged("the text of " + address_of(cell) + " is missing");
      cell.text = static_cast<std::size_t>(index);
    } else {
      const std::string text = text_of(element, type, value);
      if (text.empty() && !lacks_value) return;
      cell.text = book_.texts.size();
      book_.texts.add(text);
    }
    if (lacks_value || !book_.texts.text(cell.text).empty()) sheet_.cells.push_back(cell);
  }

  [[nodiscard]] std::string text_of(pugi::xml_node element, std::string_view type,
                                    std::string_view value) const {
    if (type == "inlineStr") return csv_cell(rich_text(child_of(element, "is")));
    if (value.empty()) return {};
    if (type == "b") return value == "0" || value == "false" ? "FALSE" : "TRUE";
    if (const auto number = type.empty() || type == "n" ? plain_number(value) : std::nullopt) {
      const auto style = static_cast<std::size_t>(whole_number(attribute_of(element, "s")).value_or(0));
      if (const auto date = book_.dates.text_of(style, *number)) return csv_cell(*date);
      // Excel stores 0.1 as 0.10000000000000001, and other programs store 1 as 1.0.
      return whole_number(value) ? std::string(value) : fmt::format("{}", *number);
    }
    std::string text;
    append_unescaped(text, value);
    return csv_cell(text);
  }

  void sort_cells() {
    std::vector<SheetCell>& cells = sheet_.cells;
    if (!std::is_sorted(cells.begin(), cells.end(), comes_before))
      std::sort(cells.begin(), cells.end(), comes_before);
    const auto twice = std::adjacent_find(cells.begin(), cells.end(), std::not_fn(comes_before));
    if (twice != cells.end()) fail_damaged("the cell " + address_of(*twice) + " is there twice");
  }

  /// A merged title is common and harmless. A merged value looks as if it stood in several cells.
  void note_merged(std::string_view range) {
    if (!contains(range, ":") || !sheet_.merged_value.empty()) return;
    const auto [found, end] = std::equal_range(sheet_.cells.begin(), sheet_.cells.end(),
                                               cell_at(range.substr(0, range.find(':'))), comes_before);
    if (found == end) return;
    const Value value = classify(book_.texts.text(found->text));
    if (!value.is_text() && value.is_one) sheet_.merged_value = address_of(*found);
  }

  Book& book_;
  Sheet sheet_;
  bool has_other_result_ = false;  // some formula has a value other than 0
};

/// Removes and returns the first row of `cells`.
std::span<const SheetCell> take_row(std::span<const SheetCell>& cells) {
  std::size_t size = 1;
  while (size < cells.size() && cells[size].row == cells[0].row) ++size;
  const auto row = cells.first(size);
  cells = cells.subspan(size);
  return row;
}

/// The leftmost column in use. Lone cells above the first wider row are titles, and may stand further left.
std::uint32_t left_column(std::span<const SheetCell> cells) {
  auto table = std::adjacent_find(cells.begin(), cells.end(),
                                  [](const SheetCell& a, const SheetCell& b) { return a.row == b.row; });
  if (table == cells.end()) table = cells.begin();
  return std::ranges::min_element(table, cells.end(), {}, &SheetCell::column)->column;
}

}  // namespace

void read_shared_strings(pugi::xml_node root, Book& book) {
  for (const pugi::xml_node item : root) {
    if (local_name(item.name()) == "si") book.texts.add(csv_cell(rich_text(item)));
  }
  book.shared_count = book.texts.size();
}

bool Sheet::holds_table() const {
  std::size_t wide_rows = 0;
  for (std::span<const Cell> rest = cells; !rest.empty() && wide_rows < 2;) {
    if (take_row(rest).size() > 1) ++wide_rows;
  }
  return wide_rows == 2;
}

Sheet read_sheet(pugi::xml_node root, Book& book) { return SheetReader(book).read(root); }

std::string csv_of(const Sheet& sheet, const Book& book, const Limit& bytes) {
  std::span<const SheetCell> rest = sheet.cells;
  if (rest.empty()) return {};
  const std::uint32_t left = left_column(rest);
  const std::uint32_t right = std::ranges::max_element(rest, {}, &SheetCell::column)->column;
  std::uint64_t size = std::uint64_t{rest.back().row - rest.front().row + 1} * (right - left + 1);
  for (const SheetCell& cell : rest) size += book.texts.text(cell.text).size();
  if (!bytes.allows(size)) throw Fault(bytes.complaint());

  std::string csv(rest.front().row, '\n');
  csv.reserve(csv.size() + static_cast<std::size_t>(size));
  for (std::uint32_t row = rest.front().row; !rest.empty(); ++row) {
    std::uint32_t column = left;
    for (const SheetCell& cell : rest.front().row == row ? take_row(rest) : rest.first(0)) {
      const std::uint32_t place = std::max(cell.column, left);
      csv.append(place - column, ',').append(book.texts.text(cell.text));
      column = place;
    }
    csv.append(right - column, ',').push_back('\n');
  }
  return csv;
}

}  // namespace consec::io
