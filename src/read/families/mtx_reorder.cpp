#include <algorithm>
#include <tuple>

#include "read/families/entries.hpp"
#include "read/families/mtx.hpp"

namespace consec::io {
namespace {

using Symmetry = MtxReader::Symmetry;

struct Placed {
  MtxReader::Entry entry;
  bool is_mirror;
};

void append_number(std::string& out, std::string_view number, bool negate) {
  const bool has_sign =
      number.find_first_not_of("+-0.") != std::string_view::npos && !is_one_of(number, "nan na");
  if (negate && has_sign && !take(number, "-") && !take(number, "\u2212")) {
    take(number, "+");
    out.push_back('-');
  }
  out.append(number);
}

/// Every entry of the matrix, those that symmetry implies included.
std::vector<Placed> all_entries(MtxReader& reader) {
  const MtxReader::Header& header = reader.header();
  std::vector<Placed> entries;
  for (MtxReader::Entry entry; reader.next(entry);) {
    entries.push_back({entry, false});
    if (header.symmetry == Symmetry::general || entry.row == entry.column) continue;
    entries.push_back({{entry.column, entry.row, entry.is_one, entry.real, entry.imaginary}, true});
  }
  for (Leaf i = 0; header.is_array && header.symmetry == Symmetry::skew && i < header.rows; ++i) {
    entries.push_back({{i, i, false, "0", header.field == "complex" ? "0" : ""}, false});
  }
  return entries;
}

/// Rows and columns have no names but their numbers, so a comment keeps those.
std::string former_numbers(std::span<const Leaf> order, bool by_rows) {
  constexpr std::size_t per_line = 10;
  std::string out = by_rows ? "% The rows had the numbers:" : "% The columns had the numbers:";
  for (std::size_t i = 0; i < order.size(); ++i) {
    out.append(i % per_line == 0 ? "\n% " : " ").append(std::to_string(order[i] + 1));
  }
  return out + "\n";
}

}  // namespace

std::string reorder_mtx(Text& text, const ReadOptions& options, std::span<const Leaf> order, bool by_rows) {
  std::string out;
  for (std::string_view line; text.line() < options.skip && text.next_line(line);)
    out.append(line).append("\n");
  MtxReader reader(text, options);
  const MtxReader::Header& header = reader.header();
  std::vector<Placed> entries = all_entries(reader);
  const std::vector<Leaf> positions = positions_in(order);
  for (Placed& placed : entries) {
    Leaf& index = by_rows ? placed.entry.row : placed.entry.column;
    index = positions[index];
  }
  std::stable_sort(entries.begin(), entries.end(), [](const Placed& a, const Placed& b) {
    return std::tie(a.entry.column, a.entry.row) < std::tie(b.entry.column, b.entry.row);
  });

  out += std::string("%%MatrixMarket matrix ") + (header.is_array ? "array " : "coordinate ") + header.field +
         " general\n";
  out += header.comments + former_numbers(order, by_rows);
  out += std::to_string(header.rows) + " " + std::to_string(header.columns);
  if (!header.is_array) out.append(" ").append(std::to_string(entries.size()));
  out.push_back('\n');
  for (const auto& [entry, is_mirror] : entries) {
    if (!header.is_array) {
      out += std::to_string(entry.row + 1) + " " + std::to_string(entry.column + 1) +
             (entry.real.empty() ? "" : " ");
    }
    if (!entry.real.empty()) append_number(out, entry.real, is_mirror && header.symmetry == Symmetry::skew);
    if (!entry.imaginary.empty()) {
      append_number(out.append(" "), entry.imaginary, is_mirror && header.symmetry != Symmetry::symmetric);
    }
    out.push_back('\n');
  }
  return out;
}

}  // namespace consec::io
