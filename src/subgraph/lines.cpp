// An entry and its mirror lie far apart in memory, so the matrix is checked in square tiles that fit the
// cache.
#include "subgraph/lines.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <string>

#include "subgraph/pacer.hpp"
#include "support/parallel.hpp"

namespace consec::detail::subgraph {
namespace {

constexpr Vertex tile_side = 128;
constexpr double allowed_asymmetry = 1e-5;

struct Extremes {
  double magnitude = 0;
  double asymmetry = 0;
  bool are_finite = true;
};

/// Of the `tile_side` lines from `top` on.
template <class Real>
Extremes scan_strip(const Lines<Real>& lines, Vertex top, std::vector<double>& heaviest) {
  const Vertex bottom = std::min(top + tile_side, lines.size());
  Extremes found;
  for (Vertex left = lines.first(top); left < lines.end(bottom - 1); left += tile_side) {
    for (Vertex line = top; line < bottom; ++line) {
      double greatest = heaviest[line];
      const Vertex end = std::min(left + tile_side, lines.end(line));
      for (Vertex other = std::max(left, lines.first(line)); other < end; ++other) {
        const double weight = lines.weight(line, other);
        const double asymmetry = std::abs(weight - lines.weight(other, line));
        greatest = std::max(greatest, weight);
        found.magnitude = std::max(found.magnitude, std::abs(weight));
        found.asymmetry = std::max(found.asymmetry, asymmetry);
        found.are_finite &= std::isfinite(asymmetry);
      }
      heaviest[line] = greatest;
    }
  }
  return found;
}

template <class Real>
std::string entry_is(const SquareMatrix<Real>& matrix, std::size_t row, std::size_t column) {
  const double value = matrix(row, column);
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.7g", value);
  return "entry (" + std::to_string(row) + ", " + std::to_string(column) + ") is " +
         (std::isnan(value) ? "NaN" : digits.data());
}

/// Names the first entry, by rows, that is not finite or, if all are, not within `tolerance` of its mirror.
template <class Real>
[[noreturn]] void throw_bad_entry(const SquareMatrix<Real>& matrix, double tolerance, Pacer& pacer) {
  for (const bool are_finite : {false, true}) {
    for (std::size_t row = 0; row < matrix.size; ++row) {
      for (std::size_t column = are_finite ? row : 0; column < matrix.size; ++column) {
        pacer.tick();
        if (row == column) continue;
        const double value = matrix(row, column);
        if (!std::isfinite(value)) {
          throw std::invalid_argument("every pair needs a finite weight, but " +
                                      entry_is(matrix, row, column));
        }
        if (are_finite && std::abs(value - matrix(column, row)) > tolerance) {
          throw std::invalid_argument("the matrix is not symmetric: " + entry_is(matrix, row, column) +
                                      ", but " + entry_is(matrix, column, row));
        }
      }
    }
  }
  throw std::invalid_argument("the matrix was changed while it was read");
}

template <class Real>
std::vector<double> check_in_strips(const SquareMatrix<Real>& matrix, const WorkOptions& work) {
  const Lines lines(matrix);
  std::vector<double> heaviest(matrix.size, after_all_pairs.weight);
  std::vector<Extremes> strips((matrix.size + tile_side - 1) / tile_side);
  std::atomic<std::size_t> finished = 0;
  const auto scan = [&](std::size_t strip, const StopFlag&) {
    strips[strip] = scan_strip(lines, static_cast<Vertex>(strip * tile_side), heaviest);
    ++finished;
  };
  const auto status = [&] {
    return WorkProgress{
        share_of_check * static_cast<double>(finished) / static_cast<double>(strips.size() + 1), {}};
  };
  run_tasks(strips.size(), work, scan, status);

  Extremes all;
  for (const Extremes& strip : strips) {
    all = {std::max(all.magnitude, strip.magnitude), std::max(all.asymmetry, strip.asymmetry),
           all.are_finite && strip.are_finite};
  }
  const double tolerance = allowed_asymmetry * all.magnitude;
  if (all.are_finite && all.asymmetry <= tolerance) return heaviest;
  Pacer pacer(work);
  pacer.status = status();
  throw_bad_entry(matrix, tolerance, pacer);
}

}  // namespace

std::vector<double> check_matrix(const SquareMatrix<double>& matrix, const WorkOptions& work) {
  return check_in_strips(matrix, work);
}

std::vector<double> check_matrix(const SquareMatrix<float>& matrix, const WorkOptions& work) {
  return check_in_strips(matrix, work);
}

}  // namespace consec::detail::subgraph
