#pragma once

#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "read/options.hpp"
#include "read/text/bytes.hpp"
#include "read/text/scan.hpp"

namespace consec::io {

class Decoder;
struct Storage;

/// The most things that a tree or a graph can hold, whatever --max-size says.
inline constexpr std::size_t largest_size = 1'000'000'000;

/// The cause and mend for `count` things where `limit` are allowed.
std::string too_large(std::uint64_t count, std::string_view things, std::size_t limit);

/// A file as lines of UTF-8, whatever its compression, encoding and line ends. Memory follows the longest
/// line. A fault in the bytes is reported when the line that holds it is asked for, and no sooner.
/// Views that it hands out last until the next call that reads. Every failure throws Error.
class Text {
 public:
  /// Opens a file; "-" or "" is standard input.
  Text(const std::string& path, const ReadOptions& options);
  Text(std::string name, std::unique_ptr<Bytes> bytes, const ReadOptions& options);
  /// Reads `lines`, which are decoded already, end in a newline and outlive it.
  Text(std::string name, std::string_view lines, std::size_t lines_before);
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;
  ~Text();

  /// Reads the next line, without its newline; false at the end.
  bool next_line(std::string_view& line) {
    if (rest_.empty() && !refill(1)) return false;
    const auto* end = static_cast<const char*>(std::memchr(rest_.data(), '\n', rest_.size()));
    line = std::string_view(rest_.data(), end - rest_.data());
    rest_.remove_prefix(line.size() + 1);
    ++line_;
    return true;
  }

  /// Some of the coming lines, with their newlines; maybe none. Unlike peek() it costs nothing.
  [[nodiscard]] std::string_view at_hand() const { return rest_; }
  /// Reads the next line, for a caller who has found its `newline` in at_hand().
  void pass_line(const char* newline) {
    rest_.remove_prefix(newline + 1 - rest_.data());
    ++line_;
  }

  /// Reads past the empty lines that come next and are at hand, far faster than next_line() would.
  void skip_empty_lines();

  /// Reads and trims the next line that is not blank and does not start with one of `comment_marks`.
  bool next_content(std::string_view& line, std::string_view comment_marks) {
    while (next_line(line)) {
      if (line.empty()) skip_empty_lines();
      line = trim(line);
      if (!line.empty() &&
          std::find(comment_marks.begin(), comment_marks.end(), line[0]) == comment_marks.end()) {
        return true;
      }
    }
    return false;
  }

  /// The fewest coming lines that hold `size` bytes, or all that are left, with their newlines.
  std::string_view peek(std::size_t size);
  /// Reads what peek() shows.
  std::string_view next_lines(std::size_t size);
  /// A Text of the coming lines, enough to tell a format or a dialect by.
  Text sample();
  /// Whether sample() is short, and so holds all that is left of the file.
  bool is_sampled_whole();
  /// A Text of all coming lines, which this one then holds in memory.
  Text rest() { return {*this, peek(std::string_view::npos), is_part_}; }
  void skip_lines(std::size_t count);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The number of the line last read.
  [[nodiscard]] std::size_t line() const { return line_; }
  /// Only for a Text made from a path or from bytes.
  [[nodiscard]] const Storage& storage() const;
  /// Likewise: the first 128 bytes, unpacked but not decoded, to tell a binary format by.
  [[nodiscard]] std::string_view first_bytes() const;
  /// Likewise: all the bytes, in place of the lines. None of those may have been read or peeked at.
  std::string all_bytes();
  /// Whether the lines stand for a sheet of a workbook. Then they are comma-separated, one for each row.
  [[nodiscard]] bool is_workbook() const { return is_workbook_; }
  /// ReadOptions::max_size.
  [[nodiscard]] std::size_t max_size() const { return max_size_; }

  /// Throws an Error about the line last read, or about another.
  [[noreturn]] void fail(std::string_view cause, std::string_view mend = {}) const;
  [[noreturn]] void fail_at(std::size_t line, std::string_view cause, std::string_view mend = {}) const;

  /// Removes the next word of `rest`, which must be a whole number; `what` describes it in the message.
  std::uint64_t take_number(std::string_view& rest, std::string_view what) const {
    skip_blanks(rest);
    std::string_view after = rest;
    const auto value = take_digits(after);
    if (!value || !(after.empty() || is_blank(after.front()))) fail_expecting(what, take_word(rest));
    rest = after;
    return *value;
  }
  [[noreturn]] void fail_expecting(std::string_view what, std::string_view found) const;

  /// Fails if `count` of the plural `things` are more than ReadOptions::max_size allows.
  void check_size(std::uint64_t count, std::string_view things) const {
    if (count > max_size_) fail(too_large(count, things, max_size_));
  }

 private:
  /// Some of the coming lines of `whole`.
  Text(const Text& whole, std::string_view lines, bool is_part);

  bool refill(std::size_t size);
  void decode(std::size_t size, std::size_t& whole);

  std::string name_;
  std::unique_ptr<Decoder> decoder_;
  std::string buffer_;
  std::string_view rest_;  // the unread whole lines; an unfinished one may follow in buffer_
  std::size_t line_ = 0;
  std::size_t max_size_;
  std::optional<std::string> fault_;  // what is wrong with the line after rest_
  bool ended_ = false;
  bool is_workbook_ = false;
  bool is_part_ = false;  // the file may go on after these lines
};

}  // namespace consec::io
