// The linear system behind one Newton step on a whole path: block tridiagonal, a block a period.
#pragma once

#include <cstddef>
#include <vector>

#include "engine/linear/blocks.hpp"
#include "engine/linear/elimination.hpp"
#include "engine/symbolic/tape.hpp"

namespace ballast::engine {

class StackedSystem {
 public:
  // The pattern's columns run over y[t-1], y[t] and y[t+1], of `unknowns` each. Later ones are
  // ignored.
  StackedSystem(const std::vector<Entry>& pattern, std::size_t unknowns, std::size_t periods);

  // Row t of `jacobian` has that period's value for each entry of the pattern, and row t of
  // `right` its right-hand sides. Equations should be scaled. Returns false if it is singular.
  bool solve(const Matrix& jacobian, const Matrix& right, Matrix& solution);

  // The two methods between which solve() chooses. The sweep pivots within a period and is fast;
  // the band pivots across periods, and copes when one period's equations are singular alone.
  bool solve_by_sweep(const Matrix& jacobian, const Matrix& right, Matrix& solution);
  bool solve_by_band(const Matrix& jacobian, const Matrix& right, Matrix& solution) const;

 private:
  struct Term {
    std::size_t entry;
    std::size_t row;
    std::size_t unknown;
  };
  double largest_error(const Matrix& jacobian, const Matrix& right, const Matrix& solution) const;

  std::size_t n_;
  std::size_t periods_;
  std::vector<Term> lags_;
  std::vector<Term> nows_;
  std::vector<Term> leads_;
  Indices forwards_;
  Indices column_of_;  // the order of elimination: sparse columns first, the forwards last
  Matrix work_;
  Matrix rules_;  // for each period and unknown: its coefficients on next period's forwards, and a
                  // constant
  Elimination elimination_{0.1};
};

}  // namespace ballast::engine
