// Long products are convolutions, taken by number-theoretic transforms modulo two primes and put together by
// the Chinese remainder theorem. A term is at most 2^25 * 10^10, which is less than the product of the
// primes.

#include "shape/decimal.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <type_traits>

namespace consec::detail {
namespace {

using Limbs = std::span<const std::uint32_t>;

constexpr std::uint32_t base = 100'000;
constexpr std::size_t base_digits = 5;
constexpr std::size_t schoolbook_limit = 192;

/// Arithmetic modulo a prime below 2^31 with 2^26 dividing prime - 1.
template <std::uint32_t prime, std::uint32_t generator>
struct Field {
  static constexpr std::uint32_t modulus = prime;

  /// Of a number from -prime on, in two's complement, and below prime.
  static constexpr std::uint32_t reduced(std::uint32_t a) { return a + (prime & -(a >> 31)); }
  static constexpr std::uint32_t plus(std::uint32_t a, std::uint32_t b) { return reduced(a + b - prime); }
  static constexpr std::uint32_t minus(std::uint32_t a, std::uint32_t b) { return reduced(a - b); }
  static constexpr std::uint32_t times(std::uint64_t a, std::uint64_t b) {
    return static_cast<std::uint32_t>(a * b % prime);
  }
  static constexpr std::uint32_t power(std::uint32_t a, std::size_t exponent) {
    std::uint32_t result = 1;
    for (; exponent != 0; exponent /= 2, a = times(a, a)) {
      if (exponent % 2 == 1) result = times(result, a);
    }
    return result;
  }
  static constexpr std::uint32_t inverse(std::size_t a) {
    return power(static_cast<std::uint32_t>(a % prime), prime - 2);
  }

  /// A constant factor. With its share of the prime at hand, a product needs no division (Shoup's method).
  struct Factor {
    std::uint32_t value;
    std::uint32_t share;

    explicit constexpr Factor(std::uint32_t factor)
        : value(factor), share(static_cast<std::uint32_t>((std::uint64_t{factor} << 32) / prime)) {}
    [[nodiscard]] constexpr std::uint32_t times(std::uint32_t a) const {
      return reduced(a * value - static_cast<std::uint32_t>(std::uint64_t{a} * share >> 32) * prime - prime);
    }
  };

  /// The powers of a root of unity of order 2 * count, by their exponents with the bits reversed.
  static std::vector<Factor> twiddles(std::uint32_t root, std::size_t count) {
    std::vector<Factor> table{Factor(1)};
    table.reserve(count);
    for (std::size_t known = 1; known < count; known *= 2) {
      const Factor step(power(root, (prime - 1) / (4 * known)));
      for (std::size_t i = 0; i < known; ++i) table.emplace_back(step.times(table[i].value));
    }
    return table;
  }

  /// Calls butterfly(x, y, twiddle) on every two values that are `half` apart in a block of 2 * half.
  template <typename Butterfly>
  static void sweep(std::span<std::uint32_t> values, std::size_t half, std::span<const Factor> twiddles,
                    Butterfly butterfly) {
    const auto run = [&](auto width) {
      for (std::size_t block = 0; block < values.size() / (2 * width); ++block) {
        std::uint32_t* const x = &values[2 * width * block];
        const Factor twiddle = twiddles[block];
        for (std::size_t i = 0; i < width; ++i) butterfly(x[i], x[width + i], twiddle);
      }
    };
    // A short block would be spent on setting up its loop.
    if (half == 1) return run(std::integral_constant<std::size_t, 1>());
    if (half == 2) return run(std::integral_constant<std::size_t, 2>());
    if (half == 4) return run(std::integral_constant<std::size_t, 4>());
    run(half);
  }

  /// The result is in bit-reversed order, which is how the way back in convolve() takes it.
  static std::vector<std::uint32_t> transform(Limbs limbs, std::span<const Factor> twiddles) {
    std::vector<std::uint32_t> values(2 * twiddles.size());
    std::copy(limbs.begin(), limbs.end(), values.begin());
    for (std::size_t half = values.size() / 2; half > 0; half /= 2) {
      sweep(values, half, twiddles, [](std::uint32_t& x, std::uint32_t& y, Factor twiddle) {
        const std::uint32_t turned = twiddle.times(y);
        y = minus(x, turned);
        x = plus(x, turned);
      });
    }
    return values;
  }

  static std::vector<std::uint32_t> convolve(Limbs a, Limbs b) {
    const std::size_t size = std::bit_ceil(a.size() + b.size() - 1);
    const std::vector<Factor> forwards = twiddles(generator, size / 2);
    std::vector<std::uint32_t> values = transform(a, forwards);
    const std::vector<std::uint32_t> other = std::ranges::equal(a, b) ? values : transform(b, forwards);
    const Factor scale(inverse(size));
    for (std::size_t i = 0; i < size; ++i) values[i] = scale.times(times(values[i], other[i]));
    const std::vector<Factor> backwards = twiddles(inverse(generator), size / 2);
    for (std::size_t half = 1; half < size; half *= 2) {
      sweep(values, half, backwards, [](std::uint32_t& x, std::uint32_t& y, Factor twiddle) {
        const std::uint32_t difference = minus(x, y);
        x = plus(x, y);
        y = twiddle.times(difference);
      });
    }
    return values;
  }
};

using Small = Field<1'811'939'329, 13>;
using Large = Field<2'013'265'921, 31>;

void add_convolution(Limbs a, Limbs b, std::span<std::uint64_t> sums) {
  if (std::min(a.size(), b.size()) <= schoolbook_limit) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < b.size(); ++j) sums[i + j] += std::uint64_t{a[i]} * b[j];
    }
    return;
  }
  const std::vector<std::uint32_t> small = Small::convolve(a, b);
  const std::vector<std::uint32_t> large = Large::convolve(a, b);
  constexpr std::uint32_t inverse = Large::inverse(Small::modulus);
  for (std::size_t i = 0; i + 1 < a.size() + b.size(); ++i) {
    sums[i] +=
        small[i] + std::uint64_t{Small::modulus} * Large::times(Large::minus(large[i], small[i]), inverse);
  }
}

void carry_over(std::span<std::uint64_t> sums) {
  for (std::size_t i = 0; i + 1 < sums.size(); ++i) {
    sums[i + 1] += sums[i] / base;
    sums[i] %= base;
  }
}

}  // namespace

Decimal to_decimal(std::uint64_t value) {
  Decimal limbs;
  for (; value != 0; value /= base) limbs.push_back(static_cast<std::uint32_t>(value % base));
  return limbs;
}

Decimal multiply(const Decimal& a, const Decimal& b, std::size_t block) {
  const auto block_at = [block](Limbs limbs, std::size_t start) {
    return limbs.subspan(start, std::min(block, limbs.size() - start));
  };
  std::vector<std::uint64_t> sums(a.size() + b.size());
  for (std::size_t i = 0; i < a.size(); i += block) {
    for (std::size_t j = 0; j < b.size(); j += block) {
      add_convolution(block_at(a, i), block_at(b, j), std::span(sums).subspan(i + j));
    }
    carry_over(sums);
  }
  if (sums.back() == 0) sums.pop_back();
  Decimal product(sums.size());
  std::transform(sums.begin(), sums.end(), product.begin(),
                 [](std::uint64_t limb) { return static_cast<std::uint32_t>(limb); });
  return product;
}

std::string digits_of(const Decimal& value) {
  std::string digits(value.size() * base_digits, '0');
  auto digit = digits.rbegin();
  for (std::uint32_t limb : value) {
    for (std::size_t i = 0; i < base_digits; ++i, limb /= 10) *digit++ = static_cast<char>('0' + limb % 10);
  }
  digits.erase(0, digits.find_first_not_of('0'));
  return digits;
}

}  // namespace consec::detail
