#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "read/options.hpp"

namespace consec::io {

/// A failure below the level of lines. Text adds the file and the line, and throws an Error.
class Fault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A stream of bytes.
class Bytes {
 public:
  Bytes() = default;
  Bytes(const Bytes&) = delete;
  Bytes& operator=(const Bytes&) = delete;
  virtual ~Bytes() = default;

  /// Appends some more bytes to `out`, possibly none; false at the end. Throws Fault.
  virtual bool append_to(std::string& out) = 0;
};

/// The bytes of a file; "-" or "" is standard input. Throws Error if it cannot be opened.
std::unique_ptr<Bytes> file_bytes(const std::string& path, ReadWatcher watcher = {});
/// The bytes of `content`, which must outlive them, `step` at a time.
std::unique_ptr<Bytes> memory_bytes(std::string_view content, std::size_t step = 1 << 16);

}  // namespace consec::io
