#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Small tools for taking a line apart. None depends on the locale.
namespace consec::io {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_digit(char c) { return '0' <= c && c <= '9'; }
constexpr char lower_case(char c) { return 'A' <= c && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = lower_case(c);
  return lower;
}

/// Whether `text` is the lower-case `word` in any case.
inline bool same_word(std::string_view text, std::string_view word) {
  return std::equal(text.begin(), text.end(), word.begin(), word.end(),
                    [](char a, char b) { return lower_case(a) == b; });
}

/// Whether `text` is, in any case, one of the blank-separated lower-case `words`.
bool is_one_of(std::string_view text, std::string_view words);

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline void skip_blanks(std::string_view& rest) {
  while (!rest.empty() && is_blank(rest.front())) rest.remove_prefix(1);
}

/// Removes `prefix` from `rest` if it is there.
inline bool take(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

/// Removes and returns the next run of non-blanks; empty at the end of `rest`.
inline std::string_view take_word(std::string_view& rest) {
  skip_blanks(rest);
  std::size_t length = 0;
  while (length < rest.size() && !is_blank(rest[length])) ++length;
  const std::string_view word(rest.data(), length);
  rest.remove_prefix(length);
  return word;
}

/// Removes the digits at the front of `rest` and returns their value; nothing for none or more than 18.
inline std::optional<std::uint64_t> take_digits(std::string_view& rest) {
  std::uint64_t value = 0;
  std::size_t length = 0;
  for (; length < rest.size() && is_digit(rest[length]); ++length) value = 10 * value + (rest[length] - '0');
  if (length == 0 || length > 18) return std::nullopt;
  rest.remove_prefix(length);
  return value;
}

/// The value of `word` if it is all digits.
inline std::optional<std::uint64_t> whole_number(std::string_view word) {
  const auto value = take_digits(word);
  return word.empty() ? value : std::nullopt;
}

/// Whether `name` opens a bracket and closes none, as the first half of "(0, 1)" does.
inline bool has_open_bracket(std::string_view name) {
  return name.find_first_of("([{") != std::string_view::npos &&
         name.find_first_of(")]}") == std::string_view::npos;
}

std::string_view trim_slowly(std::string_view text);

/// `text` without blanks and invisible characters (no-break space, stray byte-order mark, ...) at its ends.
inline std::string_view trim(std::string_view text) {
  const auto is_visible = [](char c) { return static_cast<signed char>(c) > ' '; };
  return text.empty() || (is_visible(text.front()) && is_visible(text.back())) ? text : trim_slowly(text);
}

}  // namespace consec::io
