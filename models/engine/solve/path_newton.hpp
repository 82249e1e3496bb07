// Newton's method on all periods at once, for one set of expectations.
#pragma once

#include "engine/solve/perfect_foresight.hpp"
#include "engine/solve/stacked_system.hpp"

namespace ballast::engine {

class PathNewton {
 public:
  PathNewton(const Tape& tape, std::size_t periods);
  PathNewton(const PathNewton&) = delete;
  PathNewton& operator=(const PathNewton&) = delete;

  // Improves `path.values` in place, adds to its iterations and records its largest residual.
  // Surprises in `problem` are ignored. `after`, if given, stands in the period after the last.
  bool solve(const PathProblem& problem, std::size_t max_iterations, Path& path,
             std::span<const double> after = {});

 private:
  enum class With { Residuals, Jacobian };
  void evaluate(const Matrix& values, With what);
  void scale(const Matrix& values);
  double weigh_residuals();
  double merit(const Matrix& weights) const;
  bool find_step();
  Matrix stepped(const Matrix& values, double share) const;
  double reuse_factors(Matrix& values, double before);
  void record_residual(Path& path) const;

  const Tape& tape_;
  StackedPattern pattern_;
  BlockSweep sweep_;
  bool has_factors_ = false;
  // Of the solve in hand.
  const PathProblem* problem_ = nullptr;
  const double* after_ = nullptr;
  std::optional<Evaluator> evaluator_;
  Matrix residuals_;
  Matrix weights_;   // one over the size of each equation's terms
  Matrix errors_;    // the residuals, weighted
  Matrix jacobian_;  // weighted too
  Matrix step_;
};

}  // namespace ballast::engine
