#pragma once

#include <cstdint>
#include <memory>
#include <ostream>
#include <span>
#include <string>
#include <vector>

#include "consec/set_family.hpp"
#include "read/error.hpp"
#include "read/input_summary.hpp"
#include "read/names.hpp"
#include "read/options.hpp"

namespace consec::io {

struct Original;
class Text;

/// A table as read: its rows are the sets and its columns the elements. No set holds an element twice.
struct NamedFamily {
  SetFamily sets;
  Names set_names;
  Names element_names;
  /// How the file was read, for people: "csv, 8 rows x 13 columns, comma-separated, header, row names".
  std::string account;
  InputSummary summary;
  /// With ReadOptions::keep_values, the value of each of sets.entries(), 1 where the file has none; else
  /// empty.
  std::vector<double> values;
  /// One for each set if the file weighs them; else empty.
  std::vector<double> weights;
  /// What write_reordered() works from; null without ReadOptions::keep_text.
  std::shared_ptr<const Original> original;
  /// Whether people would speak of rows and columns (csv, mtx), not of sets and elements.
  bool is_table = false;
  bool is_transposed = false;

  /// Swaps the roles of rows and columns. The account still describes the file; the weights are dropped.
  void transpose();
};

/// Reads a file in one of family_formats; "-" or "" is standard input. Throws Error.
NamedFamily read_family(const std::string& path, const ReadOptions& options = {});
NamedFamily read_family(Text& text, const ReadOptions& options);

/// Writes the file that `family` was read from again, in its own format and with its values intact, with the
/// elements in `order`: its columns, or its rows after transpose(). Needs ReadOptions::keep_text.
void write_reordered(const NamedFamily& family, std::span<const Leaf> order, std::ostream& out);

}  // namespace consec::io
