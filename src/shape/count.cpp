// Exact counts. A tree with n leaves can have n! orders, a number of about n log n digits, so a Count keeps
// the factorials and multiplies them out only when asked for digits.
//
// To do so it finds the exponent of each prime in the product, and builds the value from the highest bit of
// the exponents down: square what there is, then multiply by the primes whose exponent has the bit. Most of
// the work is then in a few long squarings (decimal.hpp). Two counts are compared by their logarithms, and
// exactly only if those are too close to tell.

#include "consec/count.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numbers>
#include <ostream>
#include <utility>

#include "shape/decimal.hpp"
#include "shape/keyed.hpp"

namespace consec {
namespace {

using detail::Decimal;

struct PrimePower {
  std::uint32_t prime;
  std::uint64_t exponent;
};

bool is_zero(const Count& count) { return !count.powers().empty() && count.powers().front().base == 0; }

/// The prime factors of `count`, which is not zero: one entry for each prime up to a bound, so two such lists
/// line up.
std::vector<PrimePower> factorise(const Count& count) {
  const std::span<const Count::Factorial> factorials = count.factorials();
  std::vector<std::uint32_t> exponent_of(count.powers().empty() ? 0 : count.powers().back().base + 1);
  for (const Count::Power power : count.powers()) exponent_of[power.base] = power.exponent;
  const std::uint64_t largest =
      std::max<std::uint64_t>(factorials.empty() ? 2 : factorials.back().n, exponent_of.size());
  std::vector<PrimePower> powers;
  std::vector<bool> composite(largest + 1);
  for (std::uint64_t prime = 2; prime <= largest; ++prime) {
    if (composite[prime]) continue;
    for (std::uint64_t multiple = prime * prime; multiple <= largest; multiple += prime)
      composite[multiple] = true;
    std::uint64_t exponent = prime == 2 ? count.power_of_two() : 0;
    for (auto factorial = factorials.rbegin(); factorial != factorials.rend() && factorial->n >= prime;
         ++factorial) {
      // Legendre's formula: the exponent of p in n! is n/p + n/p^2 + ..., each rounded down.
      for (std::uint64_t rest = factorial->n / prime; rest != 0; rest /= prime)
        exponent += rest * factorial->exponent;
    }
    for (std::uint64_t step = prime; step < exponent_of.size(); step *= prime) {
      for (std::uint64_t base = step; base < exponent_of.size(); base += step) exponent += exponent_of[base];
    }
    powers.push_back({static_cast<std::uint32_t>(prime), exponent});
  }
  return powers;
}

/// Multiplies neighbours, round after round, so that the factors of each product have similar lengths.
Decimal product_of(std::vector<Decimal> factors) {
  if (factors.empty()) return {1};
  for (std::size_t gap = 1; gap < factors.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < factors.size(); i += 2 * gap) {
      factors[i] = detail::multiply(factors[i], std::exchange(factors[i + gap], {}));
    }
  }
  return std::move(factors.front());
}

/// Square-and-multiply, on all the primes at once.
Decimal evaluate(std::span<const PrimePower> powers) {
  std::uint64_t bits = 0;
  for (const PrimePower power : powers) bits |= power.exponent;
  Decimal value{1};
  for (std::uint64_t bit = std::bit_floor(bits); bit != 0; bit /= 2) {
    std::vector<Decimal> primes;
    for (const PrimePower power : powers) {
      if ((power.exponent & bit) != 0) primes.push_back(detail::to_decimal(power.prime));
    }
    value = detail::multiply(detail::multiply(value, value), product_of(std::move(primes)));
  }
  return value;
}

/// Cancels the common factors, and multiplies out what is left.
std::strong_ordering compare_exactly(const Count& a, const Count& b) {
  std::vector<PrimePower> left = factorise(a);
  std::vector<PrimePower> right = factorise(b);
  for (std::size_t i = 0; i < std::min(left.size(), right.size()); ++i) {
    const std::uint64_t common = std::min(left[i].exponent, right[i].exponent);
    left[i].exponent -= common;
    right[i].exponent -= common;
  }
  const Decimal x = evaluate(left);
  const Decimal y = evaluate(right);
  if (x.size() != y.size()) return x.size() <=> y.size();
  return std::lexicographical_compare_three_way(x.rbegin(), x.rend(), y.rbegin(), y.rend());
}

/// ln n!. std::lgamma would do, but it writes a global variable and so is not safe in threads.
double log_factorial(std::uint32_t n) {
  if (n < 64) {
    double product = 1;
    for (std::uint32_t factor = 2; factor <= n; ++factor) product *= factor;
    return std::log(product);
  }
  const double x = n;  // Stirling's series
  return x * std::log(x) - x + std::log(2 * std::numbers::pi * x) / 2 + 1 / (12 * x) - 1 / (360 * x * x * x) +
         1 / (1260 * std::pow(x, 5));
}

/// Calls take(factor) for each factor of `count`, none of them 1, until it returns false.
template <typename Take>
bool for_each_factor(const Count& count, Take take) {
  const auto take_power = [&take](Count::Factorial factorial) {
    for (std::uint32_t round = 0; round < factorial.exponent; ++round) {
      for (std::uint32_t factor = 2; factor <= factorial.n; ++factor) {
        if (!take(factor)) return false;
      }
    }
    return true;
  };
  for (const Count::Power power : count.powers()) {
    for (std::uint32_t round = 0; round < power.exponent; ++round) {
      if (!take(power.base)) return false;
    }
  }
  return take_power({2, count.power_of_two()}) &&
         std::all_of(count.factorials().begin(), count.factorials().end(), take_power);
}

}  // namespace

Count::Count(std::span<const std::uint32_t> arguments) {
  std::vector<detail::Keyed> sorted;
  for (const std::uint32_t n : arguments) {
    if (n == 2) ++power_of_two_;
    if (n > 2) sorted.push_back({n, 0});
  }
  detail::sort_by_key(sorted);
  for (const detail::Keyed argument : sorted) {
    if (factorials_.empty() || factorials_.back().n != argument.key) factorials_.push_back({argument.key, 0});
    ++factorials_.back().exponent;
  }
}

Count detail::product_count(std::span<const std::uint32_t> arguments,
                            std::span<const std::uint32_t> factors) {
  if (std::find(factors.begin(), factors.end(), 0U) != factors.end()) {
    Count zero;
    zero.powers_.push_back({0, 1});
    return zero;
  }
  Count count(arguments);
  std::vector<Keyed> sorted;
  for (const std::uint32_t factor : factors) {
    if (factor == 2) ++count.power_of_two_;
    if (factor > 2) sorted.push_back({factor, 0});
  }
  sort_by_key(sorted);
  for (const Keyed factor : sorted) {
    if (count.powers_.empty() || count.powers_.back().base != factor.key)
      count.powers_.push_back({factor.key, 0});
    ++count.powers_.back().exponent;
  }
  return count;
}

std::string Count::to_string() const {
  return is_zero(*this) ? "0" : detail::digits_of(evaluate(factorise(*this)));
}

std::optional<std::uint64_t> Count::to_uint64() const {
  if (is_zero(*this)) return 0;
  std::uint64_t value = 1;
  const bool fits = for_each_factor(*this, [&value](std::uint32_t factor) {
    if (value > std::numeric_limits<std::uint64_t>::max() / factor) return false;
    value *= factor;
    return true;
  });
  return fits ? std::optional(value) : std::nullopt;
}

double Count::to_double() const {
  double value = 1;
  for_each_factor(*this, [&value](std::uint32_t factor) { return !std::isinf(value *= factor); });
  return value;
}

double Count::log10() const {
  double sum = power_of_two_ * std::numbers::ln2;
  for (const Factorial factorial : factorials_) sum += factorial.exponent * log_factorial(factorial.n);
  for (const Power power : powers_) sum += power.exponent * std::log(power.base);
  return sum / std::numbers::ln10;
}

std::strong_ordering operator<=>(const Count& a, const Count& b) {
  if (a.power_of_two_ == b.power_of_two_ && a.factorials_ == b.factorials_ && a.powers_ == b.powers_)
    return std::strong_ordering::equal;
  if (is_zero(a) || is_zero(b)) return is_zero(b) <=> is_zero(a);
  constexpr double safe_margin = 1e-9;  // far above the relative error of log10()
  const double x = a.log10();
  const double y = b.log10();
  if (std::abs(x - y) <= safe_margin * (x + y)) return compare_exactly(a, b);
  return x < y ? std::strong_ordering::less : std::strong_ordering::greater;
}

std::ostream& operator<<(std::ostream& out, const Count& count) { return out << count.to_string(); }

}  // namespace consec
