#pragma once

#include <cstddef>
#include <cstdlib>
#include <limits>
#include <utility>
#include <vector>

#include "consec/planar_subgraph.hpp"

namespace consec::detail::subgraph {

/// Two vertices u < v and their weight.
struct Pair {
  double weight;
  Vertex u;
  Vertex v;

  /// Whether it is taken earlier: the heaviest first, and ties row by row.
  [[nodiscard]] bool precedes(const Pair& other) const {
    return weight != other.weight ? weight > other.weight : std::pair(u, v) < std::pair(other.u, other.v);
  }
};

inline constexpr Pair before_all_pairs{std::numeric_limits<double>::infinity(), 0, 0};
inline constexpr Pair after_all_pairs{-std::numeric_limits<double>::infinity(), 0, 0};

/// The entries above the diagonal, in the lines that lie together in memory: the rows, or else the columns.
/// Line i holds the pairs of vertex i with the vertices first(i)..end(i).
template <class Real>
class Lines {
 public:
  explicit Lines(const SquareMatrix<Real>& matrix)
      : matrix_(matrix), are_rows_(std::abs(matrix.column_stride) <= std::abs(matrix.row_stride)) {
    if (!are_rows_) std::swap(matrix_.row_stride, matrix_.column_stride);
  }

  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(matrix_.size); }
  [[nodiscard]] Vertex first(Vertex line) const { return are_rows_ ? line + 1 : 0; }
  [[nodiscard]] Vertex end(Vertex line) const { return are_rows_ ? size() : line; }

  /// With the arguments exchanged it is the mirror entry.
  [[nodiscard]] double weight(Vertex line, Vertex other) const { return matrix_(line, other); }
  [[nodiscard]] Pair pair(Vertex line, Vertex other) const {
    return {weight(line, other), are_rows_ ? line : other, are_rows_ ? other : line};
  }
  [[nodiscard]] Vertex line_of(const Pair& pair) const { return are_rows_ ? pair.u : pair.v; }

 private:
  SquareMatrix<Real> matrix_;
  bool are_rows_;
};

/// The share of the work of pmfg that check_matrix() reports as its own.
inline constexpr double share_of_check = 0.3;

/// Throws as pmfg says for a matrix that is not finite and symmetric. Returns the greatest weight of each
/// of its Lines, or minus infinity for an empty one.
std::vector<double> check_matrix(const SquareMatrix<double>& matrix, const WorkOptions& work);
std::vector<double> check_matrix(const SquareMatrix<float>& matrix, const WorkOptions& work);

}  // namespace consec::detail::subgraph
