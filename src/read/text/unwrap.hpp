#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "read/text/bytes.hpp"
#include "read/text/compression.hpp"

namespace consec::io {

/// The bytes of a file, unpacked if they are compressed, with a look at the first ones.
class Unwrapped : public Bytes {
 public:
  static constexpr std::size_t head_size = 128;

  /// Reads the head. A Fault on the way is thrown by append_to(), after the bytes before it.
  explicit Unwrapped(std::unique_ptr<Bytes> bytes);

  bool append_to(std::string& out) override;

  /// The first head_size bytes, or all.
  [[nodiscard]] std::string_view head() const { return std::string_view(first_).substr(0, head_size); }
  [[nodiscard]] Compression compression() const { return compression_; }

 private:
  void read_head();

  std::unique_ptr<Bytes> bytes_;
  Compression compression_ = Compression::none;
  std::string first_;  // at least the head
  bool has_given_first_ = false;
  std::optional<std::string> fault_;
};

}  // namespace consec::io
