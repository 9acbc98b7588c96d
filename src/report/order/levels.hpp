#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "read/read_family.hpp"

namespace consec::io {

/// Under --unimodal the solvers see the level sets of a table of numbers: for each row and each value in it,
/// the cells that reach that value. This leads back from those sets to the user's rows and values.
struct Levels {
  /// The table itself. With `are_shares`, its values are the shares.
  NamedFamily cells;
  bool are_shares = false;
  /// For each level set, its row of `cells` and the value that its cells reach. They ascend by row, and
  /// within a row by value.
  std::vector<std::size_t> rows;
  std::vector<double> values;
  /// Each of `values` for people: "12", "7.25%". Those of one row differ.
  Names value_texts;

  /// The level set of `row` at `value`, give or take the rounding of another program.
  [[nodiscard]] std::optional<std::size_t> find(std::size_t row, double value) const;
};

/// Turns `family`, which was read with ReadOptions::keep_values, into its weighted level sets, with names
/// such as "G3>=2". Throws an Error about `file` for a negative value, or for more than `most_entries`
/// entries.
Levels replace_by_level_sets(NamedFamily& family, bool as_shares, const std::string& file,
                             std::size_t most_entries);

}  // namespace consec::io
