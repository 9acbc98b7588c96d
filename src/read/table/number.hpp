#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "read/text/text.hpp"

namespace consec::io {

/// The value of a finite number as programs write it: "2", "-0.5", "+1e-3". Nothing for any other text.
std::optional<double> plain_number(std::string_view text);

/// The weight that `cell`, a plain number, gives an edge. Fails at `line` if it is empty or anything else.
double read_weight(const Text& text, std::size_t line, std::string_view cell);

/// Collects numbers as people write them in tables: "2,5", "1,234.5", "12 %". Whether the mark in "1,234"
/// stands before decimals or thousands shows only in the other cells, so such values are settled at the end.
class CellNumbers {
 public:
  /// Appends the value of `cell`. False, with nothing appended, if it is no finite number.
  [[nodiscard]] bool add(std::string_view cell);
  void add(double value) { values_.push_back(value); }
  void reserve(std::size_t count) { values_.reserve(count); }
  /// As add(), but fails at `line` as read_weight() does.
  void add_weight(const Text& text, std::size_t line, std::string_view cell);

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  /// All values. Where no cell settles a comma, it is a decimal one only if `delimiter` is the semicolon.
  [[nodiscard]] std::vector<double> finish(const Text& text, const ReadOptions& options, char delimiter) &&;

 private:
  struct Mark {
    bool is_decimal = false;
    bool is_grouping = false;
    std::vector<std::size_t> open;  // the values in which it could be either, and was taken for decimal
  };
  Mark& mark(char sign) { return sign == '.' ? point_ : comma_; }

  std::vector<double> values_;
  Mark point_;
  Mark comma_;
};

}  // namespace consec::io
