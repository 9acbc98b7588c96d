#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace consec::io {

/// The digits at the front of eight bytes, taken together: a loop over them would mispredict where they end.
class DigitBlock {
 public:
  static constexpr std::size_t size = 8;

  /// All eight bytes must be there.
  explicit DigitBlock(const char* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, size);
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    word ^= '0' * each_byte;
    // The top bit is set in the first byte above 9. Its carry can spoil only those behind it.
    const std::uint64_t others = ((word + (0x80 - 10) * each_byte) | word) & 0x80 * each_byte;
    length_ = static_cast<std::size_t>(std::countr_zero(others)) / 8;
    digits_ = length_ == 0 ? 0 : word << 8 * (size - length_);
  }

  [[nodiscard]] std::size_t length() const { return length_; }
  [[nodiscard]] bool is_full() const { return length_ == size; }
  [[nodiscard]] bool is_zero() const { return digits_ == 0; }

  /// Each step joins neighbours into numbers of twice as many digits.
  [[nodiscard]] std::uint32_t value() const {
    const std::uint64_t twos = (10 * digits_ + (digits_ >> 8)) & 0x00FF'00FF'00FF'00FF;
    const std::uint64_t fours = (100 * twos + (twos >> 16)) & 0x0000'FFFF'0000'FFFF;
    return static_cast<std::uint32_t>(10'000 * fours + (fours >> 32));
  }

 private:
  static constexpr std::uint64_t each_byte = 0x0101'0101'0101'0101;

  std::uint64_t digits_;  // one a byte, padded in front with zeros; the lowest byte is the first
  std::size_t length_;
};

}  // namespace consec::io
