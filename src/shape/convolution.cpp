// Polynomials are multiplied by the number-theoretic transform: a fast Fourier transform with the integers
// modulo a prime in place of the complex numbers, so that nothing is rounded.
//
// A polynomial modulo x^2m - w^2 is determined by its remainders modulo x^m - w and x^m + w. For its lower
// half L and upper half H, these are L + wH and L - wH. That step on one pair of coefficients is a
// *butterfly*, and w is its *twiddle*. Starting from x^n - 1, the transform splits again and again, down to
// *pieces* of eight coefficients, which fill a vector register. The pieces of the two factors are multiplied
// in pairs, and the splits are undone.
//
// This gives the coefficients modulo the prime. They can be larger than it, so all is done for two primes,
// and the Chinese remainder theorem puts the results together. Short factors are multiplied term by term, as
// at school.

#include "shape/convolution.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <utility>
#include <vector>

namespace consec::detail {
namespace {

constexpr std::size_t piece_size = 8;
constexpr std::size_t schoolbook_limit = 192;

using Residues = std::vector<std::uint32_t>;

/// Kept a loop, which GCC vectorises better than the same statements unrolled.
template <typename Step>
void for_each_lane(Step step) {
#pragma GCC unroll 1
  for (std::size_t lane = 0; lane < piece_size; ++lane) step(lane);
}

/// a modulo bound, for a < 2 * bound, without a branch: if a < bound, the difference wraps and is the larger.
constexpr std::uint32_t below(std::uint32_t bound, std::uint32_t a) { return std::min(a, a - bound); }

/// Arithmetic modulo a prime. Between steps a residue may be up to four times too large, which saves most
/// reductions (Harvey's lazy butterflies).
template <std::uint32_t prime>
struct Field {
  static constexpr std::uint32_t modulus = prime;
  static constexpr std::uint32_t generator = 3;
  static_assert(prime < 1U << 30U && (prime - 1) % (2 * longest_factor / piece_size) == 0);

  static constexpr std::uint32_t power(std::uint64_t a, std::uint32_t exponent) {
    std::uint64_t result = 1;
    for (; exponent != 0; exponent /= 2, a = a * a % prime) {
      if (exponent % 2 == 1) result = result * a % prime;
    }
    return static_cast<std::uint32_t>(result);
  }
  static constexpr std::uint32_t inverse(std::uint32_t a) { return power(a, prime - 2); }

  /// a / 2^32, below 2 * prime, for a < 2^63 (Montgomery's method; prime - 2 is -1 / prime modulo 2^32).
  static constexpr std::uint32_t shrink(std::uint64_t a) {
    const std::uint32_t multiple = static_cast<std::uint32_t>(a) * (prime - 2);
    return below(2 * prime, static_cast<std::uint32_t>((a + std::uint64_t{multiple} * prime) >> 32));
  }

  /// A constant factor. With `share`, which is value / prime in units of 2^-32, a product modulo the prime
  /// needs no division (Shoup's method).
  struct Factor {
    std::uint32_t value;
    std::uint32_t share;

    explicit constexpr Factor(std::uint32_t factor = 1)
        : value(factor), share(static_cast<std::uint32_t>((std::uint64_t{factor} << 32) / prime)) {}
    /// Below 2 * prime.
    [[nodiscard]] constexpr std::uint32_t lazy_times(std::uint32_t a) const {
      return a * value - static_cast<std::uint32_t>(std::uint64_t{a} * share >> 32) * prime;
    }
    [[nodiscard]] constexpr std::uint32_t times(std::uint32_t a) const { return below(prime, lazy_times(a)); }
  };

  /// The powers of a root of unity of order 2 * count, by their exponents with the bits reversed.
  template <std::uint32_t root>
  static std::vector<Factor> twiddles(std::size_t count) {
    static_assert(power(root, (prime - 1) / 2) == prime - 1);
    static constexpr auto steps = [] {
      std::array<Factor, std::countr_zero(longest_factor / piece_size)> roots;
      for (std::size_t i = 0; i < roots.size(); ++i) roots[i] = Factor(power(root, (prime - 1) >> (i + 2)));
      return roots;
    }();
    std::vector<Factor> table(count);
    for (std::size_t known = 1, level = 0; known < count; known *= 2, ++level) {
      for (std::size_t i = 0; i < known; ++i) table[known + i] = Factor(steps[level].times(table[i].value));
    }
    return table;
  }

  /// Calls butterfly(x, y, twiddle) on every two values that are `half` apart in a block of 2 * half.
  template <typename Butterfly>
  [[gnu::always_inline]] static void sweep(Residues& values, std::size_t half,
                                           std::span<const Factor> twiddles, Butterfly butterfly) {
    std::uint32_t* low = values.data();
    for (const Factor twiddle : twiddles.first(values.size() / (2 * half))) {
      const auto on_pieces = [=](std::uint32_t* __restrict x, std::uint32_t* __restrict y) {
#pragma GCC unroll 1
        for (std::size_t i = 0; i < piece_size; ++i) butterfly(x[i], y[i], twiddle);
      };
      for (const std::uint32_t* const middle = low + half; low != middle; low += piece_size)
        on_pieces(low, low + half);
      low += half;
    }
  }

  /// Pieces 2j and 2j + 1 become the remainders by x^8 - twiddles[j] and x^8 + twiddles[j], fully reduced.
  [[gnu::always_inline]] static Residues transform(Coefficients coefficients,
                                                   std::span<const Factor> twiddles) {
    Residues values(2 * piece_size * twiddles.size());
    std::copy(coefficients.begin(), coefficients.end(), values.begin());
    for (std::size_t half = values.size() / 2; half >= piece_size; half /= 2) {
      sweep(values, half, twiddles, [](std::uint32_t& x, std::uint32_t& y, Factor twiddle) {
        const std::uint32_t kept = below(2 * prime, x);
        const std::uint32_t turned = twiddle.lazy_times(y);
        x = kept + turned;
        y = kept + 2 * prime - turned;
      });
    }
    for (std::uint32_t& value : values) value = below(prime, below(2 * prime, value));
    return values;
  }

  /// Makes the piece `a` into a * b / 2^32, modulo x^8 - wrap. `b` may be `a`.
  [[gnu::always_inline]] static void multiply(std::uint32_t* a, const std::uint32_t* b, Factor wrap) {
    std::array<std::uint32_t, 2 * piece_size> wrapped_then_plain{};
    for_each_lane([&](std::size_t i) {
      wrapped_then_plain[i] = wrap.times(a[i]);
      wrapped_then_plain[piece_size + i] = a[i];
    });
    std::array<std::uint32_t, piece_size> product{};
    for_each_lane([&](std::size_t i) {
      std::uint64_t sum = 0;
      for (std::size_t j = 0; j < piece_size; ++j)
        sum += std::uint64_t{wrapped_then_plain[piece_size + i - j]} * b[j];
      product[i] = shrink(sum);
    });
    std::copy(product.begin(), product.end(), a);
  }

  /// Undoes transform(), and the division by 2^32 in multiply().
  [[gnu::always_inline]] static void transform_back(Residues& values) {
    const std::size_t pieces = values.size() / piece_size;
    const std::vector<Factor> backwards = twiddles<inverse(generator)>(pieces / 2);
    for (std::size_t half = piece_size; half < values.size(); half *= 2) {
      sweep(values, half, backwards, [](std::uint32_t& x, std::uint32_t& y, Factor twiddle) {
        const std::uint32_t difference = x + 2 * prime - y;
        x = below(2 * prime, x + y);
        y = twiddle.lazy_times(difference);
      });
    }
    const Factor scale(static_cast<std::uint32_t>((std::uint64_t{1} << 32) / pieces % prime));
    for (std::uint32_t& value : values) value = scale.times(value);
  }

  /// a * b modulo x^size - 1.
  [[gnu::always_inline]] static Residues convolve(Coefficients a, Coefficients b, std::size_t size) {
    const std::size_t pieces = size / piece_size;
    const std::vector<Factor> forwards = twiddles<generator>(pieces / 2);
    Residues values = transform(a, forwards);
    const bool is_square = a.data() == b.data() && a.size() == b.size();
    const Residues second = is_square ? Residues() : transform(b, forwards);
    const std::uint32_t* const other = is_square ? values.data() : second.data();
    for (std::size_t i = 0; i < pieces; ++i) {
      const Factor wrap = i % 2 == 0 ? forwards[i / 2] : Factor(prime - forwards[i / 2].value);
      multiply(&values[i * piece_size], other + i * piece_size, wrap);
    }
    transform_back(values);
    return values;
  }
};

using Small = Field<897'581'057>;
using Large = Field<998'244'353>;
static_assert(std::uint64_t{longest_factor} * coefficient_bound * coefficient_bound <
              std::uint64_t{Small::modulus} * Large::modulus);

/// Adds a * b to `sums`. If that is too short, but a power of two and as long as either factor, the product
/// wraps around; that is for factors above the schoolbook limit only.
void add_wrapped(Coefficients a, Coefficients b, std::span<std::uint64_t> sums) {
  if (a.size() > b.size()) std::swap(a, b);
  if (a.size() <= schoolbook_limit) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < b.size(); ++j) sums[i + j] += std::uint64_t{a[i]} * b[j];
    }
    return;
  }
  const std::size_t length = std::min(a.size() + b.size() - 1, sums.size());
  const Residues small = Small::convolve(a, b, std::bit_ceil(length));
  const Residues large = Large::convolve(a, b, std::bit_ceil(length));
  constexpr Large::Factor inverse(Large::inverse(Small::modulus));
  for (std::size_t i = 0; i < length; ++i) {
    sums[i] += small[i] + std::uint64_t{Small::modulus} * inverse.times(large[i] + Large::modulus - small[i]);
  }
}

/// The same code, inlined and vectorised anew. Clang flattens one level only, hence always_inline above.
CONSEC_FOR_AVX2 [[gnu::flatten]] void add_wrapped_avx2(Coefficients a, Coefficients b,
                                                       std::span<std::uint64_t> sums) {
  add_wrapped(a, b, sums);
}

}  // namespace

void add_convolution(Coefficients a, Coefficients b, std::span<std::uint64_t> sums, bool use_avx2) {
  assert(!a.empty() && !b.empty());
  assert(a.size() <= longest_factor && b.size() <= longest_factor);
  assert(sums.size() >= a.size() + b.size() - 1);
  const auto add = use_avx2 ? add_wrapped_avx2 : add_wrapped;
  const std::size_t length = a.size() + b.size() - 1;
  const std::size_t room = std::bit_floor(length);
  const std::size_t excess = length - room;
  const auto [shorter, longer] = std::minmax({a.size(), b.size()});
  if (shorter <= schoolbook_limit || longer > room || excess == 0 || excess > room / 4)
    return add(a, b, sums);
  // Rather than double the transforms for a few highest terms, let those wrap around and move them back.
  add(a, b, sums.first(room));
  std::vector<std::uint64_t> highest(2 * excess - 1);
  add(a.last(excess), b.last(excess), highest);
  for (std::size_t i = 0; i < excess; ++i) {
    sums[i] -= highest[excess - 1 + i];
    sums[room + i] += highest[excess - 1 + i];
  }
}

}  // namespace consec::detail
