#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "read/text/bytes.hpp"

namespace consec::io {

enum class Compression : std::uint8_t { none, gzip, xz, bzip2, zstd };

/// "gzip" and so on; empty for none.
std::string_view name_of(Compression compression);
/// The compression of a file that starts with `head`.
Compression compression_of_content(std::string_view head);
/// The compression that the end of `path` stands for, in any case.
Compression compression_of_name(std::string_view path);
/// `path` without that end.
std::string_view without_compression(std::string_view path);

/// One library's packer or unpacker, for one stream.
class Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// Takes bytes from the front of `in` and appends at most one block to `out`. Returns whether the stream is
  /// complete. `is_last` tells a packer that no bytes follow `in`. Throws Fault.
  bool run(std::string_view& in, std::string& out, bool is_last);

 protected:
  /// What is left of the input and of the room for output.
  struct Window {
    const char* in;
    std::size_t in_left;
    char* out;
    std::size_t out_left;
  };
  virtual bool step(Window& window, bool is_last) = 0;
};

/// `compression` must not be none.
std::unique_ptr<Codec> make_packer(Compression compression);

/// Unpacks any number of streams in a row, whose first bytes have been read into `head`.
std::unique_ptr<Bytes> unpacked(Compression compression, std::string head, std::unique_ptr<Bytes> rest);

}  // namespace consec::io
