#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "read/table/records.hpp"

namespace consec::io {

/// Where the lines of an edge list hold their weights.
struct WeightPlace {
  std::size_t column = 0;
  bool is_titled = false;  // the first row names the column
  std::string key;         // if not empty, the weight is this entry of a dictionary that starts in `column`
};

struct EdgeColumns;

/// Finds the weight called `name`, or the default one if that is empty. `top` is the first row that is no
/// comment, without any dictionary, and `text` has not been read past it.
WeightPlace find_weight(Text& text, const SampleRow& top, const EdgeColumns& columns,
                        const std::string& name);

/// The weight of the edge in `records` as it is written; empty if there is none.
std::string_view weight_cell(const Records& records, const WeightPlace& place);

/// The value of `key` in the dictionary that ends `line`; empty if there is none.
std::string_view dictionary_entry(std::string_view line, std::string_view key);

/// Where NetworkX's dictionary of attributes starts in a line that ends with one, or npos.
std::size_t find_attributes(std::string_view line);

}  // namespace consec::io
