// An Excel workbook is a zip archive of XML files: one lists the sheets, one holds the strings of all of
// them, one their styles, and each sheet has its own (ECMA-376). One sheet is turned into CSV text here, so
// that the readers of tables and edge lists need know nothing else.
#include "read/workbook/workbook.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/text/bytes.hpp"
#include "read/text/scan.hpp"
#include "read/workbook/package.hpp"
#include "read/workbook/sheet.hpp"

namespace consec::io {
namespace {

constexpr std::string_view old_office_mark = "\xD0\xCF\x11\xE0";

std::string path_of_type(const Relations& relations, std::string_view type) {
  for (const auto& [id, relation] : relations) {
    if (relation.type == type) return relation.path;
  }
  return {};
}

bool is_switched_on(pugi::xml_node element, std::string_view attribute) {
  return is_one_of(attribute_of(element, attribute), "1 true");
}

struct SheetEntry {
  std::string name;
  std::string path;
  bool is_hidden;
};

std::string sheet_names(const std::vector<SheetEntry>& entries) {
  constexpr std::size_t most_shown = 50;
  std::string list;
  for (std::size_t i = 0; i < std::min(entries.size(), most_shown); ++i)
    list.append(i == 0 ? "" : ", ").append(excerpt(entries[i].name));
  return entries.size() > most_shown ? list + ", ..." : list;
}

class WorkbookReader {
 public:
  WorkbookReader(std::string_view file, const ReadOptions& options)
      : options_(options), package_(file, options.max_size) {}

  SheetText read() && {
    read_book(main_part());
    options_.sheet.empty() ? find_only_table() : find_named();
    const std::string place = " of the sheet " + excerpt(name_);
    if (!sheet_.uncomputed.empty()) {
      throw Fault("the formula in " + sheet_.uncomputed + place +
                  " has no saved value; open the workbook in a spreadsheet program and save it");
    }
    if (sheet_.cells.empty()) throw Fault("the sheet " + excerpt(name_) + " is empty; give another --sheet");
    const Limit bytes(most_unpacked_bytes, "bytes in a sheet as CSV, from its first cell to its last",
                      options_.max_size);
    SheetText text{name_, csv_of(sheet_, book_, bytes), {}};
    // Libraries that cannot compute formulas store a 0, and ask the spreadsheet program to do it.
    if (asks_to_compute_ && !sheet_.zero_formula.empty()) {
      text.doubts.push_back("all formulas, such as that in " + sheet_.zero_formula + place +
                            ", are saved with the value 0; if they were never computed, open the workbook "
                            "in a spreadsheet program and save it");
    }
    if (!sheet_.merged_value.empty()) {
      text.doubts.push_back("the value in " + sheet_.merged_value + place +
                            " is merged with other cells, which are read as blank; unmerge and fill them");
    }
    return text;
  }

 private:
  std::string main_part() {
    if (package_.has("mimetype") && contains(package_.read("mimetype"), "opendocument.spreadsheet"))
      throw Fault("this is an OpenDocument workbook (.ods), which is not read; save it as .xlsx or CSV");
    std::string path = path_of_type(package_.relations_of(""), "officeDocument");
    if (path.empty() && package_.has("xl/workbook.xml")) path = "xl/workbook.xml";
    if (path.empty()) throw Fault("this is a zip archive but no Excel workbook; unpack it");
    if (path.ends_with(".bin"))
      throw Fault("this is a binary Excel workbook (.xlsb), which is not read; save it as .xlsx or CSV");
    return path;
  }

  void read_book(const std::string& path) {
    const auto part = package_.parse(path);
    const pugi::xml_node sheets = child_of(part->root(), "sheets");
    if (sheets.empty()) throw Fault("this is an Office document but no workbook; save the data as CSV");
    const Relations relations = package_.relations_of(path);
    for (const pugi::xml_node sheet : sheets) {
      if (sheet.type() != pugi::node_element) continue;
      const std::string_view name = attribute_of(sheet, "name");
      const auto relation = relations.find(attribute_of(sheet, "id"));
      if (relation == relations.end()) fail_damaged("the sheet " + excerpt(name) + " is missing");
      if (relation->second.type != "worksheet") continue;  // a chart
      entries_.push_back({std::string(name), relation->second.path,
                          is_one_of(attribute_of(sheet, "state"), "hidden veryhidden")});
    }
    asks_to_compute_ = is_switched_on(child_of(part->root(), "calcPr"), "fullCalcOnLoad");
    if (const std::string strings = path_of_type(relations, "sharedStrings"); package_.has(strings))
      read_shared_strings(package_.parse(strings)->root(), book_);
    if (const std::string styles = path_of_type(relations, "styles"); package_.has(styles)) {
      book_.dates = Dates(package_.parse(styles)->root(),
                          is_switched_on(child_of(part->root(), "workbookPr"), "date1904"));
    }
  }

  Sheet load(const SheetEntry& entry) { return read_sheet(package_.parse(entry.path)->root(), book_); }

  /// Excel does not let two names differ in case alone.
  void find_named() {
    auto found = std::ranges::find(entries_, options_.sheet, &SheetEntry::name);
    if (found == entries_.end()) {
      found = std::ranges::find(entries_, lower_case(trim(options_.sheet)),
                                [](const SheetEntry& entry) { return lower_case(trim(entry.name)); });
    }
    if (found == entries_.end()) {
      throw Fault("there is no sheet " + excerpt(options_.sheet) + "; give --sheet one of " +
                  sheet_names(entries_));
    }
    name_ = found->name;
    sheet_ = load(*found);
  }

  /// Hidden sheets are passed over. Where no sheet holds a table, any that is not empty is a candidate.
  void find_only_table() {
    std::vector<SheetEntry> tables;
    std::vector<SheetEntry> others;
    for (const SheetEntry& entry : entries_) {
      Sheet sheet = entry.is_hidden ? Sheet() : load(entry);
      if (sheet.cells.empty()) continue;
      (sheet.holds_table() ? tables : others).push_back(entry);
      if (sheet.holds_table() || tables.empty()) sheet_ = std::move(sheet);
    }
    const std::vector<SheetEntry>& candidates = tables.empty() ? others : tables;
    if (candidates.empty())
      throw Fault("every visible sheet of the workbook is empty; its sheets are " + sheet_names(entries_));
    if (candidates.size() > 1) {
      throw Fault(std::string("several sheets hold ") + (tables.empty() ? "data" : "tables") +
                  "; give --sheet one of " + sheet_names(candidates));
    }
    name_ = candidates[0].name;
  }

  const ReadOptions& options_;
  Package package_;
  Book book_;
  std::vector<SheetEntry> entries_;
  bool asks_to_compute_ = false;
  std::string name_;  // of the sheet that is chosen
  Sheet sheet_;
};

}  // namespace

bool may_be_workbook(std::string_view head) {
  return head.starts_with("PK\x03\x04") || head.starts_with(old_office_mark);
}

SheetText read_workbook(std::string_view file, const ReadOptions& options) {
  if (file.starts_with(old_office_mark)) {
    throw Fault(
        "this is an old Excel workbook (.xls) or one with a password, which is not read; save it as .xlsx "
        "without a password, or as CSV");
  }
  return WorkbookReader(file, options).read();
}

}  // namespace consec::io
