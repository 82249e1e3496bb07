#include "engine/linear/schur.hpp"

#include <cmath>

#include "engine/linear/blocks.hpp"

namespace ballast::engine {
namespace {

// Turns coordinates k and k + 1 so that (x, y), an eigenvector of the 2 x 2 block there, comes
// first.
void rotate(Schur& schur, std::size_t k, Complex x, Complex y) {
  const double length = std::hypot(std::abs(x), std::abs(y));
  if (length == 0) return;
  // With its phase chosen to make the cosine real, the rotation takes fewer multiplications.
  const double cosine = std::abs(x) / length;
  const Complex sine = cosine == 0 ? y / length : times(y, std::conj(x) / std::abs(x)) / length;
  const auto turn = [cosine](Complex& a, Complex& b, Complex s) {
    const Complex first = cosine * a + times(s, b);
    b = cosine * b - times(std::conj(s), a);
    a = first;
  };
  ComplexMatrix& t = schur.triangle;
  const std::size_t n = t.rows();
  for (std::size_t j = k; j < n; ++j) turn(t(k, j), t(k + 1, j), std::conj(sine));
  for (std::size_t i = 0; i < k + 2; ++i) turn(t(i, k), t(i, k + 1), sine);
  for (std::size_t j = 0; j < n; ++j) turn(schur.vectors(k, j), schur.vectors(k + 1, j), sine);
  t(k + 1, k) = 0;
}

// An order that makes the matrix block upper triangular. Shock processes and chains of lags then
// give their eigenvalues exactly, where a full iteration would scatter repeated ones.
Indices triangular_order(const Matrix& matrix) {
  std::vector<Indices> edges(matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.rows(); ++j) {
      if (matrix(i, j) != 0) edges[j].push_back(i);
    }
  }
  Indices order;
  for (Indices& component : strong_components(edges)) {
    std::sort(component.begin(), component.end());
    order.insert(order.end(), component.begin(), component.end());
  }
  return order;
}

}  // namespace

std::optional<Schur> schur_form(const Matrix& matrix) {
  const std::size_t n = matrix.rows();
  if (std::isinf(largest_magnitude(matrix.elements()))) return std::nullopt;
  const Indices order = triangular_order(matrix);
  Matrix real(n, n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) real(i, j) = matrix(order[i], order[j]);
  }
  Matrix vectors;
  if (!real_schur_form(real, vectors)) return std::nullopt;

  Schur schur{ComplexMatrix(n, n), ComplexMatrix(n, n)};
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      if (j + 1 >= i) schur.triangle(i, j) = real(i, j);
      schur.vectors(i, order[j]) = vectors(i, j);
    }
  }
  for (std::size_t k = 0; k + 1 < n; ++k) {
    const double below = real(k + 1, k);
    if (below == 0) continue;
    const double half_gap = (real(k, k) - real(k + 1, k + 1)) / 2;
    rotate(schur, k, half_gap + std::sqrt(Complex(half_gap * half_gap + real(k, k + 1) * below)),
           below);
    ++k;
  }
  return schur;
}

std::size_t reorder(Schur& schur, const std::function<bool(Complex)>& goes_first) {
  const ComplexMatrix& t = schur.triangle;
  std::size_t placed = 0;
  for (std::size_t next = 0; next < t.rows(); ++next) {
    if (!goes_first(t(next, next))) continue;
    for (std::size_t k = next; k-- > placed;)
      rotate(schur, k, t(k, k + 1), t(k + 1, k + 1) - t(k, k));
    ++placed;
  }
  return placed;
}

}  // namespace ballast::engine
