#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "read/text/bytes.hpp"
#include "read/text/encoding.hpp"

namespace consec::io {

/// Turns the bytes of a file, compressed or not, into valid UTF-8 with LF line ends, no NUL and no
/// byte-order mark. The result does not depend on how the bytes arrive in blocks.
class Decoder {
 public:
  /// An empty `encoding` is told from the content.
  Decoder(std::unique_ptr<Bytes> bytes, std::string encoding);

  /// Appends some more text to `out`; false at the end. Appends the text before a Fault, too.
  bool append_to(std::string& out);

  [[nodiscard]] const Storage& storage() const { return storage_; }

 private:
  void start();
  void fill(std::size_t size);
  void use(std::string encoding);
  bool guess_encoding(std::string& out);
  Converted convert(std::string& out);
  void tidy(std::string& out, std::size_t from);

  std::unique_ptr<Bytes> bytes_;
  std::string requested_;
  std::string raw_;  // read, but not yet decoded
  std::optional<Converter> converter_;
  Storage storage_;
  bool started_ = false;
  bool ended_ = false;
  bool has_text_ = false;
  bool after_return_ = false;
  bool newline_is_open_ = false;  // the first line end is a CR whose successor is not known yet
  bool guessed_code_page_ = false;
};

}  // namespace consec::io
