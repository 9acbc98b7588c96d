#include "read/table/number.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

#include "read/error.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

[[noreturn]] void fail_weight(const Text& text, std::size_t line, std::string_view cell) {
  if (cell.empty()) text.fail_at(line, "an edge has no weight", "give every edge one, or see --weight");
  text.fail_at(line, "the weight " + excerpt(cell) + " is not a finite number",
               "correct it, or see --weight");
}

/// Whether the only mark of a number, at `at`, could be followed by thousands as well as by decimals.
bool could_group(std::string_view number, std::size_t at) {
  const std::size_t first = number.starts_with('-') || number.starts_with('+') ? 1 : 0;
  return number.size() == at + 4 && at > first && at <= first + 3 && number[first] != '0' &&
         whole_number(number.substr(at + 1));
}

}  // namespace

std::optional<double> plain_number(std::string_view text) {
  if (!text.starts_with("+-")) take(text, "+");
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (end != text.data() + text.size()) return std::nullopt;
  // A number too close to zero for a double, such as the p-value 1e-400, is zero.
  if (error == std::errc::result_out_of_range && contains(lower_case(text), "e-")) return 0;
  return error == std::errc{} && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

double read_weight(const Text& text, std::size_t line, std::string_view cell) {
  const std::optional<double> weight = plain_number(trim(cell));
  if (!weight) fail_weight(text, line, trim(cell));
  return *weight;
}

bool CellNumbers::add(std::string_view cell) {
  if (const auto value = plain_number(cell)) {
    const std::size_t at = cell.find('.');
    if (at != std::string_view::npos && !point_.is_decimal) {
      point_.is_decimal = !could_group(cell, at);
      point_.open.push_back(size());
    }
    add(*value);
    return true;
  }
  if (!classify(cell).is_number()) return false;
  std::string number = take(cell, "\u2212") ? "-" : "";
  std::copy_if(cell.begin(), cell.end(), std::back_inserter(number), [](char c) {
    return is_digit(c) || contains("+-.,eE", {&c, 1});
  });
  const std::size_t at = number.find_last_of(".,");
  const char last = at == std::string::npos ? '.' : number[at];
  const bool is_repeated = at != std::string::npos && number.find(last) != at;
  const bool is_open = at != std::string::npos && !is_repeated && could_group(number, at);
  const char grouping = is_repeated == (last == '.') ? '.' : ',';
  if (std::erase(number, grouping) != 0) mark(grouping).is_grouping = true;
  std::replace(number.begin(), number.end(), ',', '.');
  const std::optional<double> value = plain_number(number);
  if (!value) return false;
  if (is_open) mark(last).open.push_back(size());
  if (at != std::string::npos && !is_repeated && !is_open) mark(last).is_decimal = true;
  add(cell.ends_with('%') ? *value / 100 : *value);
  return true;
}

void CellNumbers::add_weight(const Text& text, std::size_t line, std::string_view cell) {
  if (!add(cell)) fail_weight(text, line, cell);
}

std::vector<double> CellNumbers::finish(const Text& text, const ReadOptions& options, char delimiter) && {
  const bool has_decimal_comma = comma_.is_decimal || point_.is_grouping;
  const bool has_decimal_point = point_.is_decimal || comma_.is_grouping;
  const bool is_settled = has_decimal_comma || has_decimal_point;
  if (!is_settled && !comma_.open.empty()) {
    warn(options.watcher, text.name(), 0,
         std::string("the comma in numbers such as 1,234 is taken to stand before ") +
             (delimiter == ';' ? "decimals" : "thousands"),
         "if it does not, write the numbers without a comma");
  }
  const bool comma_is_decimal = is_settled ? has_decimal_comma : delimiter == ';' && !comma_.open.empty();
  const Mark& grouping = comma_is_decimal ? point_ : comma_;
  if (!grouping.is_decimal) {
    for (const std::size_t index : grouping.open) values_[index] *= 1000;
    // Whole thousands, or hundredths of them where they are percentages.
    for (const std::size_t index : grouping.open) values_[index] = std::round(values_[index] * 100) / 100;
  }
  return std::move(values_);
}

}  // namespace consec::io
