#pragma once

#include <cstddef>
#include <utility>

#include "bindings.hpp"

namespace consec::python {

/// A matrix of floats or doubles, left in the Python object that holds it. Strides count entries.
class Matrix {
 public:
  using Held = nb::ndarray<nb::ro, nb::device::cpu>;

  /// `array` has that shape, or is flat and has one row after the other.
  Matrix(Held array, std::size_t rows, std::size_t columns)
      : array_(std::move(array)), rows_(rows), columns_(columns) {
    const bool is_real = array_.dtype() == nb::dtype<float>() || array_.dtype() == nb::dtype<double>();
    const bool has_shape = array_.ndim() == 2 ? array_.shape(0) == rows && array_.shape(1) == columns
                                              : array_.ndim() == 1 && array_.size() == rows * columns;
    if (!is_real || !has_shape) throw nb::value_error("the matrix has the wrong type or shape");
    column_stride_ = array_.stride(array_.ndim() - 1);
    row_stride_ =
        array_.ndim() == 2 ? array_.stride(0) : static_cast<std::ptrdiff_t>(columns) * column_stride_;
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }

  /// What visit(pointer to entry (0, 0), row stride, column stride) returns.
  template <class Visit>
  auto with_entries(const Visit& visit) const {
    if (array_.dtype() == nb::dtype<float>()) {
      return visit(static_cast<const float*>(array_.data()), row_stride_, column_stride_);
    }
    return visit(static_cast<const double*>(array_.data()), row_stride_, column_stride_);
  }

 private:
  Held array_;
  std::size_t rows_;
  std::size_t columns_;
  std::ptrdiff_t row_stride_ = 0;
  std::ptrdiff_t column_stride_ = 0;
};

}  // namespace consec::python
