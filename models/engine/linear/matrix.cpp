#include "engine/linear/matrix.hpp"

#include <cmath>

namespace ballast::engine {

Matrix repeat_row(const Vector& row, std::size_t count) {
  Matrix result(count, row.size());
  for (std::size_t i = 0; i < count; ++i) result.set_row(i, row.data());
  return result;
}

Matrix block_of(const Matrix& matrix, std::size_t row, std::size_t column, std::size_t rows,
                std::size_t columns) {
  Matrix result(rows, columns);
  for (std::size_t i = 0; i < rows; ++i) result.set_row(i, matrix.row(row + i) + column);
  return result;
}

Matrix rows_from(const Matrix& matrix, std::size_t first, std::size_t count, const Vector& filler) {
  Matrix result = repeat_row(filler, count);
  for (std::size_t t = 0; t < count && first + t < matrix.rows(); ++t)
    result.set_row(t, matrix.row(first + t));
  return result;
}

bool cholesky(const Matrix& covariance, Matrix& factor) {
  constexpr double rounding = 1e-14;
  const std::size_t n = covariance.rows();
  factor = Matrix(n, n);
  for (std::size_t j = 0; j < n; ++j) {
    const double variance = covariance(j, j);
    const double left = variance - dot(factor.row(j), factor.row(j), j);
    if (!(left >= -1e4 * rounding * variance)) return false;
    const bool is_spanned = left <= rounding * variance;
    factor(j, j) = is_spanned ? 0 : std::sqrt(left);
    for (std::size_t i = j + 1; i < n; ++i) {
      const double shared = covariance(i, j) - dot(factor.row(i), factor.row(j), j);
      if (!is_spanned) {
        factor(i, j) = shared / factor(j, j);
      } else if (shared * shared > 1e4 * rounding * variance * covariance(i, i)) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace ballast::engine
