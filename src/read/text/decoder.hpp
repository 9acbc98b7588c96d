#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "read/text/bytes.hpp"
#include "read/text/encoding.hpp"
#include "read/text/limit.hpp"
#include "read/text/storage.hpp"

namespace consec::io {

/// Turns the bytes of a file, compressed or not, into valid UTF-8 with LF line ends, no NUL and no
/// byte-order mark. A workbook becomes the CSV text of one sheet. The result does not depend on how the bytes
/// arrive in blocks.
class Decoder {
 public:
  /// Reads the first bytes. `name` is for warnings.
  Decoder(std::string name, std::unique_ptr<Bytes> bytes, const ReadOptions& options);

  /// Appends some more text to `out`; false at the end. Appends the text before a Fault, too.
  bool append_to(std::string& out);

  /// The first bytes, unpacked but not decoded.
  [[nodiscard]] std::string_view head() const { return head_; }
  /// All the bytes, likewise, in place of the text. Throws Fault.
  std::string all_bytes();

  [[nodiscard]] const Storage& storage() const { return storage_; }

 private:
  void start();
  void open_workbook();
  void fetch();
  void use(std::string encoding);
  bool guess_encoding(std::string& out);
  Converted convert(std::string& out);
  void tidy(std::string& out, std::size_t from);
  void count_blank_lines(std::string_view text);

  std::string name_;
  ReadOptions options_;
  std::unique_ptr<Bytes> bytes_;
  std::string head_;
  std::string sheet_text_;  // what bytes_ reads, for a workbook
  std::string raw_;         // read, but not yet decoded
  std::optional<Converter> converter_;
  Storage storage_;
  std::optional<std::string> fault_;  // what ended the bytes early
  std::uint64_t blank_lines_ = 0;
  bool started_ = false;
  bool ended_ = false;
  bool has_text_ = false;
  bool after_return_ = false;
  bool guessed_code_page_ = false;
};

}  // namespace consec::io
