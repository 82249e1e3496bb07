// Gaussian elimination on a matrix that has its right-hand sides beside it: [A | B].
#pragma once

#include <cstddef>
#include <vector>

#include "engine/linear/matrix.hpp"

namespace ballast::engine {

// Partial pivoting that skips zeros. Rows are never moved; row(k) is the k-th in pivot order.
// One object can be used again and again without allocating.
class Elimination {
 public:
  // With a threshold under 1, any pivot within that share of the largest will do, and the
  // sparsest row is taken.
  explicit Elimination(double threshold = 1) : threshold_(threshold) {}

  // Makes the first `columns` columns upper triangular, and returns the smallest pivot's size.
  // It stops at a column with no pivot, and returns 0. The matrix must outlive the calls below.
  double reduce(Matrix& matrix, std::size_t columns);
  // Turns B into the solution of A X = B.
  void back_substitute();

  const double* row(std::size_t k) const { return rows_[k].values; }
  const double* solution(std::size_t unknown) const { return row(unknown) + columns_; }

 private:
  struct Row {
    double* values;
    std::size_t fill;  // an estimate of its non-zeros
  };
  std::size_t choose_pivot(std::size_t k);
  void clear_below(std::size_t k);

  double threshold_;
  std::size_t columns_ = 0;
  std::size_t width_ = 0;

  std::vector<Row> rows_;
  std::vector<std::size_t> candidates_;
  std::vector<std::size_t> non_zeros_;
};

struct PivotedSolution {
  Matrix x;
  double pivot_ratio =
      0;  // smallest over largest. Near zero, A is singular and x is not to be used
};

// Complete pivoting, which reveals rank where partial pivoting may not. A has `columns` columns,
// and may have more rows than that if the system is consistent.
PivotedSolution solve_with_complete_pivoting(Matrix matrix, std::size_t columns);

}  // namespace ballast::engine
