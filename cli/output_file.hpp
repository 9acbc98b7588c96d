#pragma once

#include <memory>
#include <ostream>
#include <string>

namespace consec::cli {

/// Whether `path` is "-" or another name of standard output, such as /dev/fd/1.
bool is_standard_output(const std::string& path);

/// A file that is written whole or not at all: the bytes go to a temporary file beside it, which commit()
/// renames. Links are followed and permissions kept. A name that ends in .gz, .xz, .bz2 or .zst is
/// compressed.
/// "-" (standard output), open descriptors, devices and pipes are written directly. Every failure throws
/// Error.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Without commit(), leaves the path as it was.
  ~OutputFile();

  std::ostream& stream();
  void commit();

 private:
  class Buffer;
  std::unique_ptr<Buffer> buffer_;
  std::ostream stream_;
};

}  // namespace consec::cli
