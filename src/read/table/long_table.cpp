#include "read/table/long_table.hpp"

#include <algorithm>
#include <numeric>

#include "read/families/entries.hpp"
#include "read/table/grid.hpp"
#include "read/table/totals.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

class LongReader {
 public:
  LongReader(Text& text, const ReadOptions& options, TablePlaces& places)
      : text_(text), options_(options), places_(places), columns_(find_long_columns(text, options)) {}

  NamedFamily read() && {
    const Layout& layout = places_.layout = columns_.layout;
    if (layout.title_end > text_.line()) text_.skip_lines(layout.title_end - text_.line());
    const bool has_header = columns_.has_header.value_or(true);
    Records records(text_, layout.delimiter);
    while (records.next()) {
      if (records.is_empty() || (!records.is_quoted(0) && is_long_table_note(records[0], records.size())))
        continue;
      if (has_header && places_.header_line == 0) {
        places_.header_line = records.line();
      } else {
        read_row(records);
      }
    }
    if (sets_.size() == 0) text_.fail_at(0, "the table has no rows");
    if (!columns_.has_header) {
      warn(options_.watcher, text_.name(), places_.header_line, "the first row is taken for a header",
           "give --header if it is one, or else --no-header");
    }
    check_columns();
    NamedFamily family = gather();
    family.account = describe_delimiter(layout.delimiter) + (has_header ? ", header" : ", no header") +
                     ", sets in column " + std::to_string(columns_.set + 1) + ", elements in " +
                     std::to_string(columns_.element + 1);
    if (columns_.value) family.account += ", values in " + std::to_string(*columns_.value + 1);
    warn_of_totals(text_, options_, family, places_, {});
    return family;
  }

 private:
  Leaf intern(NameIndex& index, const Records& records, std::size_t column, std::string_view things) {
    const std::string_view name = column < records.size() ? records[column] : "";
    // R and pandas write a missing name without quotes.
    if (name.empty() || (is_one_of(name, "nan <na> #n/a") && !records.is_quoted(column))) {
      text_.fail_at(
          records.line(),
          "a row needs a set and an element, but column " + std::to_string(column + 1) + " has no name",
          "complete the row, or remove it");
    }
    if (name == "NA" && !records.is_quoted(column) && !index.find(name)) {
      warn(options_.watcher, text_.name(), records.line(), "'NA' is read as a name",
           "if it is a missing one, remove such rows");
    }
    const Leaf id = index.intern(unguarded(name));
    text_.check_size(index.size(), things);
    return id;
  }

  void read_row(const Records& records) {
    places_.row_sets.push_back(intern(sets_, records, columns_.set, "sets"));
    places_.row_elements.push_back(intern(elements_, records, columns_.element, "elements"));
    if (options_.keep_text) places_.row_lines.push_back(records.line());
    if (width_ == 0) width_ = records.size();
    const std::size_t column = columns_.value.value_or(0);
    bool fits = column < records.size();
    for (std::size_t i = width_; i < records.size(); ++i) fits = fits && records[i].empty();
    if (!fits) {
      text_.fail_at(records.line(), "this row has " + counted(records.size(), "cell") + ", unlike the others",
                    "give all rows the same number, and quote names that hold the delimiter");
    }
    if (!columns_.value) return values_.add(1.0);
    const bool is_one = read_value(records[column], text_, records.line(), column + 1, options_);
    add_value(values_, records[column], is_one, text_, records.line());
  }

  void check_columns() const {
    if (!columns_.is_certain) {
      warn(options_.watcher, text_.name(), 0,
           "only the columns " + std::to_string(columns_.set + 1) + " and " +
               std::to_string(columns_.element + 1) +
               (columns_.value ? ", with the values in " + std::to_string(*columns_.value + 1) + "," : "") +
               " are read",
           "name those of the set, the element and any value with --fields");
    }
    if (sets_.size() < places_.row_sets.size() || !options_.format.empty()) return;
    for (std::size_t i = 0; i < elements_.size(); ++i) {
      const std::string_view name = elements_.names().text(i);
      if (name.find_first_of(",;|") == std::string_view::npos) continue;
      text_.fail_at(0, "every set has one row, and " + excerpt(name) + " looks like a list of elements",
                    "give each element a row of its own, or write lines 'set: a, b'");
    }
  }

  /// Adds up the values of each pair, and leaves out those that come to zero.
  NamedFamily gather() {
    ReadOptions told = options_;
    if (!options_.keep_values) told.watcher = {};  // a doubt about 1,234 does not matter then
    const std::vector<double> values = std::move(values_).finish(text_, told, columns_.layout.delimiter);
    const SetFamily pairs =
        from_coordinates(sets_.size(), elements_.size(), places_.row_sets, places_.row_elements);
    const std::vector<double> sums =
        values_of_entries(pairs, places_.row_sets, places_.row_elements, values, Repeats::add_up);
    NamedFamily family;
    std::vector<std::size_t> offsets{0};
    std::vector<Leaf> entries;
    for (std::size_t set = 0, at = 0; set < pairs.size(); ++set) {
      for (const Leaf element : pairs[set]) {
        const double sum = sums[at++];
        if (sum == 0) continue;
        entries.push_back(element);
        if (options_.keep_values) family.values.push_back(sum);
      }
      offsets.push_back(entries.size());
    }
    family.sets = SetFamily(elements_.size(), std::move(offsets), std::move(entries));
    family.set_names = std::move(sets_).release();
    family.element_names = std::move(elements_).release();
    return family;
  }

  Text& text_;
  const ReadOptions& options_;
  TablePlaces& places_;
  LongColumns columns_;
  NameIndex sets_;
  NameIndex elements_;
  CellNumbers values_;
  std::size_t width_ = 0;  // of the first row of data
};

}  // namespace

NamedFamily read_long_table(Text& text, const ReadOptions& options, TablePlaces& places) {
  return LongReader(text, options, places).read();
}

std::string reorder_long_table(Text& text, const TablePlaces& places, std::span<const Leaf> order,
                               bool by_sets) {
  const std::vector<Leaf>& keys = by_sets ? places.row_sets : places.row_elements;
  const std::vector<Leaf> positions = positions_in(order);
  std::vector<Leaf> rows(keys.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::stable_sort(rows.begin(), rows.end(),
                   [&](Leaf a, Leaf b) { return positions[keys[a]] < positions[keys[b]]; });
  // As a wide table, it has its rows moved and its cells left in place.
  TablePlaces wide = places;
  wide.columns = {0};
  return reorder_csv(text, wide, rows, true);
}

}  // namespace consec::io
