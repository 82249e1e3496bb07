// The linear system behind one Newton step on a whole path: block tridiagonal, a block a period.
//
// Row t of a `jacobian` has that period's value for each entry of the pattern, and row t of `right`
// its right-hand sides. Equations should be scaled to like sizes.
#pragma once

#include <cstddef>
#include <vector>

#include "engine/linear/sparse_lu.hpp"
#include "engine/symbolic/tape.hpp"

namespace ballast::engine {

// A period's Jacobian entries by date. Its columns number the unknowns with the forwards last.
struct StackedPattern {
  struct Term {
    std::size_t entry;
    std::size_t row;
    std::size_t column;
    std::size_t unknown;
  };

  // The entries' columns run over y[t-1], y[t] and y[t+1], of `unknowns` each. Later ones are
  // ignored.
  StackedPattern(const std::vector<Entry>& entries, std::size_t unknowns);

  // The largest entry of right - jacobian * solution.
  double largest_error(const Matrix& jacobian, const Matrix& right, const Matrix& solution) const;

  std::size_t forwards = 0;
  Indices unknown_at;  // by column
  std::vector<Term> lags;
  std::vector<Term> nows;
  std::vector<Term> leads;
};

// Eliminates period after period, pivoting only within each. It is fast, and its factors serve any
// number of right-hand sides, but it fails if one period's equations are singular on their own.
//
// A period feels the next only through a few channels z: the lead terms of each equation that has
// any, or else the forwards themselves, whichever are fewer. So y[t] = constant - rule * z[t+1],
// and each period solves for y[t] and z[t] together. Only the columns of z fill in.
class BlockSweep {
 public:
  BlockSweep(const StackedPattern& pattern, std::size_t periods);

  bool factor(const Matrix& jacobian);
  // With the Jacobian that was last factored.
  void solve(const Matrix& jacobian, const Matrix& right, Matrix& solution) const;

 private:
  using Term = StackedPattern::Term;
  struct Plan {
    SparseLu lu;
    Indices now_slots;
    Indices lag_slots;   // of the first channel's column, in the term's row
    Indices link_slots;  // of each lead, in the row that defines its channel
    Indices channel_slots;
    SparseLu::Marks lead_places;
    SparseLu::Marks state_places;
  };
  struct Period {
    std::size_t plan = 0;
    Vector factors;
  };
  bool add_plan(const Matrix& jacobian, std::size_t t);
  bool factor_period(const Matrix& jacobian, std::size_t t);
  const double* previous_rule(std::size_t t, std::size_t unknown) const;
  double link(const Matrix& jacobian, std::size_t t, std::size_t lead) const;

  const StackedPattern& pattern_;
  std::size_t n_;
  bool by_equation_ = false;
  std::size_t channels_ = 0;
  Indices channel_of_;  // by lead
  std::vector<Plan> plans_;
  std::vector<Period> periods_;
  Matrix rule_;  // of the period last factored
  SparseLu::Workspace space_;
};

// Pivots across periods, so it solves any system that is not singular. Returns false if it is.
bool solve_banded(const StackedPattern& pattern, const Matrix& jacobian, const Matrix& right,
                  Matrix& solution);

}  // namespace ballast::engine
