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

class Count;

namespace detail {
/// The product of the factorials of `arguments` and of `factors`.
Count product_count(std::span<const std::uint32_t> arguments, std::span<const std::uint32_t> factors);
}  // namespace detail

/// An exact number of orders or embeddings, of any size, kept as a product. It compares by value with other
/// Counts and with integers, so `shape.count() == 12` works.
class Count {
 public:
  /// The factor (n!)^exponent.
  struct Factorial {
    std::uint32_t n;
    std::uint32_t exponent;

    friend bool operator==(const Factorial&, const Factorial&) = default;
  };

  /// The factor base^exponent.
  struct Power {
    std::uint32_t base;
    std::uint32_t exponent;

    friend bool operator==(const Power&, const Power&) = default;
  };

  /// One.
  Count() = default;

  /// For the orders of a tree, the value is 2^power_of_two() times the product of factorials(), whose n rise
  /// strictly and are at least 3. Equal values may differ in this form: 4! = 2^2 * 3!.
  [[nodiscard]] std::uint32_t power_of_two() const { return power_of_two_; }
  [[nodiscard]] std::span<const Factorial> factorials() const& { return factorials_; }
  [[nodiscard]] KeptSpan<Factorial> factorials() const&& { return {factorials(), {factorials_.share()}}; }

  /// A number of embeddings is that times the product of these, whose bases rise strictly and are at least
  /// 3. Zero is the one power {0, 1}, with no other factor.
  [[nodiscard]] std::span<const Power> powers() const& { return powers_; }
  [[nodiscard]] KeptSpan<Power> powers() const&& { return {powers(), {powers_.share()}}; }

  /// The value in decimal. O(d log^2 d) for d digits.
  [[nodiscard]] std::string to_string() const;
  /// The value, if it is below 2^64.
  [[nodiscard]] std::optional<std::uint64_t> to_uint64() const;
  /// The value, approximately; infinity above the range of double.
  [[nodiscard]] double to_double() const;
  /// The decimal logarithm, approximately; minus infinity for zero.
  [[nodiscard]] double log10() const;

  friend std::strong_ordering operator<=>(const Count& a, const Count& b);
  friend bool operator==(const Count& a, const Count& b) { return std::is_eq(a <=> b); }

  template <std::integral Integer>
  friend std::strong_ordering operator<=>(const Count& a, Integer b) {
    const auto value = a.to_uint64();
    const bool is_natural = b > Integer{0} || b == Integer{0};
    return is_natural && value ? *value <=> static_cast<std::uint64_t>(b) : std::strong_ordering::greater;
  }
  template <std::integral Integer>
  friend bool operator==(const Count& a, Integer b) {
    return std::is_eq(a <=> b);
  }

 private:
  friend class Shape;
  friend Count detail::product_count(std::span<const std::uint32_t>, std::span<const std::uint32_t>);

  /// The product of the factorials of `arguments`.
  explicit Count(std::span<const std::uint32_t> arguments);

  std::uint32_t power_of_two_ = 0;
  detail::KeptVector<Factorial> factorials_;
  detail::KeptVector<Power> powers_;
};

std::ostream& operator<<(std::ostream& out, const Count& count);

}  // namespace consec
