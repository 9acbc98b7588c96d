#pragma once

#include <optional>
#include <span>

#include "read/error.hpp"
#include "read/names.hpp"
#include "read/text/encoding.hpp"
#include "read/text/text.hpp"
#include "target.hpp"

namespace consec::fuzz {

/// Removes the last byte of `input` and makes flags of it. A newline means none, so that any file is a seed.
inline io::ReadOptions take_options(std::string_view& input, std::span<const char* const> formats) {
  io::ReadOptions options;
  options.max_size = 1000;
  if (input.empty() || input.back() == '\n') return options;
  const auto byte = static_cast<unsigned char>(input.back());
  input.remove_suffix(1);
  if (byte % 16 < formats.size()) options.format = formats[byte % 16];
  const int flag = byte / 16;
  if (flag == 1 || flag == 2 || flag == 3) options.header = flag != 2;
  if (flag == 3 || flag == 4 || flag == 5) options.names = flag != 5;
  if (flag == 6) options.na = true;
  if (flag == 7) options.skip = 1;
  if (flag == 8) options.delimiter = "blank";
  if (flag == 9) options.delimiter = "semicolon";
  if (flag == 10) options.fields = "3,1";
  if (flag == 11 || flag == 12) options.weight = "";
  options.keep_values = flag == 11;
  options.keep_square = flag == 12;
  options.weights_if_any = flag == 13;
  return options;
}

inline bool is_utf8(std::string_view text) { return io::check_utf8(text).length == text.size(); }

/// What `read` makes of `input` when that arrives `step` bytes at a time; nothing if it is refused as it
/// should be.
template <class Result>
std::optional<Result> attempt(Result (&read)(io::Text&, const io::ReadOptions&), std::string_view input,
                              const io::ReadOptions& options, std::size_t step = 1 << 16) {
  try {
    io::Text text("input", io::memory_bytes(input, step), options);
    return read(text, options);
  } catch (const io::Error& error) {
    require(is_utf8(error.what()) && !io::contains(error.what(), "\n"), "a message is one line of UTF-8");
    return std::nullopt;
  }
}

/// Both are the same `count` distinct names.
inline void check_names(const io::Names& names, const io::Names& again, std::size_t count) {
  require(names.size() == count && again.size() == count, "everything has a name");
  require(io::NameIndex(names).size() == count, "names are distinct");
  for (std::size_t i = 0; i < count; ++i) {
    require(is_utf8(names[i]) && names[i] == again[i], "names are UTF-8, and the same each time");
  }
}

}  // namespace consec::fuzz
