#include "read/read_family.hpp"

#include <stdexcept>
#include <utility>

#include "read/detect/format.hpp"
#include "read/families/mtx.hpp"
#include "read/families/sets.hpp"
#include "read/table/long_table.hpp"
#include "read/text/storage.hpp"

namespace consec::io {

struct Original {
  std::string name;
  ReadOptions options;
  std::string_view format;
  std::string text;
  Storage storage;
  TablePlaces places;
};

namespace {

std::string reordered(const NamedFamily& family, std::span<const Leaf> order) {
  const Original& original = *family.original;
  const bool by_rows = family.is_transposed;
  Text text(original.name, original.text, 0);
  if (original.format == "csv") return reorder_csv(text, original.places, order, by_rows);
  if (original.format == "long") return reorder_long_table(text, original.places, order, by_rows);
  if (original.format == "mtx") return reorder_mtx(text, original.options, order, by_rows);
  if (original.format == "preflib") {
    text.fail("ballots are no table that --write could reorder", "take the order from the output instead");
  }
  return reorder_sets(text, original.options, family.element_names, order, by_rows);
}

}  // namespace

void NamedFamily::transpose() {
  SetFamily turned = sets.transposed();
  if (!values.empty()) {
    // Each new set lists the old sets in rising order.
    std::vector<std::size_t> next(turned.size() + 1);
    for (std::size_t set = 0; set < turned.size(); ++set) next[set + 1] = next[set] + turned[set].size();
    std::vector<double> moved(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) moved[next[sets.entries()[i]]++] = values[i];
    values = std::move(moved);
  }
  sets = std::move(turned);
  weights.clear();
  std::swap(set_names, element_names);
  is_transposed = !is_transposed;
}

NamedFamily read_family(const std::string& path, const ReadOptions& options) {
  Text text(path, options);
  return read_family(text, options);
}

NamedFamily read_family(Text& text, const ReadOptions& options) {
  auto original = std::make_shared<Original>();
  original->name = text.name();
  original->options = options;
  if (options.keep_text) original->text = text.peek(std::string_view::npos);
  const Format& format = family_format(text, options);
  original->format = format.name;
  NamedFamily family = format.read_family(text, options, original->places);
  if (options.keep_values) family.values.resize(family.sets.entry_count(), 1);
  const std::size_t sets = family.sets.size();
  const std::size_t elements = family.sets.element_count();
  family.is_table = format.is_table;
  const std::string size = family.is_table ? counted(sets, "row") + " x " + counted(elements, "column")
                                           : counted(sets, "set") + " of " + counted(elements, "element");
  family.account = account_of(text, format, size, family.account);
  family.summary = {
      summary_name(text, format),
      {{family.is_table ? "rows" : "sets", sets}, {family.is_table ? "columns" : "elements", elements}}};
  original->storage = text.storage();
  if (options.keep_text) family.original = std::move(original);
  return family;
}

void write_reordered(const NamedFamily& family, std::span<const Leaf> order, std::ostream& out) {
  if (!family.original) throw std::invalid_argument("write_reordered: the file was read without keep_text");
  if (order.size() != family.sets.element_count()) {
    throw std::invalid_argument("write_reordered: the order does not hold every element");
  }
  try {
    out << encode(reordered(family, order), family.original->storage);
  } catch (const Fault& fault) {
    throw Error(family.original->name, 0, fault.what());
  }
}

}  // namespace consec::io
