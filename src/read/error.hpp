#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace consec::io {

/// A file that cannot be read or written. what() is one line: `file:line: cause; mend`.
class Error : public std::runtime_error {
 public:
  /// `line` counts from 1; 0 blames the whole file. `mend` may be empty.
  Error(std::string_view file, std::size_t line, std::string_view cause, std::string_view mend = {});

  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

struct ReadWatcher;

/// Tells the watcher, in the form of an Error, of something that was read but is doubtful.
void warn(const ReadWatcher& watcher, std::string_view file, std::size_t line, std::string_view cause,
          std::string_view mend = {});

/// The control character at the start of `text`, which is UTF-8, and its length in bytes; a length of 0 for
/// any other character. Those that turn the direction of writing or break a line count as control characters.
struct Control {
  char32_t code = 0;
  std::size_t length = 0;
};
Control leading_control(std::string_view text);

/// `text` with its control characters written as \xNN or \uNNNN, so that it stays on one line and cannot
/// steer a terminal.
std::string printable(std::string_view text);

/// A piece of the input fit for a one-line message: in single quotes, shortened, without control characters.
std::string excerpt(std::string_view text);

/// "1 row", "2 rows". Pass `plural` where it is not `noun` + "s".
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = {});

}  // namespace consec::io
