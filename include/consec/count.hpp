#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "consec/kept.hpp"

namespace consec {

/// An exact number of orders, of any size: a power of two times powers of factorials. It compares by value
/// with other Counts and with integers, so `shape.count() == 12` works.
class Count {
 public:
  /// The factor (n!)^exponent.
  struct Factorial {
    std::uint32_t n;
    std::uint32_t exponent;

    friend bool operator==(const Factorial&, const Factorial&) = default;
  };

  /// One.
  Count() = default;

  /// The value is 2^power_of_two() times the product of factorials(), whose n rise strictly and are at
  /// least 3. Equal values may differ in this form: 4! = 2^2 * 3!.
  [[nodiscard]] std::uint32_t power_of_two() const { return power_of_two_; }
  [[nodiscard]] std::span<const Factorial> factorials() const& { return factorials_; }
  [[nodiscard]] KeptSpan<Factorial> factorials() const&& { return {factorials(), {factorials_.share()}}; }

  /// The value in decimal. O(d log^2 d) for d digits.
  [[nodiscard]] std::string to_string() const;
  /// The value, if it is below 2^64.
  [[nodiscard]] std::optional<std::uint64_t> to_uint64() const;
  /// The value, approximately; infinity above the range of double.
  [[nodiscard]] double to_double() const;
  /// The decimal logarithm, approximately.
  [[nodiscard]] double log10() const;

  friend std::strong_ordering operator<=>(const Count& a, const Count& b);
  friend bool operator==(const Count& a, const Count& b) { return std::is_eq(a <=> b); }

  template <std::integral Integer>
  friend std::strong_ordering operator<=>(const Count& a, Integer b) {
    const auto value = a.to_uint64();
    return b > Integer{0} && value ? *value <=> static_cast<std::uint64_t>(b) : std::strong_ordering::greater;
  }
  template <std::integral Integer>
  friend bool operator==(const Count& a, Integer b) {
    return std::is_eq(a <=> b);
  }

 private:
  friend class Shape;

  /// The product of the factorials of `arguments`.
  explicit Count(std::span<const std::uint32_t> arguments);

  std::uint32_t power_of_two_ = 0;
  detail::KeptVector<Factorial> factorials_;
};

std::ostream& operator<<(std::ostream& out, const Count& count);

}  // namespace consec
