// A dense row-major matrix. The engine's matrices are mostly zeros, so its kernels work a row at a
// time and skip them.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/linear/kernels.hpp"

namespace ballast::engine {

template <typename T>
class BasicMatrix {
 public:
  BasicMatrix() = default;
  BasicMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), data_(rows * columns) {}

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  T& operator()(std::size_t i, std::size_t j) { return data_[i * columns_ + j]; }
  const T& operator()(std::size_t i, std::size_t j) const { return data_[i * columns_ + j]; }
  T* row(std::size_t i) { return data_.data() + i * columns_; }
  const T* row(std::size_t i) const { return data_.data() + i * columns_; }
  std::span<T> elements() { return data_; }
  std::span<const T> elements() const { return data_; }

  std::vector<T> copy_row(std::size_t i) const { return {row(i), row(i) + columns_}; }
  std::vector<T> copy_column(std::size_t j) const {
    std::vector<T> result(rows_);
    for (std::size_t i = 0; i < rows_; ++i) result[i] = (*this)(i, j);
    return result;
  }
  void set_row(std::size_t i, const T* values) { std::copy_n(values, columns_, row(i)); }
  void set_zero() { std::fill(data_.begin(), data_.end(), T{}); }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<T> data_;
};

using Matrix = BasicMatrix<double>;
using ComplexMatrix = BasicMatrix<Complex>;
using Vector = std::vector<double>;

// Without the library call that operator* makes to sort out infinities.
inline Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

inline double squared_modulus(Complex a) {
  return a.real() * a.real() + a.imag() * a.imag();
}

Matrix repeat_row(const Vector& row, std::size_t count);
Matrix block_of(const Matrix& matrix, std::size_t row, std::size_t column, std::size_t rows,
                std::size_t columns);
// `count` rows from `first` on, with `filler` past the end.
Matrix rows_from(const Matrix& matrix, std::size_t first, std::size_t count, const Vector& filler);

// L with L L' = covariance, lower triangular. A direction with no variance gets a zero column.
// Returns false if the matrix is not positive semi-definite.
bool cholesky(const Matrix& covariance, Matrix& factor);

// The shortest x among those that minimise |a x - b|.
Vector least_squares(const Matrix& a, const Vector& b);

}  // namespace ballast::engine
