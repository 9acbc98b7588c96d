#include "read/table/value.hpp"

#include <optional>

#include "read/text/scan.hpp"

namespace consec::io {
namespace {

constexpr std::string_view words_for_one =
    "x true yes y t + present \u00D7 \u2713 \u2714 wahr ja vrai oui verdadero verdadeiro vero waar";
constexpr std::string_view words_for_zero = "false no n f absent falsch nein faux non falso onwaar";
constexpr std::string_view words_for_missing = "na n/a nan #n/a <na> null none ? - . \u2013 \u2014";

/// Reads the parts of a number, keeping of its digits only what Value needs.
class NumberScanner {
 public:
  explicit NumberScanner(std::string_view cell) : rest_(cell) {}

  std::optional<Value> scan() {
    const bool is_negative = take(rest_, "-") || take(rest_, "\u2212");
    if (!is_negative) take(rest_, "+");
    if (same_word(rest_, "inf") || same_word(rest_, "infinity")) return Value{Value::Kind::number, true};
    const std::size_t leading = digits();
    const bool starts_as_one = sum_ == 1 && rest_.data()[-1] == '1';
    const bool is_grouped = 0 < leading && leading <= 3 && thousands();
    const std::size_t fraction = take(rest_, ".") || take(rest_, ",") ? digits() : 0;
    if (leading + fraction == 0) return std::nullopt;
    const unsigned sum = sum_;
    if (!exponent()) return std::nullopt;
    if (take(rest_, "%") || take(rest_, " %") || take(rest_, "\u00A0%")) ++sum_;
    if (!rest_.empty()) return std::nullopt;
    const bool is_unit = starts_as_one && sum_ == 1 && !is_negative && !is_grouped;
    return Value{Value::Kind::number, sum != 0, sum == 0 || is_unit};
  }

 private:
  std::size_t digits() {
    std::size_t count = 0;
    unsigned sum = 0;
    for (; count < rest_.size() && is_digit(rest_[count]); ++count) sum += rest_[count] - '0';
    sum_ += std::min(sum, 2U);
    rest_.remove_prefix(count);
    return count;
  }

  /// Skips groups such as ",000". One lone group after a point or a comma is left to pass as a fraction.
  bool thousands() {
    if (rest_.size() < 4 || (rest_.size() > 4 && is_digit(rest_[1]) && is_digit(rest_[4]))) return false;
    for (const std::string_view mark : {",", ".", " ", "'", "\u00A0", "\u202F", "\u2019"}) {
      const std::size_t size = mark.size() + 3;
      const auto is_group = [&] {
        return rest_.starts_with(mark) && rest_.find_first_not_of("0123456789", mark.size()) >= size &&
               rest_.size() >= size && (rest_.size() == size || !is_digit(rest_[size]));
      };
      if (!is_group()) continue;
      if ((mark == "," || mark == ".") && rest_.size() == size) return false;
      while (is_group() && take(rest_, mark)) digits();
      return true;
    }
    return false;
  }

  bool exponent() {
    if (!take(rest_, "e") && !take(rest_, "E")) return true;
    if (!take(rest_, "-")) take(rest_, "+");
    return digits() != 0;
  }

  std::string_view rest_;
  unsigned sum_ = 0;  // 0: only zeros so far; 1: a single 1 among zeros
};

}  // namespace

Value classify_slowly(std::string_view cell) {
  if (const auto number = NumberScanner(cell).scan()) return *number;
  constexpr std::size_t longest_word = 10;
  if (cell.size() > longest_word) return {Value::Kind::text};
  if (is_one_of(cell, words_for_one)) return {Value::Kind::word, true, true};
  if (is_one_of(cell, words_for_zero)) return {Value::Kind::word, false, true};
  return {is_one_of(cell, words_for_missing) ? Value::Kind::missing : Value::Kind::text};
}

}  // namespace consec::io
